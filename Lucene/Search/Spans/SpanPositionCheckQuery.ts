import type { IndexReader } from '../../Index/IndexReader';
import { requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { CompositeSpanWeight, rewriteClauses } from './CompositeSpanWeight';
import { type FilterSpans, TestedSpans } from './FilterSpans';
import { SpanQuery } from './SpanQuery';
import type { SpanWeight } from './SpanWeight';
import type { Spans } from './Spans';

/** Matches those spans of another query that `acceptPosition` keeps. Rewriting copies a subclass's own properties. */
export abstract class SpanPositionCheckQuery extends SpanQuery {
  /** The query whose spans are checked. */
  protected match: SpanQuery;

  /** Checks the spans of `match`. */
  constructor(match: SpanQuery) {
    super();
    this.match = requireNonNull(match, 'match must not be null');
  }

  /** The query whose spans are checked. */
  getMatch(): SpanQuery {
    return this.match;
  }

  getField(): string {
    return this.match.getField();
  }

  /** Whether to keep the match that `spans` is on. */
  protected abstract acceptPosition(spans: Spans): FilterSpans.AcceptStatus;

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    return new CompositeSpanWeight(this, searcher, scoreMode, boost, {
      clauses: [this.match],
      combine: ([spans]) => spans && new TestedSpans(spans, (candidate) => this.acceptPosition(candidate)),
    });
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const prototype = Object.getPrototypeOf(this) as object;
    return rewriteClauses(this, [this.match], searcher, ([match]) =>
      Object.assign(Object.create(prototype) as this, this, { match }),
    );
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.getField())) this.match.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.match.equals(other.match);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.match);
  }
}
