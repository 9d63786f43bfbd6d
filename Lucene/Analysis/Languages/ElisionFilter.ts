import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import { type CharArraySet, toCharArraySet } from '../Words/CharArraySet';

/** Removes an article and its apostrophe from the start of a word: "l'avion" becomes "avion". */
export class ElisionFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #articles: CharArraySet;

  /** Removes `articles` from the words of `input`. */
  constructor(input: TokenStream, articles: Iterable<string>) {
    super(input);
    this.#articles = toCharArraySet(articles);
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    const length = this.#term.length();
    let at = 0;
    while (at < length && chars[at] !== 0x27 && chars[at] !== 0x2019) at++;
    if (at < length && this.#articles.contains(chars, 0, at)) this.#term.copyBuffer(chars, at + 1, length - at - 1);
    return true;
  }
}
