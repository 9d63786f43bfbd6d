import { sidewaysCounts } from '../../../Lucene/Facet/DrillSideways';
import type { Facets } from '../../../Lucene/Facet/Facets';
import type { SortedSetDocValuesReaderState } from '../../../Lucene/Facet/SortedSetDocValuesFacetCounts';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import type { Collector } from '../Search/Collectors/Collector';
import type { TopDocs } from '../Search/Collectors/TopDocs';
import type { Filter } from '../Search/Filters/Filter';
import type { IndexSearcher } from '../Search/IndexSearcher';
import type { Sort } from '../Search/Sorting/Sort';
import { type DrillDownQuery, FacetsCollector, type FacetsConfig } from './Facets';

/** Drills down, and keeps the other labels of each chosen dimension visible. Modern replacement: the core's class of this name. */
export class DrillSideways {
  /** Searches with `searcher`, and counts the labels of `state`. */
  constructor(
    /** What searches. */
    protected readonly searcher: IndexSearcher,
    /** The settings of the dimensions. */
    protected readonly config: FacetsConfig,
    /** The labels. */
    protected readonly state: SortedSetDocValuesReaderState,
  ) {}

  /** The top hits, and the counts. */
  search(query: DrillDownQuery, topN: number): DrillSideways.DrillSidewaysResult;
  /** The hits that follow `after`, and the counts. */
  search(after: ScoreDoc | null, query: DrillDownQuery, topN: number): DrillSideways.DrillSidewaysResult;
  /** The same within a filter, in the order of `sort` if there is one. */
  search(
    query: DrillDownQuery,
    filter: Filter | null,
    after: ScoreDoc | null,
    topN: number,
    sort: Sort | null,
    doDocScores: boolean,
    doMaxScore: boolean,
  ): DrillSideways.DrillSidewaysResult;
  /** The counts, while `hitCollector` gets the hits. */
  search(query: DrillDownQuery, hitCollector: Collector): Pick<DrillSideways.DrillSidewaysResult, 'facets'>;
  search(...args: unknown[]): Partial<DrillSideways.DrillSidewaysResult> {
    const [query, filter, after, target, sort = null, ...scores] = (
      args.length > 3 ? args : [args.at(-2), null, args.length === 3 ? args[0] : null, args.at(-1)]
    ) as [DrillDownQuery, Filter | null, ScoreDoc | null, number | Collector, Sort | null, boolean, boolean];
    const { searcher } = this;
    const hitsWithout = (dim: string | null): FacetsCollector => {
      const hits = new FacetsCollector();
      searcher.search(query.$without(dim), filter, hits);
      return hits;
    };
    const dims = query.$dims();
    const facets = this.buildFacetsResult(hitsWithout(null), dims.map(hitsWithout), dims);
    const scored = query.$scoredWithin(filter);
    if (typeof target !== 'number') return (searcher.search(scored, target), { facets });
    if (sort === null) return { facets, hits: searcher.searchAfter(after, scored, target) };
    return { facets, hits: searcher.searchAfter(after, scored, null, target, sort, ...scores) };
  }

  /** Counts the hits, and those for each chosen dimension. Override it to count ranges too. */
  protected buildFacetsResult(
    drillDowns: FacetsCollector,
    drillSideways: FacetsCollector[],
    drillSidewaysDims: string[],
  ): Facets {
    return sidewaysCounts(this.state, drillDowns, drillSideways, drillSidewaysDims);
  }
}

export namespace DrillSideways {
  /** What a search yields. */
  export interface DrillSidewaysResult {
    /** The top hits. */
    readonly hits: TopDocs;
    /** The counts. */
    readonly facets: Facets;
  }
}
