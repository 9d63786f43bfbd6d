import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { KeywordAttribute } from '../Attributes/KeywordAttribute';
import { wholeMatcher } from '../Patterns/patterns';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import { type CharArraySet, toCharArraySet } from '../Words/CharArraySet';

/** The base of filters that protect some tokens from stemming. */
export abstract class KeywordMarkerFilter extends TokenFilter {
  readonly #keyword = this.addAttribute(KeywordAttribute);

  /** Whether to protect the current token. */
  protected abstract isKeyword(): boolean;

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    if (this.isKeyword()) this.#keyword.setKeyword(true);
    return true;
  }
}

/** Protects the words of a set from stemming. */
export class SetKeywordMarkerFilter extends KeywordMarkerFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #keywords: CharArraySet;

  /** Marks the words of `keywordSet`. */
  constructor(input: TokenStream, keywordSet: Iterable<string>) {
    super(input);
    this.#keywords = toCharArraySet(keywordSet);
  }

  protected override isKeyword(): boolean {
    return this.#keywords.contains(this.#term.buffer(), 0, this.#term.length());
  }
}

/** Protects the terms that match a pattern from stemming. */
export class PatternKeywordMarkerFilter extends KeywordMarkerFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #matches: (text: string) => boolean;

  /** Marks the terms that `pattern` matches as a whole. */
  constructor(input: TokenStream, pattern: RegExp | string) {
    super(input);
    this.#matches = wholeMatcher(pattern);
  }

  protected override isKeyword(): boolean {
    return this.#matches(this.#term.toString());
  }
}
