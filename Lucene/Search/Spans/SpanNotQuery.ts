import type { IndexReader } from '../../Index/IndexReader';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { CompositeSpanWeight, rewriteClauses } from './CompositeSpanWeight';
import { FilterSpans, TestedSpans } from './FilterSpans';
import { SpanQuery, sharedField } from './SpanQuery';
import type { SpanWeight } from './SpanWeight';
import { type Spans, NO_MORE_POSITIONS } from './Spans';

/** Matches the spans of one query that no span of another overlaps, or comes close to. */
export class SpanNotQuery extends SpanQuery {
  private readonly $include: SpanQuery;
  private readonly $exclude: SpanQuery;
  private readonly $pre: number;
  private readonly $post: number;

  /** `exclude` may not match within `pre` positions before or `post` after. Negative values allow that much overlap. */
  constructor(include: SpanQuery, exclude: SpanQuery, pre = 0, post: number = pre) {
    super();
    sharedField([include, exclude]);
    this.$include = include;
    this.$exclude = exclude;
    this.$pre = pre;
    this.$post = post;
  }

  /** The query whose spans are filtered. */
  getInclude(): SpanQuery {
    return this.$include;
  }

  /** The query whose spans rule them out. */
  getExclude(): SpanQuery {
    return this.$exclude;
  }

  getField(): string {
    return this.$include.getField();
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    return new CompositeSpanWeight(this, searcher, scoreMode, boost, {
      clauses: [this.$include, this.$exclude],
      scoring: 1,
      combine: ([included, excluded]) =>
        included === null || excluded === null ? included : this.$without(included, excluded),
    });
  }

  private $without(included: Spans, excluded: Spans): Spans {
    const { YES, NO } = FilterSpans.AcceptStatus;
    const check = excluded.asTwoPhaseIterator();
    const candidates = check?.approximation() ?? excluded;
    let doc = -1;
    let hasExclusions = false;
    return new TestedSpans(included, (candidate) => {
      if (doc !== candidate.docID()) {
        doc = candidate.docID();
        const at = candidates.docID() < doc ? candidates.advance(doc) : candidates.docID();
        hasExclusions = at === doc && (check === null || check.matches());
        if (hasExclusions) excluded.nextStartPosition();
      }
      if (!hasExclusions) return YES;
      while (excluded.endPosition() <= candidate.startPosition() - this.$pre) {
        if (excluded.nextStartPosition() === NO_MORE_POSITIONS) return YES;
      }
      // In 32 bits, as in Lucene, where a negative `post` thereby drops matches after the last exclusion.
      return ((excluded.startPosition() - this.$post) | 0) < candidate.endPosition() ? NO : YES;
    });
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return rewriteClauses(
      this,
      [this.$include, this.$exclude],
      searcher,
      ([include, exclude]) => new SpanNotQuery(include, exclude, this.$pre, this.$post),
    );
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.getField())) return;
    this.$include.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
    this.$exclude.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST_NOT, this));
  }

  toString(field?: string | null): string {
    return `spanNot(${this.$include.toString(field ?? '')}, ${this.$exclude.toString(field ?? '')}, ${this.$pre}, ${this.$post})`;
  }

  private $identity(): unknown[] {
    return [this.$include, this.$exclude, this.$pre, this.$post];
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$identity(), other.$identity());
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$identity());
  }
}
