import { compareBytes } from '../../Util/Arrays';
import { hashStep } from '../../Util/TokenBatch';
import { encodeUtf8 } from '../../Util/Utf8';

const imul = Math.imul;

/** Stop words as UTF-8, found by the hash that a `TokenBatch` carries anyway. */
export class StopTable {
  /** Per slot, 1 + the index of a word, or 0. Kept sparse, so that most other terms are settled by one load. */
  readonly #slots: Int32Array;
  readonly #shift: number;
  readonly #words: Uint8Array[];
  readonly #hashes: Int32Array;

  constructor(words: Iterable<string>) {
    // A word with a lone surrogate equals no token, but its UTF-8 might.
    this.#words = [...words].filter((word) => !/\p{Surrogate}/u.test(word)).map(encodeUtf8);
    this.#hashes = Int32Array.from(this.#words, (word) => word.reduce(hashStep, 0));
    this.#shift = Math.clz32(Math.max(1023, 4 * this.#words.length));
    this.#slots = new Int32Array(2 ** (32 - this.#shift));
    this.#hashes.forEach((hash, index) => {
      let slot = this.#firstSlot(hash);
      while (this.#slots[slot] !== 0) slot = (slot + 1) & (this.#slots.length - 1);
      this.#slots[slot] = index + 1;
    });
  }

  has(hash: number, bytes: Uint8Array, start: number, end: number): boolean {
    const slots = this.#slots;
    for (let slot = this.#firstSlot(hash); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const index = slots[slot] - 1;
      if (this.#hashes[index] !== hash) continue;
      const word = this.#words[index];
      if (compareBytes(word, 0, word.length, bytes, start, end - start) === 0) return true;
    }
    return false;
  }

  #firstSlot(hash: number): number {
    return imul(hash, 0x9e3779b1) >>> this.#shift;
  }
}
