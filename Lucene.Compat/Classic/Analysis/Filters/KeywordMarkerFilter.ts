import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { KeywordAttribute } from '../../../../Lucene/Analysis/Attributes/KeywordAttribute';
import { type CharArraySet, toCharArraySet } from '../../../../Lucene/Analysis/Words/CharArraySet';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

/** Protects the words of a set from stemming. Modern replacement: `SetKeywordMarkerFilter`. */
export class KeywordMarkerFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #keyword = this.addAttribute(KeywordAttribute);
  readonly #keywords: CharArraySet;

  /** Marks the words of `keywordSet`. */
  constructor(input: TokenStream, keywordSet: Iterable<string>) {
    super(input);
    this.#keywords = toCharArraySet(keywordSet);
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    if (this.#keywords.contains(this.#term.buffer(), 0, this.#term.length())) this.#keyword.setKeyword(true);
    return true;
  }
}
