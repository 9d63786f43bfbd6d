export { SearchGroup } from './BestGroups';
export { AllGroupsCollector, FirstPassGroupingCollector, TopGroupsCollector } from './GroupCollectors';
export { GroupingSearch } from './GroupingSearch';
export { GroupingSearchBase } from './GroupingSearchBase';
export { TermGroupSelector } from './TermGroupSelector';
export type { GroupDocs, TopGroups } from './TopGroups';
