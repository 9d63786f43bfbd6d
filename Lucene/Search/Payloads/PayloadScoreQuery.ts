import type { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Term } from '../../Index/Term';
import type { BytesRef } from '../../Util/BytesRef';
import { requireNonNull } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { LeafSimScorer } from '../Bulk/LeafSimScorer';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { BooleanClause } from '../Matching/BooleanClause';
import type { TermStates } from '../Matching/TermStates';
import type { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { advanceToMatch } from '../Scorer';
import { rewriteClauses } from '../Spans/CompositeSpanWeight';
import { FilterSpans } from '../Spans/FilterSpans';
import type { SpanCollector } from '../Spans/SpanCollector';
import { SpanQuery } from '../Spans/SpanQuery';
import { SpanScorer } from '../Spans/SpanScorer';
import { SpanWeight } from '../Spans/SpanWeight';
import type { Spans } from '../Spans/Spans';
import type { PayloadDecoder } from './PayloadDecoder';
import type { PayloadFunction } from './PayloadFunction';

const fround = Math.fround;

interface Scoring {
  readonly field: string;
  readonly fold: PayloadFunction;
  readonly decode: (payload: BytesRef | null) => number;
  readonly includeSpanScore: boolean;
}

/** Scores the matches of a span query by the payloads of their terms. */
export class PayloadScoreQuery extends SpanQuery {
  private readonly $wrapped: SpanQuery;
  private readonly $fold: PayloadFunction;
  private readonly $decoder: PayloadDecoder | PayloadDecoder['computePayloadFactor'];
  private readonly $includeSpanScore: boolean;

  /** With `includeSpanScore`, the payloads' score is multiplied by the query's own. */
  constructor(
    wrappedQuery: SpanQuery,
    payloadFunction: PayloadFunction,
    decoder: PayloadDecoder | ((payload: BytesRef | null) => number),
    includeSpanScore = true,
  ) {
    super();
    this.$wrapped = requireNonNull(wrappedQuery, 'wrappedQuery must not be null');
    this.$fold = requireNonNull(payloadFunction, 'the payload function must not be null');
    this.$decoder = requireNonNull(decoder, 'decoder must not be null');
    this.$includeSpanScore = includeSpanScore;
  }

  getField(): string {
    return this.$wrapped.getField();
  }

  createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): SpanWeight {
    const inner = this.$wrapped.createWeight(searcher, scoreMode, boost);
    if (!scoreMode.needsScores()) return inner;
    const decoder = this.$decoder;
    return new PayloadWeight(this, searcher, inner, {
      field: this.getField(),
      fold: this.$fold,
      decode: typeof decoder === 'function' ? decoder : (payload) => decoder.computePayloadFactor(payload),
      includeSpanScore: this.$includeSpanScore,
    });
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    return rewriteClauses(
      this,
      [this.$wrapped],
      searcher,
      ([wrapped]) => new PayloadScoreQuery(wrapped, this.$fold, this.$decoder, this.$includeSpanScore),
    );
  }

  visit(visitor: QueryVisitor): void {
    this.$wrapped.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    const settings = `function: ${this.$fold.constructor.name}, includeSpanScore: ${this.$includeSpanScore}`;
    return `PayloadScoreQuery(${this.$wrapped.toString(field ?? '')}, ${settings})`;
  }

  private $identity(): unknown[] {
    return [this.$wrapped, this.$fold, this.$decoder, this.$includeSpanScore];
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.$identity(), other.$identity());
  }

  hashCode(): number {
    return hashOf(this.$identity());
  }
}

class PayloadWeight extends SpanWeight {
  constructor(
    query: SpanQuery,
    searcher: IndexSearcher,
    private readonly inner: SpanWeight,
    private readonly scoring: Scoring,
  ) {
    super(query, searcher, null, 1);
  }

  extractTermStates(contexts: Map<Term, TermStates>): void {
    this.inner.extractTermStates(contexts);
  }

  getSpans(context: LeafReaderContext, requiredPostings: SpanWeight.Postings): Spans | null {
    return this.inner.getSpans(context, requiredPostings.atLeast(SpanWeight.Postings.PAYLOADS));
  }

  override scorer(context: LeafReaderContext): PayloadScorer | null {
    const spans = this.getSpans(context, SpanWeight.Postings.PAYLOADS);
    return spans && new PayloadScorer(this, new PayloadSpans(spans, this.scoring), this.inner.getSimScorer(context));
  }

  override explain(context: LeafReaderContext, doc: number): Explanation {
    const scorer = this.scorer(context);
    if (scorer === null || !advanceToMatch(scorer, doc)) return Explanation.noMatch('No match');
    const score = scorer.score();
    const { field, fold, includeSpanScore } = this.scoring;
    const payloads = fold.explain(doc, field, scorer.payloads.seen, scorer.payloads.running);
    if (!includeSpanScore) return payloads;
    return Explanation.match(score, 'PayloadSpanQuery, product of:', this.inner.explain(context, doc), payloads);
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.inner.isCacheable(context);
  }
}

/** Folds the payloads of each match as the scorer passes over it. */
class PayloadSpans extends FilterSpans implements SpanCollector {
  seen = 0;
  running = 0;

  constructor(
    spans: Spans,
    readonly scoring: Scoring,
  ) {
    super(spans);
  }

  protected accept(): FilterSpans.AcceptStatus {
    return FilterSpans.AcceptStatus.YES;
  }

  override doStartCurrentDoc(): void {
    this.reset();
  }

  override doCurrentSpans(): void {
    this.in.collect(this);
  }

  collectLeaf(postings: PostingsEnum): void {
    const { field, fold, decode } = this.scoring;
    const score = fround(decode(postings.getPayload()));
    this.running = fround(
      fold.currentScore(
        this.docID(),
        field,
        this.startPosition(),
        this.endPosition(),
        this.seen++,
        this.running,
        score,
      ),
    );
  }

  reset(): void {
    this.seen = this.running = 0;
  }
}

class PayloadScorer extends SpanScorer {
  constructor(
    weight: SpanWeight,
    readonly payloads: PayloadSpans,
    docScorer: LeafSimScorer | null,
  ) {
    super(weight, payloads, docScorer);
  }

  protected override scoreCurrentDoc(): number {
    const { seen, running, scoring } = this.payloads;
    const folded = fround(scoring.fold.docScore(this.docID(), scoring.field, seen, running));
    // Scores may not be negative or NaN.
    const score = folded >= 0 ? folded : 0;
    return scoring.includeSpanScore ? super.scoreCurrentDoc() * score : score;
  }
}
