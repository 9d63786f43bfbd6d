import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TokenFilter } from '../TokenFilter';

/** Whether the last two units of a word are `'s`. */
export function isPossessive(mark: number, letter: number): boolean {
  return (letter | 0x20) === 0x73 && (mark === 0x27 || mark === 0x2019 || mark === 0xff07);
}

/** Takes `'s` off the end of words, whether the apostrophe is straight, curly or full-width. */
export class EnglishPossessiveFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    const stem = this.#term.length() - 2;
    if (stem >= 0 && isPossessive(chars[stem], chars[stem + 1])) this.#term.setLength(stem);
    return true;
  }
}
