// A document's record is a list of fields in name order: number, flags, number of terms, and its terms, sized.
// A term is: shared prefix length, sized suffix, frequency and, if the field has any flag, its occurrences, sized.
// An occurrence is, as far as the flags say: position gap, start offset gap, length, sized payload.
import { ByteWriter } from '../../Util/ByteWriter';

export const SECTION = 'termvectors';
export const POSITIONS = 1;
export const OFFSETS = 2;
export const PAYLOADS = 4;

/** Encodes one field of a term vector. Each term follows its occurrences. */
export class VectorEncoder {
  flags = 0;
  private termCount = 0;
  private position = 0;
  private startOffset = 0;
  private readonly terms = new ByteWriter();
  private readonly occurrences = new ByteWriter();
  private readonly previous = new ByteWriter();

  addOccurrence(position: number, start: number, end: number, payload: Uint8Array, from: number, length: number): void {
    const { flags, occurrences } = this;
    if ((flags & POSITIONS) !== 0) occurrences.writeVInt(position - this.position);
    if ((flags & OFFSETS) !== 0) {
      occurrences.writeVInt(start - this.startOffset);
      occurrences.writeVInt(end - start);
    }
    if ((flags & PAYLOADS) !== 0) occurrences.writeSized(payload, from, length);
    this.position = position;
    this.startOffset = start;
  }

  finishTerm(bytes: Uint8Array, offset: number, length: number, freq: number): void {
    const { terms, previous, occurrences } = this;
    const comparable = Math.min(length, previous.length);
    let shared = 0;
    while (shared < comparable && previous.bytes[shared] === bytes[offset + shared]) shared++;
    previous.length = shared;
    previous.writeBytes(bytes, offset + shared, length - shared);
    terms.writeVInt(shared);
    terms.writeSized(bytes, offset + shared, length - shared);
    terms.writeVInt(freq);
    if (this.flags !== 0) terms.writeSized(occurrences.bytes, 0, occurrences.length);
    occurrences.length = this.position = this.startOffset = 0;
    this.termCount++;
  }

  /** Appends the field to `record`, unless it has no terms. */
  finishField(fieldNumber: number, record: ByteWriter): void {
    if (this.termCount === 0) return;
    record.writeVInt(fieldNumber);
    record.writeByte(this.flags);
    record.writeVInt(this.termCount);
    record.writeSized(this.terms.bytes, 0, this.terms.length);
    this.termCount = this.terms.length = this.previous.length = 0;
  }
}
