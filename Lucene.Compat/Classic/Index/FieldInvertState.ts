import type { FieldInvertState as CoreFieldInvertState } from '../../../Lucene/Index/Inverter/FieldInvertState';

const fround = Math.fround;

/** What indexing counted in one field of one document. Modern replacement: `FieldInvertState` of `lucene-ts`. */
export class FieldInvertState {
  #position: number;
  #length: number;
  #numOverlap: number;
  #offset: number;
  #boost: number;
  #source: CoreFieldInvertState | null = null;

  /** A state with the given counts. */
  constructor(position = 0, length = 0, numOverlap = 0, offset = 0, boost = 0) {
    this.#position = position;
    this.#length = length;
    this.#numOverlap = numOverlap;
    this.#offset = offset;
    this.#boost = fround(boost);
  }

  /**
   * Takes over the counts of the engine's state, so that one object serves every document.
   * @internal
   */
  copyFrom(state: CoreFieldInvertState): this {
    // The engine stands on the last token; Lucene 3 stood after it.
    this.#position = state.getPosition() + 1;
    this.#length = state.getLength();
    this.#numOverlap = state.getNumOverlap();
    this.#offset = state.getOffset();
    this.#boost = state.getBoost();
    this.#source = state;
    return this;
  }

  /** The position after the last token. */
  getPosition(): number {
    return this.#position;
  }

  /** The number of tokens. */
  getLength(): number {
    return this.#length;
  }

  /** Changes the number of tokens. */
  setLength(length: number): void {
    this.#length = length;
  }

  /** The number of tokens that share the position of the one before. */
  getNumOverlap(): number {
    return this.#numOverlap;
  }

  /** Changes the number of overlapping tokens. */
  setNumOverlap(numOverlap: number): void {
    this.#numOverlap = numOverlap;
  }

  /** The offset after the last value. */
  getOffset(): number {
    return this.#offset;
  }

  /** The product of the document's boost and those of the field's values. */
  getBoost(): number {
    return this.#boost;
  }

  /** Changes the boost. */
  setBoost(boost: number): void {
    this.#boost = fround(boost);
  }

  /** How often the most frequent term occurs. */
  getMaxTermFrequency(): number {
    return this.#source?.getMaxTermFrequency() ?? 0;
  }

  /** The number of different terms. */
  getUniqueTermCount(): number {
    return this.#source?.getUniqueTermCount() ?? 0;
  }
}
