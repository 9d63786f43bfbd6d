import type { IndexSearcher } from '../Search/IndexSearcher';
import { MatchAllDocsQuery } from '../Search/MatchAllDocsQuery';
import type { ScoreDoc } from '../Search/ScoreDoc';
import type { TopDocs } from '../Search/TopDocs';
import type { DrillDownQuery } from './DrillDownQuery';
import { type Facets, MultiFacets } from './Facets';
import { FacetsCollector } from './FacetsCollector';
import type { FacetsConfig } from './FacetsConfig';
import { SortedSetDocValuesFacetCounts, type SortedSetDocValuesReaderState } from './SortedSetDocValuesFacetCounts';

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
  search(...args: unknown[]): DrillSideways.DrillSidewaysResult {
    const [query, topN] = args.slice(-2) as [DrillDownQuery, number];
    const drillDowns = new FacetsCollector();
    const scored = query.without(null, query.getBaseQuery() ?? new MatchAllDocsQuery());
    const hits = FacetsCollector.searchAfter(
      this.searcher,
      args.length > 2 ? (args[0] as ScoreDoc) : null,
      scored,
      topN,
      drillDowns,
    );
    const dims = [...query.getDims().keys()];
    const sideways = dims.map((dim) => {
      const collector = new FacetsCollector();
      this.searcher.search(query.without(dim), collector);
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
    const count = (hits: FacetsCollector): Facets => new SortedSetDocValuesFacetCounts(this.state, hits);
    if (drillSideways.length === 0) return count(drillDowns);
    return new MultiFacets(
      new Map(drillSidewaysDims.map((dim, i) => [dim, count(drillSideways[i])])),
      count(drillDowns),
    );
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
