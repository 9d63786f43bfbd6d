import { WASM } from './generated/postings';
import { loadKernels } from './Heap';
import { plainPostingsKernels } from './PlainPostingsKernels';

/**
 * The inner loops of search. Arrays are heap addresses, of ints unless said otherwise, and targets need 64 bytes of
 * slack. Packed values are little-endian, 0 to 25 or 32 bits wide, and one less than what they stand for.
 */
export interface PostingsKernels {
  unpack(source: number, bits: number, count: number, target: number): void;
  /** Unpacks gaps as running sums from `base`, and pads `target` to 129 ints with `NO_MORE_DOCS`. */
  unpackSums(source: number, bits: number, count: number, base: number, target: number): void;
  /** Lists `first + i` for each set bit `i`, padded likewise. `bitLists` has the set bits of each byte, in 8 bytes. */
  expandBits(source: number, words: number, first: number, bitLists: number, target: number): void;
  /**
   * Looks up the candidates of a probe area (see ProbeArea.ts) in a padded block that ends at `last`, and appends the
   * hits. `progress`, and the result, is `hits << 16 | next candidate`.
   */
  probeDocs(docs: number, last: number, freqs: number, freqBits: number, probe: number, progress: number): number;
  /** The same for a block that is a bit set starting at `first`. */
  probeBits(
    source: number,
    first: number,
    last: number,
    freqs: number,
    freqBits: number,
    probe: number,
    progress: number,
  ): number;
  /** Computes float scores from frequencies and float norm factors. `kind` is a `ScoreKernelKind`. */
  score(kind: number, freqs: number, factors: number, count: number, weight: number, scores: number): void;
  /** Lists the indexes of the float scores that are not below `minimum`, and returns their number. */
  selectAtLeast(scores: number, count: number, minimum: number, indexes: number): number;
  /** Moves the values up to `maximum` to the front, and returns their number. */
  keepAtMost(values: number, count: number, maximum: number): number;
}

/** Null where WebAssembly SIMD is not available. */
export const simdPostingsKernels: PostingsKernels | null = loadKernels<PostingsKernels>(WASM);

export const postingsKernels: PostingsKernels = simdPostingsKernels ?? plainPostingsKernels;
