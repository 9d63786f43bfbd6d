import { AttributeImpl } from '../../../Lucene/Analysis/Attributes/AttributeImpl';
import { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { KeywordAttribute } from '../../../Lucene/Analysis/Attributes/KeywordAttribute';
import { OffsetAttribute } from '../../../Lucene/Analysis/Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
import { PositionLengthAttribute } from '../../../Lucene/Analysis/Attributes/PositionLengthAttribute';
import { TermToBytesRefAttribute } from '../../../Lucene/Analysis/Attributes/TermToBytesRefAttribute';
import { TypeAttribute } from '../../../Lucene/Analysis/Attributes/TypeAttribute';
import type { Reader } from '../../../Lucene/Analysis/Reader';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import { closeQuietly } from '../../../Lucene/Util/Closeable';
import type { Class } from '../../../Lucene/Util/Objects';
import { fail } from '../verdicts';

/** An analyzer of the core, classic or 4.x API. */
export interface AnyAnalyzer {
  /** The tokens of a field's text. */
  tokenStream(fieldName: string, reader: Reader): TokenStream;
}

/** What a stream gave, a column per attribute. A column is absent if the stream lacks the attribute. */
export interface Tokens {
  terms: string[];
  startOffsets?: number[];
  endOffsets?: number[];
  types?: string[];
  posIncrements?: number[];
  posLengths?: number[];
  keywords?: boolean[];
  finalOffset?: number;
  finalPosIncrement?: number;
}

/** More than any test expects; a stream that gets this far never ends. */
const MAX_TOKENS = 5_000_000;

/** Notices that the attributes were cleared, or restored from a state, which serves as well. */
class ClearingWitness extends AttributeImpl {
  cleared = false;

  clear(): void {
    this.cleared = true;
  }

  copyTo(target: AttributeImpl): void {
    target.clear();
  }

  equals(other: unknown): boolean {
    return other instanceof ClearingWitness;
  }

  hashCode(): number {
    return 0;
  }
}

/** Before Lucene 4, `end()` left the attributes alone and offsets could run backward. */
export const isClassic = (stream: TokenStream): boolean => 'next' in stream;

/** The stream that indexing would use. */
export function openStream(analyzer: AnyAnalyzer, reader: Reader): TokenStream {
  const { reusableTokenStream } = analyzer as { reusableTokenStream?: AnyAnalyzer['tokenStream'] };
  return (reusableTokenStream ?? analyzer.tokenStream).call(analyzer, 'dummy', reader);
}

/** Consumes and closes `stream`, and fails where it breaks the contract of all streams. */
export function readTokens(stream: TokenStream, graphOffsetsAreCorrect = true): Tokens {
  let tokens: Tokens;
  try {
    tokens = consume(stream);
  } catch (error) {
    closeQuietly(stream);
    throw error;
  }
  stream.close();
  checkPositionsAndOffsets(tokens, !isClassic(stream) || graphOffsetsAreCorrect);
  if (graphOffsetsAreCorrect) checkGraph(tokens);
  return tokens;
}

function consume(stream: TokenStream): Tokens {
  const find = <T extends object>(type: Class<T>): T | null =>
    stream.hasAttribute(type) ? stream.getAttribute(type) : null;
  const chars = find(CharTermAttribute);
  const bytes = chars ?? find(TermToBytesRefAttribute) ?? fail('the stream has no term attribute');
  const [offset, type, keyword] = [find(OffsetAttribute), find(TypeAttribute), find(KeywordAttribute)];
  const [increment, length] = [find(PositionIncrementAttribute), find(PositionLengthAttribute)];
  const witness = stream.addAttribute(ClearingWitness);
  // A stream that leans on values left from the token before gives these instead.
  const spoil = (): void => {
    stream.clearAttributes();
    chars?.append('left over');
    offset?.setOffset(987_654_321, 987_654_322);
    type?.setType('left over');
    increment?.setPositionIncrement(7_654_321);
    length?.setPositionLength(7_654_321);
    keyword?.setKeyword(true);
    witness.cleared = false;
  };

  const tokens: Tokens = {
    terms: [],
    ...(offset && { startOffsets: [], endOffsets: [] }),
    ...(type && { types: [] }),
    ...(increment && { posIncrements: [] }),
    ...(length && { posLengths: [] }),
    ...(keyword && { keywords: [] }),
  };
  stream.reset();
  for (spoil(); stream.incrementToken(); spoil()) {
    if (!witness.cleared) fail(`clearAttributes() was not called for token ${tokens.terms.length}`);
    if (tokens.terms.push(chars?.toString() ?? bytes.getBytesRef().utf8ToString()) > MAX_TOKENS) {
      fail(`the stream has not ended after ${MAX_TOKENS} tokens`);
    }
    tokens.startOffsets?.push(offset!.startOffset());
    tokens.endOffsets?.push(offset!.endOffset());
    tokens.types?.push(type!.type());
    tokens.posIncrements?.push(increment!.getPositionIncrement());
    tokens.posLengths?.push(length!.getPositionLength());
    tokens.keywords?.push(keyword!.isKeyword());
  }
  if (isClassic(stream)) stream.clearAttributes();
  else spoil();
  stream.end();
  if (!witness.cleared) fail('end() did not call super.end()');
  tokens.finalOffset = offset?.endOffset();
  tokens.finalPosIncrement = increment?.getPositionIncrement();
  return tokens;
}

function checkPositionsAndOffsets({ terms, startOffsets, endOffsets, posIncrements }: Tokens, ordered: boolean): void {
  if (posIncrements?.[0] === 0) fail(`the first token, "${terms[0]}", has a position increment of 0`);
  startOffsets?.forEach((start, i) => {
    const token = `token ${i} ("${terms[i]}")`;
    if (start < 0 || endOffsets![i] < start) fail(`${token} has the offsets ${start} to ${endOffsets![i]}`);
    if (ordered && start < startOffsets[i - 1]) {
      fail(`offsets go backward: ${token} starts at ${start}, the one before at ${startOffsets[i - 1]}`);
    }
  });
}

/** Tokens that leave one node of the graph start at one offset, and those that reach one node end at one. */
function checkGraph({ terms, startOffsets, endOffsets, posIncrements, posLengths }: Tokens): void {
  if (!startOffsets || !endOffsets || !posIncrements || !posLengths) return;
  const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
  let position = -1;
  terms.forEach((term, i) => {
    const agree = (known: Map<number, number>, node: number, offset: number, verb: string): void => {
      const other = known.get(node) ?? offset;
      if (other !== offset) {
        fail(
          `token ${i} ("${term}") ${verb} at offset ${offset}, but another that ${verb} at its position, at ${other}`,
        );
      }
      known.set(node, offset);
    };
    position += posIncrements[i];
    agree(starts, position, startOffsets[i], 'starts');
    agree(ends, position + posLengths[i], endOffsets[i], 'ends');
  });
}

/** Fails at the first value of `expected` that `actual` does not have. */
export function compareTokens(expected: { [K in keyof Tokens]?: unknown }, actual: Tokens): void {
  const show = JSON.stringify;
  for (const [name, wanted] of Object.entries(expected)) {
    if (wanted == null) continue;
    const found = actual[name as keyof Tokens] ?? fail(`${name} was expected, but the stream lacks that attribute`);
    if (!Array.isArray(found)) {
      if (found !== wanted) fail(`${name}: expected ${wanted}, got ${found}`);
      continue;
    }
    const values = Array.from(wanted as ArrayLike<unknown>);
    for (let i = 0; i < Math.max(values.length, found.length); i++) {
      if (values[i] === found[i]) continue;
      const [want, got] = [values, found].map((column) => (i < column.length ? show(column[i]) : 'the end'));
      const from = Math.max(0, i - 10);
      fail(
        `${name}[${i}]: expected ${want}, got ${got}; terms from ${from}: ${show(actual.terms.slice(from, i + 10))}`,
      );
    }
  }
}
