const { fround, sqrt } = Math;

/** `weight - weight / (1 + freq * table[norm])` */
export const BM25 = 0;
/** `sqrt(freq) * weight * table[norm]` */
export const SQRT_TF = 1;
export type ScoreKernelKind = typeof BM25 | typeof SQRT_TF;

/** A scoring formula that the SIMD kernels know. Each step rounds to float32, and `table` is by unsigned norm. */
export interface ScoreKernel {
  readonly kind: ScoreKernelKind;
  readonly weight: number;
  readonly table: Float32Array;
}

/** One score, exactly as the kernels compute it. `factor` is the norm's entry of the table. */
export function kernelScore(kind: number, weight: number, freq: number, factor: number): number {
  return kind === BM25
    ? fround(weight - fround(weight / fround(1 + fround(fround(freq) * factor))))
    : fround(fround(fround(sqrt(fround(freq))) * weight) * factor);
}
