import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import { productOf } from '../../../Common/Scoring/explanations';
import type { FieldInvertState } from '../../Index/FieldInvertState';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import { type CollectionStatistics, TermStatistics } from '../Statistics';
import {
  Formula,
  idfOfTerm,
  inverseDistance,
  lengthByte,
  lengthOfByte,
  NormScorer,
  Similarity,
  sumOfIdfs,
  type TermStatisticsList,
} from './Similarity';

const fround = Math.fround;

class BM25Weight extends Similarity.SimWeight {
  topLevelBoost = 1;

  constructor(
    readonly field: string,
    readonly idf: Explanation,
    readonly boost: number,
    readonly averageLength: number,
    readonly lengthFactors: Float32Array,
  ) {
    super();
  }

  value(): number {
    return fround(fround(this.idf.getValue() * this.boost) * this.topLevelBoost);
  }

  getValueForNormalization(): number {
    return fround(fround(this.idf.getValue() * this.boost) ** 2);
  }

  normalize(_queryNorm: number, topLevelBoost: number): void {
    this.topLevelBoost = topLevelBoost;
  }
}

/** BM25 as Lucene 4 computes it. Modern replacement: `BM25Similarity`, which keeps more exact lengths, and drops the factor `k1 + 1`. */
export class BM25Similarity extends Similarity {
  /** Whether tokens at the same position count once toward the length. */
  protected discountOverlaps = true;
  private readonly $k1: number;
  private readonly $b: number;

  /** Creates the model with its saturation and its share of length normalisation. */
  constructor(k1 = 1.2, b = 0.75) {
    super();
    this.$k1 = fround(k1);
    this.$b = fround(b);
  }

  /** How slowly frequency saturates. */
  getK1(): number {
    return this.$k1;
  }

  /** How much length counts. */
  getB(): number {
    return this.$b;
  }

  /** Sets whether tokens at the same position count once toward the length. */
  setDiscountOverlaps(discount: boolean): void {
    this.discountOverlaps = discount;
  }

  /** Whether tokens at the same position count once toward the length. */
  getDiscountOverlaps(): boolean {
    return this.discountOverlaps;
  }

  /** The factor of a term's rarity. */
  protected idf(docFreq: number, numDocs: number): number {
    return fround(Math.log(1 + (numDocs - docFreq + 0.5) / (docFreq + 0.5)));
  }

  /** What a sloppy match at this distance adds to the frequency. */
  protected sloppyFreq(distance: number): number {
    return inverseDistance(distance);
  }

  /** The factor of a payload. */
  protected scorePayload(_doc: number, _start: number, _end: number, _payload: BytesRef): number {
    return 1;
  }

  /** The mean length of the field, or 1 if unknown. */
  protected avgFieldLength(stats: CollectionStatistics): number {
    return stats.sumTotalTermFreq() <= 0 ? 1 : fround(stats.sumTotalTermFreq() / stats.maxDoc());
  }

  /** The byte to keep for a boost and a length. */
  protected encodeNormValue(boost: number, fieldLength: number): number {
    return lengthByte(boost, fieldLength);
  }

  /** The length that a byte stands for. */
  protected decodeNormValue(norm: number): number {
    return lengthOfByte(norm);
  }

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
    return this.encodeNormValue(
      state.getBoost(),
      state.getLength() - (this.discountOverlaps ? state.getNumOverlap() : 0),
    );
  }

  computeWeight(
    queryBoost: number,
    collectionStats: CollectionStatistics,
    ...termStats: TermStatisticsList
  ): Similarity.SimWeight {
    const terms = termStats.flat();
    const average = fround(this.avgFieldLength(collectionStats));
    const factors = new Float32Array(256).map((_, norm) => this.$lengthFactor((norm << 24) >> 24, average));
    return new BM25Weight(
      collectionStats.field(),
      this.idfExplain(collectionStats, terms.length === 1 ? terms[0] : terms),
      fround(queryBoost),
      average,
      factors,
    );
  }

  simScorer(simWeight: Similarity.SimWeight, context: AtomicReaderContext): Similarity.SimScorer {
    const weight = simWeight as BM25Weight;
    const hasNorms = leafIn(context).getNormValues(weight.field) !== null;
    const factors = hasNorms ? weight.lengthFactors : new Float32Array(256).fill(this.$k1);
    const ceiling = fround(weight.value() * fround(this.$k1 + 1));
    return new NormScorer(context, weight.field, {
      formula: new Formula((freq, norm) => fround(ceiling * freq) / fround(freq + factors[norm & 0xff])),
      explain: (doc, freq, norm) =>
        this.$explain(weight, doc, freq, factors[norm & 0xff], hasNorms ? this.decodeNormValue(norm) : null),
      sloppyFreq: (distance) => this.sloppyFreq(distance),
      scorePayload: (...payload) => this.scorePayload(...payload),
    });
  }

  /** The model's name and parameters. */
  override toString(): string {
    return `BM25(k1=${floatToString(this.$k1)},b=${floatToString(this.$b)})`;
  }

  private $lengthFactor(norm: number, average: number): number {
    return (
      this.$k1 * fround(fround(1 - this.$b) + fround(fround(this.$b * fround(this.decodeNormValue(norm))) / average))
    );
  }

  private $explain(
    weight: BM25Weight,
    doc: number,
    freq: Explanation,
    lengthFactor: number,
    length: number | null,
  ): Explanation {
    const lengths =
      length === null
        ? [new Explanation(0, 'parameter b (norms omitted for field)')]
        : [
            new Explanation(this.$b, 'parameter b'),
            new Explanation(weight.averageLength, 'avgFieldLength'),
            new Explanation(length, 'fieldLength'),
          ];
    const saturated = fround(freq.getValue() * fround(this.$k1 + 1)) / fround(freq.getValue() + lengthFactor);
    const tf = withDetails(
      new Explanation(saturated, 'tfNorm, computed from:'),
      freq,
      new Explanation(this.$k1, 'parameter k1'),
      ...lengths,
    );
    const boost = new Explanation(weight.boost * weight.topLevelBoost, 'boost');
    return productOf(new Explanation(), `score(doc=${doc},freq=${freq.toString()})`, [
      ...(boost.getValue() === 1 ? [] : [boost]),
      weight.idf,
      tf,
    ]);
  }
}
