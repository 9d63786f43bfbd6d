import { WASM } from './generated/vectors';
import { createWorkspace, heap, loadKernels } from './Heap';
import { plainVectorKernels } from './PlainVectorKernels';

/** Compares vectors, which are padded with zeros to `bytes`, a multiple of 16. `vectors` is an array of addresses. */
export interface VectorKernels {
  /**
   * Writes the float score of each vector against `query`. `similarity` is the ordinal of a
   * `VectorSimilarityFunction`, and `byteDimension` is 0 for float vectors.
   */
  score(
    similarity: number,
    byteDimension: number,
    bytes: number,
    query: number,
    vectors: number,
    count: number,
    scores: number,
  ): void;
  /** Touches the first `bytes` of each vector, so that the processor waits for all of them at once. */
  prefetch(vectors: number, count: number, bytes: number): void;
}

let loaded: VectorKernels | null = null;

/** The kernels over the shared heap. */
export function vectorKernels(): VectorKernels {
  return (loaded ??= loadKernels<VectorKernels>(WASM) ?? plainVectorKernels(heap.buffer));
}

/** The kernels over a new memory of at least `bytes`. */
export function vectorWorkspace(bytes: number): { buffer: ArrayBuffer; kernels: VectorKernels } {
  const { buffer, kernels } = createWorkspace<VectorKernels>(WASM, bytes);
  return { buffer, kernels: kernels ?? plainVectorKernels(buffer) };
}
