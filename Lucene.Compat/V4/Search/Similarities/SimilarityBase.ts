import { log2 } from '../../../../Lucene/Search/Similarities/factors';
import { Explanation, withDetails } from '../../../Common/Results/Explanation';
import type { FieldInvertState } from '../../Index/FieldInvertState';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { CollectionStatistics, TermStatistics } from '../Statistics';
import { SummedScorer, SummedWeight } from './MultiSimilarity';
import {
  Formula,
  inverseDistance,
  lengthByte,
  lengthOfByte,
  NormScorer,
  scoreHeading,
  Similarity,
  type TermStatisticsList,
} from './Similarity';

const fround = Math.fround;

/** The statistics and boost of one term. Modern replacement: `BasicStats`, which counts only documents that have the field. */
export class BasicStats extends Similarity.SimWeight {
  /** @internal */
  readonly $field: string;
  private readonly $boost: number;
  private readonly $counts = { documents: 0, tokens: 0, averageLength: 0, docFreq: 0, totalTermFreq: 0 };
  private $totalBoost: number;

  /** Creates empty statistics. */
  constructor(field: string, queryBoost: number) {
    super();
    this.$field = field;
    this.$boost = this.$totalBoost = fround(queryBoost);
  }

  /** The number of documents. */
  getNumberOfDocuments(): number {
    return this.$counts.documents;
  }

  /** Sets the number of documents. */
  setNumberOfDocuments(value: number): void {
    this.$counts.documents = value;
  }

  /** The number of the field's tokens. */
  getNumberOfFieldTokens(): number {
    return this.$counts.tokens;
  }

  /** Sets the number of the field's tokens. */
  setNumberOfFieldTokens(value: number): void {
    this.$counts.tokens = value;
  }

  /** The field's mean length. */
  getAvgFieldLength(): number {
    return this.$counts.averageLength;
  }

  /** Sets the field's mean length. */
  setAvgFieldLength(value: number): void {
    this.$counts.averageLength = value;
  }

  /** How many documents have the term. */
  getDocFreq(): number {
    return this.$counts.docFreq;
  }

  /** Sets how many documents have the term. */
  setDocFreq(value: number): void {
    this.$counts.docFreq = value;
  }

  /** How often the term occurs. */
  getTotalTermFreq(): number {
    return this.$counts.totalTermFreq;
  }

  /** Sets how often the term occurs. */
  setTotalTermFreq(value: number): void {
    this.$counts.totalTermFreq = value;
  }

  /** The query's boost times those of the queries around it. */
  getTotalBoost(): number {
    return this.$totalBoost;
  }

  getValueForNormalization(): number {
    return fround(this.$boost * this.$boost);
  }

  normalize(_queryNorm: number, topLevelBoost: number): void {
    this.$totalBoost = fround(this.$boost * topLevelBoost);
  }
}

/** A model that scores from statistics, a frequency and a length. Modern replacement: `SimilarityBase` of `lucene-ts`. */
export abstract class SimilarityBase extends Similarity {
  /** Whether tokens at the same position count once toward the length. */
  protected discountOverlaps = true;

  /** The logarithm to base 2. */
  static log2(x: number): number {
    return log2(x);
  }

  /** The score of a term in a document. */
  protected abstract score(stats: BasicStats, freq: number, docLen: number): number;

  /** The model's name and parameters. */
  abstract override toString(): string;

  /** Sets whether tokens at the same position count once toward the length. */
  setDiscountOverlaps(discount: boolean): void {
    this.discountOverlaps = discount;
  }

  /** Whether tokens at the same position count once toward the length. */
  getDiscountOverlaps(): boolean {
    return this.discountOverlaps;
  }

  /** Empty statistics, of a subclass if the model needs more. */
  protected newStats(field: string, queryBoost: number): BasicStats {
    return new BasicStats(field, queryBoost);
  }

  /** Fills in the statistics. */
  protected fillBasicStats(stats: BasicStats, collectionStats: CollectionStatistics, termStats: TermStatistics): void {
    const tokens = collectionStats.sumTotalTermFreq();
    stats.setNumberOfDocuments(collectionStats.maxDoc());
    stats.setNumberOfFieldTokens(tokens > 0 ? tokens : termStats.docFreq());
    stats.setAvgFieldLength(tokens > 0 ? fround(fround(tokens) / fround(collectionStats.maxDoc())) : 1);
    stats.setDocFreq(termStats.docFreq());
    stats.setTotalTermFreq(termStats.totalTermFreq() < 0 ? termStats.docFreq() : termStats.totalTermFreq());
  }

  /** Adds the model's factors to the explanation of a score. */
  protected explain(_expl: Explanation, _stats: BasicStats, _doc: number, _freq: number, _docLen: number): void {}

  /** The byte to keep for a boost and a length. */
  protected encodeNormValue(boost: number, length: number): number {
    return lengthByte(boost, length);
  }

  /** The length that a byte stands for. */
  protected decodeNormValue(norm: number): number {
    return lengthOfByte(norm);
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
    const parts = termStats.flat().map((term) => {
      const stats = this.newStats(collectionStats.field(), queryBoost);
      this.fillBasicStats(stats, collectionStats, term);
      return stats;
    });
    return parts.length === 1 ? parts[0] : new SummedWeight(parts);
  }

  simScorer(weight: Similarity.SimWeight, context: AtomicReaderContext): Similarity.SimScorer {
    if (weight instanceof SummedWeight)
      return new SummedScorer(weight.parts.map((part) => this.simScorer(part, context)));
    const stats = weight as BasicStats;
    const hasNorms = leafIn(context).getNormValues(stats.$field) !== null;
    const lengthOf = (norm: number): number => (hasNorms ? fround(this.decodeNormValue(norm)) : 1);
    const explain = (doc: number, freq: Explanation, norm: number): Explanation => {
      const whole = withDetails(
        new Explanation(
          this.score(stats, freq.getValue(), lengthOf(norm)),
          `${scoreHeading(doc, freq, `${this.constructor.name}, `)}, computed from:`,
        ),
        freq,
      );
      this.explain(whole, stats, doc, freq.getValue(), lengthOf(norm));
      return whole;
    };
    return new NormScorer(context, stats.$field, {
      formula: new Formula((freq, norm) => this.score(stats, freq, lengthOf(norm))),
      explain,
      sloppyFreq: inverseDistance,
      scorePayload: () => 1,
    });
  }
}

/** Adds the boost, unless it is 1, and further factors to an explanation. */
export function addFactors(whole: Explanation, stats: BasicStats, ...factors: Explanation[]): void {
  withDetails(
    whole,
    ...(stats.getTotalBoost() === 1 ? [] : [new Explanation(stats.getTotalBoost(), 'boost')]),
    ...factors,
  );
}

/** Explains a part of a model by the named numbers that it is computed from. */
export function computedFrom(part: object, value: number, inputs: Record<string, number>): Explanation {
  return withDetails(
    new Explanation(value, `${part.constructor.name}, computed from: `),
    ...Object.entries(inputs).map(([name, input]) => new Explanation(input, name)),
  );
}
