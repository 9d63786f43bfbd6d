import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { ReaderUtil } from '../Index/ReaderUtil';
import { SimpleCollector } from '../Search/Collectors/SimpleCollector';
import type { LeafCollector } from '../Search/LeafCollector';
import { KnownScore, type Scorable } from '../Search/Scorable';
import type { ScoreDoc } from '../Search/ScoreDoc';
import { ScoreMode } from '../Search/ScoreMode';
import type { FieldComparator, LeafFieldComparator } from '../Search/Sorting/FieldComparator';
import { Pruning } from '../Search/Sorting/Pruning';
import { Sort } from '../Search/Sorting/Sort';
import { TopFieldCollector } from '../Search/Sorting/TopFieldCollector';
import { TopScoreDocCollector } from '../Search/TopScoreDocCollector';
import type { TotalHits } from '../Search/TotalHits';
import type { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException } from '../Util/Exceptions';
import { MAX_INT } from '../Util/JavaNumbers';
import { BestGroups, type SearchGroup } from './BestGroups';
import { keyOf, type TermGroupSelector } from './TermGroupSelector';
import { type TopGroups, topGroupsOf } from './TopGroups';

export function checkGroupCount(topNGroups: number): void {
  if (!(topNGroups >= 1)) throw new IllegalArgumentException(`topNGroups must be >= 1 (got ${topNGroups})`);
}

export function checkGroupOffset(groupOffset: number): void {
  if (groupOffset < 0) throw new IllegalArgumentException(`groupOffset must be >= 0 (got ${groupOffset})`);
}

/** The first pass of grouping: finds the best groups, each ranked by its best document. */
export class FirstPassGroupingCollector extends SimpleCollector {
  readonly #selector: TermGroupSelector;
  readonly #sort: Sort;
  readonly #count: number;
  #best: BestGroups<BytesRef> | null = null;
  #comparators: FieldComparator[] = [];
  #leaves: LeafFieldComparator[] = [];
  #docBase = 0;

  /** Keeps the `topNGroups` best by `groupSort`. */
  constructor(groupSelector: TermGroupSelector, groupSort: Sort, topNGroups: number) {
    super();
    checkGroupCount(topNGroups);
    this.#selector = groupSelector;
    this.#sort = groupSort;
    this.#count = topNGroups;
  }

  /** The groups from a rank on, or null if there are none. */
  getTopGroups(groupOffset: number): SearchGroup<BytesRef>[] | null {
    checkGroupOffset(groupOffset);
    return this.#best?.from(groupOffset, true) ?? null;
  }

  /** @internal */
  heads(): number[] {
    return this.#best?.heads() ?? [];
  }

  /** What tells the groups apart. */
  getGroupSelector(): TermGroupSelector {
    return this.#selector;
  }

  override scoreMode(): ScoreMode {
    return this.#sort.needsScores() ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
  }

  override setScorer(scorer: Scorable): void {
    for (const leaf of this.#leaves) leaf.setScorer(scorer);
  }

  override collect(doc: number): void {
    if (!this.#best?.competes(doc)) return;
    const key = this.#selector.keyOf(doc);
    this.#best.offer(doc, this.#docBase, key, () => this.#selector.valueFor(key));
  }

  protected override doSetNextReader(context: LeafReaderContext): void {
    if (this.#best === null) {
      const size = Math.min(this.#count, ReaderUtil.getTopLevelContext(context).reader().maxDoc() + 1);
      this.#comparators = this.#sort.getSort().map((field) => field.getComparator(size + 1, Pruning.NONE));
      this.#best = new BestGroups(
        size,
        this.#sort.getSort().map((field) => (field.getReverse() ? -1 : 1)),
      );
    }
    this.#docBase = context.docBase;
    this.#selector.startSegment(context);
    this.#leaves = this.#comparators.map((comparator) => comparator.getLeafComparator(context));
    this.#best.startSegment(
      this.#leaves.map((leaf, i) => ({
        compare: (a, b) => this.#comparators[i].compare(a, b),
        value: (slot) => this.#comparators[i].value(slot),
        setBottom: (slot) => leaf.setBottom(slot),
        compareBottom: (doc) => leaf.compareBottom(doc),
        copy: (slot, doc) => leaf.copy(slot, doc),
      })),
    );
  }
}

