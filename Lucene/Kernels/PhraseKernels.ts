import { WASM } from './generated/phrase';
import { loadKernels } from './Heap';

// A phrase area has a column of 144 ints for each of: documents, the list of remaining candidates, float values, the
// least and the summed frequency. A table for the kernels' own use follows. Then each slot has its first position's
// index, its frequency, and its positions.
const COLUMN_BYTES = 576;
export const DOCS = 0;
/** Four times the number of each remaining candidate: its byte offset in the other columns. */
export const LIST = COLUMN_BYTES;
export const VALUES = 2 * COLUMN_BYTES;
export const SLOTS = 5 * COLUMN_BYTES + 16384;
export const SLOT_BYTES = 2 * COLUMN_BYTES + 64 + 4 * 4096 + 256;

/** How a phrase is matched, and so how far its terms' frequencies bound its own. */
export const EXACT = 0;
export const SLOPPY_PAIR = 1;
export const SLOPPY_REPEAT = 2;
export const SLOPPY = 3;

/**
 * Finds a phrase in up to 128 candidates that lie in one block of each term, a step at a time for all of them. `count`
 * is the length of the list, and steps that shorten it return the new length. The twins of these kernels are the
 * matchers of Search/Matching/Phrase, which take a document at a time.
 */
export interface PhraseKernels {
  listAll(area: number, count: number): void;
  /** Makes the documents of a slot's block from index `start` the candidates. */
  takeFromBlock(area: number, slot: number, docs: number, start: number, count: number): void;
  /** Keeps the candidates that a slot's padded block has, and notes their indexes in the slot's first column. */
  keepInBlock(area: number, slot: number, docs: number, last: number, count: number): number;
  /** Replaces those indexes by the number of positions before each candidate's, from the block's frequency sums. */
  readFreqs(area: number, slot: number, sums: number, count: number): void;
  /** Keeps the candidates that might reach `minScore`. The values are their norm factors. */
  keepPromising(
    area: number,
    count: number,
    slots: number,
    shape: number,
    kind: number,
    weight: number,
    minScore: number,
  ): number;
  /** Decodes the groups that the candidates need. Returns the union of their frequencies, or 0 if they do not fit. */
  readPositions(area: number, slot: number, offset: number, source: number, limit: number, count: number): number;
  /** Keeps the candidates that have the phrase, with its frequency as their value. */
  matchExact(area: number, slots: number, count: number): number;
  matchPair(area: number, slop: number, isOneTerm: boolean, count: number): number;
}

let loaded: PhraseKernels | null | undefined;

/** Null where WebAssembly SIMD is not available. */
export function phraseKernels(): PhraseKernels | null {
  return loaded === undefined ? (loaded = loadKernels<PhraseKernels>(WASM)) : loaded;
}
