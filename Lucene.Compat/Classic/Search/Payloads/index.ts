export {
  AveragePayloadFunction,
  MaxPayloadFunction,
  MinPayloadFunction,
  PayloadFunction,
  type StockPayloadFunction,
} from './PayloadFunction';
export { PayloadNearQuery } from './PayloadNearQuery';
export type { PayloadSpanScorer } from './PayloadSpanScorer';
export { PayloadSpanUtil } from './PayloadSpanUtil';
export { BoostingTermQuery, PayloadTermQuery } from './PayloadTermQuery';
