export { Analyzer, TokenStreamComponents } from './Analyzer';
export { type StopWords, StopwordAnalyzerBase } from './Analyzers/StopwordAnalyzerBase';
export { AttributeFactory } from './Attributes/AttributeFactory';
export { type Attribute, AttributeImpl, type AttributeReflector } from './Attributes/AttributeImpl';
export { AttributeSource } from './Attributes/AttributeSource';
export { BytesTermAttribute, BytesTermAttribute as BytesTermAttributeImpl } from './Attributes/BytesTermAttribute';
export { CharTermAttribute, CharTermAttribute as CharTermAttributeImpl } from './Attributes/CharTermAttribute';
export { FlagsAttribute, FlagsAttribute as FlagsAttributeImpl } from './Attributes/FlagsAttribute';
export { KeywordAttribute, KeywordAttribute as KeywordAttributeImpl } from './Attributes/KeywordAttribute';
export { OffsetAttribute, OffsetAttribute as OffsetAttributeImpl } from './Attributes/OffsetAttribute';
export { PackedTokenAttributeImpl } from './Attributes/PackedTokenAttributeImpl';
export { PayloadAttribute, PayloadAttribute as PayloadAttributeImpl } from './Attributes/PayloadAttribute';
export {
  PositionIncrementAttribute,
  PositionIncrementAttribute as PositionIncrementAttributeImpl,
} from './Attributes/PositionIncrementAttribute';
export {
  PositionLengthAttribute,
  PositionLengthAttribute as PositionLengthAttributeImpl,
} from './Attributes/PositionLengthAttribute';
export {
  TermFrequencyAttribute,
  TermFrequencyAttribute as TermFrequencyAttributeImpl,
} from './Attributes/TermFrequencyAttribute';
export { TermToBytesRefAttribute } from './Attributes/TermToBytesRefAttribute';
export { TypeAttribute, TypeAttribute as TypeAttributeImpl } from './Attributes/TypeAttribute';
export { CharFilter } from './CharFilter';
export { BaseCharFilter } from './CharFilters/BaseCharFilter';
export type { CharArrayLike, CharSequence } from './Chars';
export { EnglishAnalyzer } from './English/EnglishAnalyzer';
export { EnglishPossessiveFilter } from './English/EnglishPossessiveFilter';
export { PorterStemFilter } from './English/PorterStemFilter';
export { ASCIIFoldingFilter } from './Filters/ASCIIFoldingFilter';
export { CachingTokenFilter } from './Filters/CachingTokenFilter';
export { FilteringTokenFilter } from './Filters/FilteringTokenFilter';
export { LowerCaseFilter } from './Filters/LowerCaseFilter';
export { StopFilter } from './Filters/StopFilter';
export { Reader, StringReader } from './Reader';
export { ClassicTokenizer } from './Standard/ClassicTokenizer';
export { StandardAnalyzer } from './Standard/StandardAnalyzer';
export { StandardTokenizer } from './Standard/StandardTokenizer';
export { TokenFilter } from './TokenFilter';
export { Tokenizer } from './Tokenizer';
export { TokenStream } from './TokenStream';
export { Character } from './Unicode/Character';
export { CharArrayMap } from './Words/CharArrayMap';
export { CharArraySet } from './Words/CharArraySet';
export { type Word, WordCollection } from './Words/WordCollection';
export { WordlistLoader, type WordlistSource } from './Words/WordlistLoader';
