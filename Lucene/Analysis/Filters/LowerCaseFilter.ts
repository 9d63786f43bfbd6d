import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TokenFilter } from '../TokenFilter';
import { lowerCaseChars } from '../Unicode/Character';

/** Lower-cases each code point on its own, regardless of locale. */
export class LowerCaseFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    lowerCaseChars(this.#term.buffer(), this.#term.length());
    return true;
  }
}
