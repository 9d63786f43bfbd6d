import { IllegalArgumentException } from '../../Util/Exceptions';
import { floatToString } from '../../Util/JavaNumbers';
import { SmallFloat } from '../../Util/SmallFloat';
import { BM25, type ScoreKernel } from '../Bulk/ScoreKernel';
import type { CollectionStatistics } from '../CollectionStatistics';
import { Explanation } from '../Explanation';
import type { TermStatistics } from '../TermStatistics';
import { Similarity, termStatsOf } from './Similarity';

const { fround, log } = Math;

/** One table is kept for each average field length, which changes whenever the index does. */
const MAX_TABLES = 64;

/** Norms up to this byte are exact lengths. */
const LAST_EXACT_NORM = 39;

/** Okapi BM25, the default model: Robertson et al., "Okapi at TREC-3", 1994. */
export class BM25Similarity extends Similarity {
  private readonly $k1: number;
  private readonly $b: number;
  private readonly $tables = new Map<number, Float32Array>();

  /** BM25 with `k1` = 1.2 and `b` = 0.75. */
  constructor(discountOverlaps?: boolean);
  /** `k1` says how slowly repeats of a term saturate, and `b`, from 0 to 1, how much the field's length counts. */
  constructor(k1: number, b: number, discountOverlaps?: boolean);
  constructor(first: number | boolean = 1.2, b = 0.75, discountOverlaps = true) {
    super(typeof first === 'boolean' ? first : discountOverlaps);
    this.$k1 = fround(typeof first === 'boolean' ? 1.2 : first);
    this.$b = fround(b);
    if (!(this.$k1 >= 0 && this.$k1 < Infinity)) {
      throw new IllegalArgumentException(
        `illegal k1 value: ${floatToString(this.$k1)}, must be a non-negative finite value`,
      );
    }
    if (!(this.$b >= 0 && this.$b <= 1)) {
      throw new IllegalArgumentException(`illegal b value: ${floatToString(b)}, must be between 0 and 1`);
    }
  }

  /** The saturation parameter. */
  getK1(): number {
    return this.$k1;
  }

  /** The length parameter. */
  getB(): number {
    return this.$b;
  }

  /** The weight of a term that `docFreq` of `docCount` documents have. */
  protected idf(docFreq: number, docCount: number): number {
    return fround(log(1 + (docCount - docFreq + 0.5) / (docFreq + 0.5)));
  }

  /** The mean number of tokens in the field. */
  protected avgFieldLength(collectionStats: CollectionStatistics): number {
    return fround(collectionStats.sumTotalTermFreq() / collectionStats.docCount());
  }

  /** The weight of a term, or the sum over a phrase, explained. When scoring, an override gets one term at a time. */
  idfExplain(collectionStats: CollectionStatistics, termStats: TermStatistics | TermStatistics[]): Explanation {
    if (Array.isArray(termStats)) return this.$explainSum(collectionStats, termStats);
    const [docFreq, docCount] = [termStats.docFreq(), collectionStats.docCount()];
    return Explanation.match(
      fround(this.idf(docFreq, docCount)),
      'idf, computed as log(1 + (N - n + 0.5) / (n + 0.5)) from:',
      Explanation.matchLong(docFreq, 'n, number of documents containing term'),
      Explanation.matchLong(docCount, 'N, total number of documents with field'),
    );
  }

  private $explainSum(field: CollectionStatistics, terms: TermStatistics[]): Explanation {
    const parts = terms.map((term) => this.idfExplain(field, term));
    return Explanation.match(
      fround(parts.reduce((sum, part) => sum + fround(part.getValue()), 0)),
      'idf, sum of:',
      parts,
    );
  }

  scorer(boost: number, collectionStats: CollectionStatistics, ...termStats: TermStatistics[]): Similarity.SimScorer {
    const terms = termStatsOf(termStats);
    const stock = this.idfExplain === BM25Similarity.prototype.idfExplain;
    let idf = 0;
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      idf += fround(
        stock
          ? this.idf(term.docFreq(), collectionStats.docCount())
          : this.idfExplain(collectionStats, term).getValue(),
      );
    }
    const averageLength = fround(this.avgFieldLength(collectionStats));
    const table = this.$tables.get(averageLength) ?? this.$buildTable(averageLength);
    return new BM25Scorer(this, fround(boost), fround(idf), averageLength, table, collectionStats, terms);
  }

  /**
   * The `idf` step of an explanation.
   * @internal
   */
  explainTerms(field: CollectionStatistics, terms: TermStatistics[]): Explanation {
    return terms.length === 1 ? this.idfExplain(field, terms[0]) : this.$explainSum(field, terms);
  }

  /** For each norm, 1 / (k1 * (1 - b + b * length / averageLength)). */
  private $buildTable(averageLength: number): Float32Array {
    const table = new Float32Array(256);
    for (let norm = 0; norm < 256; norm++) {
      const relative = fround(fround(this.$b * fround(SmallFloat.byte4ToInt(norm))) / averageLength);
      table[norm] = 1 / fround(this.$k1 * fround(fround(1 - this.$b) + relative));
    }
    if (this.$tables.size === MAX_TABLES) this.$tables.clear();
    this.$tables.set(averageLength, table);
    return table;
  }

  /** The model and its parameters. */
  override toString(): string {
    return `BM25(k1=${floatToString(this.$k1)},b=${floatToString(this.$b)})`;
  }
}

/** w - w / (1 + freq * table[norm]): unlike the textbook form, it stays monotonic when rounded to floats. */
function saturate(weight: number, freq: number, inverseNorm: number): number {
  return fround(weight - fround(weight / fround(1 + fround(freq * inverseNorm))));
}

class BM25Scorer extends Similarity.SimScorer {
  private readonly weight: number;

  constructor(
    private readonly model: BM25Similarity,
    private readonly boost: number,
    idf: number,
    private readonly averageLength: number,
    private readonly table: Float32Array,
    private readonly field: CollectionStatistics,
    private readonly terms: TermStatistics[],
  ) {
    super();
    this.weight = fround(boost * idf);
  }

  score(freq: number, norm: number): number {
    return saturate(this.weight, fround(freq), this.table[norm & 255]);
  }

  override kernel(): ScoreKernel {
    return { kind: BM25, weight: this.weight, table: this.table };
  }

  override explain(freq: Explanation, norm: number): Explanation {
    const approximate = (norm & 255) > LAST_EXACT_NORM ? ' (approximate)' : '';
    const tf = Explanation.match(
      saturate(1, fround(freq.getValue()), this.table[norm & 255]),
      'tf, computed as freq / (freq + k1 * (1 - b + b * dl / avgdl)) from:',
      freq,
      Explanation.match(this.model.getK1(), 'k1, term saturation parameter'),
      Explanation.match(this.model.getB(), 'b, length normalization parameter'),
      Explanation.match(fround(SmallFloat.byte4ToInt(norm)), `dl, length of field${approximate}`),
      Explanation.match(this.averageLength, 'avgdl, average length of field'),
    );
    const factors = [this.model.explainTerms(this.field, this.terms), tf];
    if (this.boost !== 1) factors.unshift(Explanation.match(this.boost, 'boost'));
    const description = `score(freq=${freq.valueText()}), computed as boost * idf * tf from:`;
    return Explanation.match(this.score(freq.getValue(), norm), description, factors);
  }
}
