import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TokenFilter } from '../TokenFilter';
import { Character } from '../Unicode/Character';

/** Takes white space off both ends of each term. Offsets stay as they are. */
export class TrimFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    let start = 0;
    let end = this.#term.length();
    while (start < end && Character.isWhitespace(chars[start])) start++;
    while (end > start && Character.isWhitespace(chars[end - 1])) end--;
    this.#term.copyBuffer(chars, start, end - start);
    return true;
  }
}
