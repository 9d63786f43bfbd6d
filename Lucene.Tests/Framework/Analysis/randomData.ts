import { CharFilter } from '../../../Lucene/Analysis/CharFilter';
import { Reader, StringReader } from '../../../Lucene/Analysis/Reader';
import { closeQuietly } from '../../../Lucene/Util/Closeable';
import { IOException } from '../../../Lucene/Util/Exceptions';
import { forked, type Random } from '../Random';
import { concerning, fail } from '../verdicts';
import { randomText } from './randomText';
import { type AnyAnalyzer, compareTokens, isClassic, openStream, readTokens, type Tokens } from './readTokens';

/** Hands out a few units at a time, which splits surrogate pairs and tokens, and fails on reaching `failAt`. */
class TricklingReader extends Reader {
  #position = 0;
  readonly failure = new IOException('a read failed on purpose');

  constructor(
    private readonly text: string,
    private readonly random: Random,
    private readonly failAt = Infinity,
  ) {
    super();
  }

  read(buffer: Uint16Array, offset: number, length: number): number {
    if (this.#position >= this.failAt) throw this.failure;
    if (this.#position === this.text.length) return -1;
    const count = Math.min(length, 1 + this.random.nextInt(7), this.text.length - this.#position);
    for (let i = 0; i < count; i++) buffer[offset + i] = this.text.charCodeAt(this.#position++);
    return count;
  }

  close(): void {}
}

const SHIFT = 1000;

/** Acts as if it had removed `SHIFT` units from the start of the text. */
class ShiftingFilter extends CharFilter {
  read(buffer: Uint16Array, offset: number, length: number): number {
    return this.input.read(buffer, offset, length);
  }

  protected correct(offset: number): number {
    return offset + SHIFT;
  }
}

export const quoted = (text: string): string => `analyzing ${JSON.stringify(text)}`;

function checkWithinText({ terms, endOffsets, finalOffset }: Tokens, length: number): void {
  const beyond = endOffsets?.findIndex((end) => end > length) ?? -1;
  if (beyond >= 0) fail(`token ${beyond} ("${terms[beyond]}") ends at ${endOffsets![beyond]}, beyond the text`);
  if (finalOffset !== undefined && finalOffset > length) fail(`the final offset ${finalOffset} is beyond the text`);
}

/** Reads `count` tokens and gives up, as a consumer does that has seen enough or has failed. */
function abandon(analyzer: AnyAnalyzer, reader: Reader, count: number, expectedError?: unknown): void {
  let stream;
  try {
    stream = openStream(analyzer, reader);
    stream.reset();
    for (let left = count; left > 0 && stream.incrementToken();) left--;
  } catch (error) {
    if (error !== expectedError) throw error;
  } finally {
    // A MockTokenizer in the chain objects to this, but closes.
    closeQuietly(stream);
  }
}

/**
 * Checks that `analyzer` gives the same tokens for `text` when it is reused: after a whole stream, an abandoned one and
 * a failed read, and when the text arrives in small pieces. With `useCharFilter`, a core or 4.x tokenizer must also
 * pass its offsets through `correctOffset`.
 */
export function checkAnalysisConsistency(
  random: Random | number,
  analyzer: AnyAnalyzer,
  useCharFilter: boolean,
  text: string,
  graphOffsetsAreCorrect = true,
): void {
  const choices = forked(random);
  const read = (reader: Reader): Tokens => readTokens(openStream(analyzer, reader), graphOffsetsAreCorrect);
  const expectSame = (situation: string, expected: Tokens, reader: Reader): void =>
    concerning(
      () => situation,
      () => compareTokens(expected, read(reader)),
    );
  concerning(
    () => quoted(text),
    () => {
      const stream = openStream(analyzer, new StringReader(text));
      const first = readTokens(stream, graphOffsetsAreCorrect);
      checkWithinText(first, text.length);
      expectSame('the second time, read in pieces', first, new TricklingReader(text, choices));

      abandon(analyzer, new StringReader(text), choices.nextInt(first.terms.length + 1));
      expectSame('after a stream that was not read to its end', first, new StringReader(text));

      const failing = new TricklingReader(text, choices, choices.nextInt(text.length + 1));
      abandon(analyzer, failing, Infinity, failing.failure);
      expectSame('after a failed read', first, new StringReader(text));

      if (!useCharFilter || isClassic(stream) || first.finalOffset === undefined) return;
      if (first.finalOffset !== text.length) {
        fail(`end() must set the final offset to the length of the text, ${text.length}, not ${first.finalOffset}`);
      }
      const shifted = {
        ...first,
        startOffsets: first.startOffsets?.map((offset) => offset + SHIFT),
        endOffsets: first.endOffsets?.map((offset) => offset + SHIFT),
        finalOffset: first.finalOffset + SHIFT,
      };
      const situation = `behind a CharFilter that adds ${SHIFT} to offsets (is correctOffset called?)`;
      expectSame(situation, shifted, new ShiftingFilter(new StringReader(text)));
    },
  );
}

/**
 * Runs {@link checkAnalysisConsistency} on `iterations` random texts in many scripts, or of ASCII words if `simple`.
 * Most have up to `maxWordLength` units, and some ten times as many. A failure quotes the text.
 */
export function checkRandomData(
  random: Random | number,
  analyzer: AnyAnalyzer,
  iterations: number,
  maxWordLength?: number,
  simple?: boolean,
  graphOffsetsAreCorrect?: boolean,
): void;
/** The same, with texts of the default length, 20. */
export function checkRandomData(
  random: Random | number,
  analyzer: AnyAnalyzer,
  iterations: number,
  simple: boolean,
): void;
export function checkRandomData(
  random: Random | number,
  analyzer: AnyAnalyzer,
  iterations: number,
  lengthOrSimple: number | boolean = 20,
  simple = lengthOrSimple === true,
  graphOffsetsAreCorrect = true,
): void {
  const choices = forked(random);
  const maxLength = typeof lengthOrSimple === 'number' ? lengthOrSimple : 20;
  for (let i = 0; i < iterations; i++) {
    const text = randomText(choices, i % 10 === 9 ? maxLength * 10 : maxLength, simple);
    checkAnalysisConsistency(choices, analyzer, true, text, graphOffsetsAreCorrect);
  }
}
