import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import { compilePattern, expandReplacement } from './patterns';

/** Replaces matches of a JavaScript regular expression within each term. */
export class PatternReplaceFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #pattern: RegExp;
  readonly #replacement: string;
  readonly #all: boolean;

  /** Replaces the first match, or `all`. The replacement may name groups as `$1` or `${name}`; null removes matches. */
  constructor(input: TokenStream, pattern: RegExp | string, replacement: string | null, all: boolean) {
    super(input);
    this.#pattern = compilePattern(pattern, 'g');
    this.#replacement = replacement ?? '';
    this.#all = all;
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const text = this.#term.toString();
    let copied = 0;
    this.#term.setEmpty();
    for (const match of text.matchAll(this.#pattern)) {
      this.#term.append(text, copied, match.index).append(expandReplacement(this.#replacement, match));
      copied = match.index + match[0].length;
      if (!this.#all) break;
    }
    this.#term.append(text, copied);
    return true;
  }
}
