export { DoubleValues, LongValues } from './DoubleValues';
export { FunctionMatchQuery } from './FunctionMatchQuery';
export { FunctionScoreQuery } from './FunctionScoreQuery';
export { IndexReaderFunctions } from './IndexReaderFunctions';
export { DoubleValuesSource, LongValuesSource } from './ValuesSources';
