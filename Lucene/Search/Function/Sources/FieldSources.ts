import { DocValues } from '../../../Codecs/Api/DocValues/DocValues';
import type { DocValuesIterator } from '../../../Codecs/Api/DocValues/DocValuesIterator';
import type { NumericDocValues } from '../../../Codecs/Api/DocValues/NumericDocValues';
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { IllegalArgumentException, requireNonNull } from '../../../Util/Exceptions';
import { parseLong } from '../../../Util/JavaNumbers';
import { SortedNumericSelector } from '../../Sorting/SortedNumericSelector';
import { SortedNumericSortField } from '../../Sorting/SortedNumericSortField';
import { SortField } from '../../Sorting/SortField';
import { readDouble, readFloat } from '../ColumnValues';
import { ComputedDoubles, ComputedFloats, ComputedInts, type Formula } from '../ComputedValues';
import type { FunctionValues } from '../FunctionValues';
import { LongDocValues } from '../TypedValues';
import { type ValueContext, ValueSource } from '../ValueSource';

/** Reads a column by document number. `read` is called with the column on a value. */
export function columnFormula<T>(
  column: DocValuesIterator,
  read: () => T,
  missing: T,
): Required<Omit<Formula<T>, 'describe'>> {
  let current = -1;
  let present = false;
  function exists(doc: number): boolean {
    if (doc < current)
      throw new IllegalArgumentException(`docs were sent out-of-order: lastDocID=${current} vs docID=${doc}`);
    if (doc > current) present = column.advanceExact((current = doc));
    return present;
  }
  return { exists, value: (doc) => (exists(doc) ? read() : missing) };
}

/** The base of sources that read one field's doc values. */
export abstract class FieldCacheSource extends ValueSource {
  /** The field. */
  protected readonly field: string;

  /** A source for `field`. */
  constructor(field: string) {
    super();
    this.field = field;
  }

  /** The field. */
  getField(): string {
    return this.field;
  }

  description(): string {
    return this.field;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.description()];
  }
}

/** The base of sources that read numbers from a field. Documents without one get 0. */
export abstract class NumberFieldSource extends FieldCacheSource {
  private readonly $type: SortField.Type;
  private $selector: SortedNumericSelector.Type | null = null;

  /** Reads `field` as numbers of `type`. */
  protected constructor(field: string, type: SortField.Type) {
    super(field);
    this.$type = type;
  }

  /** @internal */
  protected pick(selector: SortedNumericSelector.Type): SortedNumericSelector.Type {
    requireNonNull(this.field, `Field is required to create a ${this.constructor.name}`);
    return (this.$selector = requireNonNull(
      selector,
      `SortedNumericSelector is required to create a ${this.constructor.name}`,
    ));
  }

  /** The column in one segment. */
  protected getNumericDocValues(_context: ValueContext, readerContext: LeafReaderContext): NumericDocValues {
    const reader = readerContext.reader();
    if (this.$selector === null) return DocValues.getNumeric(reader, this.field);
    return SortedNumericSelector.wrap(DocValues.getSortedNumeric(reader, this.field), this.$selector, this.$type);
  }

  override getSortField(reverse: boolean): SortField {
    if (this.$selector === null) return new SortField(this.field, this.$type, reverse);
    return new SortedNumericSortField(this.field, this.$type, reverse, this.$selector);
  }

  override description(): string {
    return `${this.$type.name().toLowerCase()}(${this.field}${this.$selector === null ? '' : `,${this.$selector}`})`;
  }
}

/** The values of a `NumericDocValuesField`, as ints. */
export class IntFieldSource extends NumberFieldSource {
  /** A source for `field`. */
  constructor(field: string) {
    super(field, SortField.Type.INT);
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const column = this.getNumericDocValues(context, readerContext);
    return new ComputedInts(
      this,
      columnFormula(column, () => column.lowBits(), 0),
    );
  }
}

