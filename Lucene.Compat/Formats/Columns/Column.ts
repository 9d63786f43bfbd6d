import type { BytesRef } from '../../../Lucene/Util/BytesRef';

/** The values of each document, read at random. */
export interface Values<T> {
  count(doc: number): number;
  at(doc: number, nth: number): T;
}

/** Distinct terms, in order. */
export interface TermTable {
  readonly size: number;
  term(ord: number): BytesRef;
}

/** The doc values of one field, in any of their five types. */
export interface Column {
  readonly longs?: Values<bigint>;
  readonly bytes?: Values<BytesRef>;
  readonly ords?: Values<number>;
  readonly terms?: TermTable;
}

/** Opens the column of a field, by number. */
export type Columns = (field: number) => Column;

/** At most one value for each document. */
export function single<T>(at: (doc: number) => T, has: (doc: number) => boolean = () => true): Values<T> {
  return { at, count: (doc) => (has(doc) ? 1 : 0) };
}

/** Document `doc` has the values from `bound(doc)` up to `bound(doc + 1)`. */
export function several<T>(at: (index: number) => T, bound: (doc: number) => number): Values<T> {
  return { at: (doc, nth) => at(bound(doc) + nth), count: (doc) => bound(doc + 1) - bound(doc) };
}
