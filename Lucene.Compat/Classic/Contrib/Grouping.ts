import type { SearchGroup } from '../../../Lucene/Grouping/BestGroups';
import type { TopGroups } from '../../../Lucene/Grouping/TopGroups';
import { AllGroupsPass, FirstPass, SecondPass, type Pass, type GroupValues } from '../../Common/Contrib/groupingPasses';
import type { IndexReader } from '../Index/IndexReader';
import { FieldCache } from '../Search/Cache/FieldCache';
import { Collector } from '../Search/Collector';
import { TopScoreDocCollector } from '../Search/Collectors/TopScoreDocCollector';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import type { Scorer } from '../Search/Scorer';
import type { FieldComparator } from '../Search/Sorting/FieldComparator';
import type { Sort } from '../Search/Sorting/Sort';
import { TopFieldCollector } from '../Search/Sorting/TopFieldCollector';

type Segment = IndexReader;
type Value = string;

function termsOf(field: string): GroupValues<Segment, Value> {
  return (segment) => {
    const { order, lookup } = FieldCache.DEFAULT.getStringIndex(segment, field);
    return (doc) => lookup[order[doc]] ?? null;
  };
}

/** The base of the grouping collectors. Modern replacement: the core's `GroupingSearch`. */
export abstract class GroupingCollector extends Collector {
  /** @internal */
  declare protected readonly pass: Pass<Segment>;

  override setScorer(scorer: Scorer): void {
    this.pass.setScorer(scorer as never);
  }

  override collect(doc: number): void {
    this.pass.collect(doc);
  }

  override setNextReader(reader: IndexReader, docBase: number): void {
    this.pass.startSegment(reader, docBase);
  }

  override acceptsDocsOutOfOrder(): boolean {
    return false;
  }
}

/** Finds the best groups by the term of a field. Modern replacement: the core's `FirstPassGroupingCollector`. */
export class TermFirstPassGroupingCollector extends GroupingCollector {
  /** @internal */
  protected override readonly pass: FirstPass<Segment, Value, FieldComparator>;

  /** Keeps the `topNGroups` best by `groupSort`. */
  constructor(groupField: string, groupSort: Sort, topNGroups: number) {
    super();
    this.pass = new FirstPass(termsOf(groupField), groupSort.getSort(), topNGroups, (comparator, reader, docBase) => {
      comparator.setNextReader(reader, docBase);
      return comparator;
    });
  }

  /** The groups from a rank on, or null if there are none. */
  getTopGroups(groupOffset: number, fillFields: boolean): SearchGroup<string>[] | null {
    return this.pass.topGroups(groupOffset, fillFields);
  }
}

/** Finds the best documents of the groups from the first pass. Modern replacement: the core's `TopGroupsCollector`. */
export class TermSecondPassGroupingCollector extends GroupingCollector {
  /** @internal */
  protected override readonly pass: SecondPass<Segment, Value, TopFieldCollector | TopScoreDocCollector>;

  /** Keeps `maxDocsPerGroup` documents of each group, by `withinGroupSort`, or by score if that is null. */
  constructor(
    groupField: string,
    groups: Iterable<SearchGroup<string>>,
    _groupSort: Sort,
    withinGroupSort: Sort | null,
    maxDocsPerGroup: number,
    getScores: boolean,
    getMaxScores: boolean,
    fillSortFields: boolean,
  ) {
    super();
    this.pass = new SecondPass(
      termsOf(groupField),
      groups,
      maxDocsPerGroup,
      () =>
        withinGroupSort == null
          ? TopScoreDocCollector.create(maxDocsPerGroup, true)
          : TopFieldCollector.create(withinGroupSort, maxDocsPerGroup, fillSortFields, getScores, getMaxScores, true),
      (collector, reader, docBase) => collector.setNextReader(reader, docBase),
    );
  }

  /** The groups, each with its documents from a rank on. */
  getTopGroups(withinGroupOffset: number): TopGroups<string, ScoreDoc, number> {
    return this.pass.topGroups(withinGroupOffset);
  }
}

/** Finds the values of all groups. Modern replacement: the core's `AllGroupsCollector`. */
export class TermAllGroupsCollector extends GroupingCollector {
  /** @internal */
  protected override readonly pass: AllGroupsPass<Segment, Value>;

  /** Groups by the term of `groupField`. */
  constructor(groupField: string, _initialSize?: number) {
    super();
    this.pass = new AllGroupsPass(termsOf(groupField));
  }

  /** The number of groups. */
  getGroupCount(): number {
    return this.pass.groups.size;
  }

  /** Their values. */
  getGroups(): (string | null)[] {
    return [...this.pass.groups.values()];
  }
}
