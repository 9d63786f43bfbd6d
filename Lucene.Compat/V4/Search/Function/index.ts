export { FunctionValues } from '../../../../Lucene/Search/Function/FunctionValues';
export { type ValueContext } from '../../../../Lucene/Search/Function/ValueSource';
export { CustomScoreProvider, CustomScoreQuery } from './CustomScoreQuery';
export {
  FieldCacheSource,
  NumberFieldSource,
  ByteFieldSource,
  ShortFieldSource,
  IntFieldSource,
  LongFieldSource,
  FloatFieldSource,
  DoubleFieldSource,
  BytesRefFieldSource,
  OrdFieldSource,
  ReverseOrdFieldSource,
  QueryValueSource,
} from './FieldSources';
export { FunctionQuery, BoostedQuery } from './FunctionQuery';
export {
  MultiFloatFunction,
  SimpleFloatFunction,
  DualFloatFunction,
  SumFloatFunction,
  ProductFloatFunction,
  MaxFloatFunction,
  MinFloatFunction,
  DivFloatFunction,
  PowFloatFunction,
} from './Functions';
export { IDFValueSource, TFValueSource, NormValueSource } from './IndexSources';
export {
  ConstValueSource,
  DoubleConstValueSource,
  LiteralValueSource,
  LinearFloatFunction,
  ReciprocalFloatFunction,
  ScaleFloatFunction,
  RangeMapFloatFunction,
  IfFunction,
  DefFunction,
  MaxDocValueSource,
  NumDocsValueSource,
  DocFreqValueSource,
  TermFreqValueSource,
  TotalTermFreqValueSource,
  SumTotalTermFreqValueSource,
} from './StockSources';
export {
  FloatDocValues,
  DoubleDocValues,
  IntDocValues,
  LongDocValues,
  BoolDocValues,
  StrDocValues,
} from './TypedValues';
export { ValueSource, StockValueSource } from './ValueSource';
