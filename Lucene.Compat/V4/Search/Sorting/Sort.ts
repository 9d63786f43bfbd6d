import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import type { FieldDoc } from '../../../Common/Results/FieldDoc';
import type { IndexSearcher } from '../IndexSearcher';
import { SortField } from './SortField';

/** An order of hits by several criteria. Modern replacement: `Sort`, which is immutable. */
export class Sort {
  /** By score. */
  static readonly RELEVANCE: Sort = new this();
  /** By document number. */
  static readonly INDEXORDER: Sort = new this(SortField.FIELD_DOC);
  private $fields = [SortField.FIELD_SCORE];

  /** Sorts by these criteria, or by score. */
  constructor(...fields: (SortField | readonly SortField[])[]) {
    if (fields.length > 0) this.setSort(...fields);
  }

  /** Replaces the criteria. */
  setSort(...fields: (SortField | readonly SortField[])[]): void {
    const stray = fields.flat().find((field) => !(field instanceof SortField));
    if (stray !== undefined)
      throw new IllegalArgumentException(`expected a SortField of lucene-ts/compat/v4, got ${String(stray)}`);
    this.$fields = fields.flat();
  }

  /** The criteria. */
  getSort(): SortField[] {
    return this.$fields;
  }

  /** The order made ready for a searcher. */
  rewrite(searcher: IndexSearcher): Sort {
    const fields = this.$fields.map((field) => field.rewrite(searcher));
    return fields.every((field, i) => field === this.$fields[i]) ? this : new Sort(fields);
  }

  /** Whether any criterion is the score. */
  needsScores(): boolean {
    return this.$fields.some((field) => field.needsScores());
  }

  /** Whether the criteria are equal. */
  equals(other: unknown): boolean {
    return other instanceof Sort && valuesEqual(this.$fields, other.$fields);
  }

  /** A hash of the criteria. */
  hashCode(): number {
    return hashOf(this.$fields);
  }

  /** The criteria. */
  toString(): string {
    return this.$fields.join(',');
  }

  /** @internal */
  $hitOrder(): (a: ScoreDoc, b: ScoreDoc) => number {
    const comparators = this.$fields.map((field, i) => field.getComparator(1, i));
    return (a, b) =>
      comparators.reduce(
        (order, comparator, i) =>
          order ||
          (this.$fields[i].getReverse() ? -1 : 1) *
            comparator.compareValues((a as FieldDoc).fields[i], (b as FieldDoc).fields[i]),
        0,
      );
  }
}
