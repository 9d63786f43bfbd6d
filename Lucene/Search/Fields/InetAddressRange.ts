import { Field } from '../../Documents/Field';
import type { Query } from '../Query';
import { ADDRESSES } from './Addresses';
import { pointType } from './NumberKinds';
import { RangeFieldQuery } from './RangeFieldQuery';
import { describeRange, relationQuery, repackRange } from './rangeHelpers';

/** A range of IP addresses, given as text, indexed to be found by other ranges. */
export class InetAddressRange extends Field {
  /** The size of one bound. */
  static readonly BYTES: number = 16;

  /** A range between two addresses, both included. */
  constructor(name: string, min: string, max: string) {
    super(name, pointType(2, 16));
    this.setRangeValues(min, max);
  }

  /** Matches ranges that share a point with the given one. */
  static newIntersectsQuery(field: string, min: string, max: string): Query {
    return relationQuery(ADDRESSES, RangeFieldQuery.QueryType.INTERSECTS, field, [min], [max]);
  }

  /** Matches ranges that enclose the given one. */
  static newContainsQuery(field: string, min: string, max: string): Query {
    return relationQuery(ADDRESSES, RangeFieldQuery.QueryType.CONTAINS, field, [min], [max]);
  }

  /** Matches ranges that lie inside the given one. */
  static newWithinQuery(field: string, min: string, max: string): Query {
    return relationQuery(ADDRESSES, RangeFieldQuery.QueryType.WITHIN, field, [min], [max]);
  }

  /** Matches ranges that share a point with the given one but do not lie inside it. */
  static newCrossesQuery(field: string, min: string, max: string): Query {
    return relationQuery(ADDRESSES, RangeFieldQuery.QueryType.CROSSES, field, [min], [max]);
  }

  /** Replaces the bounds. */
  setRangeValues(min: string, max: string): void {
    this.fieldsData = repackRange(ADDRESSES, this, [min], [max]);
  }

  override toString(): string {
    return describeRange(ADDRESSES, this);
  }
}
