export { type FieldAnalyzers } from '../../../Lucene/Analysis/Analyzers/FieldAnalyzers';
export { AttributeFactory } from '../../../Lucene/Analysis/Attributes/AttributeFactory';
export {
  type Attribute,
  AttributeImpl,
  type AttributeReflector,
} from '../../../Lucene/Analysis/Attributes/AttributeImpl';
export { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
export {
  FlagsAttribute,
  FlagsAttribute as FlagsAttributeImpl,
} from '../../../Lucene/Analysis/Attributes/FlagsAttribute';
export {
  KeywordAttribute,
  KeywordAttribute as KeywordAttributeImpl,
} from '../../../Lucene/Analysis/Attributes/KeywordAttribute';
export {
  OffsetAttribute,
  OffsetAttribute as OffsetAttributeImpl,
} from '../../../Lucene/Analysis/Attributes/OffsetAttribute';
export {
  PositionIncrementAttribute,
  PositionIncrementAttribute as PositionIncrementAttributeImpl,
} from '../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
export {
  PositionLengthAttribute,
  PositionLengthAttribute as PositionLengthAttributeImpl,
} from '../../../Lucene/Analysis/Attributes/PositionLengthAttribute';
export { TypeAttribute, TypeAttribute as TypeAttributeImpl } from '../../../Lucene/Analysis/Attributes/TypeAttribute';
export { type CharArrayLike, type CharSequence } from '../../../Lucene/Analysis/Chars';
export { Reader, StringReader } from '../../../Lucene/Analysis/Reader';
export { Character } from '../../../Lucene/Analysis/Unicode/Character';
export { type Word } from '../../../Lucene/Analysis/Words/WordCollection';
export { Analyzer } from './Analyzer';
export { LimitTokenCountAnalyzer } from './Analyzers/LimitTokenCountAnalyzer';
export { PerFieldAnalyzerWrapper } from './Analyzers/PerFieldAnalyzerWrapper';
export { ReusableAnalyzerBase, TokenStreamComponents } from './Analyzers/ReusableAnalyzerBase';
export { KeywordAnalyzer, SimpleAnalyzer, StopAnalyzer, WhitespaceAnalyzer } from './Analyzers/SimpleAnalyzers';
export { StopwordAnalyzerBase, type StopwordArguments, type StopWords } from './Analyzers/StopwordAnalyzerBase';
export { AttributeSource } from './Attributes/AttributeSource';
export { PayloadAttribute, PayloadAttribute as PayloadAttributeImpl } from './Attributes/PayloadAttribute';
export {
  TermAttribute,
  TermAttributeImpl,
  TermAttributeImpl as CharTermAttributeImpl,
} from './Attributes/TermAttribute';
export { CharFilter, CharReader, CharStream } from './CharFilters/CharStream';
export { BaseCharFilter, MappingCharFilter, NormalizeCharMap } from './CharFilters/MappingCharFilter';
export { ASCIIFoldingFilter, ISOLatin1AccentFilter } from './Filters/ASCIIFoldingFilter';
export { CachingTokenFilter } from './Filters/CachingTokenFilter';
export { FilteringTokenFilter, LengthFilter, TypeTokenFilter } from './Filters/FilteringTokenFilter';
export { KeywordMarkerFilter } from './Filters/KeywordMarkerFilter';
export { LimitTokenCountFilter } from './Filters/LimitTokenCountFilter';
export { LowerCaseFilter } from './Filters/LowerCaseFilter';
export { PorterStemFilter } from './Filters/PorterStemFilter';
export { StopFilter } from './Filters/StopFilter';
export { TeeSinkTokenFilter } from './Filters/TeeSinkTokenFilter';
export { SinkTokenizer, TeeTokenFilter } from './Filters/TeeTokenFilter';
export { NumericTokenStream } from './NumericTokenStream';
export { ClassicAnalyzer } from './Standard/ClassicAnalyzer';
export { ClassicTokenizer } from './Standard/ClassicTokenizer';
export { GrammarAnalyzer } from './Standard/GrammarAnalyzer';
export { GrammarTokenizer } from './Standard/GrammarTokenizer';
export { StandardAnalyzer } from './Standard/StandardAnalyzer';
export { ClassicFilter, StandardFilter } from './Standard/StandardFilter';
export { StandardTokenizer } from './Standard/StandardTokenizer';
export { UAX29URLEmailAnalyzer } from './Standard/UAX29URLEmailAnalyzer';
export { UAX29URLEmailTokenizer } from './Standard/UAX29URLEmailTokenizer';
export { toCoreAnalyzer } from './toCoreAnalyzer';
export { Token } from './Token';
export { TokenFilter } from './TokenFilter';
export { Tokenizer, type TokenizerArguments, type VersionedTokenizerArguments } from './Tokenizer';
export { CharTokenizer, LetterTokenizer, LowerCaseTokenizer, WhitespaceTokenizer } from './Tokenizers/CharTokenizer';
export { KeywordTokenizer } from './Tokenizers/KeywordTokenizer';
export { TokenStream } from './TokenStream';
export { CharArrayMap } from './Words/CharArrayMap';
export { CharArraySet } from './Words/CharArraySet';
export { WordlistLoader } from './Words/WordlistLoader';
