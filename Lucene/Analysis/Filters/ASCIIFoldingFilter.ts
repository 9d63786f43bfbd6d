import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { type CharArrayLike, toChars } from '../Chars';
import { asciiFolding } from '../generated/asciiFolding';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import { Folding } from './Folding';

export const ASCII_FOLDING = new Folding(asciiFolding);

/** Replaces accented letters, ligatures, and other forms of Latin letters, digits and punctuation by ASCII. */
export class ASCIIFoldingFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #preserveOriginal: boolean;
  #original: AttributeSource.State | null = null;

  /** With `preserveOriginal`, a changed token is followed by its original at the same position. */
  constructor(input: TokenStream, preserveOriginal = false) {
    super(input);
    this.#preserveOriginal = preserveOriginal;
  }

  /** Folds `length` units into `output`, which needs room for four times as many, and returns the position after them. */
  static foldToASCII(
    input: CharArrayLike,
    inputPos: number,
    output: Uint16Array,
    outputPos: number,
    length: number,
  ): number {
    return ASCII_FOLDING.fold(toChars(input), inputPos, inputPos + length, output, outputPos);
  }

  /** Whether originals are kept beside their folded forms. */
  isPreserveOriginal(): boolean {
    return this.#preserveOriginal;
  }

  /** Sets the term to the folded form of the first `length` units of `input`. */
  foldToASCII(input: CharArrayLike, length: number): void {
    const chars = toChars(input);
    if (this.#preserveOriginal && ASCII_FOLDING.changes(chars, length)) this.#original = this.captureState();
    ASCII_FOLDING.foldInto(this.#term, chars, length);
  }

  override incrementToken(): boolean {
    if (this.#original !== null) {
      this.restoreState(this.#original);
      this.#increment.setPositionIncrement(0);
      this.#original = null;
      return true;
    }
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    if (ASCII_FOLDING.changes(chars, this.#term.length())) this.foldToASCII(chars, this.#term.length());
    return true;
  }

  override reset(): void {
    super.reset();
    this.#original = null;
  }
}
