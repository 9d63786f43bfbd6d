import type { Bits } from '../../../../Lucene/Util/Bits';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import type { SortedSetDocValues } from '../../Index/DocValues';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { type DocIdSet, PassingDocs } from '../Filters/DocIdSet';
import { Filter } from '../Filters/Filter';
import { CACHED_KINDS, type CachedKind, cachedNumbers, FieldCache } from './FieldCache';

/** The bounds of a range, of which a null one is open. */
export type Bounds<T> = [lowerVal: T | null, upperVal: T | null, includeLower: boolean, includeUpper: boolean];

/** The bounds of a range, optionally after a parser. */
export type ParsedBounds<T, P> = Bounds<T> | [parser: P | null, ...bounds: Bounds<T>];

/** The least and greatest rank of the terms within bounds. */
function ranksWithin(
  terms: { lookupTerm(key: BytesRef): number },
  [lower, upper, includeLower, includeUpper]: Bounds<BytesRef | string>,
): [number, number] {
  const place = (bound: BytesRef | string, shift: number): number => {
    const found = terms.lookupTerm(typeof bound === 'string' ? new BytesRef(bound) : bound);
    return found < 0 ? -found - 1.5 : found + shift;
  };
  return [
    lower == null ? 0 : Math.max(0, place(lower, includeLower ? 0 : 1)),
    upper == null ? Infinity : place(upper, includeUpper ? 0 : -1),
  ];
}

/** Whether any of a document's ranks passes a test. */
export function hasOrd(sets: SortedSetDocValues, doc: number, test: (ord: number) => boolean): boolean {
  sets.setDocument(doc);
  for (let ord = sets.nextOrd(); ord >= 0; ord = sets.nextOrd()) if (test(ord)) return true;
  return false;
}

/** What the filters by a range of cached values share. Modern replacement: the `newSlowRangeQuery` methods of the doc values fields. */
export abstract class CachedRangeFilter<T> extends Filter {
  private readonly $field: string;
  /** @internal */
  protected readonly $bounds: Bounds<T>;

  /** @internal */
  constructor(field: string, bounds: Bounds<T>) {
    super();
    this.$field = field;
    this.$bounds = bounds;
  }

  /** The field. */
  getField(): string {
    return this.$field;
  }

  /** The lower bound, or null. */
  getLowerVal(): T | null {
    return this.$bounds[0];
  }

  /** The upper bound, or null. */
  getUpperVal(): T | null {
    return this.$bounds[1];
  }

  /** Whether the lower bound passes. */
  includesLower(): boolean {
    return this.$bounds[2];
  }

  /** Whether the upper bound passes. */
  includesUpper(): boolean {
    return this.$bounds[3];
  }

  override toString(): string {
    const [lower, upper] = [this.getLowerVal(), this.getUpperVal()].map((bound) =>
      bound == null ? '*' : this.$format(bound),
    );
    return `${this.$field}:${this.includesLower() ? '[' : '{'}${lower} TO ${upper}${this.includesUpper() ? ']' : '}'}`;
  }

  /** @internal */
  protected $format(bound: T): string {
    return String(bound);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$field, this.$bounds];
  }
}

/** The documents whose one cached value is in a range. A missing number counts as 0. Modern replacement: `NumericDocValuesField.newSlowRangeQuery`. */
export class FieldCacheRangeFilter<T = unknown> extends CachedRangeFilter<T> {
  private readonly $kind: CachedKind | null;
  private readonly $parser: FieldCache.Parser | null;

  private constructor(field: string, kind: CachedKind | null, args: ParsedBounds<unknown, FieldCache.Parser>) {
    const [parser, lower, upper, ...ends] = args.length === 5 ? args : ([null, ...args] as const);
    const checked = (bound: unknown): T | null =>
      bound == null ? null : ((kind?.type.check(bound as number) ?? bound) as T);
    super(field, [checked(lower), checked(upper), ...ends]);
    this.$kind = kind;
    this.$parser = parser ?? null;
  }

  /** A range of terms given as text. */
  static newStringRange(field: string, ...range: Bounds<string>): FieldCacheRangeFilter<string> {
    return new FieldCacheRangeFilter(field, null, range);
  }

  /** A range of terms given as bytes. */
  static newBytesRefRange(field: string, ...range: Bounds<BytesRef>): FieldCacheRangeFilter<BytesRef> {
    return new FieldCacheRangeFilter(field, null, range);
  }

