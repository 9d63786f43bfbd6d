import { type CharRules, CharRuns } from '../../../../Lucene/Analysis/Lexing/CharRuns';
import { Character } from '../../../../Lucene/Analysis/Unicode/Character';
import { splitVersion, Version } from '../../../Common/Version';
import { Tokenizer, type TokenizerArguments, type VersionedTokenizerArguments } from '../Tokenizer';

const MAX_WORD_LENGTH = 255;

/** Keeps runs of the characters that a subclass accepts, cut at 255. Modern replacement: the core's `CharTokenizer`. */
export abstract class CharTokenizer extends Tokenizer {
  readonly #runs: CharRuns;

  /** From `LUCENE_31` on, a subclass is asked about code points; before that, about UTF-16 units. */
  constructor(...args: VersionedTokenizerArguments) {
    const [version, ...rest] = splitVersion(args);
    super(...(rest as TokenizerArguments));
    this.#runs = new CharRuns(
      this,
      this as unknown as CharRules,
      MAX_WORD_LENGTH,
      version.onOrAfter(Version.LUCENE_31),
    );
  }

  /** Whether the character with the code `c` belongs in a token. */
  protected abstract isTokenChar(c: number): boolean;

  /** What the character with the code `c` becomes in the token. */
  protected normalize(c: number): number {
    return c;
  }

  override incrementToken(): boolean {
    return this.#runs.next(this.input);
  }

  override end(): void {
    this.#runs.setFinalOffset();
  }

  /** @internal */
  protected override forgetText(): void {
    this.#runs.reset();
  }
}

/** Splits at white space. Modern replacement: the core's `WhitespaceTokenizer`. */
export class WhitespaceTokenizer extends CharTokenizer {
  protected override isTokenChar(c: number): boolean {
    return !Character.isWhitespace(c);
  }
}

/** Keeps runs of letters. Modern replacement: the core's `LetterTokenizer`. */
export class LetterTokenizer extends CharTokenizer {
  protected override isTokenChar(c: number): boolean {
    return Character.isLetter(c);
  }
}

/** Keeps runs of letters, in lower case. Modern replacement: `LetterTokenizer` and `LowerCaseFilter`. */
export class LowerCaseTokenizer extends LetterTokenizer {
  protected override normalize(c: number): number {
    return Character.toLowerCase(c);
  }
}
