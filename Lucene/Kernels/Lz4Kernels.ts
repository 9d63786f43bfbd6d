import { WASM } from './generated/lz4';
import { loadKernels } from './Heap';
import { plainLz4Kernels } from './PlainLz4Kernels';

/** The size of the compressor's table of recent positions. */
export const LZ4_TABLE_BYTES = 2 << 14;

/**
 * LZ4 sequences against a dictionary. No match runs from the dictionary into the block, so the decoder can read the
 * dictionary where it lies. Arguments are heap addresses and lengths; targets need 32 bytes of slack.
 */
export interface Lz4Kernels {
  /** Enters the first `length` bytes of `window` into a zeroed table. */
  indexDictionary(window: number, length: number, table: number): void;
  /** Compresses the bytes after the dictionary, 64 KB with it at most, changing `table`. Returns the new length. */
  compress(window: number, dictionaryLength: number, length: number, table: number, target: number): number;
  /** Decodes until at least `wanted` bytes of the block are there. */
  decompress(source: number, dictionaryEnd: number, target: number, wanted: number): void;
}

let loaded: Lz4Kernels | null = null;

export function lz4Kernels(): Lz4Kernels {
  return (loaded ??= loadKernels<Lz4Kernels>(WASM) ?? plainLz4Kernels);
}