  /** A range of bytes. */
  static newByteRange(
    field: string,
    ...range: ParsedBounds<number, FieldCache.ByteParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, CACHED_KINDS.BYTE, range);
  }

  /** A range of shorts. */
  static newShortRange(
    field: string,
    ...range: ParsedBounds<number, FieldCache.ShortParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, CACHED_KINDS.SHORT, range);
  }

  /** A range of ints. */
  static newIntRange(
    field: string,
    ...range: ParsedBounds<number, FieldCache.IntParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, CACHED_KINDS.INT, range);
  }

  /** A range of longs. */
  static newLongRange(
    field: string,
    ...range: ParsedBounds<number | bigint, FieldCache.LongParser>
  ): FieldCacheRangeFilter<bigint> {
    return new FieldCacheRangeFilter(field, CACHED_KINDS.LONG, range);
  }

  /** A range of floats. */
  static newFloatRange(
    field: string,
    ...range: ParsedBounds<number, FieldCache.FloatParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, CACHED_KINDS.FLOAT, range);
  }

  /** A range of doubles. */
  static newDoubleRange(
    field: string,
    ...range: ParsedBounds<number, FieldCache.DoubleParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, CACHED_KINDS.DOUBLE, range);
  }

  /** The parser, or null. */
  getParser(): FieldCache.Parser | null {
    return this.$parser;
  }

  getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null {
    if (this.$kind === null) {
      const terms = FieldCache.DEFAULT.getTermsIndex(context.reader(), this.getField());
      const [low, high] = ranksWithin(terms, this.$bounds as Bounds<string>);
      return new PassingDocs(context, acceptDocs, (doc) => {
        const ord = terms.getOrd(doc);
        return ord >= low && ord <= high;
      });
    }
    const values = cachedNumbers(this.$kind, context.reader(), this.getField(), this.$parser);
    const [lower, upper, includeLower, includeUpper] = this.$bounds as Bounds<number | bigint>;
    const [low, high] = [lower ?? -Infinity, upper ?? Infinity];
    return new PassingDocs(
      context,
      acceptDocs,
      (doc) =>
        (includeLower || lower === null ? values[doc] >= low : values[doc] > low) &&
        (includeUpper || upper === null ? values[doc] <= high : values[doc] < high),
    );
  }

  /** @internal */
  protected override $format(bound: T): string {
    return this.$kind?.type.format(bound as number) ?? String(bound);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [...super.$parts(), this.$kind, this.$parser];
  }
}

/** The documents with any cached term in a range. Modern replacement: `SortedSetDocValuesField.newSlowRangeQuery`. */
export class DocTermOrdsRangeFilter extends CachedRangeFilter<BytesRef> {
  /** A range of terms. */
  static newBytesRefRange(field: string, ...range: Bounds<BytesRef>): DocTermOrdsRangeFilter {
    return new DocTermOrdsRangeFilter(field, range);
  }

  getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null {
    const sets = FieldCache.DEFAULT.getDocTermOrds(context.reader(), this.getField());
    const [low, high] = ranksWithin(sets, this.$bounds);
    return new PassingDocs(context, acceptDocs, (doc) => hasOrd(sets, doc, (ord) => ord >= low && ord <= high));
  }
}

/** The documents whose one cached term is among some. Modern replacement: `SortedDocValuesField.newSlowSetQuery`. */
export class FieldCacheTermsFilter extends Filter {
  private readonly $field: string;
  private readonly $terms: BytesRef[];

  /** Creates the filter. */
  constructor(field: string, ...terms: (string | BytesRef | readonly (string | BytesRef)[])[]) {
    super();
    this.$field = field;
    this.$terms = terms.flat().map((term) => (typeof term === 'string' ? new BytesRef(term) : term));
  }

  /** The cache that is read. */
  getFieldCache(): FieldCache {
    return FieldCache.DEFAULT;
  }

  getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null {
    const index = this.getFieldCache().getTermsIndex(context.reader(), this.$field);
    const wanted = new Set(this.$terms.map((term) => index.lookupTerm(term)).filter((ord) => ord >= 0));
    return new PassingDocs(context, acceptDocs, (doc) => wanted.has(index.getOrd(doc)));
  }
}

/** The documents that have a value in a field, or that have none. Modern replacement: `FieldExistsQuery`. */
export class FieldValueFilter extends Filter {
  private readonly $field: string;
  private readonly $negate: boolean;

  /** Creates the filter. */
  constructor(field: string, negate = false) {
    super();
    this.$field = field;
    this.$negate = negate;
  }

  /** The field. */
  field(): string {
    return this.$field;
  }

  /** Whether the documents without a value pass. */
  negate(): boolean {
    return this.$negate;
  }

  getDocIdSet(context: AtomicReaderContext, acceptDocs: Bits | null): DocIdSet | null {
    const present = FieldCache.DEFAULT.getDocsWithField(context.reader(), this.$field);
    return new PassingDocs(context, acceptDocs, (doc) => present.get(doc) !== this.$negate);
  }

  override toString(): string {
    return `FieldValueFilter [field=${this.$field}, negate=${this.$negate}]`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$field, this.$negate];
  }
}
