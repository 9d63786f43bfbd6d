import { Bits } from '../Util/Bits';
import type { BytesRef } from '../Util/BytesRef';
import { FixedBitSet } from '../Util/FixedBitSet';
import type { SearchGroup } from './BestGroups';
import { type TopGroups, topGroupsOf } from './TopGroups';

/** The collectors of one API, and how it runs the query. */
interface Passes<S, Hit, Total> {
  maxDoc: number;
  withSortValues: boolean;
  run(collector: object): void;
  first(
    sort: S,
    count: number,
  ): { getTopGroups(offset: number, withSortValues: boolean): SearchGroup<BytesRef>[] | null; heads(): number[] };
  all: { getGroups(): (BytesRef | null)[] };
  second(groups: SearchGroup<BytesRef>[]): { getTopGroups(offset: number): TopGroups<BytesRef, Hit, Total> };
}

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
  #findsHeads = false;
  #heads: Bits = new Bits.MatchNoBits(0);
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

  /** Is accepted for ported code, like `setCachingInMB`. */
  setCaching(_maxDocsToCache: number, _cacheScores: boolean): this {
    return this;
  }

  /** Is accepted for ported code, like `setCachingInMB`. */
  disableCaching(): this {
    return this;
  }

  /** Sets whether the first document of every group is found, for `getAllGroupHeads`. */
  setAllGroupHeads(allGroupHeads: boolean): this {
    this.#findsHeads = allGroupHeads;
    return this;
  }

  /** The documents that came first in their group in the last search, if they were found. */
  getAllGroupHeads(): Bits {
    return this.#heads;
  }

  /** @internal */
  protected runPasses<Hit, Total>(
    passes: Passes<S, Hit, Total>,
    offset: number,
    limit: number,
  ): TopGroups<BytesRef, Hit, Total> {
    const { run, all, maxDoc } = passes;
    const first = passes.first(this.settings.groupSort, offset + limit);
    run(first);
    if (this.#countsGroups || this.#findsHeads) run(all);
    const matching = all.getGroups();
    const count = matching.length;
    this.#matching = this.#countsGroups ? matching : [];
    this.#heads = new Bits.MatchNoBits(maxDoc);
    if (this.#findsHeads && count > 0) {
      const everyGroup = passes.first(this.settings.sortWithinGroup, count);
      run(everyGroup);
      const heads = (this.#heads = new FixedBitSet(maxDoc));
      for (const doc of everyGroup.heads()) heads.set(doc);
    }
    const groups = first.getTopGroups(offset, passes.withSortValues);
    if (groups === null) return topGroupsOf([], 0, 0);
    const second = passes.second(groups);
    run(second);
    return { ...second.getTopGroups(this.settings.docsOffset), totalGroupCount: this.#countsGroups ? count : null };
  }
}
