import { compareStrings, hashOf } from '../../../../Lucene/Util/Objects';
import type { TermVectorOffsetInfo } from './TermVectorOffsetInfo';

/** One term of a term vector. Modern replacement: the `TermsEnum` of a term vector. */
export class TermVectorEntry {
  /** An entry with the given contents. */
  constructor(
    private readonly field = '',
    private readonly term = '',
    private readonly frequency = 0,
    private readonly offsets: TermVectorOffsetInfo[] | null = null,
    private readonly positions: Int32Array | null = null,
  ) {}

  /** The name of the field. */
  getField(): string {
    return this.field;
  }

  /** The term. */
  getTerm(): string {
    return this.term;
  }

  /** How often it occurs. */
  getFrequency(): number {
    return this.frequency;
  }

  /** Its offsets, or null. */
  getOffsets(): TermVectorOffsetInfo[] | null {
    return this.offsets;
  }

  /** Its positions, or null. */
  getPositions(): Int32Array | null {
    return this.positions;
  }

  /** Whether `other` has the same term, in whatever field. */
  equals(other: unknown): boolean {
    return other instanceof TermVectorEntry && other.term === this.term;
  }

  /** A hash of the term. */
  hashCode(): number {
    return hashOf(this.term);
  }

  /** The field, term and frequency. */
  toString(): string {
    return `TermVectorEntry{field='${this.field}', term='${this.term}', frequency=${this.frequency}}`;
  }
}

/** An order of entries. Modern replacement: a function for `Array.prototype.sort`. */
export interface TermVectorEntryComparator {
  /** Negative if `a` comes first, positive if `b` does. */
  compare(a: TermVectorEntry, b: TermVectorEntry): number;
}

/** The most frequent first, then by term and field. Modern replacement: a function for `Array.prototype.sort`. */
export class TermVectorEntryFreqSortedComparator implements TermVectorEntryComparator {
  compare(a: TermVectorEntry, b: TermVectorEntry): number {
    return (
      b.getFrequency() - a.getFrequency() ||
      compareStrings(a.getTerm(), b.getTerm()) ||
      compareStrings(a.getField(), b.getField())
    );
  }
}
