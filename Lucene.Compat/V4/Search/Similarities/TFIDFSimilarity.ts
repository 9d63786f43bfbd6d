import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { overrides } from '../../../../Lucene/Util/Objects';
import { SmallFloat } from '../../../../Lucene/Util/SmallFloat';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { productOf } from '../../../Common/Scoring/explanations';
import { TfIdfScorer } from '../../../Common/Scoring/TfIdfScorer';
import type { FieldInvertState } from '../../Index/FieldInvertState';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { type CollectionStatistics, TermStatistics } from '../Statistics';
import {
  Formula,
  idfOfTerm,
  inverseDistance,
  NormScorer,
  scoreHeading,
  Similarity,
  sumOfIdfs,
  type TermStatisticsList,
} from './Similarity';

const { fround, log, sqrt } = Math;
let stockNorms: Float32Array | undefined;

class IdfWeight extends Similarity.SimWeight {
  queryNorm = 1;
  value = 0;
  private queryWeight: number;

  constructor(
    readonly field: string,
    readonly idf: Explanation,
    readonly boost: number,
    readonly isStock: boolean,
  ) {
    super();
    this.queryWeight = fround(idf.getValue() * boost);
  }

  getValueForNormalization(): number {
    return fround(this.queryWeight * this.queryWeight);
  }

  normalize(queryNorm: number, topLevelBoost: number): void {
    this.queryNorm = fround(fround(queryNorm) * topLevelBoost);
    this.queryWeight = fround(this.queryWeight * this.queryNorm);
    this.value = fround(this.queryWeight * this.idf.getValue());
  }

  override $isMonotonic(): boolean {
    return this.isStock && this.value > 0 && this.value < Infinity;
  }
}

/** The vector space model, with each factor left to a subclass. Modern replacement: `TFIDFSimilarity`, without coord and query norm. */
export abstract class TFIDFSimilarity extends Similarity {
  abstract override coord(overlap: number, maxOverlap: number): number;

  abstract override queryNorm(sumOfSquaredWeights: number): number;

  /** The factor of a term's or phrase's frequency in a document. */
  abstract tf(freq: number): number;

  /** The factor of a term's rarity. */
  abstract idf(docFreq: number, numDocs: number): number;

  /** The factor of a field's length and boost. */
  abstract lengthNorm(state: FieldInvertState): number;

  /** The factor that a kept norm stands for. */
  abstract decodeNormValue(norm: number): number;

  /** The norm to keep for a factor. */
  abstract encodeNormValue(factor: number): number;

  /** What a sloppy match at this distance adds to the frequency. */
  abstract sloppyFreq(distance: number): number;

  /** The factor of a payload. */
  abstract scorePayload(doc: number, start: number, end: number, payload: BytesRef): number;

  /** The idf of a term, or the sum for a phrase. */
  idfExplain(
    collectionStats: CollectionStatistics,
    termStats: TermStatistics | readonly TermStatistics[],
  ): Explanation {
    const one = (term: TermStatistics): Explanation =>
      idfOfTerm(this.idf(term.docFreq(), collectionStats.maxDoc()), collectionStats, term);
    return termStats instanceof TermStatistics ? one(termStats) : sumOfIdfs(termStats.map(one));
  }

  computeNorm(state: FieldInvertState): number {
    return this.encodeNormValue(fround(this.lengthNorm(state)));
  }

  computeWeight(
    queryBoost: number,
    collectionStats: CollectionStatistics,
    ...termStats: TermStatisticsList
  ): Similarity.SimWeight {
    const terms = termStats.flat();
    const isStock = !overrides<TFIDFSimilarity>(this, DefaultSimilarity, 'tf', 'decodeNormValue', 'simScorer');
    return new IdfWeight(
      collectionStats.field(),
      this.idfExplain(collectionStats, terms.length === 1 ? terms[0] : terms),
      fround(queryBoost),
      isStock,
    );
  }

  simScorer(simWeight: Similarity.SimWeight, context: AtomicReaderContext): Similarity.SimScorer {
    const weight = simWeight as IdfWeight;
    const hasNorms = weight.isStock || leafIn(context).getNormValues(weight.field) !== null;
    const factorOf = (norm: number): number => (hasNorms ? fround(this.decodeNormValue(norm)) : 1);
    return new NormScorer(context, weight.field, {
      formula: weight.isStock
        ? new TfIdfScorer(
            weight.value,
            (stockNorms ??= Float32Array.from({ length: 256 }, (_, norm) => SmallFloat.byte315ToFloat(norm))),
            null,
          )
        : new Formula((freq, norm) => fround(fround(this.tf(freq)) * weight.value) * factorOf(norm)),
      explain: (doc, freq, norm) => this.$explain(weight, doc, freq, factorOf(norm)),
      sloppyFreq:
        this.sloppyFreq === DefaultSimilarity.prototype.sloppyFreq
          ? inverseDistance
          : (distance) => this.sloppyFreq(distance),
      scorePayload: (...payload) => this.scorePayload(...payload),
    });
  }

  private $explain({ idf, boost, queryNorm }: IdfWeight, doc: number, freq: Explanation, norm: number): Explanation {
    const tf = withDetails(
      new Explanation(this.tf(freq.getValue()), `tf(freq=${floatToString(freq.getValue())}), with freq of:`),
      freq,
    );
    const inField = productOf(new Explanation(), `fieldWeight in ${doc}`, [
      tf,
      idf,
      new Explanation(norm, `fieldNorm(doc=${doc})`),
    ]);
    const inQuery = productOf(new Explanation(), 'queryWeight', [
      ...(boost === 1 ? [] : [new Explanation(boost, 'boost')]),
      idf,
      new Explanation(queryNorm, 'queryNorm'),
    ]);
    return inQuery.getValue() === 1
      ? inField
      : productOf(new Explanation(), scoreHeading(doc, freq), [inQuery, inField]);
  }
}

/** Lucene 4's default model. Modern replacement: `ClassicSimilarity`; the modern default is `BM25Similarity`. */
export class DefaultSimilarity extends TFIDFSimilarity {
  /** Whether tokens at the same position count once toward the length. */
  protected discountOverlaps = true;

  coord(overlap: number, maxOverlap: number): number {
    return fround(overlap / maxOverlap);
  }

  queryNorm(sumOfSquaredWeights: number): number {
    return fround(1 / sqrt(sumOfSquaredWeights));
  }

  tf(freq: number): number {
    return fround(sqrt(freq));
  }

  idf(docFreq: number, numDocs: number): number {
    return fround(log(numDocs / (docFreq + 1)) + 1);
  }

  lengthNorm(state: FieldInvertState): number {
    return fround(
      state.getBoost() * fround(1 / sqrt(state.getLength() - (this.discountOverlaps ? state.getNumOverlap() : 0))),
    );
  }

  decodeNormValue(norm: number): number {
    return SmallFloat.byte315ToFloat(Number(norm) & 0xff);
  }

  encodeNormValue(factor: number): number {
    return (SmallFloat.floatToByte315(factor) << 24) >> 24;
  }

  sloppyFreq(distance: number): number {
    return inverseDistance(distance);
  }

  scorePayload(_doc: number, _start: number, _end: number, _payload: BytesRef): number {
    return 1;
  }

  /** Sets whether tokens at the same position count once toward the length. */
  setDiscountOverlaps(discount: boolean): void {
    this.discountOverlaps = discount;
  }

  /** Whether tokens at the same position count once toward the length. */
  getDiscountOverlaps(): boolean {
    return this.discountOverlaps;
  }

  /** The model's name. */
  override toString(): string {
    return 'DefaultSimilarity';
  }
}
