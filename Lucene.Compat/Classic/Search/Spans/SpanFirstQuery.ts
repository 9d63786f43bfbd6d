import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { SpanPositionRangeQuery } from './SpanPositionRangeQuery';
import type { SpanQuery } from './SpanQuery';

/** Matches the spans of another query at the start of the field. Modern replacement: the core's `SpanFirstQuery`. */
export class SpanFirstQuery extends SpanPositionRangeQuery {
  /** Keeps the spans within the first `end` positions. */
  constructor(match: SpanQuery, end: number) {
    super(match, 0, end);
  }

  override toString(field?: string | null): string {
    return `spanFirst(${this.match.toString(field ?? '')}, ${this.end})${boostSuffix(this.getBoost())}`;
  }
}
