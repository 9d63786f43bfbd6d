import type { IndexReader } from '../../Index/IndexReader';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { CompositeSpanWeight, rewriteClauses } from './CompositeSpanWeight';
import { DerivedSpans, docsOfAll } from './DerivedSpans';
import type { SpanCollector } from './SpanCollector';
import { SpanQuery } from './SpanQuery';
import type { SpanWeight } from './SpanWeight';
import { type Spans, NO_MORE_POSITIONS } from './Spans';

/** Big spans that hold a little one, or little spans that a big one holds. */
class NestedSpans extends DerivedSpans {
  private readonly reported: Spans;

  constructor(
    private readonly big: Spans,
    private readonly little: Spans,
    reportsBig: boolean,
  ) {
    super(docsOfAll([big, little]), [big, little]);
    this.reported = reportsBig ? big : little;
  }

  protected findNext(): boolean {
    const { big, little, reported } = this;
    const other = reported === big ? little : big;
    while (reported.nextStartPosition() !== NO_MORE_POSITIONS) {
      while (
        reported === big ? little.startPosition() < big.startPosition() : big.endPosition() < little.endPosition()
      ) {
        if (other.nextStartPosition() === NO_MORE_POSITIONS) return false;
      }
      if (big.startPosition() <= little.startPosition() && little.endPosition() <= big.endPosition()) return true;
    }
    return false;
  }

  protected foundStart(): number {
    return this.reported.startPosition();
  }

  protected foundEnd(): number {
    return this.reported.endPosition();
  }

  width(): number {
    return this.reported.width();
  }

  collect(collector: SpanCollector): void {
    this.big.collect(collector);
    this.little.collect(collector);
  }
}

/** Matches where a span of one query lies inside a span of another. */
export abstract class SpanContainQuery extends SpanQuery {
  private readonly $big: SpanQuery;
  private readonly $little: SpanQuery;

  /** `big` and `little` must share a field. */
  constructor(big: SpanQuery, little: SpanQuery) {
    super();
    this.$big = requireNonNull(big, 'big must not be null');
    this.$little = requireNonNull(little, 'little must not be null');
    const fields = [big.getField(), little.getField()];
    if (fields[0] !== fields[1] && fields.every((field) => field != null)) {
      throw new IllegalArgumentException('big and little not same field');
    }
  }

  /** The query for the outer spans. */
  getBig(): SpanQuery {
    return this.$big;
  }

  /** The query for the inner spans. */
  getLittle(): SpanQuery {
    return this.$little;
  }

  getField(): string {
    return this.$big.getField();
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    return new CompositeSpanWeight(this, searcher, scoreMode, boost, {
      clauses: [this.$big, this.$little],
      combine: ([big, little]) => big && little && new NestedSpans(big, little, this instanceof SpanContainingQuery),
    });
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const Type = this instanceof SpanContainingQuery ? SpanContainingQuery : SpanWithinQuery;
    return rewriteClauses(this, [this.$big, this.$little], searcher, ([big, little]) => new Type(big, little));
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.getField())) return;
    const inner = visitor.getSubVisitor(BooleanClause.Occur.MUST, this);
    this.$big.visit(inner);
    this.$little.visit(inner);
  }

  toString(field?: string | null): string {
    const clauses = `${this.$big.toString(field ?? '')}, ${this.$little.toString(field ?? '')}`;
    return `${this instanceof SpanContainingQuery ? 'SpanContaining' : 'SpanWithin'}(${clauses})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.$big.equals(other.$big) && this.$little.equals(other.$little);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$big, this.$little);
  }
}

/** Matches the spans of `big` that hold a span of `little`. */
export class SpanContainingQuery extends SpanContainQuery {}

/** Matches the spans of `little` that lie inside a span of `big`. */
export class SpanWithinQuery extends SpanContainQuery {}
