import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TokenFilter } from '../TokenFilter';

/** Takes `'s` off the end of words, whether the apostrophe is straight, curly or full-width. */
export class EnglishPossessiveFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    const stem = this.#term.length() - 2;
    if (stem >= 0 && (chars[stem + 1] | 0x20) === 0x73) {
      if (chars[stem] === 0x27 || chars[stem] === 0x2019 || chars[stem] === 0xff07) this.#term.setLength(stem);
    }
    return true;
  }
}
