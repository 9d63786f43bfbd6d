// What is the same in every API. The index of each adds the classes that know its queries.
export { DefaultEncoder, type Encoder } from './Encoders';
export { type Formatter, GradientFormatter, SimpleHTMLFormatter, SpanGradientFormatter } from './Formatters';
export {
  type Fragmenter,
  NullFragmenter,
  SimpleFragmenter,
  SimpleSpanFragmenter,
  type SpanTermSource,
} from './Fragmenters';
export { InvalidTokenOffsetsException, type TextAnalyzer } from './Highlighter';
export type { FragmentScorer } from './Scoring/FragmentScorer';
export { QueryScorerBase } from './Scoring/QueryScorerBase';
export { SpanTermExtractorBase } from './Scoring/SpanTermExtractorBase';
export { PositionSpan, WeightedSpanTerm, WeightedTerm } from './Scoring/WeightedTerms';
export { TextFragment } from './TextFragment';
export type { StoredText } from './TokenSources';
export { FieldQuery } from './Vector/FieldQuery';
export {
  type FragListBuilder,
  SimpleFragListBuilder,
  SingleFragListBuilder,
  WeightedFragListBuilder,
} from './Vector/FragListBuilders';
export {
  BaseFragmentsBuilder,
  type BoundaryScanner,
  type FragmentsBuilder,
  ScoreOrderFragmentsBuilder,
  SimpleBoundaryScanner,
  SimpleFragmentsBuilder,
} from './Vector/FragmentsBuilders';
export { VectorHighlighterBase, type VectorHighlightOptions } from './Vector/VectorHighlighterBase';
