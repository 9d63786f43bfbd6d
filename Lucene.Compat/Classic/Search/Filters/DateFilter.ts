import { DateField } from '../../Documents/DateField';
import { TermRangeFilter } from './TermRangeFilter';

function boundOf(time: Date | number | null): string | null {
  return time === null ? null : DateField.timeToString(typeof time === 'number' ? time : time.getTime());
}

/**
 * Lets the documents pass whose `DateField` lies in a span of time, as Lucene up to 1.9 offered.
 *
 * Modern replacement: `LongPoint.newRangeQuery` as a `FILTER` clause of `lucene-ts`.
 */
export class DateFilter extends TermRangeFilter {
  /** A filter for the times `from` and `to`, as dates or epoch milliseconds, and all between. Null is open. */
  constructor(field: string, from: Date | number | null, to: Date | number | null) {
    super(field, boundOf(from), boundOf(to), true, true);
  }

  /** A filter for `time` and all before. */
  static Before(field: string, time: Date | number): DateFilter {
    return new DateFilter(field, null, time);
  }

  /** A filter for `time` and all after. */
  static After(field: string, time: Date | number): DateFilter {
    return new DateFilter(field, time, null);
  }
}
