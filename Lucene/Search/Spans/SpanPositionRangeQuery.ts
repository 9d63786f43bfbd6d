import { hashOf } from '../../Util/Objects';
import { FilterSpans } from './FilterSpans';
import { SpanPositionCheckQuery } from './SpanPositionCheckQuery';
import type { SpanQuery } from './SpanQuery';
import type { Spans } from './Spans';

/** Matches the spans of another query that lie within a range of positions. */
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

  protected acceptPosition(spans: Spans): FilterSpans.AcceptStatus {
    const { YES, NO, NO_MORE_IN_CURRENT_DOC } = FilterSpans.AcceptStatus;
    if (spans.startPosition() >= this.end) return NO_MORE_IN_CURRENT_DOC;
    return spans.startPosition() >= this.start && spans.endPosition() <= this.end ? YES : NO;
  }

  toString(field?: string | null): string {
    return `spanPosRange(${this.match.toString(field ?? '')}, ${this.start}, ${this.end})`;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && (other as this).start === this.start && (other as this).end === this.end;
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.start, this.end);
  }
}
