export { SpanMultiTermQueryWrapper } from './SpanMultiTermQueryWrapper';
export {
  SpanPositionCheckQuery,
  SpanPositionRangeQuery,
  SpanFirstQuery,
  PayloadCheckQuery,
  SpanPayloadCheckQuery,
  SpanNearPayloadCheckQuery,
} from './SpanPositionCheckQuery';
export {
  SpanQuery,
  SpanTermQuery,
  CompositeSpanQuery,
  SpanOrQuery,
  SpanNearQuery,
  SpanNotQuery,
  FieldMaskingSpanQuery,
} from './SpanQuery';
export {
  Spans,
  DerivedSpans,
  TermSpans,
  type SpanSource,
  NearSpans,
  NearSpansOrdered,
  NearSpansUnordered,
} from './Spans';
export { SpanScorer, SpanWeight } from './SpanWeight';
