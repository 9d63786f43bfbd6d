import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { KeywordAttribute } from '../../../../Lucene/Analysis/Attributes/KeywordAttribute';
import { porterStem } from '../../../../Lucene/Analysis/English/porterStem';
import { TokenFilter } from '../TokenFilter';

/** Stems lower-case English words, other than keywords. Modern replacement: the core's `PorterStemFilter`. */
export class PorterStemFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #keyword = this.addAttribute(KeywordAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    if (!this.#keyword.isKeyword()) this.#term.setLength(porterStem(this.#term.buffer(), this.#term.length()));
    return true;
  }
}
