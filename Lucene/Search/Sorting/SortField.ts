import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import { JavaEnum } from '../../Util/JavaEnum';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { DocComparator } from './DocComparator';
import { FieldComparator, type FieldComparatorSource } from './FieldComparator';
import { DoubleComparator, FloatComparator, IntComparator, LongComparator } from './NumberComparators';
import { DOUBLES, FLOATS, INTS, LONGS, type NumberType } from './NumberTypes';
import type { ColumnChoice } from './NumericComparator';
import { Pruning } from './Pruning';
import { TermOrdValComparator } from './TermOrdValComparator';

/** What a sort field sorts by, and so which kind of doc values it needs. */
export class SortFieldType extends JavaEnum {
  /** Relevance, highest first. */
  static readonly SCORE: SortFieldType = new SortFieldType('SCORE');
  /** Document number. */
  static readonly DOC: SortFieldType = new SortFieldType('DOC');
  /** The bytes of a `SortedDocValuesField`. */
  static readonly STRING: SortFieldType = new SortFieldType('STRING');
  /** A `NumericDocValuesField`, read as 32-bit integers. */
  static readonly INT: SortFieldType = new SortFieldType('INT');
  /** A `FloatDocValuesField`. */
  static readonly FLOAT: SortFieldType = new SortFieldType('FLOAT');
  /** A `NumericDocValuesField`. */
  static readonly LONG: SortFieldType = new SortFieldType('LONG');
  /** A `DoubleDocValuesField`. */
  static readonly DOUBLE: SortFieldType = new SortFieldType('DOUBLE');
  /** Whatever a `FieldComparatorSource` decides. */
  static readonly CUSTOM: SortFieldType = new SortFieldType('CUSTOM');
  /** The bytes of a `BinaryDocValuesField`. */
  static readonly STRING_VAL: SortFieldType = new SortFieldType('STRING_VAL');
  /** Nothing yet: `rewrite` gives the real sort field. */
  static readonly REWRITEABLE: SortFieldType = new SortFieldType('REWRITEABLE');
}

const { SCORE, DOC, STRING, INT, FLOAT, LONG, DOUBLE, CUSTOM, STRING_VAL, REWRITEABLE } = SortFieldType;

const NUMERIC_COLUMN: ColumnChoice = {
  open: (context, field) => DocValues.getNumeric(context.reader(), field),
  sortable: false,
};

/** The number type that `type` sorts by, or null. */
export function numberTypeOf(type: SortFieldType): NumberType<number | bigint> | null {
  return type === LONG ? LONGS : type === INT ? INTS : type === DOUBLE ? DOUBLES : type === FLOAT ? FLOATS : null;
}

/** The comparator for `sortField` as numbers of `type` in `column`. */
export function numberComparator(
  sortField: SortField,
  type: SortFieldType,
  column: ColumnChoice,
  numHits: number,
  pruning: Pruning,
): FieldComparator {
  const Comparator =
    type === LONG
      ? LongComparator
      : type === INT
        ? IntComparator
        : type === DOUBLE
          ? DoubleComparator
          : FloatComparator;
  const missing = sortField.getMissingValue() as number | null;
  return new Comparator(numHits, sortField.getField() as string, missing, sortField.getReverse(), pruning).readFrom(
    column,
  );
}

/** One criterion of a `Sort`. A field must have doc values to be sorted by. */
export class SortField {
  /** Sorts by relevance. */
  static readonly FIELD_SCORE: SortField = new this(null, SCORE);
  /** Sorts by document number. */
  static readonly FIELD_DOC: SortField = new this(null, DOC);
  /** The missing value that sorts before all text. */
  static readonly STRING_FIRST: object = { toString: () => 'SortField.STRING_FIRST' };
  /** The missing value that sorts after all text. */
  static readonly STRING_LAST: object = { toString: () => 'SortField.STRING_LAST' };

  /** What documents without a value sort as, or null for the default: 0, or first for text. */
  protected missingValue: unknown = null;
  private readonly $field: string | null;
  private readonly $type: SortFieldType;
  private readonly $source: FieldComparatorSource | null;
  private readonly $reverse: boolean;
  private $skipping = true;
  private $bytesComparator: ((a: BytesRef, b: BytesRef) => number) | null = null;

  /** Sorts by `field` as a built-in type, or by a comparator of your own. `SCORE` and `DOC` need no field. */
  constructor(field: string | null, type: SortFieldType | FieldComparatorSource, reverse = false) {
    const builtIn = type instanceof SortFieldType;
    if (!builtIn && typeof type?.newComparator !== 'function') {
      throw new IllegalArgumentException(
        `a SortField needs a SortField.Type or a FieldComparatorSource, got ${String(type)}`,
      );
    }
    if (field == null && type !== SCORE && type !== DOC) {
      throw new IllegalArgumentException('field can only be null when type is SCORE or DOC');
    }
    this.$field = field ?? null;
    this.$type = builtIn ? type : CUSTOM;
    this.$source = builtIn ? null : type;
    this.$reverse = reverse;
  }

  /** The field, or null when sorting by score or document number. */
  getField(): string | null {
    return this.$field;
  }

  /** What is sorted by. */
  getType(): SortFieldType {
    return this.$type;
  }

  /** Whether the order is reversed. */
  getReverse(): boolean {
    return this.$reverse;
  }

  /** What makes the comparator of a custom sort, or null. */
  getComparatorSource(): FieldComparatorSource | null {
    return this.$source;
  }

