// The data of a term is its positions, then its document blocks, then, with more than one block, its skip table.
// docs/format.md has the details.
import { IndexOptions } from '../../Documents/IndexOptions';
import type { FieldInfo } from '../Api/FieldInfo';

export const POSTINGS_SECTION = 'postings';

export const BLOCK_SIZE = 128;
/** A block's first byte is the width of its packed gaps, or this plus the number of 32-bit words of its bit set. */
export const BIT_SET_BLOCK = 64;
export const MAX_BIT_SET_WORDS = 48;
/** Position gaps are packed in groups of this many, each with its own width. */
export const POSITION_GROUP = 32;

/** Two 48-bit offsets: of a block among the term's blocks, and of its positions among the term's positions. */
export const OFFSET_ENTRY_BYTES = 12;
/** Pairs of frequency code and norm, by falling frequency, ended early by a zero. */
export const IMPACT_PAIRS = 8;
export const IMPACT_ENTRY_BYTES = 2 * IMPACT_PAIRS;
/** Each level of impacts sums up 2^4 entries of the one below, up to a single entry for the term. */
export const IMPACT_LEVEL_SHIFT = 4;

/** What the postings of a field hold. */
export interface PostingsFeatures {
  readonly freqs: boolean;
  readonly positions: boolean;
  readonly offsets: boolean;
  readonly payloads: boolean;
}

export function featuresOf(info: FieldInfo): PostingsFeatures {
  const level = info.getIndexOptions().ordinal();
  const positions = level >= IndexOptions.DOCS_AND_FREQS_AND_POSITIONS.ordinal();
  return {
    freqs: level >= IndexOptions.DOCS_AND_FREQS.ordinal(),
    positions,
    offsets: level >= IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS.ordinal(),
    payloads: positions && info.hasPayloads(),
  };
}

/** The frequency that a code stands for: exact below 128, then four steps to each doubling. */
export function freqOfCode(code: number): number {
  return code < 128 ? code : Math.min(0x7fffffff, (5 + (code & 3)) * 2 ** (5 + ((code - 128) >> 2))) | 0;
}

/** The least code that stands for at least `freq`. */
export function codeOfFreq(freq: number): number {
  let code = Math.min(freq, 128);
  while (freqOfCode(code) < freq) code++;
  return code;
}
