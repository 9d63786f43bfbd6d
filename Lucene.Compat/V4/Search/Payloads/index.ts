export { PayloadFunction, AveragePayloadFunction, MaxPayloadFunction, MinPayloadFunction } from './PayloadFunction';
export { PayloadSpanScorer, PayloadSpanWeight, PayloadTermQuery, PayloadNearQuery } from './PayloadQueries';
export { PayloadSpanUtil } from './PayloadSpanUtil';
