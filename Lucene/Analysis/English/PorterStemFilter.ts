import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { KeywordAttribute } from '../Attributes/KeywordAttribute';
import { TokenFilter } from '../TokenFilter';
import { porterStem } from './porterStem';

/** Stems English words by Porter's algorithm. They must be in lower case. Keywords are left alone. */
export class PorterStemFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #keyword = this.addAttribute(KeywordAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    if (!this.#keyword.isKeyword()) this.#term.setLength(porterStem(this.#term.buffer(), this.#term.length()));
    return true;
  }
}
