import { hashOf } from '../../../../Lucene/Util/Objects';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { SpanPositionCheckQuery } from './SpanPositionCheckQuery';
import type { SpanQuery } from './SpanQuery';
import type { Spans } from '../../../Common/Spans/Spans';

/**
 * Matches the spans of another query that lie within a range of positions.
 * Modern replacement: the core's `SpanPositionRangeQuery`.
 */
export class SpanPositionRangeQuery extends SpanPositionCheckQuery {
  /** The first position of the range. */
  protected start: number;
  /** The position after the range. */
  protected end: number;

  /** Keeps the spans from position `start` up to, but without, `end`. */
  constructor(match: SpanQuery, start: number, end: number) {
    super(match);
    this.start = start;
    this.end = end;
  }

  /** The first position of the range. */
  getStart(): number {
    return this.start;
  }

  /** The position after the range. */
  getEnd(): number {
    return this.end;
  }

  protected acceptPosition(spans: Spans): SpanPositionCheckQuery.AcceptStatus {
    const { YES, NO, NO_AND_ADVANCE } = SpanPositionCheckQuery.AcceptStatus;
    if (spans.start() >= this.end) return NO_AND_ADVANCE;
    return spans.start() >= this.start && spans.end() <= this.end ? YES : NO;
  }

  toString(field?: string | null): string {
    return `spanPosRange(${this.match.toString(field ?? '')}, ${this.start}, ${this.end})${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && (other as this).start === this.start && (other as this).end === this.end;
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.start, this.end);
  }
}
