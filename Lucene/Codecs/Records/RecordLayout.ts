// One compressed byte string per document, for stored fields and term vectors. docs/format.md has the layout.

export const LZ4 = 0;
export const DEFLATE = 1;
export type Compression = typeof LZ4 | typeof DEFLATE;

/** A chunk closes at this many bytes. LZ4 chunks can be small because their group shares a dictionary. */
export const CHUNK_BYTES = [1024, 60 << 10];
/** Keeps a chunk's header within the bytes that a page guarantees to be contiguous. */
export const CHUNK_RECORDS = 384;
/** A chunk's bytes are compressed in slices of this size, so a large record needs no large scratch space. */
export const SLICE_BYTES = [32 << 10, 256 << 10];
export const DICTIONARY_BYTES = 32 << 10;
export const GROUP_BYTES = 4 << 20;
/** The first document relative to the group (int), and the position (48 bits). */
export const CHUNK_ENTRY_BYTES = 10;
export const MAX_RECORD_BYTES = 0x7ff00000;

/** A run of chunks that merges copy whole. */
export interface RecordGroup {
  firstDoc: number;
  compression: Compression;
  rawBytes: number;
  /** The position of the dictionary, or 0 if the group has none. */
  dictionary: number;
  chunkCount: number;
  chunkTable: number;
}