/** Finds the values of all groups. */
export class AllGroupsCollector extends SimpleCollector {
  readonly #selector: TermGroupSelector;
  readonly #groups = new Map<string | null, BytesRef | null>();

  /** Tells groups apart by `groupSelector`. */
  constructor(groupSelector: TermGroupSelector) {
    super();
    this.#selector = groupSelector;
  }

  /** The number of groups. */
  getGroupCount(): number {
    return this.#groups.size;
  }

  /** Their values. */
  getGroups(): (BytesRef | null)[] {
    return [...this.#groups.values()];
  }

  override scoreMode(): ScoreMode {
    return ScoreMode.COMPLETE_NO_SCORES;
  }

  override collect(doc: number): void {
    const key = this.#selector.keyOf(doc);
    if (!this.#groups.has(key)) this.#groups.set(key, this.#selector.valueFor(key));
  }

  protected override doSetNextReader(context: LeafReaderContext): void {
    this.#selector.startSegment(context);
  }
}

interface Member {
  group: SearchGroup<BytesRef>;
  collector: TopScoreDocCollector | TopFieldCollector;
  leaf: LeafCollector | null;
  maxScore: number;
}

/** The second pass of grouping: finds the best documents of the groups from the first. */
export class TopGroupsCollector extends SimpleCollector {
  readonly #selector: TermGroupSelector;
  readonly #members = new Map<string | null, Member>();
  readonly #tracksMax: boolean;
  readonly #needsScores: boolean;
  readonly #current = new KnownScore();
  #context!: LeafReaderContext;
  #scorer!: Scorable;
  #hits = 0;
  #groupedHits = 0;

  /** Keeps `maxDocsPerGroup` documents of each of `groups`, by `withinGroupSort`. */
  constructor(
    groupSelector: TermGroupSelector,
    groups: Iterable<SearchGroup<BytesRef>>,
    _groupSort: Sort,
    withinGroupSort: Sort,
    maxDocsPerGroup: number,
    getMaxScores: boolean,
  ) {
    super();
    const byScore = withinGroupSort === Sort.RELEVANCE;
    for (const group of groups) {
      const collector = byScore
        ? TopScoreDocCollector.create(maxDocsPerGroup, MAX_INT)
        : TopFieldCollector.create(withinGroupSort, maxDocsPerGroup, MAX_INT);
      this.#members.set(keyOf(group.groupValue), { group, collector, leaf: null, maxScore: NaN });
    }
    if (this.#members.size === 0) throw new IllegalArgumentException('no groups to collect (groups is empty)');
    this.#selector = groupSelector;
    this.#tracksMax = byScore || getMaxScores;
    this.#needsScores = this.#tracksMax || withinGroupSort.needsScores();
  }

  /** The groups, each with its documents from a rank on. */
  getTopGroups(withinGroupOffset: number): TopGroups<BytesRef, ScoreDoc, TotalHits> {
    const groups = Array.from(this.#members.values(), ({ group, collector, maxScore }) => {
      const { totalHits, scoreDocs } = collector.topDocs();
      return {
        groupValue: group.groupValue,
        groupSortValues: group.sortValues,
        maxScore,
        totalHits,
        scoreDocs: scoreDocs.slice(withinGroupOffset),
      };
    });
    return topGroupsOf(groups, this.#hits, this.#groupedHits);
  }

  override scoreMode(): ScoreMode {
    return this.#needsScores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
  }

  override setScorer(scorer: Scorable): void {
    this.#scorer = scorer;
  }

  override collect(doc: number): void {
    this.#hits++;
    const member = this.#members.get(this.#selector.keyOf(doc));
    if (member === undefined) return;
    this.#groupedHits++;
    const current = this.#current;
    current.doc = doc;
    if (this.#needsScores) current.value = this.#scorer.score();
    if (this.#tracksMax && !(member.maxScore >= current.value)) member.maxScore = current.value;
    if (member.leaf === null) (member.leaf = member.collector.getLeafCollector(this.#context)).setScorer(current);
    member.leaf.collect(doc);
  }

  protected override doSetNextReader(context: LeafReaderContext): void {
    this.#context = context;
    this.#selector.startSegment(context);
    for (const member of this.#members.values()) member.leaf = null;
  }
}
