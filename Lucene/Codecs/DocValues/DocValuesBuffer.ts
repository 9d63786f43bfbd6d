import { DocValuesType } from '../../Documents/DocValuesType';
import type { IndexableField } from '../../Documents/IndexableField';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { grow } from '../../Util/Arrays';
import { ByteStringSet } from '../../Util/ByteStringSet';
import { ByteWriter } from '../../Util/ByteWriter';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { highHalf, lowHalf, TWO_TO_32 } from '../../Util/LongHalves';
import type { FieldInfo } from '../Api/FieldInfo';
import type { SegmentWriteState } from '../SegmentState';
import { SortedTermsWriter } from '../Terms/SortedTermsWriter';
import { BinaryColumnWriter, columnMeta, ColumnWriter } from './ColumnWriter';

const { NUMERIC, BINARY, SORTED, SORTED_NUMERIC, SORTED_SET } = DocValuesType;
const MAX_TERM_BYTES = 32766;

/** The values of one field. Each is a document and two ints: a long's halves, 0 and a term's id, or where bytes lie. */
class FieldValues {
  private entries: Int32Array = new Int32Array(15);
  private used = 0;
  private readonly terms: ByteStringSet | null;
  private readonly bytes: ByteWriter | null;

  constructor(
    private readonly name: string,
    private readonly type: DocValuesType,
  ) {
    this.terms = type === SORTED || type === SORTED_SET ? new ByteStringSet() : null;
    this.bytes = type === BINARY ? new ByteWriter() : null;
  }

  add(doc: number, field: IndexableField): void {
    const { type, name, terms, bytes } = this;
    if (this.used > 0 && this.entries[this.used - 3] === doc && type !== SORTED_NUMERIC && type !== SORTED_SET) {
      throw new IllegalArgumentException(
        `DocValuesField "${name}" appears more than once in this document (only one value is allowed per field)`,
      );
    }
    if (type === NUMERIC || type === SORTED_NUMERIC) {
      const number = field.numericValue();
      if (number == null) throw new IllegalArgumentException(`field="${name}": null value not allowed`);
      if (typeof number === 'bigint') this.push(doc, highHalf(number), lowHalf(number));
      else this.push(doc, Math.floor(Math.trunc(number) / TWO_TO_32), number | 0);
      return;
    }
    const value = field.binaryValue();
    if (value == null)
      throw new IllegalArgumentException(`field${bytes === null ? ' ' : '='}"${name}": null value not allowed`);
    if (bytes !== null) {
      bytes.writeBytes(value.bytes, value.offset, value.length);
      this.push(doc, bytes.length - value.length, value.length);
    } else if (value.length > MAX_TERM_BYTES) {
      throw new IllegalArgumentException(`DocValuesField "${name}" is too large, must be <= ${MAX_TERM_BYTES}`);
    } else {
      this.push(doc, 0, (terms as ByteStringSet).add(value.bytes, value.offset, value.length));
    }
  }

  private push(doc: number, first: number, second: number): void {
    const entries = (this.entries = grow(this.entries, this.used + 3));
    entries[this.used++] = doc;
    entries[this.used++] = first;
    entries[this.used++] = second;
  }

  ramBytesUsed(): number {
    return 4 * this.entries.length + (this.terms?.ramBytesUsed() ?? this.bytes?.bytes.length ?? 0);
  }

  flush(out: PagedOutput): void {
    const { entries, used, bytes } = this;
    if (bytes !== null) {
      const writer = new BinaryColumnWriter(out);
      for (let at = 0; at < used; at += 3) writer.add(entries[at], bytes.bytes, entries[at + 1] >>> 0, entries[at + 2]);
      return writer.finish(this.name);
    }
    const meta = columnMeta(this.type);
    if (this.terms !== null) this.writeTerms(this.terms, out, meta);
    const writer = new ColumnWriter(out);
    let several = new BigInt64Array(8);
    let halves = new Int32Array(several.buffer);
    for (let at = 0; at < used;) {
      const doc = entries[at];
      let count = 1;
      while (at + 3 * count < used && entries[at + 3 * count] === doc) count++;
      if (count > several.length) halves = new Int32Array((several = new BigInt64Array(2 * count)).buffer);
      for (let i = 0; i < count; i++, at += 3) {
        halves[2 * i + 1] = entries[at + 1];
        halves[2 * i] = entries[at + 2];
      }
      if (count > 1) several.subarray(0, count).sort();
      for (let i = 0; i < count; i++) {
        const repeated = this.terms !== null && i > 0 && halves[2 * i] === halves[2 * i - 2];
        if (!repeated) writer.add(doc, halves[2 * i + 1], halves[2 * i]);
      }
    }
    writer.finish(this.name, meta);
  }

  /** Writes the terms, and replaces their ids by ordinals. */
  private writeTerms(terms: ByteStringSet, out: PagedOutput, meta: ByteWriter): void {
    const writer = new SortedTermsWriter(out);
    const ordinals = new Int32Array(terms.size);
    for (const id of terms.sortedIds()) {
      ordinals[id] = writer.count;
      writer.add(terms.data.bytes, terms.bounds[id], terms.bounds[id + 1] - terms.bounds[id]);
    }
    writer.finish(meta);
    for (let at = 2; at < this.used; at += 3) this.entries[at] = ordinals[this.entries[at]];
  }
}

/** Holds the doc values of a segment until it is flushed. */
export class DocValuesBuffer {
  private readonly fields = new Map<number, FieldValues>();
  private bytesUsed = 0;

  addField(doc: number, info: FieldInfo, field: IndexableField): void {
    let values = this.fields.get(info.number);
    if (values === undefined)
      this.fields.set(info.number, (values = new FieldValues(info.name, info.getDocValuesType())));
    const before = values.ramBytesUsed();
    values.add(doc, field);
    this.bytesUsed += values.ramBytesUsed() - before;
  }

  ramBytesUsed(): number {
    return this.bytesUsed + 512 * this.fields.size;
  }

  flush(state: SegmentWriteState): void {
    for (const values of this.fields.values()) values.flush(state.out);
  }
}
