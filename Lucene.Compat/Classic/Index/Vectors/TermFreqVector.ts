import { TermVectorMapper } from './TermVectorMapper';
import type { TermVectorOffsetInfo } from './TermVectorOffsetInfo';

/** The terms of one field of one document, sorted, with their frequencies. Modern replacement: `TermVectors.get`. */
export interface TermFreqVector {
  /** The name of the field. */
  getField(): string | null;
  /** The number of different terms. */
  size(): number;
  /** The terms. */
  getTerms(): string[];
  /** How often each term occurs. */
  getTermFrequencies(): Int32Array;
  /** The place of a term in `getTerms()`, or -1. */
  indexOf(term: string): number;
  /** The places of `length` of `terms`, from `start` on. */
  indexesOf(terms: readonly string[], start: number, length: number): Int32Array;
}

/** A term vector with positions, offsets or both. Modern replacement: the `PostingsEnum` of a term vector. */
export interface TermPositionVector extends TermFreqVector {
  /** The positions of the term at `index`, or null if none are stored. */
  getTermPositions(index: number): Int32Array | null;
  /** The offsets of the term at `index`, or null if none are stored. */
  getOffsets(index: number): TermVectorOffsetInfo[] | null;
}

class FrequencyVector implements TermFreqVector {
  readonly terms: string[] = [];
  readonly frequencies: Int32Array;
  private places: Map<string, number> | null = null;

  constructor(
    private readonly field: string,
    size: number,
  ) {
    this.frequencies = new Int32Array(size);
  }

  getField(): string {
    return this.field;
  }

  size(): number {
    return this.terms.length;
  }

  getTerms(): string[] {
    return this.terms;
  }

  getTermFrequencies(): Int32Array {
    return this.frequencies;
  }

  indexOf(term: string): number {
    this.places ??= new Map(this.terms.map((text, index) => [text, index]));
    return this.places.get(term) ?? -1;
  }

  indexesOf(terms: readonly string[], start: number, length: number): Int32Array {
    return Int32Array.from(terms.slice(start, start + length), (term) => this.indexOf(term));
  }

  toString(): string {
    return `{${this.field}: ${this.terms.map((term, i) => `${term}/${this.frequencies[i]}`).join(', ')}}`;
  }
}

/** The vector that a reader returns if positions or offsets are stored. */
export class PositionVector extends FrequencyVector implements TermPositionVector {
  positions: Int32Array[] | null = null;
  offsets: TermVectorOffsetInfo[][] | null = null;

  getTermPositions(index: number): Int32Array | null {
    return this.positions === null ? null : (this.positions[index] ?? new Int32Array(0));
  }

  getOffsets(index: number): TermVectorOffsetInfo[] | null {
    return this.offsets === null ? null : (this.offsets[index] ?? []);
  }
}

/** Serves Java's `vector instanceof TermPositionVector`. */
export const TermPositionVector = {
  /** Whether `value` has positions or offsets to offer. */
  [Symbol.hasInstance](value: unknown): value is TermPositionVector {
    return typeof (value as TermPositionVector | null)?.getTermPositions === 'function';
  },
};

/** Gathers what it is handed into vectors. */
export class VectorCollector extends TermVectorMapper {
  readonly vectors: FrequencyVector[] = [];

  setExpectations(field: string, numTerms: number, storeOffsets: boolean, storePositions: boolean): void {
    this.vectors.push(new (storeOffsets || storePositions ? PositionVector : FrequencyVector)(field, numTerms));
  }

  map(term: string, frequency: number, offsets: TermVectorOffsetInfo[] | null, positions: Int32Array | null): void {
    const vector = this.vectors[this.vectors.length - 1];
    vector.frequencies[vector.terms.push(term) - 1] = frequency;
    if (positions !== null) ((vector as PositionVector).positions ??= []).push(positions);
    if (offsets !== null) ((vector as PositionVector).offsets ??= []).push(offsets);
  }
}
