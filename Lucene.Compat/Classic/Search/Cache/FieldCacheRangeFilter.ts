import { NumericUtils } from '../../../../Lucene/Util/NumericUtils';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { NumericType } from '../../../Common/NumericType';
import type { IndexReader } from '../../Index/IndexReader';
import { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { FieldCache } from './FieldCache';
import { MatchingDocs } from './FieldCacheDocIdSet';
import { BYTES, DOUBLES, FLOATS, INTS, LONGS, type NumberKind, SHORTS } from './NumberKind';

/** The arguments of a range after its field: an optional parser, two bounds, and whether each is included. */
export type CachedRangeArguments<T, P> =
  | [lowerVal: T | null, upperVal: T | null, includeLower: boolean, includeUpper: boolean]
  | [parser: P | null, lowerVal: T | null, upperVal: T | null, includeLower: boolean, includeUpper: boolean];

type Numeric = number | bigint;

/** The next value of `type` above or below `value`. */
function step(type: NumericType, value: Numeric, direction: bigint): Numeric {
  const next = type.sortable(value) + direction;
  if (type === NumericType.FLOAT) return NumericUtils.sortableIntToFloat(Number(next));
  if (type === NumericType.DOUBLE) return NumericUtils.sortableLongToDouble(next);
  return type === NumericType.LONG ? next : Number(next);
}

/**
 * Lets the documents pass whose value in the `FieldCache` lies in a range. A null bound leaves that end open. A document
 * without a number counts as 0. Modern replacement: `SortedNumericDocValuesField.newSlowRangeQuery` and its kin.
 */
export class FieldCacheRangeFilter<T extends string | number | bigint = string | number | bigint> extends Filter {
  private readonly $field: string;
  /** Both null for strings. */
  private readonly $kind: NumberKind | null;
  private readonly $type: NumericType | null;
  private readonly $parser: FieldCache.Parser | null;
  private readonly $lower: T | null;
  private readonly $upper: T | null;
  private readonly $includesLower: boolean;
  private readonly $includesUpper: boolean;

  private constructor(
    field: string,
    kind: NumberKind | null,
    type: NumericType | null,
    args: CachedRangeArguments<string | Numeric, FieldCache.Parser>,
  ) {
    super();
    const [parser, lower, upper, includeLower, includeUpper] = args.length === 5 ? args : ([null, ...args] as const);
    const checked = (bound: string | Numeric | null): T | null =>
      bound == null ? null : ((type?.check(bound as Numeric) ?? bound) as T);
    this.$field = field;
    this.$kind = kind;
    this.$type = type;
    this.$parser = parser ?? null;
    this.$lower = checked(lower);
    this.$upper = checked(upper);
    this.$includesLower = includeLower;
    this.$includesUpper = includeUpper;
  }

  /** A range of terms, in UTF-16 order. A document without a term never passes. */
  static newStringRange(
    field: string,
    lowerVal: string | null,
    upperVal: string | null,
    includeLower: boolean,
    includeUpper: boolean,
  ): FieldCacheRangeFilter<string> {
    return new FieldCacheRangeFilter(field, null, null, [lowerVal, upperVal, includeLower, includeUpper]);
  }

  /** A range of `FieldCache.getBytes`. */
  static newByteRange(
    field: string,
    ...range: CachedRangeArguments<number, FieldCache.ByteParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, BYTES, NumericType.INT, range);
  }

  /** A range of `FieldCache.getShorts`. */
  static newShortRange(
    field: string,
    ...range: CachedRangeArguments<number, FieldCache.ShortParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, SHORTS, NumericType.INT, range);
  }

  /** A range of `FieldCache.getInts`. */
  static newIntRange(
    field: string,
    ...range: CachedRangeArguments<number, FieldCache.IntParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, INTS, NumericType.INT, range);
  }

  /** A range of `FieldCache.getLongs`. */
  static newLongRange(
    field: string,
    ...range: CachedRangeArguments<number | bigint, FieldCache.LongParser>
  ): FieldCacheRangeFilter<bigint> {
    return new FieldCacheRangeFilter(field, LONGS, NumericType.LONG, range);
  }

  /** A range of `FieldCache.getFloats`. */
  static newFloatRange(
    field: string,
    ...range: CachedRangeArguments<number, FieldCache.FloatParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, FLOATS, NumericType.FLOAT, range);
  }

  /** A range of `FieldCache.getDoubles`. */
  static newDoubleRange(
    field: string,
    ...range: CachedRangeArguments<number, FieldCache.DoubleParser>
  ): FieldCacheRangeFilter<number> {
    return new FieldCacheRangeFilter(field, DOUBLES, NumericType.DOUBLE, range);
  }

  override getDocIdSet(reader: IndexReader): DocIdSet {
    const [values, low, high] =
      this.$kind === null ? this.$ranks(reader) : this.$numbers(reader, this.$kind, this.$type as NumericType);
    if (!(low <= high)) return DocIdSet.EMPTY_DOCIDSET;
    return new MatchingDocs(reader, (doc) => values[doc] >= low && values[doc] <= high);
  }

  private $ranks(reader: IndexReader): [ArrayLike<Numeric>, Numeric, Numeric] {
    const index = FieldCache.DEFAULT.getStringIndex(reader, this.$field);
    const lower = index.binarySearchLookup(this.$lower as string | null);
    const upper = index.binarySearchLookup(this.$upper as string | null);
    const low = lower < 0 ? -1 - lower : lower > 0 && this.$includesLower ? lower : lower + 1;
    const high = upper < 0 ? -2 - upper : upper === 0 ? Infinity : this.$includesUpper ? upper : upper - 1;
    return [index.order, low, high];
  }

  private $numbers(reader: IndexReader, kind: NumberKind, type: NumericType): [ArrayLike<Numeric>, Numeric, Numeric] {
    const [lower, upper] = [this.$lower, this.$upper] as (Numeric | null)[];
    return [
      FieldCache.DEFAULT.getNumbers(kind, reader, this.$field, this.$parser),
      lower === null ? -Infinity : this.$includesLower ? lower : step(type, lower, 1n),
      upper === null ? Infinity : this.$includesUpper ? upper : step(type, upper, -1n),
    ];
  }

  /** The name of the field. */
  getField(): string {
    return this.$field;
  }

  /** The lower bound, or null. */
  getLowerVal(): T | null {
    return this.$lower;
  }

  /** The upper bound, or null. */
  getUpperVal(): T | null {
    return this.$upper;
  }

  /** Whether the lower bound passes. */
  includesLower(): boolean {
    return this.$includesLower;
  }

  /** Whether the upper bound passes. */
  includesUpper(): boolean {
    return this.$includesUpper;
  }

  /** The parser of the terms, or null. */
  getParser(): FieldCache.Parser | null {
    return this.$parser;
  }

  override toString(): string {
    const [lower, upper] = [this.$lower, this.$upper].map((bound) =>
      bound === null ? '*' : (this.$type?.format(bound as Numeric) ?? bound),
    );
    return `${this.$field}:${this.$includesLower ? '[' : '{'}${lower} TO ${upper}${this.$includesUpper ? ']' : '}'}`;
  }

  private $identity(): unknown[] {
    return [
      this.$field,
      this.$kind?.name,
      this.$parser,
      this.$lower,
      this.$upper,
      this.$includesLower,
      this.$includesUpper,
    ];
  }

  override equals(other: unknown): boolean {
    return other instanceof FieldCacheRangeFilter && valuesEqual(this.$identity(), other.$identity());
  }

  override hashCode(): number {
    return hashOf(this.$identity());
  }
}
