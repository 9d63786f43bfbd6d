import { TFIDFSimilarity } from './TFIDFSimilarity';

const { fround, log, sqrt } = Math;

let stockNorms: Float32Array | undefined;

/** The TF-IDF of Lucene 7 and later, without coord and queryNorm. `lucene-ts/compat` has the older formula. */
export class ClassicSimilarity extends TFIDFSimilarity {
  /** The square root of `freq`. */
  tf(freq: number): number {
    return fround(sqrt(freq));
  }

  /** log((docCount + 1) / (docFreq + 1)) + 1. */
  idf(docFreq: number, docCount: number): number {
    return fround(log((docCount + 1) / (docFreq + 1)) + 1);
  }

  /** One over the square root of `length`. */
  lengthNorm(length: number): number {
    return fround(1 / sqrt(length));
  }

  /** @internal */
  protected override idfDescription(): string {
    return 'idf, computed as log((docCount+1)/(docFreq+1)) + 1 from:';
  }

  /** @internal */
  protected override hasSqrtTf(): boolean {
    return this.tf === ClassicSimilarity.prototype.tf;
  }

  /** @internal */
  protected override normTable(): Float32Array {
    return this.lengthNorm === ClassicSimilarity.prototype.lengthNorm
      ? (stockNorms ??= super.normTable())
      : super.normTable();
  }

  /** The name of the model. */
  override toString(): string {
    return 'ClassicSimilarity';
  }
}
