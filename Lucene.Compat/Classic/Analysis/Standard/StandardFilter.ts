import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { TypeAttribute } from '../../../../Lucene/Analysis/Attributes/TypeAttribute';
import { tidyClassicTerm } from '../../../../Lucene/Analysis/Lexing/ClassicTerms';
import { splitVersion, Version } from '../../../Common/Version';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

/** Before `LUCENE_31`, a `ClassicFilter`; from then on it changes nothing. Modern replacement: none is needed. */
export class StandardFilter extends TokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #type = this.addAttribute(TypeAttribute);
  readonly #isClassic: boolean;

  /** Behaves as in `matchVersion`, or as in Lucene 2.4. */
  constructor(...args: [input: TokenStream] | [matchVersion: Version, input: TokenStream]) {
    const [version, input] = splitVersion(args);
    super(input as TokenStream);
    this.#isClassic = !version.onOrAfter(Version.LUCENE_31);
  }

  override incrementToken(): boolean {
    return this.#isClassic ? this.incrementTokenClassic() : this.input.incrementToken();
  }

  /** Moves to the next token as a `ClassicFilter` does. */
  incrementTokenClassic(): boolean {
    if (!this.input.incrementToken()) return false;
    this.#term.setLength(tidyClassicTerm(this.#type.type(), this.#term.buffer(), 0, this.#term.length()));
    return true;
  }
}

/** Takes `'s` off words and the dots out of acronyms. Modern replacement: the core's `ClassicFilter`. */
export class ClassicFilter extends StandardFilter {
  /** Filters the tokens of a `ClassicTokenizer`. */
  constructor(input: TokenStream) {
    super(input);
  }
}
