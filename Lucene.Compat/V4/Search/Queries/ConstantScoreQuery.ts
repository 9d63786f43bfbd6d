import type { Term } from '../../../../Lucene/Index/Term';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { requireNonNull } from '../../../../Lucene/Util/Exceptions';
import { ComplexExplanation } from '../../../Classic/Search/ComplexExplanation';
import { Explanation, withDetails } from '../../../Classic/Search/Explanation';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { nested } from '../../../Common/Scoring/nesting';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { type Filter, filteredDocs } from '../Filters/Filter';
import { QueryWrapperFilter } from '../Filters/QueryWrapperFilter';
import type { IndexSearcher } from '../IndexSearcher';
import { boosted, Query } from '../Query';
import { coreScorerOf, costOf, matchesLive, UniformWeight } from '../StockWeight';
import { Weight } from '../Weight';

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
    return this.source instanceof Weight ? costOf(this.source, context) : leafIn(context).maxDoc();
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
    return new WrappingWeight(this, this.filter ?? (this.query as Query).createWeight(searcher));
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
