import { SmallFloat } from '../../Util/SmallFloat';
import { type ScoreKernel, SQRT_TF } from '../Bulk/ScoreKernel';
import type { CollectionStatistics } from '../CollectionStatistics';
import { Explanation } from '../Explanation';
import type { TermStatistics } from '../TermStatistics';
import { Similarity, termStatsOf } from './Similarity';

const fround = Math.fround;

/** The vector space model: score = tf * idf * boost * lengthNorm. A subclass defines the three functions. */
export abstract class TFIDFSimilarity extends Similarity {
  /** The factor for how often a term occurs in a document. It must not fall as `freq` rises. */
  abstract tf(freq: number): number;

  /** The weight of a term that `docFreq` of `docCount` documents have. */
  abstract idf(docFreq: number, docCount: number): number;

  /** The factor for a field of `length` tokens. It must not rise with the length. */
  abstract lengthNorm(length: number): number;

  /** The weight of a term, or the sum over a phrase, explained. When scoring, an override gets one term at a time. */
  idfExplain(collectionStats: CollectionStatistics, termStats: TermStatistics | TermStatistics[]): Explanation {
    if (Array.isArray(termStats)) return this.$explainSum(collectionStats, termStats);
    const [docFreq, docCount] = [termStats.docFreq(), collectionStats.docCount()];
    return Explanation.match(
      fround(this.idf(docFreq, docCount)),
      this.idfDescription(),
      Explanation.matchLong(docFreq, 'docFreq, number of documents containing term'),
      Explanation.matchLong(docCount, 'docCount, total number of documents with field'),
    );
  }

  private $explainSum(field: CollectionStatistics, terms: TermStatistics[]): Explanation {
    const parts = terms.map((term) => this.idfExplain(field, term));
    return Explanation.match(
      fround(parts.reduce((sum, part) => sum + fround(part.getValue()), 0)),
      'idf(), sum of:',
      parts,
    );
  }

  /** @internal */
  protected idfDescription(): string {
    return 'idf(docFreq, docCount)';
  }

  /**
   * Whether `tf` is the square root, which the SIMD kernels know.
   * @internal
   */
  protected hasSqrtTf(): boolean {
    return false;
  }

  /**
   * `lengthNorm` for each norm. No field has length 0, so that entry only has to be the greatest.
   * @internal
   */
  protected normTable(): Float32Array {
    const table = new Float32Array(256);
    for (let norm = 1; norm < 256; norm++) table[norm] = this.lengthNorm(SmallFloat.byte4ToInt(norm));
    table[0] = 1 / table[255];
    return table;
  }

  scorer(boost: number, collectionStats: CollectionStatistics, ...termStats: TermStatistics[]): Similarity.SimScorer {
    const terms = termStatsOf(termStats);
    const idf =
      terms.length === 1 ? this.idfExplain(collectionStats, terms[0]) : this.$explainSum(collectionStats, terms);
    return new TfIdfScorer(this, fround(boost), idf, this.normTable(), this.hasSqrtTf());
  }
}

class TfIdfScorer extends Similarity.SimScorer {
  private readonly weight: number;

  constructor(
    private readonly model: TFIDFSimilarity,
    private readonly boost: number,
    private readonly idf: Explanation,
    private readonly table: Float32Array,
    private readonly sqrtTf: boolean,
  ) {
    super();
    this.weight = fround(boost * fround(idf.getValue()));
  }

  score(freq: number, norm: number): number {
    return fround(fround(fround(this.model.tf(fround(freq))) * this.weight) * this.table[norm & 255]);
  }

  override kernel(): ScoreKernel | null {
    return this.sqrtTf ? { kind: SQRT_TF, weight: this.weight, table: this.table } : null;
  }

  override explain(freq: Explanation, norm: number): Explanation {
    const tf = fround(this.model.tf(fround(freq.getValue())));
    return Explanation.match(this.score(freq.getValue(), norm), `score(freq=${freq.valueText()}), product of:`, [
      ...(this.boost === 1 ? [] : [Explanation.match(this.boost, 'boost')]),
      this.idf,
      Explanation.match(tf, `tf(freq=${freq.valueText()}), with freq of:`, freq),
      Explanation.match(this.table[norm & 255], 'fieldNorm'),
    ]);
  }
}
