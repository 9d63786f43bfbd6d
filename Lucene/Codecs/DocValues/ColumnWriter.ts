import { DocValuesType } from '../../Documents/DocValuesType';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { ByteWriter } from '../../Util/ByteWriter';
import { DocSetWriter } from './DocSet';
import { LongsWriter } from './LongsWriter';

export function sectionOf(field: string): string {
  return `docvalues:${field}`;
}

/** Starts a column's section, to which a sorted column next adds its terms. */
export function columnMeta(type: DocValuesType): ByteWriter {
  const meta = new ByteWriter();
  meta.writeByte(type.ordinal());
  return meta;
}

/** Writes a column of numbers or ordinals. A document that is added several times has several values. */
export class ColumnWriter {
  private readonly docs = new DocSetWriter();
  private readonly values: LongsWriter;
  private readonly starts: LongsWriter;

  constructor(private readonly out: PagedOutput) {
    this.values = new LongsWriter(out);
    this.starts = new LongsWriter(out, true);
  }

  add(doc: number, high: number, low: number): void {
    if (doc !== this.docs.last) {
      this.docs.add(doc);
      this.starts.addNumber(this.values.count);
    }
    this.values.add(high, low);
  }

  finish(field: string, meta: ByteWriter): void {
    const { out, docs, values, starts } = this;
    values.finish(meta);
    docs.finish(out, meta);
    if (values.count > docs.count) {
      starts.addNumber(values.count);
      starts.finish(meta);
    }
    out.writeSection(sectionOf(field), meta);
  }
}

/** Writes a column of byte strings: all the bytes, then where each string starts. */
export class BinaryColumnWriter {
  private readonly docs = new DocSetWriter();
  private readonly starts: LongsWriter;

  constructor(private readonly out: PagedOutput) {
    this.starts = new LongsWriter(out, true);
  }

  add(doc: number, bytes: Uint8Array, offset: number, length: number): void {
    this.docs.add(doc);
    this.starts.addNumber(this.out.position());
    this.out.writeBytes(bytes, offset, length);
  }

  finish(field: string): void {
    const meta = columnMeta(DocValuesType.BINARY);
    this.starts.addNumber(this.out.position());
    this.starts.finish(meta);
    this.docs.finish(this.out, meta);
    this.out.writeSection(sectionOf(field), meta);
  }
}
