export { Analyzer, TokenStreamComponents } from './Analyzer';
export { AttributeFactory } from './Attributes/AttributeFactory';
export { type Attribute, AttributeImpl, type AttributeReflector } from './Attributes/AttributeImpl';
export { AttributeSource } from './Attributes/AttributeSource';
export { BytesTermAttribute, BytesTermAttribute as BytesTermAttributeImpl } from './Attributes/BytesTermAttribute';
export { CharTermAttribute, CharTermAttribute as CharTermAttributeImpl } from './Attributes/CharTermAttribute';
export { FlagsAttribute, FlagsAttribute as FlagsAttributeImpl } from './Attributes/FlagsAttribute';
export { KeywordAttribute, KeywordAttribute as KeywordAttributeImpl } from './Attributes/KeywordAttribute';
export { OffsetAttribute, OffsetAttribute as OffsetAttributeImpl } from './Attributes/OffsetAttribute';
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
export { TypeAttribute, TypeAttribute as TypeAttributeImpl } from './Attributes/TypeAttribute';
export { PackedTokenAttributeImpl } from './Attributes/PackedTokenAttributeImpl';
export { TermToBytesRefAttribute } from './Attributes/TermToBytesRefAttribute';
export { CharFilter } from './CharFilter';
export type { CharArrayLike, CharSequence } from './Chars';
export { Reader, StringReader } from './Reader';
export { TokenFilter } from './TokenFilter';
export { Tokenizer } from './Tokenizer';
export { TokenStream } from './TokenStream';
