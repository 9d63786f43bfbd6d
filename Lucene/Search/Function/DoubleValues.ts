import type { ScoreBatch } from '../Bulk/ScoreBatch';

/** A number for each document of a segment, read in increasing order of document. */
export abstract class DoubleValues {
  /** No document has a value. */
  static readonly EMPTY: DoubleValues = { advanceExact: () => false, doubleValue: () => NaN };

  /** `values`, with `missingValue` for the documents that have none. */
  static withDefault(values: DoubleValues, missingValue: number): DoubleValues {
    let present = false;
    return {
      advanceExact(doc) {
        present = values.advanceExact(doc);
        return true;
      },
      doubleValue: () => (present ? values.doubleValue() : missingValue),
    };
  }

  /** Moves to `doc`, and tells whether it has a value. */
  abstract advanceExact(doc: number): boolean;

  /** The value of the current document. */
  abstract doubleValue(): number;
}

/** A long for each document of a segment, read in increasing order of document. */
export abstract class LongValues {
  /** Moves to `doc`, and tells whether it has a value. */
  abstract advanceExact(doc: number): boolean;

  /** The value of the current document. */
  abstract longValue(): bigint;
}

/** The values of a source for a whole batch of scored documents. */
export interface BatchValues {
  /** Puts the value of each document in `values`, which may be the batch's scores, or `missing` if it has none. */
  read(batch: ScoreBatch, values: Float64Array, missing: number): void;
  /** No value is greater. */
  readonly maximum: number;
  /** No value exceeds the document's score times this. */
  readonly maxTimesScore: number;
}
