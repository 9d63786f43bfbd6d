import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import { madeBy } from '../../Util/Origins';
import type { FieldComparator } from './FieldComparator';
import type { ColumnChoice } from './NumericComparator';
import type { Pruning } from './Pruning';
import { SortedNumericSelector } from './SortedNumericSelector';
import { numberComparator, numberTypeOf, SortField } from './SortField';

/** Sorts by one of each document's numbers in a sorted numeric field, such as a `LongField`. */
export class SortedNumericSortField extends SortField {
  private readonly $numericType: SortField.Type;
  private readonly $selector: SortedNumericSelector.Type;
  private readonly $column: ColumnChoice;

  /** Sorts by the number that `selector` picks; by default the least. */
  constructor(
    field: string,
    type: SortField.Type,
    reverse = false,
    selector: SortedNumericSelector.Type = SortedNumericSelector.Type.MIN,
  ) {
    super(field, SortField.Type.CUSTOM, reverse);
    this.$numericType = requireNonNull(type, 'type must not be null');
    this.$selector = requireNonNull(selector, 'selector must not be null');
    if (numberTypeOf(type) === null)
      throw new IllegalArgumentException(`type must be INT, LONG, FLOAT or DOUBLE, got ${type}`);
    this.$column = selectedColumn(selector);
  }

  /** The type of the numbers. */
  getNumericType(): SortField.Type {
    return this.$numericType;
  }

  /** Which number is sorted by. */
  getSelector(): SortedNumericSelector.Type {
    return this.$selector;
  }

  override setMissingValue(missingValue: unknown): void {
    const what = `the missing value for Type.${this.$numericType}`;
    this.missingValue = missingValue == null ? null : numberTypeOf(this.$numericType)?.check(missingValue, what);
  }

  override getComparator(numHits: number, pruning: Pruning): FieldComparator {
    return this.restrict(numberComparator(this, this.$numericType, this.$column, numHits, pruning));
  }

  /** @internal */
  override printValue(value: unknown): string {
    return super.printValue(value, this.$numericType);
  }

  override toString(): string {
    const subject = this.describe(`sortednumeric: "${this.getField()}"`);
    return `${subject} selector=${this.$selector} type=${this.$numericType}`;
  }

  override equals(other: unknown): boolean {
    if (!super.equals(other) || !(other instanceof SortedNumericSortField)) return false;
    return (
      other.constructor === this.constructor &&
      other.$selector === this.$selector &&
      other.$numericType === this.$numericType
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$selector, this.$numericType);
  }
}

export function selectedColumn(selector: SortedNumericSelector.Type): ColumnChoice {
  const open: ColumnChoice['open'] = (context, name) =>
    SortedNumericSelector.wrap(DocValues.getSortedNumeric(context.reader(), name), selector, SortField.Type.LONG);
  return madeBy({ open, sortable: true }, selectedColumn, selector);
}
