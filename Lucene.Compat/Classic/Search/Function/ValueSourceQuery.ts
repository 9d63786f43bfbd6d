import { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { DocIdSetIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { NO_WEIGHT } from '../../../Common/Scoring/NoWeight';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { ConstantWeight } from '../Lowering/ConstantWeight';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';
import { FloatArrayValues } from './ArrayValues';
import type { DocValues } from './DocValues';
import type { ValueSource } from './ValueSource';

const fround = Math.fround;

/** Matches every document. Since that needs no walking, `scoreOf` takes any. */
export class ValueScorer extends CoreScorer {
  private readonly docs: DocIdSetIterator;

  constructor(
    private readonly values: DocValues,
    private readonly factor: number,
    maxDoc: number,
  ) {
    super(NO_WEIGHT);
    this.docs = DocIdSetIterator.all(maxDoc);
  }

  iterator(): DocIdSetIterator {
    return this.docs;
  }

  docID(): number {
    return this.docs.docID();
  }

  scoreOf(doc: number): number {
    return fround(this.factor * fround(this.values.floatVal(doc)));
  }

  /** The scores of the first `count` of `docs`. */
  scoreAll(docs: Int32Array, count: number, scores: Float64Array): void {
    const { values, factor } = this;
    const array = values instanceof FloatArrayValues ? values.plainArray() : null;
    if (array === null) for (let i = 0; i < count; i++) scores[i] = this.scoreOf(docs[i]);
    else for (let i = 0; i < count; i++) scores[i] = fround(factor * fround(array[docs[i]]));
  }

  score(): number {
    return this.scoreOf(this.docs.docID());
  }

  getMaxScore(): number {
    return Infinity;
  }
}

class ValueWeight extends ConstantWeight {
  constructor(
    query: Query,
    private readonly source: ValueSource,
  ) {
    super(query);
  }

  coreScorer(reader: IndexReader): ValueScorer {
    return new ValueScorer(this.source.getValues(reader), this.getValue(), reader.maxDoc());
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const values = this.source.getValues(reader);
    const query = this.getQuery();
    return withDetails(
      new ComplexExplanation(
        true,
        this.getValue() * fround(values.floatVal(doc)),
        `${query.toString('')}, product of:`,
      ),
      values.explain(doc),
      new Explanation(query.getBoost(), 'boost'),
      new Explanation(this.queryNorm, 'queryNorm'),
    );
  }
}

/** Matches all documents, and scores each by its value. Modern replacement: `FunctionScoreQuery` over `MatchAllDocsQuery`. */
export class ValueSourceQuery extends Query {
  private readonly $source: ValueSource;

  /** A query that scores by `valSrc`. */
  constructor(valSrc: ValueSource) {
    super();
    this.$source = valSrc;
  }

  override createWeight(_searcher: Searcher): Weight {
    return new ValueWeight(this, this.$source);
  }

  /** Adds nothing, as the query has no terms. */
  override extractTerms(_terms: Set<Term>): void {}

  toString(_field?: string | null): string {
    return this.$source.toString() + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && valuesEqual(this.$source, (other as ValueSourceQuery).$source);
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$source);
  }
}
