import type { Collector } from '../Search/Collector';
import type { IndexSearcher } from '../Search/IndexSearcher';
import { MatchAllDocsQuery } from '../Search/MatchAllDocsQuery';
import { Occur } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import type { Query } from '../Search/Query';
import type { ScoreDoc } from '../Search/ScoreDoc';
import type { Sort } from '../Search/Sorting/Sort';
import type { TopDocs } from '../Search/TopDocs';
import type { DrillDownQuery } from './DrillDownQuery';
import { type Facets, MultiFacets } from './Facets';
import { FacetsCollector } from './FacetsCollector';
import type { FacetsConfig } from './FacetsConfig';
import type { FacetHits } from './SegmentHits';
import { SortedSetDocValuesFacetCounts, type SortedSetDocValuesReaderState } from './SortedSetDocValuesFacetCounts';

export function sidewaysCounts(
  state: SortedSetDocValuesReaderState,
  hits: FacetHits,
  sideways: FacetHits[],
  dims: string[],
): Facets {
  const count = (each: FacetHits): Facets => new SortedSetDocValuesFacetCounts(state, each);
  if (sideways.length === 0) return count(hits);
  return new MultiFacets(new Map(dims.map((dim, i) => [dim, count(sideways[i])])), count(hits));
}

/** Drills down, but counts each chosen dimension as if nothing were chosen in it, so that its other labels stay visible. */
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
    filter: Query | null,
    after: ScoreDoc | null,
    topN: number,
    sort: Sort | null,
    doDocScores: boolean,
  ): DrillSideways.DrillSidewaysResult;
  /** The counts, while `hitCollector` gets the hits. */
  search(query: DrillDownQuery, hitCollector: Collector): Pick<DrillSideways.DrillSidewaysResult, 'facets'>;
  search(...args: unknown[]): Partial<DrillSideways.DrillSidewaysResult> {
    const [given, filter, after, target, sort = null, withScores] = (
      args.length > 3 ? args : [args.at(-2), null, args.length === 3 ? args[0] : null, args.at(-1)]
    ) as [DrillDownQuery, Query | null, ScoreDoc | null, number | Collector, Sort | null, boolean];
    const { searcher } = this;
    const base = new BooleanQuery.Builder().add(given.getBaseQuery() ?? new MatchAllDocsQuery(), Occur.MUST);
    const query = given.without(null, (filter === null ? base : base.add(filter, Occur.FILTER)).build());
    const drillDowns = new FacetsCollector();
    let hits: TopDocs | undefined;
    if (typeof target !== 'number') for (const collector of [target, drillDowns]) searcher.search(query, collector);
    else if (sort === null) hits = FacetsCollector.searchAfter(searcher, after, query, target, drillDowns);
    else hits = FacetsCollector.searchAfter(searcher, after, query, target, sort, withScores, drillDowns);
    const dims = [...query.getDims().keys()];
    const sideways = dims.map((dim) => {
      const collector = new FacetsCollector();
      searcher.search(query.without(dim), collector);
      return collector;
    });
    return { hits, facets: this.buildFacetsResult(drillDowns, sideways, dims) };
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