/** One of each document's values in an `IntField`. */
export class MultiValuedIntFieldSource extends IntFieldSource {
  /** Which value is picked. */
  protected readonly selector: SortedNumericSelector.Type;

  /** A source for `field`. */
  constructor(field: string, selector: SortedNumericSelector.Type) {
    super(field);
    this.selector = this.pick(selector);
  }
}

/** The values of a `NumericDocValuesField`. */
export class LongFieldSource extends NumberFieldSource {
  /** A source for `field`. */
  constructor(field: string) {
    super(field, SortField.Type.LONG);
  }

  /** Reads a bound of a range. */
  externalToLong(extVal: string): bigint {
    return parseLong(extVal);
  }

  /** What `objectVal` gives for a value. */
  longToObject(val: bigint): unknown {
    return val;
  }

  /** What `strVal` gives for a value. */
  longToString(val: bigint): string {
    return String(this.longToObject(val));
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const column = this.getNumericDocValues(context, readerContext);
    return new LongFieldValues(this, column);
  }
}

/** One of each document's values in a `LongField`. */
export class MultiValuedLongFieldSource extends LongFieldSource {
  /** Which value is picked. */
  protected readonly selector: SortedNumericSelector.Type;

  /** A source for `field`. */
  constructor(field: string, selector: SortedNumericSelector.Type) {
    super(field);
    this.selector = this.pick(selector);
  }
}

/** The values of a `FloatDocValuesField`. */
export class FloatFieldSource extends NumberFieldSource {
  /** A source for `field`. */
  constructor(field: string) {
    super(field, SortField.Type.FLOAT);
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const column = this.getNumericDocValues(context, readerContext);
    return new ComputedFloats(
      this,
      columnFormula(column, () => readFloat(column), 0),
    );
  }
}

/** One of each document's values in a `FloatField`. */
export class MultiValuedFloatFieldSource extends FloatFieldSource {
  /** Which value is picked. */
  protected readonly selector: SortedNumericSelector.Type;

  /** A source for `field`. */
  constructor(field: string, selector: SortedNumericSelector.Type) {
    super(field);
    this.selector = this.pick(selector);
  }
}

/** The values of a `DoubleDocValuesField`. */
export class DoubleFieldSource extends NumberFieldSource {
  /** A source for `field`. */
  constructor(field: string) {
    super(field, SortField.Type.DOUBLE);
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const column = this.getNumericDocValues(context, readerContext);
    return new ComputedDoubles(
      this,
      columnFormula(column, () => readDouble(column), 0),
    );
  }
}

/** One of each document's values in a `DoubleField`. */
export class MultiValuedDoubleFieldSource extends DoubleFieldSource {
  /** Which value is picked. */
  protected readonly selector: SortedNumericSelector.Type;

  /** A source for `field`. */
  constructor(field: string, selector: SortedNumericSelector.Type) {
    super(field);
    this.selector = this.pick(selector);
  }
}

class LongFieldValues extends LongDocValues {
  private readonly longs: Required<Omit<Formula<bigint>, 'describe'>>;

  constructor(
    private readonly source: LongFieldSource,
    private readonly column: NumericDocValues,
  ) {
    super(source);
    this.longs = columnFormula(column, () => column.longValue(), 0n);
  }

  longVal(doc: number): bigint {
    return this.longs.value(doc);
  }

  override doubleVal(doc: number): number {
    return this.exists(doc) ? this.column.numberValue() : 0;
  }

  override exists(doc: number): boolean {
    return this.longs.exists(doc);
  }

  override objectVal(doc: number): unknown {
    return this.exists(doc) ? this.source.longToObject(this.longVal(doc)) : null;
  }

  override strVal(doc: number): string | null {
    return this.exists(doc) ? this.source.longToString(this.longVal(doc)) : null;
  }

  protected override externalToLong(extVal: string): bigint {
    return this.source.externalToLong(extVal);
  }
}
