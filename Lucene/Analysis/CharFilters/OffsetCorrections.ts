import { IllegalArgumentException } from '../../Util/Exceptions';

/** A step function from offsets in edited text to what must be added to reach the original. */
export class OffsetCorrections {
  readonly #offsets: number[] = [];
  readonly #differences: number[] = [];

  /** The difference that holds after all edits so far. */
  last(): number {
    return this.#differences.at(-1) ?? 0;
  }

  add(offset: number, difference: number): void {
    const lastOffset = this.#offsets.at(-1);
    if (lastOffset !== undefined && offset < lastOffset) {
      throw new IllegalArgumentException(
        `Offset #${this.#offsets.length}(${offset}) is less than the last recorded offset ${lastOffset}`,
      );
    }
    if (offset !== lastOffset) this.#offsets.push(offset);
    this.#differences[this.#offsets.length - 1] = difference;
  }

  /** Records that `removed` units, which end at `inputEnd` in the original, were replaced by `inserted` units. */
  addReplacement(inputEnd: number, removed: number, inserted: number): void {
    const before = this.last();
    if (removed > inserted) this.add(inputEnd - before - removed + inserted, before + removed - inserted);
    // Extra units all map to the last unit of what they replace.
    for (let i = 0; i < inserted - removed; i++) this.add(inputEnd - before + i, before - i - 1);
  }

  correct(offset: number): number {
    let low = 0;
    for (let high = this.#offsets.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#offsets[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? offset : offset + this.#differences[low - 1];
  }
}
