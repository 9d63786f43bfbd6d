import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { FieldComparator } from './FieldComparator';
import type { Pruning } from './Pruning';
import { SortedSetSelector } from './SortedSetSelector';
import { SortField } from './SortField';
import { TermOrdValComparator } from './TermOrdValComparator';

/** Sorts by one of each document's terms in a sorted set field, such as a `KeywordField`. */
export class SortedSetSortField extends SortField {
  private readonly $selector: SortedSetSelector.Type;

  /** Sorts by the term that `selector` picks; by default the least. */
  constructor(field: string, reverse: boolean, selector: SortedSetSelector.Type = SortedSetSelector.Type.MIN) {
    super(field, SortField.Type.CUSTOM, reverse);
    this.$selector = requireNonNull(selector, 'selector must not be null');
  }

  /** Which term is sorted by. */
  getSelector(): SortedSetSelector.Type {
    return this.$selector;
  }

  override setMissingValue(missingValue: unknown): void {
    if (missingValue !== SortField.STRING_FIRST && missingValue !== SortField.STRING_LAST) {
      throw new IllegalArgumentException(
        'For SORTED_SET type, missing value must be either STRING_FIRST or STRING_LAST',
      );
    }
    this.missingValue = missingValue;
  }

  override getComparator(numHits: number, pruning: Pruning): FieldComparator {
    return this.restrict(new PickedTermComparator(this, numHits, pruning));
  }

  override toString(): string {
    return `${this.describe(`sortedset: "${this.getField()}"`)} selector=${this.$selector}`;
  }

  override equals(other: unknown): boolean {
    if (!super.equals(other) || !(other instanceof SortedSetSortField)) return false;
    return other.constructor === this.constructor && other.$selector === this.$selector;
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$selector);
  }
}

class PickedTermComparator extends TermOrdValComparator {
  constructor(
    private readonly owner: SortedSetSortField,
    numHits: number,
    pruning: Pruning,
  ) {
    const missingLast = owner.getMissingValue() === SortField.STRING_LAST;
    super(numHits, owner.getField() as string, missingLast, owner.getReverse(), pruning);
  }

  protected override getSortedDocValues(context: LeafReaderContext, field: string): SortedDocValues {
    return SortedSetSelector.wrap(DocValues.getSortedSet(context.reader(), field), this.owner.getSelector());
  }
}
