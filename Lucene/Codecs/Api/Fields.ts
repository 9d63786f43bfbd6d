import type { Terms } from './Terms';

/** The terms of several fields, such as the term vectors of one document. */
export abstract class Fields implements Iterable<string> {
  /** The names of the fields. */
  abstract iterator(): Iterator<string>;

  /** The terms of `field`, or null. */
  abstract terms(field: string): Terms | null;

  /** The number of fields, or -1 if it is not known. */
  abstract size(): number;

  /** The names of the fields, for `for...of`. */
  [Symbol.iterator](): Iterator<string> {
    return this.iterator();
  }
}
