export { Analyzer, TokenStreamComponents } from './Analyzer';
export { AnalyzerWrapper, DelegatingAnalyzerWrapper } from './Analyzers/AnalyzerWrapper';
export type { FieldAnalyzers } from './Analyzers/FieldAnalyzers';
export { LimitTokenCountAnalyzer } from './Analyzers/LimitTokenCountAnalyzer';
export { PerFieldAnalyzerWrapper } from './Analyzers/PerFieldAnalyzerWrapper';
export { KeywordAnalyzer, SimpleAnalyzer, StopAnalyzer, WhitespaceAnalyzer } from './Analyzers/SimpleAnalyzers';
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
export { HTMLStripCharFilter } from './CharFilters/HTMLStripCharFilter';
export { MappingCharFilter, NormalizeCharMap } from './CharFilters/MappingCharFilter';
export type { CharArrayLike, CharSequence } from './Chars';
export { EnglishAnalyzer } from './English/EnglishAnalyzer';
export { EnglishPossessiveFilter } from './English/EnglishPossessiveFilter';
export { PorterStemFilter } from './English/PorterStemFilter';
export { ASCIIFoldingFilter } from './Filters/ASCIIFoldingFilter';
export { CachingTokenFilter } from './Filters/CachingTokenFilter';
export { FilteringTokenFilter } from './Filters/FilteringTokenFilter';
export { KeywordMarkerFilter, PatternKeywordMarkerFilter, SetKeywordMarkerFilter } from './Filters/KeywordMarkerFilter';
export { LengthFilter } from './Filters/LengthFilter';
export { LimitTokenCountFilter } from './Filters/LimitTokenCountFilter';
export { LowerCaseFilter } from './Filters/LowerCaseFilter';
export { StopFilter } from './Filters/StopFilter';
export { TeeSinkTokenFilter } from './Filters/TeeSinkTokenFilter';
export { TrimFilter } from './Filters/TrimFilter';
export { TypeTokenFilter } from './Filters/TypeTokenFilter';
export { EdgeNGramTokenFilter, NGramTokenFilter } from './NGrams/NGramTokenFilter';
export { EdgeNGramTokenizer, NGramTokenizer } from './NGrams/NGramTokenizer';
export { PatternReplaceCharFilter } from './Patterns/PatternReplaceCharFilter';
export { PatternReplaceFilter } from './Patterns/PatternReplaceFilter';
export { PatternTokenizer } from './Patterns/PatternTokenizer';
export { DelimitedPayloadTokenFilter } from './Payloads/DelimitedPayloadTokenFilter';
export {
  AbstractEncoder,
  FloatEncoder,
  IdentityEncoder,
  IntegerEncoder,
  type PayloadEncoder,
} from './Payloads/PayloadEncoder';
export { PayloadHelper } from './Payloads/PayloadHelper';
export { Reader, StringReader } from './Reader';
export { ShingleAnalyzerWrapper } from './Shingles/ShingleAnalyzerWrapper';
export { ShingleFilter } from './Shingles/ShingleFilter';
export { ClassicAnalyzer } from './Standard/ClassicAnalyzer';
export { ClassicFilter } from './Standard/ClassicFilter';
export { ClassicTokenizer } from './Standard/ClassicTokenizer';
export { StandardAnalyzer } from './Standard/StandardAnalyzer';
export { StandardTokenizer } from './Standard/StandardTokenizer';
export { CharsRef, CharsRefBuilder } from './Synonyms/CharsRef';
export { FlattenGraphFilter } from './Synonyms/FlattenGraphFilter';
export { SolrSynonymParser } from './Synonyms/SolrSynonymParser';
export { SynonymGraphFilter } from './Synonyms/SynonymGraphFilter';
export { SynonymMap } from './Synonyms/SynonymMap';
export { TokenFilter } from './TokenFilter';
export { Tokenizer } from './Tokenizer';
export {
  type CharPredicateArguments,
  CharTokenizer,
  LetterTokenizer,
  WhitespaceTokenizer,
} from './Tokenizers/CharTokenizer';
export { KeywordTokenizer } from './Tokenizers/KeywordTokenizer';
export { SpanTokenizer } from './Tokenizers/SpanTokenizer';
export { TokenStream } from './TokenStream';
export { Character } from './Unicode/Character';
export { CharArrayMap } from './Words/CharArrayMap';
export { CharArraySet } from './Words/CharArraySet';
export { ListCursor } from './Words/ListCursor';
export { type Word, WordCollection } from './Words/WordCollection';
export { WordlistLoader, type WordlistSource } from './Words/WordlistLoader';
export * from './Languages';
