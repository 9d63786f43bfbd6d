import type { IndexReader } from '../../Index/IndexReader';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { SpanFilter, SpanFilterResult } from './SpanFilter';
import type { SpanQuery } from '../Spans/SpanQuery';

/**
 * Lets the matches of a span query pass, and tells their positions.
 *
 * Modern replacement: the span query as a `FILTER` clause of `lucene-ts`.
 */
export class SpanQueryFilter extends SpanFilter {
  /** The query. */
  protected query: SpanQuery;

  /** A filter by `query`. */
  constructor(query: SpanQuery) {
    super();
    this.query = query;
  }

  /** The query. */
  getQuery(): SpanQuery {
    return this.query;
  }

  bitSpans(reader: IndexReader): SpanFilterResult {
    const docs = new FixedBitSet(reader.maxDoc());
    const positions: SpanFilterResult.PositionInfo[] = [];
    for (const spans = this.query.getSpans(reader); spans.next();) {
      if (!docs.getAndSet(spans.doc())) positions.push(new SpanFilterResult.PositionInfo(spans.doc()));
      positions[positions.length - 1].addPosition(spans.start(), spans.end());
    }
    return new SpanFilterResult(docs, positions);
  }

  override toString(): string {
    return `SpanQueryFilter(${this.query.toString('')})`;
  }

  override equals(other: unknown): boolean {
    return other instanceof SpanQueryFilter && this.query.equals(other.query);
  }

  override hashCode(): number {
    return this.query.hashCode() ^ 2;
  }
}
