export * from '../../../Lucene/Highlight/shared';
export * from '../../../Lucene/Suggest/shared';
export { SearchGroup } from '../../../Lucene/Grouping/BestGroups';
export type { GroupDocs, TopGroups } from '../../../Lucene/Grouping/TopGroups';
export { type IdfSource, MoreLikeThisBase } from '../../../Lucene/Similar/MoreLikeThisBase';
export { LevenshteinDistance as LevensteinDistance } from '../../../Lucene/Suggest/StringDistances';
export { OldSpanTermExtractor } from '../../Common/Contrib/OldSpanTermExtractor';
export * from './Analysis';
export {
  GroupingCollector,
  TermAllGroupsCollector,
  TermFirstPassGroupingCollector,
  TermSecondPassGroupingCollector,
} from './Grouping';
export { Highlighter, SimpleHTMLEncoder, TokenGroup, TokenSources } from './Highlighter';
export { MoreLikeThis } from './MoreLikeThis';
export {
  FastVectorHighlighter,
  QueryScorer,
  QueryTermExtractor,
  QueryTermScorer,
  WeightedSpanTermExtractor,
} from './QueryHighlighting';
export { SpellChecker } from './SpellChecker';
export { MoreLikeThisQuery } from './MoreLikeThisQuery';
export type { LikeText } from '../../../Lucene/Similar/LikeText';
