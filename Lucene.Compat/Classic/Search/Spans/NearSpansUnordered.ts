import { UnorderedNear } from '../../../Common/Spans/UnorderedNear';
import type { IndexReader } from '../../Index/IndexReader';
import type { SpanNearQuery } from './SpanNearQuery';

/** The matches of an unordered `SpanNearQuery`. Modern replacement: the spans of the core's `SpanNearQuery`. */
export class NearSpansUnordered extends UnorderedNear {
  /** The matches of `query`. */
  constructor(query: SpanNearQuery, reader: IndexReader) {
    super(
      query,
      query.getClauses().map((clause) => clause.getSpans(reader)),
    );
  }
}
