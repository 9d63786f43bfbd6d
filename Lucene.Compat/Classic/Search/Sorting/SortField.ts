import { IllegalArgumentException, IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import { parseDouble, parseInt32, parseLong, toLong } from '../../../../Lucene/Util/JavaNumbers';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import { Locale } from '../../../../Lucene/Util/Locale';
import type { FieldCache } from '../Cache/FieldCache';
import { firstTerm, parses } from '../Cache/firstTerm';
import { compareComparables } from '../../../Common/compareComparables';
import { FieldComparator, FieldComparatorSource } from './FieldComparator';
import {
  comparatorOf,
  type ScoreDocComparator,
  ScoreDocComparatorAdapter,
  type SortComparatorSource,
} from './SortComparator';
import { SortType } from './SortType';

/** For each numeric type, the method of its parsers and its comparator. */
const NUMERIC = new Map<number, [string, new (...args: never[]) => FieldComparator]>([
  [SortType.INT, ['parseInt', FieldComparator.IntComparator]],
  [SortType.FLOAT, ['parseFloat', FieldComparator.FloatComparator]],
  [SortType.SHORT, ['parseShort', FieldComparator.ShortComparator]],
  [SortType.BYTE, ['parseByte', FieldComparator.ByteComparator]],
  [SortType.LONG, ['parseLong', FieldComparator.LongComparator]],
  [SortType.DOUBLE, ['parseDouble', FieldComparator.DoubleComparator]],
]);

function guessType(reader: IndexReader, field: string): number {
  const term = firstTerm(reader, field);
  if (parses(parseInt32, term)) return SortType.INT;
  if (parses(parseLong, term)) return SortType.LONG;
  return parses(parseDouble, term) ? SortType.FLOAT : SortType.STRING;
}

/**
 * One criterion of a `Sort`. The field needs only to be indexed; of several terms in a document, the last counts.
 * Modern replacement: `SortField` of `lucene-ts`, which needs doc values.
 */
export class SortField {
  /** By score, highest first. */
  static readonly SCORE: number = SortType.SCORE;
  /** By document number. */
  static readonly DOC: number = SortType.DOC;
  /** As ints, longs, floats or strings: the first of these that suits the field's least term. */
  static readonly AUTO: number = SortType.AUTO;
  /** By term, in UTF-16 order. */
  static readonly STRING: number = SortType.STRING;
  /** As 32-bit integers. */
  static readonly INT: number = SortType.INT;
  /** As 32-bit floating-point numbers. */
  static readonly FLOAT: number = SortType.FLOAT;
  /** As 64-bit integers. */
  static readonly LONG: number = SortType.LONG;
  /** As 64-bit floating-point numbers. */
  static readonly DOUBLE: number = SortType.DOUBLE;
  /** As 16-bit integers. */
  static readonly SHORT: number = SortType.SHORT;
  /** By the user's comparator. */
  static readonly CUSTOM: number = SortType.CUSTOM;
  /** As 8-bit integers. */
  static readonly BYTE: number = SortType.BYTE;
  /** The order of `STRING`, found by comparing strings rather than ranks. */
  static readonly STRING_VAL: number = SortType.STRING_VAL;
  /** The criterion of score. */
  static readonly FIELD_SCORE: SortField = new SortField(null, SortType.SCORE);
  /** The criterion of document number. */
  static readonly FIELD_DOC: SortField = new SortField(null, SortType.DOC);

  private readonly $field: string | null;
  private readonly $type: number = SortType.AUTO;
  private readonly $reverse: boolean;
  private readonly $locale: Locale | null = null;
  private readonly $parser: FieldCache.Parser | null = null;
  private readonly $source: FieldComparatorSource | null = null;
  private readonly $factory: SortComparatorSource | null = null;
  private $missingValue: number | bigint | null = null;
  /** What `$factory` made for the reader that is being searched. */
  private $bound: ScoreDocComparator | null = null;

  /** Sorts by a field whose type is guessed, as for `AUTO`. */
  constructor(field: string, reverse?: boolean);
  /** Sorts by a field as one of the types above. For `SCORE` and `DOC` the field may be null. */
  constructor(field: string | null, type: number, reverse?: boolean);
  /** Sorts by the numbers that a parser reads, by the rules of a language, or by a custom comparator. */
  constructor(
    field: string,
    order: FieldCache.Parser | Locale | FieldComparatorSource | SortComparatorSource,
    reverse?: boolean,
  );
  constructor(field: string | null, order?: boolean | number | object, reverse = false) {
    this.$field = field ?? null;
    this.$reverse = order === true || reverse;
    if (typeof order === 'number') {
      this.$type = order;
    } else if (order instanceof Locale) {
      this.$type = SortType.STRING;
      this.$locale = order;
    } else if (typeof order === 'object' && order !== null && 'newComparator' in order) {
      this.$type = SortType.CUSTOM;
      if (order instanceof FieldComparatorSource) this.$source = order;
      else this.$factory = order as SortComparatorSource;
    } else if (typeof order !== 'boolean' && (order !== undefined || arguments.length > 1)) {
      const found = [...NUMERIC].find(([, [method]]) => typeof order === 'object' && order !== null && method in order);
      if (found === undefined) {
        throw new IllegalArgumentException(
          `Parser instance does not subclass existing numeric parser from FieldCache (got ${String(order)})`,
        );
      }
      this.$type = found[0];
      this.$parser = order as FieldCache.Parser;
    }
    if (this.$field === null && this.$type !== SortType.SCORE && this.$type !== SortType.DOC) {
      throw new IllegalArgumentException('field can only be null when type is SCORE or DOC');
    }
  }

  /** The name of the field, or null. */
  getField(): string | null {
    return this.$field;
  }

  /** One of the types above. */
  getType(): number {
    return this.$type;
  }

  /** Whether the order is reversed. */
  getReverse(): boolean {
    return this.$reverse;
  }

  /** The language to sort by, or null. */
  getLocale(): Locale | null {
    return this.$locale;
  }

  /** The parser of the terms, or null. */
  getParser(): FieldCache.Parser | null {
    return this.$parser;
  }

  /** The source of the custom comparator, or null. */
  getComparatorSource(): FieldComparatorSource | null {
    return this.$source;
  }

  /** The source of the custom comparator in the form of Lucene up to 2.9, or null. */
  getFactory(): SortComparatorSource | null {
    return this.$factory;
  }

  /** Sets the number that documents without one sort as, in place of 0. */
  setMissingValue(missingValue: number | bigint | null): this {
    if (!NUMERIC.has(this.$type)) throw new IllegalArgumentException('Missing value only works for numeric types');
    if (missingValue == null) this.$missingValue = null;
    else if (this.$type === SortType.LONG) this.$missingValue = toLong(missingValue, 'missingValue');
    else this.$missingValue = this.$type === SortType.FLOAT ? Math.fround(Number(missingValue)) : Number(missingValue);
    return this;
  }

  /** A new comparator with `numHits` slots, for the criterion at `sortPos` of a sort. */
  getComparator(numHits: number, sortPos: number): FieldComparator {
    const field = this.$field as string;
    const Numeric = NUMERIC.get(this.$type)?.[1] as (new (...args: unknown[]) => FieldComparator) | undefined;
    if (Numeric !== undefined) return new Numeric(numHits, field, this.$parser, this.$missingValue);
    if (this.$locale !== null) return new FieldComparator.StringComparatorLocale(numHits, field, this.$locale);
    if (this.$source !== null) return this.$source.newComparator(field, numHits, sortPos, this.$reverse);
    if (this.$bound !== null) return new ScoreDocComparatorAdapter(this.$bound);
    if (this.$type === SortType.SCORE) return new FieldComparator.RelevanceComparator();
    if (this.$type === SortType.DOC) return new FieldComparator.DocComparator();
    if (this.$type === SortType.STRING) return new FieldComparator.StringOrdValComparator(numHits, field);
    if (this.$type === SortType.STRING_VAL) return new FieldComparator.StringValComparator(numHits, field);
    const needsReader = this.$type === SortType.AUTO || this.$factory !== null;
    throw new IllegalStateException(
      `Illegal sort type: ${this.$type}${needsReader ? '; pass this sort to Searcher.search, or use TopFieldDocCollector' : ''}`,
    );
  }

  /**
   * This criterion as it applies to a whole index: with `AUTO` settled, and an old custom comparator made.
   * @internal
   */
  resolve(reader: IndexReader): SortField {
    const field = this.$field as string;
    if (this.$type === SortType.AUTO) return new SortField(field, guessType(reader, field), this.$reverse);
    if (this.$factory === null) return this;
    const bound = new SortField(field, this.$factory, this.$reverse);
    bound.$bound = comparatorOf(this.$factory, reader, field);
    return bound;
  }

  /**
   * Compares the values that hits were sorted by, reversed if this criterion is.
   * @internal
   */
  valueOrder(sortPos: number): (a: unknown, b: unknown) => number {
    const sign = this.$reverse ? -1 : 1;
    if (this.$type === SortType.AUTO || this.$factory !== null) return (a, b) => sign * compareComparables(a, b);
    const comparator = this.getComparator(1, sortPos);
    return (a, b) => sign * comparator.compareValues(a, b);
  }

  /** Such as `<int: "rank">!`, where the mark means reversed. */
  toString(): string {
    const name = Object.keys(SortType)[this.$type]?.toLowerCase() ?? '???';
    let text = `<${name}: "${this.$field}">`;
    if (this.$type === SortType.SCORE || this.$type === SortType.DOC) text = `<${name}>`;
    if (this.$type === SortType.CUSTOM) text = `<custom:"${this.$field}": ${String(this.$source ?? this.$factory)}>`;
    const detail = this.$locale ?? this.$parser;
    return `${text}${detail === null ? '' : `(${String(detail)})`}${this.$reverse ? '!' : ''}`;
  }

  private $identity(): unknown[] {
    return [this.$field, this.$type, this.$reverse, this.$locale, this.$parser, this.$source, this.$factory];
  }

  /** Whether `other` is the same criterion. As in Lucene, the missing value does not count. */
  equals(other: unknown): boolean {
    return other instanceof SortField && valuesEqual(this.$identity(), other.$identity());
  }

  /** A hash that agrees with `equals`. */
  hashCode(): number {
    return hashOf(this.$identity());
  }
}
