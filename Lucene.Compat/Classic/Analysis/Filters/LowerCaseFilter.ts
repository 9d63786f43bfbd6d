import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { lowerCaseChars, lowerCaseOf } from '../../../../Lucene/Analysis/Unicode/Character';
import { splitVersion, Version } from '../../../Common/Version';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

/** Lower-cases each character on its own, regardless of locale. Modern replacement: the core's `LowerCaseFilter`. */
export class LowerCaseFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #pairsSurrogates: boolean;

  /** Before `LUCENE_31`, letters beyond the basic plane stay as they are. */
  constructor(...args: [input: TokenStream] | [matchVersion: Version, input: TokenStream]) {
    const [version, input] = splitVersion(args);
    super(input as TokenStream);
    this.#pairsSurrogates = version.onOrAfter(Version.LUCENE_31);
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const chars = this.#term.buffer();
    const length = this.#term.length();
    if (this.#pairsSurrogates) lowerCaseChars(chars, length);
    else for (let i = 0; i < length; i++) chars[i] = lowerCaseOf(chars[i]);
    return true;
  }
}
