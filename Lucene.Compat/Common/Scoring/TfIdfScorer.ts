import { type ScoreKernel, SQRT_TF } from '../../../Lucene/Search/Bulk/ScoreKernel';
import { Similarity } from '../../../Lucene/Search/Similarities/Similarity';

const { fround, sqrt } = Math;

/** `tf(freq) * weight * norm`, rounded at each step as Lucene 1 to 4 did. */
export class TfIdfScorer extends Similarity.SimScorer {
  /** `norms` has the factor of each unsigned norm byte. Without `custom`, tf is the square root and runs on kernels. */
  constructor(
    private readonly weight: number,
    private readonly norms: Float32Array,
    private readonly custom: { tf(freq: number): number } | null,
  ) {
    super();
  }

  score(freq: number, norm: number): number {
    const tf = fround(this.custom === null ? sqrt(fround(freq)) : this.custom.tf(freq));
    return fround(fround(tf * this.weight) * this.norms[norm & 0xff]);
  }

  override kernel(): ScoreKernel | null {
    return this.custom === null ? { kind: SQRT_TF, weight: this.weight, table: this.norms } : null;
  }
}
