import { StringReader } from '../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { concerning } from '../verdicts';
import { checkAnalysisConsistency, quoted } from './randomData';
import { type AnyAnalyzer, compareTokens, openStream, readTokens } from './readTokens';

/** What the tokens should have besides their terms. Whatever is left out is not compared. */
export interface TokenExpectations {
  /** Where each token starts in the text. */
  startOffsets?: ArrayLike<number> | null;
  /** Where each token ends in the text. */
  endOffsets?: ArrayLike<number> | null;
  /** The type of each token. */
  types?: readonly string[] | null;
  /** How far each token lies from the one before. */
  posIncrements?: ArrayLike<number> | null;
  /** How many positions each token spans. */
  posLengths?: ArrayLike<number> | null;
  /** Whether each token is a keyword. */
  keywords?: readonly boolean[] | null;
  /** The end offset after `end()`. */
  finalOffset?: number | null;
  /** The position increment after `end()`. */
  finalPosIncrement?: number | null;
  /** Pass false to allow tokens at one position to have different offsets. */
  graphOffsetsAreCorrect?: boolean;
}

/**
 * The rest of an assertion's arguments: one {@link TokenExpectations}, or any of Java's positional forms. A lone array
 * holds the types or the position increments. Otherwise the order is start offsets, end offsets, types (if they are
 * strings or null), increments, lengths, final offset, final increment, keywords and `graphOffsetsAreCorrect`.
 */
export type TokenDetails = (
  TokenExpectations | ArrayLike<number> | readonly string[] | readonly boolean[] | number | boolean | null
)[];

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const holds = (value: unknown, type: string): boolean => isList(value) && typeof value[0] === type;

function named(details: TokenDetails): TokenExpectations {
  const [first] = details;
  if (details.length === 1 && !isList(first) && typeof first === 'object') return (first ?? {}) as TokenExpectations;
  const lists = (value: unknown): boolean => isList(value) && !holds(value, 'boolean');
  const slots: [keyof TokenExpectations, (value: unknown) => boolean][] = [
    ['startOffsets', lists],
    ['endOffsets', lists],
    ['types', (value) => holds(value, 'string') || (isList(value) && value.length === 0)],
    ['posIncrements', lists],
    ['posLengths', lists],
    ['finalOffset', (value) => typeof value === 'number'],
    ['finalPosIncrement', (value) => typeof value === 'number'],
    ['keywords', isList],
    ['graphOffsetsAreCorrect', (value) => typeof value === 'boolean'],
  ];
  if (details.length === 1) slots.splice(0, 2);
  const expectations: Record<string, unknown> = {};
  for (const value of details) {
    while (slots.length > 0 && value != null && !slots[0][1](value)) slots.shift();
    const slot = slots.shift();
    if (slot === undefined) {
      throw new IllegalArgumentException(
        `the argument ${JSON.stringify(value)} fits no form of this assertion; pass { startOffsets, types, ... }`,
      );
    }
    expectations[slot[0]] = value;
  }
  return expectations;
}

/**
 * Consumes and closes `stream`, and fails unless it gives the terms of `output` with the given details. It also fails
 * if a token is made without `clearAttributes()`, if `end()` skips `super.end()`, or if offsets are out of order.
 */
export function assertTokenStreamContents(
  stream: TokenStream,
  output: readonly string[],
  ...details: TokenDetails
): void {
  const { graphOffsetsAreCorrect, ...expected } = named(details);
  compareTokens({ terms: output, ...expected }, readTokens(stream, graphOffsetsAreCorrect ?? true));
}

/**
 * Checks the tokens of `input` as {@link assertTokenStreamContents} does, and that the analyzer gives the same ones
 * whenever it is reused. If offsets are given, the final offset must be the length of `input`.
 */
export function assertAnalyzesTo(
  analyzer: AnyAnalyzer,
  input: string,
  output: readonly string[],
  ...details: TokenDetails
): void {
  const expected = named(details);
  const finalOffset = expected.finalOffset ?? (expected.endOffsets == null ? null : input.length);
  concerning(
    () => quoted(input),
    () =>
      assertTokenStreamContents(openStream(analyzer, new StringReader(input)), output, { ...expected, finalOffset }),
  );
  checkAnalysisConsistency(input.length, analyzer, false, input, expected.graphOffsetsAreCorrect ?? true);
}

/** Checks the terms of `input` and their places in the token graph. */
export function assertAnalyzesToPositions(
  analyzer: AnyAnalyzer,
  input: string,
  output: readonly string[],
  posIncrements: ArrayLike<number> | null,
  posLengths: ArrayLike<number> | null,
): void;
/** Checks the terms of `input`, their types and their places in the token graph. */
export function assertAnalyzesToPositions(
  analyzer: AnyAnalyzer,
  input: string,
  output: readonly string[],
  types: readonly string[] | null,
  posIncrements: ArrayLike<number> | null,
  posLengths: ArrayLike<number> | null,
): void;
export function assertAnalyzesToPositions(
  analyzer: AnyAnalyzer,
  input: string,
  output: readonly string[],
  ...columns: (ArrayLike<number> | readonly string[] | null)[]
): void {
  const [types, posIncrements, posLengths] = columns.length > 2 ? columns : [null, ...columns];
  assertAnalyzesTo(analyzer, input, output, { types, posIncrements, posLengths } as TokenExpectations);
}

/** Checks that `input` becomes the single term `expected`. */
export function checkOneTerm(analyzer: AnyAnalyzer, input: string, expected: string): void {
  assertAnalyzesTo(analyzer, input, [expected]);
}
