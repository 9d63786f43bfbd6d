// The grouping collectors of Lucene 3 and 4, apart from their classes. `S` is how an API names a segment.
import { BestGroups, type SearchGroup, type SortSlots } from '../../../Lucene/Grouping/BestGroups';
import { checkGroupCount, checkGroupOffset } from '../../../Lucene/Grouping/GroupCollectors';
import { type TopGroups, topGroupsOf } from '../../../Lucene/Grouping/TopGroups';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import type { ScoreDoc } from '../Results/ScoreDoc';

/** Gives each document of a segment the value of its group. Values of one group print alike. */
export type GroupValues<S, T> = (segment: S) => (doc: number) => T | null;

export interface Pass<S> {
  startSegment(segment: S, docBase: number): void;
  setScorer(scorer: never): void;
  collect(doc: number): void;
}

type Comparator = SortSlots & { setScorer(scorer: never): void };

const keyOf = (value: unknown): string | null => (value === null ? null : String(value));

export class FirstPass<S, T, C extends Comparator> implements Pass<S> {
  readonly best: BestGroups<T>;
  private comparators: C[];
  private groupOf!: (doc: number) => T | null;
  private docBase = 0;

  constructor(
    private readonly values: GroupValues<S, T>,
    sortFields: readonly { getReverse(): boolean; getComparator(numHits: number, sortPos: number): C }[],
    count: number,
    private readonly move: (comparator: C, segment: S, docBase: number) => C,
  ) {
    checkGroupCount(count);
    this.comparators = sortFields.map((field, i) => field.getComparator(count + 1, i));
    this.best = new BestGroups(
      count,
      sortFields.map((field) => (field.getReverse() ? -1 : 1)),
    );
  }

  startSegment(segment: S, docBase: number): void {
    this.docBase = docBase;
    this.groupOf = this.values(segment);
    this.comparators = this.comparators.map((comparator) => this.move(comparator, segment, docBase));
    this.best.startSegment(this.comparators);
  }

  setScorer(scorer: never): void {
    for (const comparator of this.comparators) comparator.setScorer(scorer);
  }

  collect(doc: number): void {
    if (!this.best.competes(doc)) return;
    const value = this.groupOf(doc);
    this.best.offer(doc, this.docBase, keyOf(value), () => value);
  }

  topGroups(offset: number, withSortValues: boolean): SearchGroup<T>[] | null {
    checkGroupOffset(offset);
    return this.best.from(offset, withSortValues);
  }
}

export class AllGroupsPass<S, T> implements Pass<S> {
  readonly groups = new Map<string | null, T | null>();
  private groupOf!: (doc: number) => T | null;

  constructor(private readonly values: GroupValues<S, T>) {}

  startSegment(segment: S): void {
    this.groupOf = this.values(segment);
  }

  setScorer(): void {}

  collect(doc: number): void {
    const value = this.groupOf(doc);
    this.groups.set(keyOf(value), value);
  }
}

interface TopCollector {
  setScorer(scorer: never): void;
  collect(doc: number): void;
  topDocs(start: number, howMany: number): { totalHits: number; scoreDocs: ScoreDoc[]; getMaxScore(): number };
}

export class SecondPass<S, T, C extends TopCollector> implements Pass<S> {
  private readonly members = new Map<string | null, { group: SearchGroup<T>; collector: C }>();
  private groupOf!: (doc: number) => T | null;
  private hits = 0;
  private groupedHits = 0;

  constructor(
    private readonly values: GroupValues<S, T>,
    groups: Iterable<SearchGroup<T>>,
    private readonly docsPerGroup: number,
    newCollector: () => C,
    private readonly move: (collector: C, segment: S, docBase: number) => void,
  ) {
    for (const group of groups) this.members.set(keyOf(group.groupValue), { group, collector: newCollector() });
    if (this.members.size === 0) throw new IllegalArgumentException('no groups to collect (groups.size() is 0)');
  }

  startSegment(segment: S, docBase: number): void {
    this.groupOf = this.values(segment);
    for (const { collector } of this.members.values()) this.move(collector, segment, docBase);
  }

  setScorer(scorer: never): void {
    for (const { collector } of this.members.values()) collector.setScorer(scorer);
  }

  collect(doc: number): void {
    const member = this.members.get(keyOf(this.groupOf(doc)));
    this.hits++;
    if (member === undefined) return;
    this.groupedHits++;
    member.collector.collect(doc);
  }

  topGroups(offset: number): TopGroups<T, ScoreDoc, number> {
    const groups = Array.from(this.members.values(), ({ group, collector }) => {
      const top = collector.topDocs(offset, this.docsPerGroup);
      return {
        groupValue: group.groupValue,
        groupSortValues: group.sortValues,
        maxScore: top.getMaxScore(),
        totalHits: top.totalHits,
        scoreDocs: top.scoreDocs,
      };
    });
    return topGroupsOf(groups, this.hits, this.groupedHits);
  }
}
