import { AttributeFactory } from '../../../Lucene/Analysis/Attributes/AttributeFactory';
import { type CharRules, CharRuns } from '../../../Lucene/Analysis/Lexing/CharRuns';
import {
  EdgeNGramTokenizer as CoreEdgeNGramTokenizer,
  NGramTokenizer as CoreNGramTokenizer,
} from '../../../Lucene/Analysis/NGrams/NGramTokenizer';
import { PatternTokenizer as CorePatternTokenizer } from '../../../Lucene/Analysis/Patterns/PatternTokenizer';
import { isReader, type Reader } from '../../../Lucene/Analysis/Reader';
import { ClassicTokenizer as CoreClassicTokenizer } from '../../../Lucene/Analysis/Standard/ClassicTokenizer';
import { Tokenizer as CoreTokenizer } from '../../../Lucene/Analysis/Tokenizer';
import { KeywordTokenizer as CoreKeywordTokenizer } from '../../../Lucene/Analysis/Tokenizers/KeywordTokenizer';
import { Character } from '../../../Lucene/Analysis/Unicode/Character';
import { afterVersion, Version, type Versioned, versionOf } from '../Util/Version';

const MAX_WORD_LENGTH = 255;

/** What a tokenizer reads, and optionally where its attributes come from. */
export type TokenizerInput = [input: Reader | string] | [factory: AttributeFactory, input: Reader | string];

/** Finds a tokenizer's attribute factory among its constructor's arguments. */
export function factoryIn(args: readonly unknown[]): AttributeFactory | undefined {
  return args.find((arg) => arg instanceof AttributeFactory);
}

/** Hands a tokenizer the reader among its constructor's arguments. A modern `AnalyzerWrapper` sets the reader only later. */
export function readFrom(tokenizer: CoreTokenizer, args: readonly unknown[]): void {
  const input = args.find((arg) => typeof arg === 'string' || isReader(arg));
  if (input !== undefined) tokenizer.setReader(input as Reader | string);
}

/** Splits a text into tokens. Modern replacement: `Tokenizer`, which gets its reader by `setReader` only. */
export abstract class Tokenizer extends CoreTokenizer {
  /** Creates a tokenizer over a text. */
  constructor(...args: TokenizerInput) {
    super(factoryIn(args));
    readFrom(this, args);
  }
}

/** Makes a token of each run of accepted characters. Modern replacement: `CharTokenizer`, which leaves `normalize` to a filter. */
export abstract class CharTokenizer extends Tokenizer {
  readonly #runs: CharRuns;

  /** Creates a tokenizer over a text. */
  constructor(...args: Versioned<TokenizerInput>) {
    super(...afterVersion<TokenizerInput>(args));
    this.#runs = new CharRuns(
      this,
      this as unknown as CharRules,
      MAX_WORD_LENGTH,
      versionOf(args).onOrAfter(Version.LUCENE_31),
    );
  }

  /** Whether a code point belongs in a token. */
  protected abstract isTokenChar(c: number): boolean;

  /** The form in which a code point enters the token. */
  protected normalize(c: number): number {
    return c;
  }

  incrementToken(): boolean {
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
}

/** Splits at white space. Modern replacement: `WhitespaceTokenizer` of `lucene-ts`. */
export class WhitespaceTokenizer extends CharTokenizer {
  protected isTokenChar(c: number): boolean {
    return !Character.isWhitespace(c);
  }
}

/** Keeps runs of letters. Modern replacement: `LetterTokenizer` of `lucene-ts`. */
export class LetterTokenizer extends CharTokenizer {
  protected isTokenChar(c: number): boolean {
    return Character.isLetter(c);
  }
}

/** Keeps runs of letters, in lower case. Modern replacement: `LetterTokenizer` with `LowerCaseFilter`. */
export class LowerCaseTokenizer extends LetterTokenizer {
  protected override normalize(c: number): number {
    return Character.toLowerCase(c);
  }
}

/** Makes one token of the whole text. Modern replacement: `KeywordTokenizer` of `lucene-ts`. */
export class KeywordTokenizer extends CoreKeywordTokenizer {
  /** Creates a tokenizer over a text. The buffer grows as needed. */
  constructor(...args: TokenizerInput | [...input: TokenizerInput, bufferSize: number]) {
    super(factoryIn(args) as AttributeFactory, CoreKeywordTokenizer.DEFAULT_BUFFER_SIZE);
    readFrom(this, args);
  }
}

/** Makes tokens of all substrings within a range of lengths. Modern replacement: `NGramTokenizer` of `lucene-ts`. */
export class NGramTokenizer extends CoreNGramTokenizer {
  /** Creates a tokenizer over a text. */
  constructor(...args: Versioned<[input: Reader | string, minGram?: number, maxGram?: number]>) {
    super(...(args as unknown[]).filter((arg) => typeof arg === 'number'));
    readFrom(this, args);
  }
}

/** Makes tokens of a text's beginnings. Modern replacement: `EdgeNGramTokenizer` of `lucene-ts`. */
export class EdgeNGramTokenizer extends CoreEdgeNGramTokenizer {
  /** Creates a tokenizer over a text. */
  constructor(...args: Versioned<[input: Reader | string, minGram: number, maxGram: number]>) {
    super(...(args as unknown[]).filter((arg) => typeof arg === 'number'));
    readFrom(this, args);
  }
}

/** Splits by a regular expression. Modern replacement: `PatternTokenizer` of `lucene-ts`. */
export class PatternTokenizer extends CorePatternTokenizer {
  /** Makes tokens of a group of each match, or with -1 of the text between matches. */
  constructor(input: Reader | string, pattern: RegExp, group: number) {
    super(pattern, group);
    readFrom(this, [input]);
  }
}

/** The tokenizer of Lucene 3.0. Modern replacement: `ClassicTokenizer` of `lucene-ts`. */
export class ClassicTokenizer extends CoreClassicTokenizer {
  /** Creates a tokenizer over a text. */
  constructor(...args: Versioned<TokenizerInput>) {
    super(factoryIn(args));
    readFrom(this, args);
  }
}
