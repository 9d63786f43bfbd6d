import type { IndexReader } from '../../Index/IndexReader';
import type { DocValues } from './DocValues';

/** Gives each document a number, for function queries. Modern replacement: `DoubleValuesSource`. */
export abstract class ValueSource {
  /** The values of the documents of `reader`, which in a search is one segment. */
  abstract getValues(reader: IndexReader): DocValues;

  /** What the values are, for explanations. */
  abstract description(): string;

  /** Whether `other` gives the same values. */
  abstract equals(other: unknown): boolean;

  /** A hash on which equal sources agree. */
  abstract hashCode(): number;

  /** The description. */
  toString(): string {
    return this.description();
  }
}
