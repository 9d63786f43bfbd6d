import { grow } from './Arrays';

/** The number of tokens that a batch holds. */
export const TOKEN_BATCH_SIZE = 512;

/** Folds one more byte into a term's hash, which starts at 0. Hot loops write this out. */
export function hashStep(hash: number, byte: number): number {
  return (Math.imul(hash, 31) + byte) | 0;
}

/** A run of tokens in flat arrays: how analysis hands text to the index without an object per token. */
export class TokenBatch {
  count = 0;
  /** The UTF-8 of all terms: token `i` is `bytes[bounds[i], bounds[i + 1])`, and `bounds[0]` is 0. */
  bytes: Uint8Array = new Uint8Array(16 * TOKEN_BATCH_SIZE);
  readonly bounds = new Int32Array(TOKEN_BATCH_SIZE + 1);
  /** `hashStep` over the bytes of each term. */
  readonly hashes = new Int32Array(TOKEN_BATCH_SIZE);
  readonly increments = new Int32Array(TOKEN_BATCH_SIZE);
  readonly startOffsets = new Int32Array(TOKEN_BATCH_SIZE);
  readonly endOffsets = new Int32Array(TOKEN_BATCH_SIZE);
  /** Filled by the inverter, which also shifts the offsets past earlier values of the field. */
  readonly positions = new Int32Array(TOKEN_BATCH_SIZE);

  /** Whether `payloadBounds` is filled. It bounds `payloads` as `bounds` does `bytes`; an empty payload is none. */
  hasPayloads = false;
  payloads: Uint8Array = new Uint8Array(0);
  readonly payloadBounds = new Int32Array(TOKEN_BATCH_SIZE + 1);
  /** Whether `frequencies` is filled. If not, each token counts once. */
  hasFrequencies = false;
  readonly frequencies = new Int32Array(TOKEN_BATCH_SIZE);

  /** What the stream's `end()` reports. Set with the last batch of a value. */
  finalIncrement = 0;
  finalOffset = 0;

  /** Makes `bytes` at least `length` long and returns it. */
  reserveBytes(length: number): Uint8Array {
    return (this.bytes = grow(this.bytes, length));
  }
}

/** Yields the tokens of one field value. */
export interface TokenSource {
  /** Replaces the contents of `batch`, flags included. Returns false with the last batch, which may be empty. */
  fill(batch: TokenBatch): boolean;
}

/** The tokenizer and filters of a stock analyzer as one loop. */
export interface FusedTokenizer extends TokenSource {
  /** Starts on a new value. */
  reset(text: string): void;
}
