import { compareBytes, grow } from '../../Util/Arrays';
import { ByteReader } from '../../Util/ByteReader';
import type { ByteWriter } from '../../Util/ByteWriter';
import { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { IllegalStateException } from '../../Util/Exceptions';
import { BaseTermsEnum } from '../Api/BaseTermsEnum';
import { PostingsEnum } from '../Api/PostingsEnum';
import { Terms } from '../Api/Terms';
import { TermsEnum } from '../Api/TermsEnum';
import { OFFSETS, PAYLOADS, POSITIONS } from './VectorEncoder';

/** One field of a term vector: an index of the single document 0. */
export class VectorTerms extends Terms {
  constructor(
    private readonly flags: number,
    private readonly count: number,
    private readonly bytes: Uint8Array,
  ) {
    super();
  }

  /** Appends the field to a record as it is. */
  copyTo(record: ByteWriter, fieldNumber: number): void {
    record.writeVInt(fieldNumber);
    record.writeByte(this.flags);
    record.writeVInt(this.count);
    record.writeSized(this.bytes);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof VectorTerms) || other.flags !== this.flags || other.count !== this.count) return false;
    return compareBytes(this.bytes, 0, this.bytes.length, other.bytes, 0, other.bytes.length) === 0;
  }

  iterator(): TermsEnum {
    return new VectorTermsEnum(this.flags, new ByteReader(this.bytes));
  }

  size(): number {
    return this.count;
  }

  getSumTotalTermFreq(): number {
    let sum = 0;
    for (const terms = this.iterator(); terms.next() !== null;) sum += terms.totalTermFreq();
    return sum;
  }

  getSumDocFreq(): number {
    return this.count;
  }

  getDocCount(): number {
    return 1;
  }

  hasFreqs(): boolean {
    return true;
  }

  hasOffsets(): boolean {
    return (this.flags & OFFSETS) !== 0;
  }

  hasPositions(): boolean {
    return (this.flags & POSITIONS) !== 0;
  }

  hasPayloads(): boolean {
    return (this.flags & PAYLOADS) !== 0;
  }
}

class VectorTermsEnum extends BaseTermsEnum {
  private readonly current = new BytesRef(32);
  private positioned = false;
  private freq = 0;
  private occurrences = 0;

  constructor(
    private readonly flags: number,
    private readonly input: ByteReader,
  ) {
    super();
  }

  next(): BytesRef | null {
    const { input, current } = this;
    this.positioned = input.position < input.end;
    if (!this.positioned) return null;
    const shared = input.readVInt();
    current.length = shared + input.readVInt();
    current.bytes = grow(current.bytes, current.length);
    for (let i = shared; i < current.length; i++) current.bytes[i] = input.readByte();
    this.freq = input.readVInt();
    if (this.flags !== 0) this.occurrences = input.skip(input.readVInt());
    return current;
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    const target = text === this.current ? BytesRef.deepCopyOf(text) : text;
    let term: BytesRef | null = this.current;
    if (!this.positioned || term.compareTo(target) > 0) {
      this.input.position = 0;
      term = this.next();
    }
    while (term !== null && term.compareTo(target) < 0) term = this.next();
    if (term === null) return TermsEnum.SeekStatus.END;
    return term.bytesEquals(target) ? TermsEnum.SeekStatus.FOUND : TermsEnum.SeekStatus.NOT_FOUND;
  }

  term(): BytesRef {
    return this.current;
  }

  docFreq(): number {
    return 1;
  }

  totalTermFreq(): number {
    return this.freq;
  }

  postings(): PostingsEnum {
    return new VectorPostings(this.flags, this.freq, new ByteReader(this.input.bytes, 'term vector', this.occurrences));
  }
}

class VectorPostings extends PostingsEnum {
  private doc = -1;
  private read = 0;
  private position = 0;
  private start = 0;
  private end = 0;
  private payload: BytesRef | null = null;

  constructor(
    private readonly flags: number,
    private readonly count: number,
    private readonly input: ByteReader,
  ) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    return (this.doc = target <= 0 ? 0 : NO_MORE_DOCS);
  }

  cost(): number {
    return 1;
  }

  freq(): number {
    if (this.doc !== 0) throw new IllegalStateException(this.doc < 0 ? 'DocsEnum not started' : 'DocsEnum exhausted');
    return this.count;
  }

  nextPosition(): number {
    if (this.read >= this.freq()) throw new IllegalStateException('Read past last position');
    this.read++;
    const { flags, input } = this;
    this.position = (flags & POSITIONS) === 0 ? -1 : this.position + input.readVInt();
    if ((flags & OFFSETS) !== 0) {
      this.start += input.readVInt();
      this.end = this.start + input.readVInt();
    }
    const length = (flags & PAYLOADS) === 0 ? 0 : input.readVInt();
    this.payload = length === 0 ? null : new BytesRef(input.bytes, input.skip(length), length);
    return this.position;
  }

  startOffset(): number {
    return (this.flags & OFFSETS) === 0 ? -1 : this.start;
  }

  endOffset(): number {
    return (this.flags & OFFSETS) === 0 ? -1 : this.end;
  }

  getPayload(): BytesRef | null {
    return this.payload;
  }
}
