import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { type CharArrayLike, toChars } from '../../../../Lucene/Analysis/Chars';
import { ASCII_FOLDING } from '../../../../Lucene/Analysis/Filters/ASCIIFoldingFilter';
import { Folding } from '../../../../Lucene/Analysis/Filters/Folding';
import { latin1Folding } from '../../../Common/Analysis/generated/latin1Folding';
import { TokenFilter } from '../TokenFilter';

const LATIN1_FOLDING = new Folding(latin1Folding);

/** Replaces forms of Latin letters, digits and punctuation by ASCII. Modern replacement: the core's `ASCIIFoldingFilter`. */
export class ASCIIFoldingFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);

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

  /** Sets the term to the folded form of the first `length` units of `input`. */
  foldToASCII(input: CharArrayLike, length: number): void {
    ASCII_FOLDING.foldInto(this.#term, toChars(input), length);
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    if (ASCII_FOLDING.changes(chars, this.#term.length())) this.foldToASCII(chars, this.#term.length());
    return true;
  }
}

/** Takes the accents off the letters of ISO 8859-1. Modern replacement: `ASCIIFoldingFilter`. */
export class ISOLatin1AccentFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);

  /** `input` without its accents, as in Lucene 1.9 to 2.2. */
  static removeAccents(input: string): string {
    const term = new CharTermAttribute();
    LATIN1_FOLDING.foldInto(term, toChars(input), input.length);
    return term.toString();
  }

  /** Sets the term to the first `length` units of `input` without their accents. */
  removeAccents(input: CharArrayLike, length: number): void {
    LATIN1_FOLDING.foldInto(this.#term, toChars(input), length);
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    if (LATIN1_FOLDING.changes(chars, this.#term.length())) this.removeAccents(chars, this.#term.length());
    return true;
  }
}
