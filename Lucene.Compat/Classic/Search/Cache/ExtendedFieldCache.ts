import { FieldCache } from './FieldCache';

/** Where Lucene 2.3 and 2.4 had `getLongs` and `getDoubles`; the same as `FieldCache`. Modern replacement: `DocValues`. */
export class ExtendedFieldCache extends FieldCache {
  /** The same object as `FieldCache.DEFAULT`. */
  static readonly EXT_DEFAULT: ExtendedFieldCache = FieldCache.DEFAULT;
}

/** The types nested in `ExtendedFieldCache`. */
export declare namespace ExtendedFieldCache {
  /** Turns terms into longs. */
  export type LongParser = FieldCache.LongParser;
  /** Turns terms into doubles. */
  export type DoubleParser = FieldCache.DoubleParser;
}