  /** What documents without a value sort as, or null for the default. */
  getMissingValue(): unknown {
    return this.missingValue;
  }

  /** Sets what documents without a value sort as: a number, or for text `STRING_FIRST` or `STRING_LAST`. */
  setMissingValue(missingValue: unknown): void {
    const numbers = numberTypeOf(this.$type);
    if (numbers !== null) {
      this.missingValue =
        missingValue == null ? null : numbers.check(missingValue, `the missing value for Type.${this.$type}`);
    } else if (this.$type !== STRING && this.$type !== STRING_VAL) {
      throw new IllegalArgumentException('Missing value only works for numeric or STRING types');
    } else if (missingValue === SortField.STRING_FIRST || missingValue === SortField.STRING_LAST) {
      this.missingValue = missingValue;
    } else {
      throw new IllegalArgumentException('For STRING type, missing value must be either STRING_FIRST or STRING_LAST');
    }
  }

  /** Keeps an order of bytes for subclasses to use; as in Lucene, the built-in comparators ignore it. */
  setBytesComparator(comparator: (a: BytesRef, b: BytesRef) => number): void {
    this.$bytesComparator = comparator;
  }

  /** The order given to `setBytesComparator`; by default that of unsigned bytes. */
  getBytesComparator(): (a: BytesRef, b: BytesRef) => number {
    return this.$bytesComparator ?? ((a, b) => a.compareTo(b));
  }

  /** Sets whether documents that cannot be among the first may be skipped. They may by default. */
  setOptimizeSortWithIndexedData(optimize: boolean): void {
    this.$skipping = optimize;
  }

  /** Whether documents that cannot be among the first may be skipped. */
  getOptimizeSortWithIndexedData(): boolean {
    return this.$skipping;
  }

  /** The older name of `setOptimizeSortWithIndexedData`. */
  setOptimizeSortWithPoints(optimize: boolean): void {
    this.setOptimizeSortWithIndexedData(optimize);
  }

  /** The older name of `getOptimizeSortWithIndexedData`. */
  getOptimizeSortWithPoints(): boolean {
    return this.getOptimizeSortWithIndexedData();
  }

  /** A new comparator with `numHits` slots. */
  getComparator(numHits: number, pruning: Pruning): FieldComparator {
    return this.restrict(this.$newComparator(numHits, pruning));
  }

  /** @internal */
  protected restrict(comparator: FieldComparator): FieldComparator {
    if (!this.getOptimizeSortWithIndexedData()) comparator.disableSkipping();
    return comparator;
  }

  private $newComparator(numHits: number, pruning: Pruning): FieldComparator {
    const type = this.$type;
    const field = this.$field as string;
    const missingLast = this.missingValue === SortField.STRING_LAST;
    if (numberTypeOf(type) !== null) return numberComparator(this, type, NUMERIC_COLUMN, numHits, pruning);
    if (type === STRING) return new TermOrdValComparator(numHits, field, missingLast, this.$reverse, pruning);
    if (type === SCORE) return new FieldComparator.RelevanceComparator(numHits);
    if (type === DOC) return new DocComparator(numHits, this.$reverse, this.$skipping ? pruning : Pruning.NONE);
    if (type === STRING_VAL) return new FieldComparator.TermValComparator(numHits, field, missingLast);
    if (this.$source !== null) return this.$source.newComparator(field, numHits, pruning, this.$reverse);
    throw new IllegalStateException(
      type === REWRITEABLE
        ? 'SortField needs to be rewritten through Sort.rewrite(..) and SortField.rewrite(..)'
        : `the custom sort field "${field}" needs a FieldComparatorSource`,
    );
  }

  /** The sort field to use with `searcher`; by default this one. */
  rewrite(_searcher: IndexSearcher): SortField {
    return this;
  }

  /** Whether sorting reads scores. */
  needsScores(): boolean {
    return this.$type === SCORE;
  }

  /** Such as `<long: "price">!`, where `!` means reversed. */
  toString(): string {
    const type = this.$type;
    const name = type.name().toLowerCase();
    if (type === SCORE || type === DOC) return this.describe(name);
    return this.describe(type === CUSTOM ? `custom:"${this.$field}": ${this.$source}` : `${name}: "${this.$field}"`);
  }

  /** @internal */
  protected describe(subject: string): string {
    const text = `<${subject}>${this.$reverse ? '!' : ''}`;
    if (this.missingValue == null) return text;
    return `${text} missingValue=${this.printValue(this.missingValue)}`;
  }

  /**
   * A sort value as Java prints it.
   * @internal
   */
  printValue(value: unknown, type: SortFieldType = this.$type): string {
    return numberTypeOf(type === SCORE ? FLOAT : type)?.print(value as number) ?? String(value);
  }

  /** Whether `other` gives the same order. */
  equals(other: unknown): boolean {
    return other instanceof SortField && valuesEqual(this.$identity(), other.$identity());
  }

  /** A hash on which equal sort fields agree. */
  hashCode(): number {
    return hashOf(this.$identity());
  }

  private $identity(): unknown[] {
    return [this.$field, this.$type, this.$reverse, this.$source, this.missingValue];
  }
}

/** The classes nested in `SortField`. */
export namespace SortField {
  /** What a sort field sorts by. */
  export const Type: typeof SortFieldType = SortFieldType;
  /** What a sort field sorts by. */
  export type Type = SortFieldType;
}
