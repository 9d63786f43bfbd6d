import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import { JavaEnum } from '../../../../Lucene/Util/JavaEnum';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { CACHED_KINDS, type CachedKind, type FieldCache } from '../Cache/FieldCache';
import type { IndexSearcher } from '../IndexSearcher';
import { FieldComparator, type FieldComparatorSource } from './FieldComparator';

/** What a `SortField` reads, as `SortField.Type`. Modern replacement: `SortField.Type` of `lucene-ts`, which lacks the narrow numbers. */
export class SortFieldType extends JavaEnum {
  /** The score, best first. */
  static readonly SCORE: SortFieldType = new SortFieldType('SCORE');
  /** The document number. */
  static readonly DOC: SortFieldType = new SortFieldType('DOC');
  /** A term, compared by rank. */
  static readonly STRING: SortFieldType = new SortFieldType('STRING');
  /** An int. */
  static readonly INT: SortFieldType = new SortFieldType('INT');
  /** A float. */
  static readonly FLOAT: SortFieldType = new SortFieldType('FLOAT');
  /** A long. */
  static readonly LONG: SortFieldType = new SortFieldType('LONG');
  /** A double. */
  static readonly DOUBLE: SortFieldType = new SortFieldType('DOUBLE');
  /** A short. */
  static readonly SHORT: SortFieldType = new SortFieldType('SHORT');
  /** What a `FieldComparatorSource` reads. */
  static readonly CUSTOM: SortFieldType = new SortFieldType('CUSTOM');
  /** A byte. */
  static readonly BYTE: SortFieldType = new SortFieldType('BYTE');
  /** A term, compared by its bytes. */
  static readonly STRING_VAL: SortFieldType = new SortFieldType('STRING_VAL');
  /** Reserved by Lucene 4, which has no comparator for it. */
  static readonly BYTES: SortFieldType = new SortFieldType('BYTES');
  /** A criterion that `Sort.rewrite` has to prepare. */
  static readonly REWRITEABLE: SortFieldType = new SortFieldType('REWRITEABLE');
}

const NUMBERS = new Map([
  [SortFieldType.INT, FieldComparator.IntComparator],
  [SortFieldType.FLOAT, FieldComparator.FloatComparator],
  [SortFieldType.LONG, FieldComparator.LongComparator],
  [SortFieldType.DOUBLE, FieldComparator.DoubleComparator],
  [SortFieldType.SHORT, FieldComparator.ShortComparator],
  [SortFieldType.BYTE, FieldComparator.ByteComparator],
] as [SortFieldType, new (...args: [number, string, FieldCache.Parser | null, never]) => FieldComparator][]);

function kindOf(type: SortFieldType): CachedKind {
  return CACHED_KINDS[type.name() as keyof typeof CACHED_KINDS];
}

/** One criterion of a sort. Modern replacement: `SortField`, which needs doc values. */
export class SortField {
  /** By score, best first. */
  static readonly FIELD_SCORE: SortField = new this(null, SortFieldType.SCORE);
  /** By document number. */
  static readonly FIELD_DOC: SortField = new this(null, SortFieldType.DOC);
  /** The missing value that puts documents without a term first. */
  static readonly STRING_FIRST: object = { toString: () => 'SortField.STRING_FIRST' };
  /** The missing value that puts documents without a term last. */
  static readonly STRING_LAST: object = { toString: () => 'SortField.STRING_LAST' };
  /** What documents without a value sort as, or null. */
  missingValue: unknown = null;
  private readonly $field: string | null;
  private readonly $type: SortFieldType;
  private readonly $reverse: boolean;
  private readonly $parser: FieldCache.Parser | null = null;
  private readonly $source: FieldComparatorSource | null = null;
  private $bytesComparator: ((a: BytesRef, b: BytesRef) => number) | null = null;

  /** Sorts a field by a type of value, by the numbers that a parser reads, or by custom comparators. */
  constructor(field: string | null, type: SortField.Type | FieldCache.Parser | FieldComparatorSource, reverse = false) {
    const parsed = [...NUMBERS.keys()].find((number) => kindOf(number).method in Object(type));
    if (type instanceof SortFieldType) this.$type = type;
    else if ('newComparator' in Object(type))
      [this.$type, this.$source] = [SortFieldType.CUSTOM, type as FieldComparatorSource];
    else if (parsed !== undefined) [this.$type, this.$parser] = [parsed, type as FieldCache.Parser];
    else
      throw new IllegalArgumentException(
        `expected a SortField.Type of lucene-ts/compat/v4, a numeric parser or a FieldComparatorSource, got ${String(type)}`,
      );
    if (field == null && type !== SortFieldType.SCORE && type !== SortFieldType.DOC)
      throw new IllegalArgumentException('field can only be null when type is SCORE or DOC');
    this.$field = field ?? null;
    this.$reverse = reverse;
  }

