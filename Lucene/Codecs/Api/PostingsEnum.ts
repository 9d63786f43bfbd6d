import type { BytesRef } from '../../Util/BytesRef';
import { DocIdSetIterator } from '../../Util/DocIdSetIterator';

/** Walks the documents of a term, and its positions in each. */
export abstract class PostingsEnum extends DocIdSetIterator {
  /** Asks for documents only. */
  static readonly NONE: number = 0;
  /** Asks for frequencies. */
  static readonly FREQS: number = 8;
  /** Asks for frequencies and positions. */
  static readonly POSITIONS: number = 8 | 16;
  /** Asks for frequencies, positions and offsets. */
  static readonly OFFSETS: number = 8 | 16 | 32;
  /** Asks for frequencies, positions and payloads. */
  static readonly PAYLOADS: number = 8 | 16 | 64;
  /** Asks for everything. */
  static readonly ALL: number = 8 | 16 | 32 | 64;

  /** Whether `flags` include `feature`. */
  static featureRequested(flags: number, feature: number): boolean {
    return (flags & feature) === feature;
  }

  /** How often the term occurs in the current document; 1 if frequencies are not indexed. */
  abstract freq(): number;

  /** The next position, or -1 if positions are not indexed. Call it at most `freq()` times per document. */
  abstract nextPosition(): number;

  /** Where the current occurrence starts in the text, or -1. */
  abstract startOffset(): number;

  /** Where the current occurrence ends in the text, or -1. */
  abstract endOffset(): number;

  /** The payload of the current position, or null. The bytes are overwritten by the next move. */
  abstract getPayload(): BytesRef | null;
}
