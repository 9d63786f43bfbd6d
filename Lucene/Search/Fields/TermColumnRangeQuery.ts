import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import type { LeafReader } from '../../Index/LeafReader';
import type { BytesRef } from '../../Util/BytesRef';
import type { Query } from '../Query';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';
import { candidatesWithin, ColumnQuery, ValueCheck } from './ColumnQuery';
import { FieldExistsQuery } from './FieldExistsQuery';

/** The number of terms below `term`, or with `orEqual` not above it. */
function rankOf(values: SortedSetDocValues, term: BytesRef, orEqual: boolean): number {
  const ord = values.lookupTerm(term);
  return ord < 0 ? -ord - 1 : orEqual ? ord + 1 : ord;
}

/** Matches documents with a term in a range, from a sorted or sorted set column. */
export class TermColumnRangeQuery extends ColumnQuery {
  private readonly includesLower: boolean;
  private readonly includesUpper: boolean;

  constructor(
    field: string,
    private readonly lower: BytesRef | null,
    private readonly upper: BytesRef | null,
    includesLower: boolean,
    includesUpper: boolean,
  ) {
    super(field);
    this.includesLower = includesLower && lower !== null;
    this.includesUpper = includesUpper && upper !== null;
  }

  protected identity(): unknown[] {
    return [this.lower, this.upper, this.includesLower, this.includesUpper];
  }

  override rewrite(): Query {
    return this.lower === null && this.upper === null ? new FieldExistsQuery(this.field) : this;
  }

  check(reader: LeafReader): TwoPhaseIterator | null {
    const values = DocValues.getSortedSet(reader, this.field);
    const first = this.lower === null ? 0 : rankOf(values, this.lower, !this.includesLower);
    const end = this.upper === null ? values.getValueCount() : rankOf(values, this.upper, this.includesUpper);
    if (first >= end) return null;
    return new ValueCheck(candidatesWithin(values.singleton() ?? values, first, end - 1), () => {
      for (let left = values.docValueCount(); left > 0; left--) {
        const ord = values.nextOrd();
        if (ord >= first) return ord < end;
      }
      return false;
    });
  }

  toString(field?: string | null): string {
    const range = `${this.lower ?? '*'} TO ${this.upper ?? '*'}`;
    return `${this.prefix(field)}${this.includesLower ? '[' : '{'}${range}${this.includesUpper ? ']' : '}'}`;
  }
}
