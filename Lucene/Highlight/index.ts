export * from './shared';
export { SimpleHTMLEncoder } from './Encoders';
export { Highlighter } from './Highlighter';
export { QueryScorer, WeightedSpanTermExtractor } from './Scoring/QueryScorer';
export { QueryTermExtractor, QueryTermScorer } from './Scoring/QueryTermScorer';
export { TokenStreamFromTermVector } from './TermVectorTokens';
export { TokenGroup } from './TokenGroup';
export { TokenSources } from './TokenSources';
export { FastVectorHighlighter } from './Vector/FastVectorHighlighter';
