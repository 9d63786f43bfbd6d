export { PayloadDecoder } from './PayloadDecoder';
export {
  AveragePayloadFunction,
  MaxPayloadFunction,
  MinPayloadFunction,
  PayloadFunction,
  SumPayloadFunction,
} from './PayloadFunction';
export { PayloadScoreQuery } from './PayloadScoreQuery';
export { SpanPayloadCheckQuery } from './SpanPayloadCheckQuery';
