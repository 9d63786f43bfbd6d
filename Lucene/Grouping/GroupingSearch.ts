import type { IndexSearcher } from '../Search/IndexSearcher';
import type { Query } from '../Search/Query';
import type { ScoreDoc } from '../Search/ScoreDoc';
import { Sort } from '../Search/Sorting/Sort';
import type { TotalHits } from '../Search/TotalHits';
import type { BytesRef } from '../Util/BytesRef';
import { AllGroupsCollector, FirstPassGroupingCollector, TopGroupsCollector } from './GroupCollectors';
import { GroupingSearchBase } from './GroupingSearchBase';
import { TermGroupSelector } from './TermGroupSelector';
import type { TopGroups } from './TopGroups';

/** Groups the hits of a search by the term of a `SortedDocValuesField`. */
export class GroupingSearch extends GroupingSearchBase<Sort> {
  readonly #selector: TermGroupSelector;

  /** Groups by a field. */
  constructor(groupField: string | TermGroupSelector) {
    super(Sort.RELEVANCE);
    this.#selector = typeof groupField === 'string' ? new TermGroupSelector(groupField) : groupField;
  }

  /** Up to `groupLimit` groups, from the rank `groupOffset` on. */
  search(
    searcher: IndexSearcher,
    query: Query,
    groupOffset: number,
    groupLimit: number,
  ): TopGroups<BytesRef, ScoreDoc, TotalHits> {
    const { groupSort, sortWithinGroup, docsOffset, docsLimit, maxScores } = this.settings;
    const [selector, listBy] = [this.#selector, sortWithinGroup.rewrite(searcher)];
    return this.runPasses<ScoreDoc, TotalHits>(
      {
        maxDoc: searcher.getIndexReader().maxDoc(),
        withSortValues: true,
        run: (collector) => searcher.search(query, collector as FirstPassGroupingCollector),
        first: (sort, count) => new FirstPassGroupingCollector(selector, sort.rewrite(searcher), count),
        all: new AllGroupsCollector(selector),
        second: (groups) =>
          new TopGroupsCollector(selector, groups, groupSort, listBy, docsOffset + docsLimit, maxScores),
      },
      groupOffset,
      groupLimit,
    );
  }
}
