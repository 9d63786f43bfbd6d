import { sharedField } from '../../../../Lucene/Search/Spans/SpanQuery';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { Query } from '../Query';
import { NearSpansOrdered } from './NearSpansOrdered';
import { NearSpansUnordered } from './NearSpansUnordered';
import { SpanQuery, rewriteClauses, cloneOf } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';
import { MergedSpans } from '../../../Common/Spans/ViewSpans';

/** Matches where all of several span queries match near each other. Modern replacement: the core's `SpanNearQuery`. */
export class SpanNearQuery extends SpanQuery {
  /** The queries that must all match. */
  protected clauses: SpanQuery[];
  /** The most positions that may lie between their matches, in all. */
  protected slop: number;
  /** Whether they must match in the order given. */
  protected inOrder: boolean;
  /** The field that they share. */
  protected field: string;
  private readonly $collectPayloads: boolean;

  /** Matches `clauses` with at most `slop` other positions between them. */
  constructor(clauses: readonly SpanQuery[], slop: number, inOrder: boolean, collectPayloads = true) {
    super();
    this.clauses = [...clauses];
    this.slop = slop;
    this.inOrder = inOrder;
    this.field = sharedField(clauses);
    this.$collectPayloads = collectPayloads;
  }

  /** The queries that must all match. */
  getClauses(): SpanQuery[] {
    return [...this.clauses];
  }

  /** The most positions that may lie between their matches, in all. */
  getSlop(): number {
    return this.slop;
  }

  /** Whether they must match in the order given. */
  isInOrder(): boolean {
    return this.inOrder;
  }

  getField(): string {
    return this.field;
  }

  getSpans(reader: IndexReader): Spans {
    if (this.clauses.length < 2) return this.clauses[0]?.getSpans(reader) ?? new MergedSpans([]);
    return this.inOrder
      ? new NearSpansOrdered(this, reader, this.$collectPayloads)
      : new NearSpansUnordered(this, reader);
  }

  override extractTerms(terms: Set<Term>): void {
    for (const clause of this.clauses) clause.extractTerms(terms);
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteClauses(this, this.clauses, reader, (copy, clauses) => (copy.clauses = clauses));
  }

  override clone(): Query {
    return Object.assign(super.clone(), { clauses: this.clauses.map(cloneOf) });
  }

  toString(field?: string | null): string {
    const clauses = this.clauses.map((clause) => clause.toString(field ?? '')).join(', ');
    return `spanNear([${clauses}], ${this.slop}, ${this.inOrder})${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    const that = other as this;
    return (
      super.equals(other) &&
      valuesEqual([this.slop, this.inOrder, this.clauses], [that.slop, that.inOrder, that.clauses])
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.clauses, this.slop, this.inOrder);
  }
}
