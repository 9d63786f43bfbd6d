import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { FieldComparator } from './FieldComparator';
import type { ColumnChoice } from './NumericComparator';
import type { Pruning } from './Pruning';
import { SortedNumericSelector } from './SortedNumericSelector';
import { numberComparator, numberTypeOf, SortField } from './SortField';

/** Sorts by one of each document's numbers in a sorted numeric field, such as a `LongField`. */
export class SortedNumericSortField extends SortField {
  readonly #type: SortField.Type;
  readonly #selector: SortedNumericSelector.Type;
  readonly #column: ColumnChoice;

  /** Sorts by the number that `selector` picks; by default the least. */
  constructor(
    field: string,
    type: SortField.Type,
    reverse = false,
    selector: SortedNumericSelector.Type = SortedNumericSelector.Type.MIN,
  ) {
    super(field, SortField.Type.CUSTOM, reverse);
    this.#type = requireNonNull(type, 'type must not be null');
    this.#selector = requireNonNull(selector, 'selector must not be null');
    if (numberTypeOf(type) === null)
      throw new IllegalArgumentException(`type must be INT, LONG, FLOAT or DOUBLE, got ${type}`);
    this.#column = {
      open: (context, name) =>
        SortedNumericSelector.wrap(DocValues.getSortedNumeric(context.reader(), name), selector, SortField.Type.LONG),
      sortable: true,
    };
  }

  /** The type of the numbers. */
  getNumericType(): SortField.Type {
    return this.#type;
  }

  /** Which number is sorted by. */
  getSelector(): SortedNumericSelector.Type {
    return this.#selector;
  }

  override setMissingValue(missingValue: unknown): void {
    const what = `the missing value for Type.${this.#type}`;
    this.missingValue = missingValue == null ? null : numberTypeOf(this.#type)?.check(missingValue, what);
  }

  override getComparator(numHits: number, pruning: Pruning): FieldComparator {
    return this.restrict(numberComparator(this, this.#type, this.#column, numHits, pruning));
  }

  /** @internal */
  override printValue(value: unknown): string {
    return super.printValue(value, this.#type);
  }

  override toString(): string {
    const subject = this.describe(`sortednumeric: "${this.getField()}"`);
    return `${subject} selector=${this.#selector} type=${this.#type}`;
  }

  override equals(other: unknown): boolean {
    if (!super.equals(other) || !(other instanceof SortedNumericSortField)) return false;
    return other.constructor === this.constructor && other.#selector === this.#selector && other.#type === this.#type;
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.#selector, this.#type);
  }
}
