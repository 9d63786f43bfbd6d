export { DrillDownQuery } from './DrillDownQuery';
export { DrillSideways } from './DrillSideways';
export { type FacetPath, FacetResult, Facets, LabelAndValue, MultiFacets } from './Facets';
export { FacetsCollector, FacetsCollectorManager } from './FacetsCollector';
export { FacetsConfig, SortedSetDocValuesFacetField } from './FacetsConfig';
export { DimConfig, FacetsConfigBase } from './FacetsConfigBase';
export { DoubleRangeFacetCounts, LongRangeFacetCounts, RangeFacetCounts, type RangeList } from './RangeFacetCounts';
export { Range } from './Ranges';
export type { FacetHits } from './SegmentHits';
export {
  DefaultSortedSetDocValuesReaderState,
  SortedSetDocValuesFacetCounts,
  type SortedSetDocValuesReaderState,
} from './SortedSetDocValuesFacetCounts';
export { StringDocValuesReaderState, StringValueFacetCounts } from './StringValueFacetCounts';
export { FacetQuery, MultiFacetQuery } from './FacetQuery';
export { LongValueFacetCounts } from './LongValueFacetCounts';
