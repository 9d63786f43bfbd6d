import type { BytesRef } from '../Util/BytesRef';
import type { SearchGroup } from './BestGroups';
import type { TopGroups } from './TopGroups';

/** The settings of `GroupingSearch` in all APIs, for sorts `S`. */
export abstract class GroupingSearchBase<S> {
  /** @internal */
  protected readonly settings: {
    groupSort: S;
    sortWithinGroup: S;
    docsOffset: number;
    docsLimit: number;
    maxScores: boolean;
  };
  #countsGroups = false;
  #matching: (BytesRef | null)[] = [];

  /** Starts with `relevance` as both sorts. */
  protected constructor(relevance: S) {
    this.settings = { groupSort: relevance, sortWithinGroup: relevance, docsOffset: 0, docsLimit: 1, maxScores: true };
  }

  /** Sets how groups rank, each by its best document. */
  setGroupSort(groupSort: S): this {
    this.settings.groupSort = groupSort;
    return this;
  }

  /** Sets the order of the documents in a group. */
  setSortWithinGroup(sortWithinGroup: S): this {
    this.settings.sortWithinGroup = sortWithinGroup;
    return this;
  }

  /** Sets how many documents of each group to skip. */
  setGroupDocsOffset(docsOffset: number): this {
    this.settings.docsOffset = docsOffset;
    return this;
  }

  /** Sets how many documents of each group to return; 1 by default. */
  setGroupDocsLimit(docsLimit: number): this {
    this.settings.docsLimit = docsLimit;
    return this;
  }

  /** Sets whether the best score of each group is tracked. */
  setIncludeMaxScore(maxScores: boolean): this {
    this.settings.maxScores = maxScores;
    return this;
  }

  /** Sets whether all groups are counted, for `totalGroupCount`. */
  setAllGroups(allGroups: boolean): this {
    this.#countsGroups = allGroups;
    return this;
  }

  /** The values of all groups of the last search, if they were counted. */
  getAllMatchingGroups(): (BytesRef | null)[] {
    return this.#matching;
  }

  /** Is accepted for ported code. Each pass runs the query again, with the same results. */
  setCachingInMB(_maxCacheRAMMB: number, _cacheScores: boolean): this {
    return this;
  }

  /** @internal */
  protected runPasses<Hit, Total>(
    run: (collector: object) => void,
    first: object,
    all: { getGroups(): (BytesRef | null)[] },
    topGroups: () => SearchGroup<BytesRef>[] | null,
    secondPass: (groups: SearchGroup<BytesRef>[]) => { getTopGroups(offset: number): TopGroups<BytesRef, Hit, Total> },
  ): TopGroups<BytesRef, Hit, Total> {
    run(first);
    if (this.#countsGroups) run(all);
    this.#matching = all.getGroups();
    const groups = topGroups();
    if (groups === null) return { totalHitCount: 0, totalGroupedHitCount: 0, totalGroupCount: null, groups: [] };
    const second = secondPass(groups);
    run(second);
    return {
      ...second.getTopGroups(this.settings.docsOffset),
      totalGroupCount: this.#countsGroups ? this.#matching.length : null,
    };
  }
}
