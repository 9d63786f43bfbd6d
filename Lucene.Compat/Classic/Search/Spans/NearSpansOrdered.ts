import { OrderedNear } from '../../../Common/Spans/OrderedNear';
import type { IndexReader } from '../../Index/IndexReader';
import type { SpanNearQuery } from './SpanNearQuery';

/** The matches of an ordered `SpanNearQuery`. Modern replacement: the spans of the core's `SpanNearQuery`. */
export class NearSpansOrdered extends OrderedNear {
  /** The matches of `query`, which needs at least two clauses. */
  constructor(query: SpanNearQuery, reader: IndexReader, collectPayloads = true) {
    super(
      query,
      query.getClauses().map((clause) => clause.getSpans(reader)),
      collectPayloads,
    );
  }
}