  /** Sets what documents without a value sort as: a number, or `STRING_FIRST` or `STRING_LAST`. */
  setMissingValue(missingValue: unknown): void {
    if (this.$type === SortFieldType.STRING) {
      if (missingValue !== SortField.STRING_FIRST && missingValue !== SortField.STRING_LAST)
        throw new IllegalArgumentException('For STRING type, missing value must be either STRING_FIRST or STRING_LAST');
    } else if (!NUMBERS.has(this.$type))
      throw new IllegalArgumentException('Missing value only works for numeric or STRING types');
    this.missingValue = missingValue;
  }

  /** The field; null for score and document number. */
  getField(): string | null {
    return this.$field;
  }

  /** The type of value. */
  getType(): SortField.Type {
    return this.$type;
  }

  /** The parser, or null. */
  getParser(): FieldCache.Parser | null {
    return this.$parser;
  }

  /** Whether the order is turned around. */
  getReverse(): boolean {
    return this.$reverse;
  }

  /** The source of custom comparators, or null. */
  getComparatorSource(): FieldComparatorSource | null {
    return this.$source;
  }

  /** Records an order of terms. As in Lucene 4, no built-in comparator uses it. */
  setBytesComparator(comparator: (a: BytesRef, b: BytesRef) => number): void {
    this.$bytesComparator = comparator;
  }

  /** The order last recorded. */
  getBytesComparator(): (a: BytesRef, b: BytesRef) => number {
    return this.$bytesComparator ?? ((a, b) => a.compareTo(b));
  }

  /** A comparator with `numHits` slots, for the `sortPos`-th criterion. */
  getComparator(numHits: number, sortPos: number): FieldComparator {
    const [type, field] = [this.$type, this.$field as string];
    if (this.$source !== null) return this.$source.newComparator(field, numHits, sortPos, this.$reverse);
    if (NUMBERS.has(type)) return this.$numberComparator(type, numHits);
    if (type === SortFieldType.SCORE) return new FieldComparator.RelevanceComparator();
    if (type === SortFieldType.DOC) return new FieldComparator.DocComparator();
    if (type === SortFieldType.STRING)
      return new FieldComparator.TermOrdValComparator(numHits, field, this.missingValue === SortField.STRING_LAST);
    if (type === SortFieldType.STRING_VAL) return new FieldComparator.TermValComparator(numHits, field);
    throw new IllegalStateException(
      type === SortFieldType.REWRITEABLE
        ? 'SortField needs to be rewritten through Sort.rewrite(..) and SortField.rewrite(..)'
        : `Illegal sort type: ${type}`,
    );
  }

  /** The criterion made ready for a searcher. */
  rewrite(_searcher: IndexSearcher): SortField {
    return this;
  }

  /** Whether this sorts by score. */
  needsScores(): boolean {
    return this.$type === SortFieldType.SCORE;
  }

  /** Whether the other sorts alike. */
  equals(other: unknown): boolean {
    return (
      other instanceof SortField && other.constructor === this.constructor && valuesEqual(this.$parts(), other.$parts())
    );
  }

  /** A hash that agrees with `equals`. */
  hashCode(): number {
    return hashOf(this.$parts());
  }

  /** The type, field and direction. */
  toString(): string {
    const name = this.$type.name().toLowerCase();
    const what =
      this.$field === null || name === 'score' || name === 'doc'
        ? name
        : this.$source === null
          ? `${name}: "${this.$field}"`
          : `custom:"${this.$field}": ${String(this.$source)}`;
    return `<${what}>${this.$suffix(this.$type)}`;
  }

  /** @internal */
  protected $suffix(type: SortFieldType): string {
    const missing = NUMBERS.has(type)
      ? kindOf(type).type.format(this.missingValue as number)
      : String(this.missingValue);
    return `${this.$reverse ? '!' : ''}${this.missingValue == null ? '' : ` missingValue=${missing}`}`;
  }

  /** @internal */
  protected $numberComparator(type: SortFieldType, numHits: number): FieldComparator {
    const Comparator = NUMBERS.get(type);
    if (Comparator === undefined) throw new IllegalArgumentException(`numericType must be a numeric type, got ${type}`);
    const missing = this.missingValue == null ? null : kindOf(type).type.check(this.missingValue as number);
    return new Comparator(numHits, this.$field as string, this.$parser, missing as never);
  }

  /** @internal */
  protected $parts(): readonly unknown[] {
    return [this.$field, this.$type, this.$reverse, this.$source];
  }
}

export namespace SortField {
  /** What a criterion reads. */
  export const Type: typeof SortFieldType = SortFieldType;

  /** What a criterion reads. */
  export type Type = SortFieldType;
}
