export { AnalyzerWrapper, DelegatingAnalyzerWrapper } from '../../../Lucene/Analysis/Analyzers/AnalyzerWrapper';
export { type FieldAnalyzers } from '../../../Lucene/Analysis/Analyzers/FieldAnalyzers';
export { LimitTokenCountAnalyzer } from '../../../Lucene/Analysis/Analyzers/LimitTokenCountAnalyzer';
export { PerFieldAnalyzerWrapper } from '../../../Lucene/Analysis/Analyzers/PerFieldAnalyzerWrapper';
export { type StopWords } from '../../../Lucene/Analysis/Analyzers/StopwordAnalyzerBase';
export { AttributeFactory } from '../../../Lucene/Analysis/Attributes/AttributeFactory';
export {
  type Attribute,
  AttributeImpl,
  type AttributeReflector,
} from '../../../Lucene/Analysis/Attributes/AttributeImpl';
export { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
export { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
export { FlagsAttribute } from '../../../Lucene/Analysis/Attributes/FlagsAttribute';
export { KeywordAttribute } from '../../../Lucene/Analysis/Attributes/KeywordAttribute';
export { OffsetAttribute } from '../../../Lucene/Analysis/Attributes/OffsetAttribute';
export { PayloadAttribute } from '../../../Lucene/Analysis/Attributes/PayloadAttribute';
export { PositionIncrementAttribute } from '../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
export { PositionLengthAttribute } from '../../../Lucene/Analysis/Attributes/PositionLengthAttribute';
export { TermToBytesRefAttribute } from '../../../Lucene/Analysis/Attributes/TermToBytesRefAttribute';
export { TypeAttribute } from '../../../Lucene/Analysis/Attributes/TypeAttribute';
export { CharFilter } from '../../../Lucene/Analysis/CharFilter';
export { BaseCharFilter } from '../../../Lucene/Analysis/CharFilters/BaseCharFilter';
export { HTMLStripCharFilter } from '../../../Lucene/Analysis/CharFilters/HTMLStripCharFilter';
export { MappingCharFilter, NormalizeCharMap } from '../../../Lucene/Analysis/CharFilters/MappingCharFilter';
export { PorterStemFilter } from '../../../Lucene/Analysis/English/PorterStemFilter';
export { ASCIIFoldingFilter } from '../../../Lucene/Analysis/Filters/ASCIIFoldingFilter';
export { CachingTokenFilter } from '../../../Lucene/Analysis/Filters/CachingTokenFilter';
export { KeywordMarkerFilter, SetKeywordMarkerFilter } from '../../../Lucene/Analysis/Filters/KeywordMarkerFilter';
export { LimitTokenCountFilter } from '../../../Lucene/Analysis/Filters/LimitTokenCountFilter';
export { PatternReplaceCharFilter } from '../../../Lucene/Analysis/Patterns/PatternReplaceCharFilter';
export { PatternReplaceFilter } from '../../../Lucene/Analysis/Patterns/PatternReplaceFilter';
export { DelimitedPayloadTokenFilter } from '../../../Lucene/Analysis/Payloads/DelimitedPayloadTokenFilter';
export {
  FloatEncoder,
  IntegerEncoder,
  IdentityEncoder,
  type PayloadEncoder,
} from '../../../Lucene/Analysis/Payloads/PayloadEncoder';
export { PayloadHelper } from '../../../Lucene/Analysis/Payloads/PayloadHelper';
export { Reader, StringReader } from '../../../Lucene/Analysis/Reader';
export { ShingleAnalyzerWrapper } from '../../../Lucene/Analysis/Shingles/ShingleAnalyzerWrapper';
export { ShingleFilter } from '../../../Lucene/Analysis/Shingles/ShingleFilter';
export { ClassicFilter } from '../../../Lucene/Analysis/Standard/ClassicFilter';
export { TokenFilter } from '../../../Lucene/Analysis/TokenFilter';
export { TokenStream } from '../../../Lucene/Analysis/TokenStream';
export { Character } from '../../../Lucene/Analysis/Unicode/Character';
export { type Word } from '../../../Lucene/Analysis/Words/WordCollection';
export { Analyzer, TokenStreamComponents } from './Analyzer';
export {
  StopwordAnalyzerBase,
  StandardAnalyzer,
  ClassicAnalyzer,
  StopAnalyzer,
  EnglishAnalyzer,
  SimpleAnalyzer,
  WhitespaceAnalyzer,
  KeywordAnalyzer,
} from './Analyzers';
export {
  type Gapped,
  StandardFilter,
  LowerCaseFilter,
  FilteringTokenFilter,
  StopFilter,
  LengthFilter,
  TypeTokenFilter,
  TrimFilter,
  EnglishPossessiveFilter,
  NGramTokenFilter,
  EdgeNGramTokenFilter,
} from './Filters';
export { StandardTokenizer } from './StandardTokenizer';
export {
  Tokenizer,
  type TokenizerInput,
  CharTokenizer,
  WhitespaceTokenizer,
  LetterTokenizer,
  LowerCaseTokenizer,
  KeywordTokenizer,
  NGramTokenizer,
  EdgeNGramTokenizer,
  PatternTokenizer,
  ClassicTokenizer,
} from './Tokenizers';
export { TeeSinkTokenFilter } from './TeeSinkTokenFilter';
export { CharArrayMap, CharArraySet, WordlistLoader } from './Words';
