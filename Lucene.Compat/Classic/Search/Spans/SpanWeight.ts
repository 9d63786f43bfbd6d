import { stringHashCode } from '../../../../Lucene/Util/Objects';
import { productOf } from '../../../Common/Scoring/explanations';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { ComplexExplanation } from '../../../Common/Results/ComplexExplanation';
import { Explanation } from '../../../Common/Results/Explanation';
import { keyOf } from '../../../Common/Queries/termText';
import type { Query } from '../Query';
import type { Scorer } from '../Scorer';
import type { Searcher } from '../Searcher';
import type { Similarity } from '../Similarity';
import { Weight } from '../Weight';
import type { SpanQuery } from './SpanQuery';
import { SpanScorer } from './SpanScorer';

const fround = Math.fround;

/** The distinct terms in the order of a Java `HashSet`, in which Lucene sums their idf: it decides the last bit. */
function inHashOrder(terms: Set<Term>): Set<Term> {
  const distinct = [...new Map([...terms].map((term) => [keyOf(term), term])).values()];
  let buckets = 16;
  while (distinct.length > 0.75 * buckets) buckets *= 2;
  const placed = distinct.map((term) => {
    const hash = (Math.imul(31, 31 + stringHashCode(term.field())) + stringHashCode(term.text())) | 0;
    return { term, bucket: (hash ^ (hash >>> 16)) & (buckets - 1) };
  });
  return new Set(placed.sort((a, b) => a.bucket - b.bucket).map(({ term }) => term));
}

/** A span query prepared for one searcher. Modern replacement: the core's `SpanWeight`. */
export class SpanWeight extends Weight {
  /** The query. */
  protected query: SpanQuery;
  /** The similarity that scores it. */
  protected similarity: Similarity;
  /** The query's terms. */
  protected terms: Set<Term>;
  /** The sum of their idf. */
  protected idf: number;
  /** The factor that makes queries comparable. */
  protected queryNorm = 0;
  /** The product of idf, boost and, once known, `queryNorm`. */
  protected queryWeight = 0;
  /** `queryWeight` times idf. */
  protected value = 0;
  readonly #idfExplanation: Explanation.IDFExplanation;

  /** Weighs `query` by the statistics of `searcher`. */
  constructor(query: SpanQuery, searcher: Searcher) {
    super();
    this.query = query;
    this.similarity = query.getSimilarity(searcher);
    const terms = new Set<Term>();
    query.extractTerms(terms);
    this.terms = inHashOrder(terms);
    this.#idfExplanation = this.similarity.idfExplain(this.terms, searcher);
    this.idf = fround(this.#idfExplanation.getIdf());
  }

  getQuery(): Query {
    return this.query;
  }

  getValue(): number {
    return this.value;
  }

  sumOfSquaredWeights(): number {
    this.queryWeight = fround(this.idf * this.query.getBoost());
    return fround(this.queryWeight * this.queryWeight);
  }

  normalize(queryNorm: number): void {
    this.queryNorm = fround(queryNorm);
    this.queryWeight = fround(this.queryWeight * this.queryNorm);
    this.value = fround(this.queryWeight * this.idf);
  }

  /** @internal */
  protected normsIn(reader: IndexReader): Uint8Array | null {
    return this.query.getField() == null ? null : reader.norms(this.query.getField());
  }

  scorer(reader: IndexReader, _scoreDocsInOrder?: boolean, _topScorer?: boolean): Scorer {
    return new SpanScorer(this.query.getSpans(reader), this, this.similarity, this.normsIn(reader));
  }

  explain(reader: IndexReader, doc: number): Explanation {
    const { query } = this;
    const field = query.getField();
    const idf = new Explanation(this.idf, `idf(${field}: ${this.#idfExplanation.explain()})`);
    const boost = query.getBoost() === 1 ? [] : [new Explanation(query.getBoost(), 'boost')];
    const queryNorm = new Explanation(this.queryNorm, 'queryNorm');
    const queryPart = productOf(new Explanation(), `queryWeight(${query.toString('')})`, [...boost, idf, queryNorm]);

    const tf = this.scorer(reader, true, false).explain(doc);
    const norms = this.normsIn(reader);
    const norm = new Explanation(
      norms == null ? 1 : this.similarity.decodeNormValue(norms[doc]),
      `fieldNorm(field=${field}, doc=${doc})`,
    );
    const fieldPart = productOf(new ComplexExplanation(), `fieldWeight(${field}:${query.toString(field)} in ${doc})`, [
      tf,
      idf,
      norm,
    ]);
    fieldPart.setMatch(tf.isMatch());
    if (queryPart.getValue() === 1) return fieldPart;

    const whole = productOf(new ComplexExplanation(), `weight(${query.toString('')} in ${doc})`, [
      queryPart,
      fieldPart,
    ]);
    whole.setMatch(tf.isMatch());
    return whole;
  }
}
