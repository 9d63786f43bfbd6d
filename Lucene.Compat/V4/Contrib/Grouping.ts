import type { SearchGroup } from '../../../Lucene/Grouping/BestGroups';
import { GroupingSearchBase } from '../../../Lucene/Grouping/GroupingSearchBase';
import type { TopGroups } from '../../../Lucene/Grouping/TopGroups';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import { AllGroupsPass, FirstPass, SecondPass, type Pass, type GroupValues } from '../../Common/Contrib/groupingPasses';
import type { AtomicReaderContext } from '../Index/ReaderContexts';
import { FieldCache } from '../Search/Cache/FieldCache';
import { Collector } from '../Search/Collectors/Collector';
import { TopScoreDocCollector } from '../Search/Collectors/TopDocsCollector';
import type { Filter } from '../Search/Filters/Filter';
import type { IndexSearcher } from '../Search/IndexSearcher';
import type { Query } from '../Search/Query';
import type { Scorer } from '../Search/Scorer';
import type { FieldComparator } from '../Search/Sorting/FieldComparator';
import { Sort } from '../Search/Sorting/Sort';
import { TopFieldCollector } from '../Search/Sorting/TopFieldCollector';

type Segment = AtomicReaderContext;
type Value = BytesRef;

function termsOf(field: string): GroupValues<Segment, Value> {
  return (segment) => {
    const terms = FieldCache.DEFAULT.getTermsIndex(segment.reader(), field);
    return (doc) => (terms.getOrd(doc) < 0 ? null : BytesRef.deepCopyOf(terms.get(doc)));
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

  override setNextReader(context: AtomicReaderContext): void {
    this.pass.startSegment(context, context.docBase);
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
    this.pass = new FirstPass(termsOf(groupField), groupSort.getSort(), topNGroups, (comparator, context) =>
      comparator.setNextReader(context),
    );
  }

  /** The groups from a rank on, or null if there are none. */
  getTopGroups(groupOffset: number, fillFields: boolean): SearchGroup<BytesRef>[] | null {
    return this.pass.topGroups(groupOffset, fillFields);
  }

  /** @internal */
  heads(): number[] {
    return this.pass.best.heads();
  }
}

/** Finds the best documents of the groups from the first pass. Modern replacement: the core's `TopGroupsCollector`. */
export class TermSecondPassGroupingCollector extends GroupingCollector {
  /** @internal */
  protected override readonly pass: SecondPass<Segment, Value, TopFieldCollector | TopScoreDocCollector>;

  /** Keeps `maxDocsPerGroup` documents of each group, by `withinGroupSort`, or by score if that is null. */
  constructor(
    groupField: string,
    groups: Iterable<SearchGroup<BytesRef>>,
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
      (collector, context) => collector.setNextReader(context),
    );
  }

  /** The groups, each with its documents from a rank on. */
  getTopGroups(withinGroupOffset: number): TopGroups<BytesRef, ScoreDoc, number> {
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
  getGroups(): (BytesRef | null)[] {
    return [...this.pass.groups.values()];
  }
}

/** Groups the hits of a search by the term of a field. Modern replacement: the core's class of this name. */
export class GroupingSearch extends GroupingSearchBase<Sort> {
  readonly #field: string;
  #fillsSortFields = false;
  #includesScores = true;
  #listBy: Sort | null = null;

  /** Groups by `groupField`. */
  constructor(groupField: string) {
    super(Sort.RELEVANCE);
    this.#field = groupField;
  }

  /** Sets the order of the documents in a group. With any sort, even by relevance, they are `FieldDoc`s. */
  override setSortWithinGroup(sortWithinGroup: Sort | null): this {
    this.#listBy = sortWithinGroup;
    return super.setSortWithinGroup(sortWithinGroup ?? Sort.RELEVANCE);
  }

  /** Sets whether groups and documents come with their sort values. */
  setFillSortFields(fillSortFields: boolean): this {
    this.#fillsSortFields = fillSortFields;
    return this;
  }

  /** Sets whether documents that are sorted within their group come with their scores, as they do by default. */
  setIncludeScores(includeScores: boolean): this {
    this.#includesScores = includeScores;
    return this;
  }

  /** Is accepted for ported code. The set of groups grows as needed. */
  setInitialSize(_initialSize: number): this {
    return this;
  }

  /** Up to `groupLimit` groups, from the rank `groupOffset` on. */
  search(
    searcher: IndexSearcher,
    ...rest:
      | [query: Query, groupOffset: number, groupLimit: number]
      | [filter: Filter | null, query: Query, groupOffset: number, groupLimit: number]
  ): TopGroups<BytesRef, ScoreDoc, number> {
    const [filter, query, offset, limit] = rest.length === 4 ? rest : [null, ...rest];
    const { groupSort, docsOffset, docsLimit, maxScores } = this.settings;
    const [field, fills] = [this.#field, this.#fillsSortFields];
    const count = docsOffset + docsLimit;
    return this.runPasses<ScoreDoc, number>(
      {
        maxDoc: searcher.getIndexReader().maxDoc(),
        withSortValues: fills,
        run: (collector) => searcher.search(query, filter, collector as Collector),
        first: (sort, size) => new TermFirstPassGroupingCollector(field, sort, size),
        all: new TermAllGroupsCollector(field),
        second: (groups) =>
          new TermSecondPassGroupingCollector(
            field,
            groups,
            groupSort,
            this.#listBy,
            count,
            this.#includesScores,
            maxScores,
            fills,
          ),
      },
      offset,
      limit,
    );
  }
}
