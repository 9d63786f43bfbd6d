import type { Term } from '../../../../Lucene/Index/Term';
import { advanceToMatch, type Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation } from '../../../Common/Results/Explanation';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { explainProduct, multiplyScores, productOf } from '../../../Common/Scoring/explanations';
import { takesArray } from '../../../Common/takesArray';
import type { IndexReader } from '../../Index/IndexReader';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { IndexSearcher } from '../IndexSearcher';
import { Query, rewriteParts } from '../Query';
import { coreScorerOf, StockWeight } from '../StockWeight';
import type { Weight } from '../Weight';
import { RescoredScorer } from './FunctionQuery';

const fround = Math.fround;

/**
 * Computes the scores of a `CustomScoreQuery` in one segment. Modern replacement: a `DoubleValuesSource`.
 *
 * Java has each method twice, for one value and for an array. An override gets an array if the query has several scoring
 * queries, or if it indexes or loops over that parameter; otherwise it gets the one value.
 */
export class CustomScoreProvider {
  /** Creates a provider. */
  constructor(
    /** The segment. */
    protected readonly context: AtomicReaderContext,
  ) {}

  /** A document's score: by default the product of the others. Without a scoring query, the value is 1. */
  customScore(_doc: number, subQueryScore: number, valSrcScores: number | number[]): number {
    return multiplyScores(subQueryScore, valSrcScores);
  }

  /** How `customScore` comes about. */
  customExplain(_doc: number, subQueryExpl: Explanation, valSrcExpls: Explanation | Explanation[]): Explanation {
    return explainProduct(subQueryExpl, valSrcExpls);
  }
}

class CustomWeight extends StockWeight {
  private boost = 1;

  constructor(
    private readonly query: CustomScoreQuery,
    private readonly inner: Weight,
    private readonly sources: Weight[],
  ) {
    super();
  }

  getQuery(): Query {
    return this.query;
  }

  getValueForNormalization(): number {
    const shares = [this.inner, ...this.sources].map((weight) => fround(weight.getValueForNormalization()));
    return this.query.isStrict() ? shares[0] : shares.reduce((sum, share) => fround(sum + share));
  }

  normalize(norm: number, topLevelBoost: number): void {
    this.inner.normalize(norm, 1);
    for (const source of this.sources) source.normalize(this.query.isStrict() ? 1 : norm, 1);
    this.boost = fround(topLevelBoost * this.query.getBoost());
  }

  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    const inner = coreScorerOf(this.inner, context);
    if (inner === null) return null;
    const sources = this.sources.map((source) => coreScorerOf(source, context));
    const provider = this.query['getCustomScoreProvider'](context);
    const asArray = sources.length > 1 || takesArray(provider.customScore);
    const valueOf = (source: CoreScorer | null, doc: number): number =>
      advanceToMatch(source, doc) ? (source as CoreScorer).score() : 0;
    return new RescoredScorer(
      inner,
      (doc, score) =>
        this.boost *
        fround(
          provider.customScore(
            doc,
            score,
            asArray
              ? sources.map((source) => valueOf(source, doc))
              : sources.length === 0
                ? 1
                : valueOf(sources[0], doc),
          ),
        ),
    );
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    const inner = this.inner.explain(context, doc);
    if (!inner.isMatch()) return inner;
    const values = this.sources.map((source) => source.explain(context, doc));
    const provider = this.query['getCustomScoreProvider'](context);
    const asArray = values.length > 1 || takesArray(provider.customExplain);
    const custom =
      asArray || values.length === 1 ? provider.customExplain(doc, inner, asArray ? values : values[0]) : inner;
    return productOf(new ComplexExplanation(true), this.query.toString(), [
      custom,
      new Explanation(this.boost, 'queryWeight'),
    ]);
  }
}

/** A query's matches, scored by a formula of its score and those of function queries. Modern replacement: `FunctionScoreQuery`. */
export class CustomScoreQuery extends Query {
  private $queries: Query[];
  private $strict = false;

  /** Creates the query. */
  constructor(subQuery: Query, ...scoringQueries: (Query | readonly Query[] | null)[]) {
    super();
    if (subQuery == null) throw new IllegalArgumentException('<subquery> must not be null!');
    this.$queries = [subQuery, ...scoringQueries.flatMap((query) => query ?? [])];
  }

  /** The query that decides the matches. */
  getSubQuery(): Query {
    return this.$queries[0];
  }

  /** The queries that only give values. */
  getScoringQueries(): Query[] {
    return this.$queries.slice(1);
  }

  /** Whether the values are kept out of normalisation. */
  isStrict(): boolean {
    return this.$strict;
  }

  /** Sets whether the values are kept out of normalisation, so that the formula gets them as they are. */
  setStrict(strict: boolean): void {
    this.$strict = strict;
  }

  /** The name in `toString`. */
  name(): string {
    return 'custom';
  }

  /** The formula for one segment. */
  protected getCustomScoreProvider(context: AtomicReaderContext): CustomScoreProvider {
    return new CustomScoreProvider(context);
  }

  override createWeight(searcher: IndexSearcher): Weight {
    const [inner, ...sources] = this.$queries.map((query) => query.createWeight(searcher));
    return new CustomWeight(this, inner, sources);
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteParts(this, this.$queries, reader, (copy, queries) => (copy.$queries = queries));
  }

  override extractTerms(terms: Set<Term>): void {
    for (const query of this.$queries) query.extractTerms(terms);
  }

  override clone(): CustomScoreQuery {
    return Object.assign(super.clone() as CustomScoreQuery, { $queries: this.$queries.map((query) => query.clone()) });
  }

  toString(field?: string | null): string {
    return `${this.name()}(${this.$queries.map((query) => query.toString(field)).join(', ')})${this.$strict ? ' STRICT' : ''}${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$queries, this.$strict];
  }
}
