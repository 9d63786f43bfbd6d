import type { TermDocs } from './TermDocs';

/** A `TermDocs` that also walks the occurrences in each document. Modern replacement: `PostingsEnum`. */
export interface TermPositions extends TermDocs {
  /** The position of the next occurrence. Call it at most `freq()` times for a document. */
  nextPosition(): number;
  /** The length of the payload at the current position. */
  getPayloadLength(): number;
  /** Copies the payload to `data` at `offset`, or to the start of a new array if it does not fit. Returns the array. */
  getPayload(data: Uint8Array | null, offset: number): Uint8Array;
  /** Whether the current position has a payload that has not been read yet. */
  isPayloadAvailable(): boolean;
}
