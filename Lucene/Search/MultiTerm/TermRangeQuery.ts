import { Term } from '../../Index/Term';
import { Automata } from '../../Util/Automaton/Automata';
import type { Automaton } from '../../Util/Automaton/Automaton';
import { DEFAULT_WORK_LIMIT } from '../../Util/Automaton/Determinize';
import { RangeAcceptor } from '../../Util/Automaton/RangeAcceptor';
import { BytesRef } from '../../Util/BytesRef';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { madeBy } from '../../Util/Origins';
import { AutomatonQuery, type Shortcut } from './AutomatonQuery';
import type { MultiTermQuery } from './MultiTermQuery';
import { fieldPrefix } from './fieldPrefix';
import { expectText } from '../../Util/Arguments';

function boundToString(bound: BytesRef | null): string {
  if (bound === null) return '*';
  const text = Term.toString(bound);
  return text === '*' ? '\\*' : text;
}

/** Matches the terms between two bounds in byte order. For numbers, use the range queries of the point fields. */
export class TermRangeQuery extends AutomatonQuery {
  private readonly $bounds: [
    lower: BytesRef | null,
    upper: BytesRef | null,
    includeLower: boolean,
    includeUpper: boolean,
  ];

  /** A null bound leaves that end open. */
  constructor(
    field: string,
    lowerTerm: BytesRef | null,
    upperTerm: BytesRef | null,
    includeLower: boolean,
    includeUpper: boolean,
    rewriteMethod?: MultiTermQuery.RewriteMethod,
  ) {
    const [lower, upper] = [lowerTerm, upperTerm].map((bound) => (bound == null ? null : BytesRef.deepCopyOf(bound)));
    const source = termsBetween(lower, upper, includeLower, includeUpper);
    super(new Term(field, lower ?? ''), source, DEFAULT_WORK_LIMIT, true, rewriteMethod);
    this.$bounds = [lower, upper, includeLower, includeUpper];
  }

  /** The same with bounds given as text. */
  static newStringRange(
    field: string,
    lowerTerm: string | null,
    upperTerm: string | null,
    includeLower: boolean,
    includeUpper: boolean,
    rewriteMethod?: MultiTermQuery.RewriteMethod,
  ): TermRangeQuery {
    const [lower, upper] = [lowerTerm, upperTerm].map((bound) =>
      bound == null ? null : new BytesRef(expectText(bound, 'a bound')),
    );
    return new TermRangeQuery(field, lower, upper, includeLower, includeUpper, rewriteMethod);
  }

  /** A binary automaton for a range. */
  static toAutomaton(
    lower: BytesRef | null,
    upper: BytesRef | null,
    includeLower: boolean,
    includeUpper: boolean,
  ): Automaton {
    return Automata.makeBinaryInterval(lower, includeLower || lower == null, upper, includeUpper || upper == null);
  }

  /** The lower bound, or null. */
  getLowerTerm(): BytesRef | null {
    return this.$bounds[0];
  }

  /** The upper bound, or null. */
  getUpperTerm(): BytesRef | null {
    return this.$bounds[1];
  }

  /** Whether the lower bound itself matches. */
  includesLower(): boolean {
    return this.$bounds[2];
  }

  /** Whether the upper bound itself matches. */
  includesUpper(): boolean {
    return this.$bounds[3];
  }

  override toString(field?: string | null): string {
    const [lower, upper, includeLower, includeUpper] = this.$bounds;
    const range = `${boundToString(lower)} TO ${boundToString(upper)}`;
    return `${fieldPrefix(this.field, field)}${includeLower ? '[' : '{'}${range}${includeUpper ? ']' : '}'}`;
  }

  override equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$bounds, other.$bounds) && super.equals(other);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$bounds);
  }
}

export function termsBetween(
  lower: BytesRef | null,
  upper: BytesRef | null,
  includeLower: boolean,
  includeUpper: boolean,
): Automaton | Shortcut {
  const toAutomaton = (): Automaton => TermRangeQuery.toAutomaton(lower, upper, includeLower, includeUpper);
  const atMostOneTerm = lower !== null && upper !== null && lower.compareTo(upper) >= 0;
  const acceptor = new RangeAcceptor(lower, includeLower, upper, includeUpper);
  return atMostOneTerm
    ? toAutomaton()
    : madeBy({ acceptor, toAutomaton }, termsBetween, lower, upper, includeLower, includeUpper);
}
