export { DoubleValues, LongValues } from './DoubleValues';
export { FunctionMatchQuery } from './FunctionMatchQuery';
export { FunctionQuery } from './FunctionQuery';
export { FunctionRangeQuery } from './FunctionRangeQuery';
export { FunctionScoreQuery } from './FunctionScoreQuery';
export { FunctionValues } from './FunctionValues';
export { IndexReaderFunctions } from './IndexReaderFunctions';
export {
  DivFloatFunction,
  DualFloatFunction,
  MaxFloatFunction,
  MinFloatFunction,
  MultiFloatFunction,
  PowFloatFunction,
  ProductFloatFunction,
  SimpleFloatFunction,
  SingleFunction,
  SumFloatFunction,
} from './Sources/Arithmetic';
export { ConstNumberSource, ConstValueSource, DoubleConstValueSource } from './Sources/Constants';
export {
  DoubleFieldSource,
  FieldCacheSource,
  FloatFieldSource,
  IntFieldSource,
  LongFieldSource,
  MultiValuedDoubleFieldSource,
  MultiValuedFloatFieldSource,
  MultiValuedIntFieldSource,
  MultiValuedLongFieldSource,
  type NumberFieldSource,
} from './Sources/FieldSources';
export {
  DocFreqValueSource,
  IDFValueSource,
  MaxDocValueSource,
  NormValueSource,
  NumDocsValueSource,
  QueryValueSource,
  type StatisticSource,
  SumTotalTermFreqValueSource,
  TFValueSource,
  TermFreqValueSource,
  TotalTermFreqValueSource,
} from './Sources/IndexSources';
export {
  BoolFunction,
  ComparisonBoolFunction,
  IfFunction,
  MultiBoolFunction,
  SimpleBoolFunction,
} from './Sources/Logic';
export {
  LinearFloatFunction,
  RangeMapFloatFunction,
  ReciprocalFloatFunction,
  ScaleFloatFunction,
} from './Sources/Mappings';
export { DefFunction, MultiFunction } from './Sources/MultiFunction';
export { BytesRefFieldSource, LiteralValueSource, SortedSetFieldSource } from './Sources/TextSources';
export {
  BoolDocValues,
  type DescribedValues,
  DoubleDocValues,
  FloatDocValues,
  IntDocValues,
  LongDocValues,
  StrDocValues,
} from './TypedValues';
export { ValueSource, type ValueContext } from './ValueSource';
export { ValueSourceScorer } from './ValueSourceScorer';
export { DoubleValuesSource, LongValuesSource } from './ValuesSources';
