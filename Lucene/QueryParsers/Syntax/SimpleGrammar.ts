import { MatchAllDocsQuery } from '../../Search/MatchAllDocsQuery';
import { BooleanClause } from '../../Search/Matching/BooleanClause';
import { BooleanQuery } from '../../Search/Matching/BooleanQuery';
import type { Query } from '../../Search/Query';
import { MAX_EDITS } from '../../Util/Automaton/EditBands';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { MAX_INT } from '../../Util/JavaNumbers';
import { MAX_QUERY_DEPTH, MAX_QUERY_LENGTH } from './Grammar';

/** The parts of the simple syntax that can be switched off. */
export const Feature = {
  AND: 1,
  NOT: 2,
  OR: 4,
  PREFIX: 8,
  PHRASE: 16,
  PRECEDENCE: 32,
  ESCAPE: 64,
  WHITESPACE: 128,
  FUZZY: 256,
  NEAR: 512,
} as const;

const FEATURE_OF = new Map<string, number>([
  ['+', Feature.AND],
  ['-', Feature.NOT],
  ['|', Feature.OR],
  ['*', Feature.PREFIX],
  ['"', Feature.PHRASE],
  ['(', Feature.PRECEDENCE],
  [')', Feature.PRECEDENCE],
  ['\\', Feature.ESCAPE],
  ['~', Feature.FUZZY],
  ...[...' \t\n\r'].map((blank): [string, number] => [blank, Feature.WHITESPACE]),
]);
const ENDS_WORD = Feature.AND | Feature.OR | Feature.PHRASE | Feature.PRECEDENCE | Feature.WHITESPACE;

/** What the simple grammar asks of its parser. */
export interface SimpleFactory {
  readonly defaultOperator: BooleanClause.Occur;
  word(text: string): Query | null;
  prefix(text: string): Query | null;
  fuzzy(text: string, edits: number): Query | null;
  phrase(text: string, slop: number): Query | null;
}

/** A query, and how many operators deep it is. */
interface Branch {
  readonly query: Query | null;
  readonly depth: number;
}

function checkDepth(depth: number): number {
  if (depth <= MAX_QUERY_DEPTH) return depth;
  throw new IllegalArgumentException(
    `the query's groups and changes of operator nest more than ${MAX_QUERY_DEPTH} deep`,
  );
}

/** Operands joined from left to right. When the operator changes, all so far becomes the first operand of the new one. */
class Chain {
  /** The operator read since the last operand. The first one counts. */
  pending: BooleanClause.Occur | null = null;
  private operator: BooleanClause.Occur | null = null;
  private operands: Query[] = [];
  private depth = 0;

  constructor(private readonly defaultOperator: BooleanClause.Occur) {}

  add({ query, depth }: Branch, negated: boolean): void {
    if (query == null) return;
    if (this.operands.length > 0) {
      const operator = this.pending ?? this.defaultOperator;
      if (operator !== this.operator && this.operands.length > 1) {
        const sofar = this.finish();
        this.operands = [sofar.query as Query];
        this.depth = sofar.depth;
      }
      this.operator = operator;
    }
    const { MUST_NOT, SHOULD } = BooleanClause.Occur;
    this.operands.push(
      negated ? new BooleanQuery.Builder().add(query, MUST_NOT).add(new MatchAllDocsQuery(), SHOULD).build() : query,
    );
    this.depth = Math.max(this.depth, negated ? depth + 1 : depth);
    this.pending = null;
  }

  finish(): Branch {
    if (this.operator === null) return { query: this.operands[0] ?? null, depth: this.depth };
    const builder = new BooleanQuery.Builder();
    for (const operand of this.operands) builder.add(operand, this.operator);
    return { query: builder.build(), depth: checkDepth(this.depth + 1) };
  }
}

/** Reads the simple syntax, in which an operator that makes no sense where it stands is passed over. */
export class SimpleGrammar {
  private position = 0;
  /** For each position, the first `)` from there on that has no partner after it, or the length. */
  private readonly closers: Int32Array;
  /** For each position, the first quote from there on that is not escaped, or the length. */
  private readonly quotes: Int32Array;

