import type { Term } from '../../../../Lucene/Index/Term';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { nested } from '../../../Common/Scoring/nesting';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { TermsFilter } from '../Filters/BooleanFilter';
import { type Filter, filteredDocs } from '../Filters/Filter';
import { QueryWrapperFilter } from '../Filters/QueryWrapperFilter';
import type { IndexSearcher } from '../IndexSearcher';
import { boosted, Query } from '../Query';
import { coreScorerOf, costOf, matchesLive, UniformWeight } from '../StockWeight';
import { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import { BooleanQuery } from './BooleanQuery';
import { TermQuery } from './TermQuery';

/** A plain union of terms, as a rewritten prefix or range is, needs no weight for each of them. */
function asTermsFilter(query: Query): Filter | null {
  if (!(query instanceof BooleanQuery) || query.getMinimumNumberShouldMatch() > 0 || query.clauses().length < 2)
    return null;
  const isTerm = (clause: BooleanClause): boolean =>
    clause.getOccur() === BooleanClause.Occur.SHOULD && clause.getQuery().constructor === TermQuery;
  return query.constructor === BooleanQuery && query.clauses().every(isTerm)
    ? new TermsFilter(query.clauses().map((clause) => (clause.getQuery() as TermQuery).getTerm()))
    : null;
}

class WrappingWeight extends UniformWeight {
  constructor(
    query: Query,
    private readonly source: Weight | Filter,
  ) {
    super(query);
  }

  override getValueForNormalization(): number {
    if (this.source instanceof Weight) this.source.getValueForNormalization();
    return super.getValueForNormalization();
  }

  override normalize(norm: number, topLevelBoost: number): void {
    super.normalize(norm, topLevelBoost);
    if (this.source instanceof Weight) this.source.normalize(norm, topLevelBoost);
  }

  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    if (!(this.source instanceof Weight)) return this.$over(filteredDocs(this.source, context));
    const scorer = coreScorerOf(this.source, context);
    return this.$over(scorer && (scorer.twoPhaseIterator() ?? scorer.iterator()));
  }

  override $cost(context: AtomicReaderContext): number {
    if (this.source instanceof Weight) return costOf(this.source, context);
    return (this.getQuery() as ConstantScoreQuery).getFilter() === null
      ? super.$cost(context)
      : leafIn(context).maxDoc();
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    const query = this.getQuery();
    if (!matchesLive(this.$scorer(context), context, doc))
      return new ComplexExplanation(false, 0, `${query.toString()} doesn't match id ${doc}`);
    return withDetails(
      new ComplexExplanation(true, this.$value, `${query.toString()}, product of:`),
      new Explanation(query.getBoost(), 'boost'),
      new Explanation(this.$queryNorm, 'queryNorm'),
    );
  }
}

/** The matches of a query or filter, all with one score. Modern replacement: `ConstantScoreQuery`, which takes only a query. */
export class ConstantScoreQuery extends Query {
  /** The filter, or null. */
  protected readonly filter: Filter | null;
  /** The query, or null. */
  protected readonly query: Query | null;

  /** Wraps a query or a filter. */
  constructor(source: Query | Filter) {
    super();
    requireNonNull(source, 'Query may not be null');
    [this.query, this.filter] = source instanceof Query ? [source, null] : [null, source];
  }

  /** The filter, or null. */
  getFilter(): Filter | null {
    return this.filter;
  }

  /** The query, or null. */
  getQuery(): Query | null {
    return this.query;
  }

  override rewrite(reader: IndexReader): Query {
    const inner = this.filter instanceof QueryWrapperFilter ? this.filter.getQuery() : this.query;
    const rewritten = inner && nested(() => inner.rewrite(reader));
    return rewritten === null || rewritten === this.query
      ? this
      : boosted(new ConstantScoreQuery(rewritten), this.getBoost());
  }

  override extractTerms(terms: Set<Term>): void {
    this.query?.extractTerms(terms);
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new WrappingWeight(
      this,
      this.filter ?? asTermsFilter(this.query as Query) ?? (this.query as Query).createWeight(searcher),
    );
  }

  toString(field?: string | null): string {
    return `ConstantScore(${nested(() => this.query?.toString(field) ?? String(this.filter))})${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.query, this.filter];
  }
}

class EveryDocWeight extends UniformWeight {
  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    return this.$over(DocIdSetIterator.all(leafIn(context).maxDoc()));
  }

  override $count(context: AtomicReaderContext): number {
    return leafIn(context).numDocs();
  }

  explain(): Explanation {
    const boost = this.getQuery().getBoost();
    return withDetails(
      new ComplexExplanation(true, this.$value, 'MatchAllDocsQuery, product of:'),
      ...(boost === 1 ? [] : [new Explanation(boost, 'boost')]),
      new Explanation(this.$queryNorm, 'queryNorm'),
    );
  }
}

/** All documents. Modern replacement: `MatchAllDocsQuery` of `lucene-ts`. */
export class MatchAllDocsQuery extends Query {
  override createWeight(_searcher: IndexSearcher): Weight {
    return new EveryDocWeight(this);
  }

  override extractTerms(_terms: Set<Term>): void {}

  toString(_field?: string | null): string {
    return `*:*${boostSuffix(this.getBoost())}`;
  }
}
