import type { Term } from '../../../../Lucene/Index/Term';
import type { FunctionValues } from '../../../../Lucene/Search/Function/FunctionValues';
import type { ValueContext } from '../../../../Lucene/Search/Function/ValueSource';
import { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { TwoPhaseIterator } from '../../../../Lucene/Search/TwoPhaseIterator';
import { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { MAX_FLOAT } from '../../../../Lucene/Util/JavaNumbers';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { productOf } from '../../../Common/Scoring/explanations';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { IndexSearcher } from '../IndexSearcher';
import { Query, rewriteParts } from '../Query';
import { coreScorerOf, StockWeight, UniformWeight } from '../StockWeight';
import type { Weight } from '../Weight';
import { preparedContext, type ValueSource } from './ValueSource';

const fround = Math.fround;

/** The matches of a scorer with other scores. */
export class RescoredScorer extends CoreScorer {
  constructor(
    private readonly inner: CoreScorer,
    private readonly rescore: (doc: number, score: number) => number,
  ) {
    super(NO_WEIGHT);
  }

  iterator(): DocIdSetIterator {
    return this.inner.iterator();
  }

  override twoPhaseIterator(): TwoPhaseIterator | null {
    return this.inner.twoPhaseIterator();
  }

  docID(): number {
    return this.inner.docID();
  }

  score(): number {
    return fround(this.rescore(this.inner.docID(), this.inner.score()));
  }

  getMaxScore(): number {
    return Infinity;
  }
}

/** A product as a score that collectors can compare. */
function comparable(product: number): number {
  return fround(product) > -Infinity ? product : -MAX_FLOAT;
}

function explainValue(values: FunctionValues, doc: number): Explanation {
  return new Explanation(values.floatVal(doc), values.toString(doc));
}

class FunctionWeight extends UniformWeight {
  constructor(
    query: Query,
    private readonly source: ValueSource,
    private readonly shared: ValueContext,
  ) {
    super(query);
  }

  override $scorer(context: AtomicReaderContext): CoreScorer {
    const values = this.source.getValues(this.shared, context);
    return new RescoredScorer(this.$over(DocIdSetIterator.all(leafIn(context).maxDoc())) as CoreScorer, (doc, weight) =>
      comparable(weight * fround(values.floatVal(doc))),
    );
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    const value = explainValue(this.source.getValues(this.shared, context), doc);
    return withDetails(
      new ComplexExplanation(
        true,
        this.$value * value.getValue(),
        `FunctionQuery(${this.source.toString()}), product of:`,
      ),
      value,
      new Explanation(this.getQuery().getBoost(), 'boost'),
      new Explanation(this.$queryNorm, 'queryNorm'),
    );
  }
}

/** All documents, scored by a value source. Modern replacement: `FunctionScoreQuery` or `FunctionQuery`. */
export class FunctionQuery extends Query {
  private readonly $source: ValueSource;

  /** Creates the query. */
  constructor(func: ValueSource) {
    super();
    this.$source = func;
  }

  /** The source. */
  getValueSource(): ValueSource {
    return this.$source;
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new FunctionWeight(this, this.$source, preparedContext(this.$source, searcher));
  }

  override extractTerms(_terms: Set<Term>): void {}

  toString(_field?: string | null): string {
    return this.getBoost() === 1
      ? this.$source.toString()
      : `(${this.$source.toString()})${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$source];
  }
}

class BoostedWeight extends StockWeight {
  constructor(
    private readonly query: BoostedQuery,
    private readonly inner: Weight,
    private readonly shared: ValueContext,
  ) {
    super();
  }

  getQuery(): Query {
    return this.query;
  }

  getValueForNormalization(): number {
    return fround(fround(this.inner.getValueForNormalization()) * fround(this.query.getBoost() ** 2));
  }

  normalize(norm: number, topLevelBoost: number): void {
    this.inner.normalize(norm, fround(topLevelBoost * this.query.getBoost()));
  }

  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    const [scorer, values, boost] = [coreScorerOf(this.inner, context), this.values(context), this.query.getBoost()];
    return (
      scorer &&
      new RescoredScorer(scorer, (doc, score) => comparable(fround(boost * score) * fround(values.floatVal(doc))))
    );
  }

  explain(context: AtomicReaderContext, doc: number): Explanation {
    const inner = this.inner.explain(context, doc);
    return inner.isMatch()
      ? productOf(new ComplexExplanation(true), this.query.toString(), [inner, explainValue(this.values(context), doc)])
      : inner;
  }

  private values(context: AtomicReaderContext): FunctionValues {
    return this.query.getValueSource().getValues(this.shared, context);
  }
}

/** A query's scores times a value source. Modern replacement: `FunctionScoreQuery.boostByValue`. */
export class BoostedQuery extends Query {
  private $query: Query;
  private readonly $source: ValueSource;

  /** Creates the query. */
  constructor(subQuery: Query, boostVal: ValueSource) {
    super();
    this.$query = subQuery;
    this.$source = boostVal;
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  /** The source. */
  getValueSource(): ValueSource {
    return this.$source;
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new BoostedWeight(this, this.$query.createWeight(searcher), preparedContext(this.$source, searcher));
  }

  override rewrite(reader: IndexReader): Query {
    return rewriteParts(this, [this.$query], reader, (copy, [query]) => (copy.$query = query));
  }

  override extractTerms(terms: Set<Term>): void {
    this.$query.extractTerms(terms);
  }

  toString(field?: string | null): string {
    return `boost(${this.$query.toString(field)},${this.$source.toString()})${boostSuffix(this.getBoost())}`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$query, this.$source];
  }
}