  constructor(
    private readonly text: string,
    private readonly features: number,
    private readonly factory: SimpleFactory,
  ) {
    const { length } = text;
    if (length > MAX_QUERY_LENGTH) {
      throw new IllegalArgumentException(
        `Cannot parse a query of ${length} characters: the limit is ${MAX_QUERY_LENGTH}`,
      );
    }
    const closers = (this.closers = new Int32Array(length + 2).fill(length));
    const quotes = (this.quotes = closers.slice());
    for (let i = length - 1; i >= 0; i--) {
      const next = i + (this.featureAt(i) === Feature.ESCAPE ? 2 : 1);
      closers[i] = text[i] === ')' ? i : closers[text[i] === '(' ? closers[next] + 1 : next];
      quotes[i] = text[i] === '"' ? i : quotes[next];
    }
  }

  parse(): Query | null {
    return this.group(this.text.length, 0).query;
  }

  /** The feature that the character at `index` belongs to, or 0 if it is an ordinary one. */
  private featureAt(index: number): number {
    return (FEATURE_OF.get(this.text[index]) ?? 0) & this.features;
  }

  private group(end: number, nesting: number): Branch {
    const chain = new Chain(this.factory.defaultOperator);
    for (let negated = false; this.position < end;) {
      const start = this.position;
      const feature = this.featureAt(start);
      if (feature !== Feature.NOT && (feature & ENDS_WORD) === 0) {
        chain.add({ query: this.word(end), depth: 0 }, negated);
      } else {
        this.position++;
        if (feature === Feature.AND) chain.pending ??= BooleanClause.Occur.MUST;
        else if (feature === Feature.OR) chain.pending ??= BooleanClause.Occur.SHOULD;
        else if (feature === Feature.PHRASE) this.phrase(chain, negated, end);
        else if (this.text[start] === '(') this.parenthesis(chain, negated, end, nesting);
      }
      negated = feature === Feature.NOT && !negated;
    }
    return chain.finish();
  }

  private parenthesis(chain: Chain, negated: boolean, end: number, nesting: number): void {
    const close = this.closers[this.position];
    if (close >= end) return;
    if (close === this.position) chain.pending = null;
    else chain.add(this.group(close, checkDepth(nesting + 1)), negated);
    this.position = close + 1;
  }

  /** Reads up to a character for which `stops` holds, without the escapes. */
  private literal(end: number, stops: (feature: number, textSoFar: string) => boolean): { text: string; last: number } {
    let text = '';
    let last = 0;
    for (; this.position < end; this.position++) {
      const feature = this.featureAt(this.position);
      if (stops(feature, text)) break;
      last = feature;
      if (feature === Feature.ESCAPE) this.position++;
      if (this.position < end) text += this.text[this.position];
    }
    return { text, last };
  }

  private phrase(chain: Chain, negated: boolean, end: number): void {
    const start = this.position;
    if (this.quotes[start] >= end) return;
    const { text } = this.literal(end, (feature) => feature === Feature.PHRASE);
    const near =
      (this.features & Feature.NEAR) !== 0 && this.position + 1 < end && this.text[this.position + 1] === '~';
    if (near) this.position++;
    if (this.position === start) {
      chain.pending = null;
    } else {
      const slop = near && this.position + 1 < end ? this.numberAfterTilde(end) : 0;
      chain.add({ query: this.factory.phrase(text, slop), depth: 0 }, negated);
    }
    // After a slop this passes over the character that ended it, even an operator, as Lucene does.
    this.position++;
  }

  private word(end: number): Query | null {
    const { text, last } = this.literal(
      end,
      (feature, sofar) => (feature & ENDS_WORD) !== 0 || (feature === Feature.FUZZY && sofar !== ''),
    );
    if (text === '') return null;
    if (this.position < end && this.featureAt(this.position) === Feature.FUZZY) {
      const edits = Math.min(this.numberAfterTilde(end), MAX_EDITS);
      return edits === 0 ? this.factory.word(text) : this.factory.fuzzy(text, edits);
    }
    return last === Feature.PREFIX && text.length > 1
      ? this.factory.prefix(text.slice(0, -1))
      : this.factory.word(text);
  }

  /** Reads from a `~` to the end of the word. No digits mean 2, and anything but a number means 0. */
  private numberAfterTilde(end: number): number {
    const start = ++this.position;
    while (this.position < end && (this.featureAt(this.position) & ENDS_WORD) === 0) this.position++;
    const digits = this.text.slice(start, this.position);
    if (digits === '') return MAX_EDITS;
    return /^\+?\d+$/.test(digits) && Number(digits) <= MAX_INT ? Number(digits) : 0;
  }
}
