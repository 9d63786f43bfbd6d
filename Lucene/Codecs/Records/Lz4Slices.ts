// Moves slices between arrays, paged files and the scratch space of the LZ4 kernels.
import { heap, reserve } from '../../Kernels/Heap';
import { LZ4_TABLE_BYTES, lz4Kernels } from '../../Kernels/Lz4Kernels';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { ByteWriter } from '../../Util/ByteWriter';
import { DICTIONARY_BYTES, LZ4, SLICE_BYTES } from './RecordLayout';

const { u8 } = heap;
const SLICE_ROOM = SLICE_BYTES[LZ4] + 512;
const WINDOW = reserve(DICTIONARY_BYTES + SLICE_ROOM);
const DICTIONARY_TABLE = reserve(LZ4_TABLE_BYTES);
const TABLE = reserve(LZ4_TABLE_BYTES);
const COMPRESSED = reserve(SLICE_ROOM);
const DICTIONARY_COPY = reserve(DICTIONARY_BYTES + 64);
const DECODED = reserve(SLICE_ROOM);

/** The dictionary that `WINDOW` starts with. Writers take turns at the scratch space. */
let indexed: Uint8Array | null = null;

/** Appends `bytes[start, end)`, compressed and preceded by its new length. `dictionary` may be empty. */
export function compressSlice(
  dictionary: Uint8Array,
  bytes: Uint8Array,
  start: number,
  end: number,
  out: ByteWriter,
): void {
  const kernels = lz4Kernels();
  if (indexed !== dictionary) {
    u8.set((indexed = dictionary), WINDOW);
    u8.fill(0, DICTIONARY_TABLE, DICTIONARY_TABLE + LZ4_TABLE_BYTES);
    kernels.indexDictionary(WINDOW, dictionary.length, DICTIONARY_TABLE);
  }
  u8.copyWithin(TABLE, DICTIONARY_TABLE, DICTIONARY_TABLE + LZ4_TABLE_BYTES);
  u8.set(bytes.subarray(start, end), WINDOW + dictionary.length);
  out.writeSized(u8, COMPRESSED, kernels.compress(WINDOW, dictionary.length, end - start, TABLE, COMPRESSED));
}

/** Decodes the first `wanted` bytes of a slice, and returns their heap address. */
export function decompressSlice(
  file: PagedFile,
  dictionary: number,
  position: number,
  length: number,
  wanted: number,
): number {
  // Only one page can be relied on at a time, and the dictionary is the larger input.
  file.read(position, u8, COMPRESSED, length);
  let start = DICTIONARY_COPY;
  if (dictionary !== 0) {
    if (file.contiguousAt(dictionary) >= DICTIONARY_BYTES) start = file.address(dictionary);
    else file.read(dictionary, u8, DICTIONARY_COPY, DICTIONARY_BYTES);
  }
  lz4Kernels().decompress(COMPRESSED, start + DICTIONARY_BYTES, DECODED, wanted);
  return DECODED;
}
