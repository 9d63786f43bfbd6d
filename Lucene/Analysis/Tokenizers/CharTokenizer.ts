import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeFactory } from '../Attributes/AttributeFactory';
import { type CharRules, CharRuns } from '../Lexing/CharRuns';
import { Tokenizer } from '../Tokenizer';
import { Character } from '../Unicode/Character';

export const MAX_TOKEN_LENGTH_LIMIT = 1024 * 1024;

/** A test of one code point, after an optional factory of attributes. */
export type CharPredicateArguments =
  [predicate: (codePoint: number) => boolean] | [factory: AttributeFactory, predicate: (codePoint: number) => boolean];

/** Keeps runs of the code points that a subclass accepts. */
export abstract class CharTokenizer extends Tokenizer {
  /** The length at which a token is cut in pieces, unless another is given. */
  static readonly DEFAULT_MAX_WORD_LEN = 255;

  readonly #runs: CharRuns;

  /** Cuts tokens in pieces at `maxTokenLen` UTF-16 units. */
  constructor(maxTokenLen?: number);
  /** The same, with a factory of attributes. */
  constructor(factory: AttributeFactory | undefined, maxTokenLen?: number);
  constructor(first?: AttributeFactory | number, second: number = CharTokenizer.DEFAULT_MAX_WORD_LEN) {
    const [factory, maxLength] = typeof first === 'number' ? [undefined, first] : [first, second];
    super(factory);
    if (!(maxLength > 0 && maxLength <= MAX_TOKEN_LENGTH_LIMIT)) {
      throw new IllegalArgumentException(
        `maxTokenLen must be greater than 0 and less than ${MAX_TOKEN_LENGTH_LIMIT} passed: ${maxLength}`,
      );
    }
    // Only isTokenChar: here a subclass's own `normalize` method means nothing.
    const rules: CharRules = { isTokenChar: (codePoint) => this.isTokenChar(codePoint) };
    this.#runs = new CharRuns(this, rules, maxLength, true);
  }

  /** A tokenizer that keeps runs of the code points that pass a test. */
  static fromTokenCharPredicate(...args: CharPredicateArguments): CharTokenizer {
    return new PredicateTokenizer(args, true);
  }

  /** A tokenizer that splits at the code points that pass a test. */
  static fromSeparatorCharPredicate(...args: CharPredicateArguments): CharTokenizer {
    return new PredicateTokenizer(args, false);
  }

  /** Whether the code point `c` belongs in a token. */
  protected abstract isTokenChar(c: number): boolean;

  override incrementToken(): boolean {
    return this.#runs.next(this.input);
  }

  override end(): void {
    super.end();
    this.#runs.setFinalOffset();
  }

  override reset(): void {
    super.reset();
    this.#runs.reset();
  }

  override close(): void {
    super.close();
    this.#runs.reset();
  }
}

class PredicateTokenizer extends CharTokenizer {
  readonly #test: (codePoint: number) => boolean;
  readonly #keepsMatches: boolean;

  constructor(args: CharPredicateArguments, keepsMatches: boolean) {
    super(args.length === 2 ? args[0] : undefined);
    this.#test = args.length === 2 ? args[1] : args[0];
    this.#keepsMatches = keepsMatches;
  }

  protected override isTokenChar(c: number): boolean {
    return Boolean(this.#test(c)) === this.#keepsMatches;
  }
}

/** Splits at white space. */
export class WhitespaceTokenizer extends CharTokenizer {
  protected override isTokenChar(c: number): boolean {
    return !Character.isWhitespace(c);
  }
}

/** Keeps runs of letters. */
export class LetterTokenizer extends CharTokenizer {
  protected override isTokenChar(c: number): boolean {
    return Character.isLetter(c);
  }
}
