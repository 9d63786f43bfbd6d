import { DocIdSetIterator } from '../../../Util/DocIdSetIterator';

/**
 * The least and greatest value in runs of documents, by which a search skips those that cannot match or compete.
 * Values are as `numberValue()` or `ordValue()` gives them, so beyond 2^53 only a strict comparison proves anything.
 * @internal
 */
export interface ValueBlocks {
  /** Block `i` holds the documents from `ends[i - 1]`, or 0, up to `ends[i]`. The last ends at `maxDoc`. */
  readonly ends: Int32Array;
  readonly min: Float64Array;
  readonly max: Float64Array;
  /** Whether every document of the segment has a value. */
  readonly complete: boolean;
}

/** Walks the documents that have a value in a column. */
export abstract class DocValuesIterator extends DocIdSetIterator {
  /** Moves to exactly `target`, which is not before the current document, and returns whether it has a value. */
  abstract advanceExact(target: number): boolean;

  /**
   * Null unless the column has one number or ordinal per document, and knows their bounds.
   * @internal
   */
  valueBlocks(): ValueBlocks | null {
    return null;
  }
}
