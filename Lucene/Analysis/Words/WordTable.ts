import { charsToString, codePointIn, putCodePoint } from '../Chars';
import { lowerCaseOf } from '../Unicode/Character';

const imul = Math.imul;

/** A hash table from words to values that is searched with a slice of a term buffer, without making a string. */
export class WordTable<V> {
  readonly ignoreCase: boolean;
  /** In order of insertion, and in lower case if case is ignored. */
  readonly words: string[] = [];
  readonly values: V[] = [];
  /** Per slot, 1 + the index of a word, or 0. */
  private $slots = new Int32Array(16);
  private $folded = new Uint16Array(32);

  constructor(ignoreCase: boolean) {
    this.ignoreCase = ignoreCase;
  }

  /** The index of the word `chars[start, end)`, or -1. */
  indexOf(chars: Uint16Array, start: number, end: number): number {
    if (this.words.length === 0) return -1;
    if (this.ignoreCase) {
      chars = this.$fold(chars, start, end);
      end -= start;
      start = 0;
    }
    let hash = 0;
    for (let i = start; i < end; i++) hash = (imul(hash, 31) + chars[i]) | 0;
    const slots = this.$slots;
    for (let slot = this.$firstSlot(hash); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const word = this.words[slots[slot] - 1];
      if (word.length !== end - start) continue;
      let same = 0;
      while (same < word.length && word.charCodeAt(same) === chars[start + same]) same++;
      if (same === word.length) return slots[slot] - 1;
    }
    return -1;
  }

  /** Returns the value that the word had, or null if it is new. */
  put(chars: Uint16Array, value: V): V | null {
    const index = this.indexOf(chars, 0, chars.length);
    if (index >= 0) {
      const previous = this.values[index];
      this.values[index] = value;
      return previous;
    }
    this.words.push(charsToString(this.ignoreCase ? this.$fold(chars, 0, chars.length) : chars, 0, chars.length));
    this.values.push(value);
    if (this.words.length * 2 <= this.$slots.length) {
      this.$link(this.words.length - 1);
    } else {
      this.$slots = new Int32Array(this.$slots.length * 4);
      for (let i = 0; i < this.words.length; i++) this.$link(i);
    }
    return null;
  }

  clear(): void {
    this.words.length = this.values.length = 0;
    this.$slots.fill(0);
  }

  private $link(index: number): void {
    const word = this.words[index];
    let hash = 0;
    for (let i = 0; i < word.length; i++) hash = (imul(hash, 31) + word.charCodeAt(i)) | 0;
    let slot = this.$firstSlot(hash);
    while (this.$slots[slot] !== 0) slot = (slot + 1) & (this.$slots.length - 1);
    this.$slots[slot] = index + 1;
  }

  private $firstSlot(hash: number): number {
    return imul(hash, 0x9e3779b1) >>> Math.clz32(this.$slots.length - 1);
  }

  private $fold(chars: Uint16Array, start: number, end: number): Uint16Array {
    if (this.$folded.length < end - start) this.$folded = new Uint16Array(2 * (end - start));
    for (let i = 0; i < end - start;)
      i = putCodePoint(lowerCaseOf(codePointIn(chars, start + i, end)), this.$folded, i);
    return this.$folded;
  }
}
