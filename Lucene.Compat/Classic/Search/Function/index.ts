export { CustomScoreProvider } from './CustomScoreProvider';
export { CustomScoreQuery } from './CustomScoreQuery';
export { DocValues } from './DocValues';
export { FieldCacheSource } from './FieldCacheSource';
export { FieldScoreQuery } from './FieldScoreQuery';
export { ByteFieldSource, FloatFieldSource, IntFieldSource, ShortFieldSource } from './NumberFieldSources';
export { OrdFieldSource, ReverseOrdFieldSource } from './OrdFieldSource';
export { ValueSource } from './ValueSource';
export { ValueSourceQuery } from './ValueSourceQuery';
