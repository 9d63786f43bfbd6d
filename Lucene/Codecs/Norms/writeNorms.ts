import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { FieldNorms } from './FieldNorms';

export const NORMS_SECTION = 'norms';
export const SPARSE_NORMS = 1;
export const WIDE_NORMS = 2;

/** Writes norms for `NormsReader`: a byte or a double for each document, after its gap if some documents have none. */
export function writeNorms(out: PagedOutput, fields: Iterable<[field: string, norms: FieldNorms]>): void {
  const meta = new ByteWriter();
  for (const [field, { bytes, wide, encoding, present }] of fields) {
    const sparse = present !== null && present.cardinality() < bytes.length ? present : null;
    const start = out.position();
    if (sparse === null && wide === null) {
      out.writeBytes(bytes);
    } else {
      const next = (from: number): number => (from >= bytes.length ? NO_MORE_DOCS : (sparse?.nextSetBit(from) ?? from));
      for (let doc = next(0), previous = 0; doc !== NO_MORE_DOCS; previous = doc, doc = next(doc + 1)) {
        if (sparse !== null) out.writeVInt(doc - previous);
        if (wide === null) out.writeByte(bytes[doc]);
        else out.writeDouble(wide[doc]);
      }
    }
    meta.writeString(field);
    meta.writeByte(encoding.ordinal());
    meta.writeByte((sparse === null ? 0 : SPARSE_NORMS) | (wide === null ? 0 : WIDE_NORMS));
    meta.writeVLong(start);
    meta.writeVLong(out.position() - start);
  }
  out.writeSection(NORMS_SECTION, meta);
}
