import type { FacetPath } from '../../../Lucene/Facet/Facets';
import { checkLabel, DimConfig as DimSettings, FacetsConfigBase } from '../../../Lucene/Facet/FacetsConfigBase';
import { RangeFacetCounts, type RangeList, tallyEach, type NumberSource } from '../../../Lucene/Facet/RangeFacetCounts';
import { SegmentHits, type FacetHits } from '../../../Lucene/Facet/SegmentHits';
import { Term } from '../../../Lucene/Index/Term';
import type { FunctionValues } from '../../../Lucene/Search/Function/FunctionValues';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalStateException } from '../../../Lucene/Util/Exceptions';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import { Document } from '../Documents/Document';
import { SortedSetDocValuesField } from '../Documents/DocValuesFields';
import { Field } from '../Documents/Field';
import { StringField, TextField } from '../Documents/ValueFields';
import type { IndexReader } from '../Index/IndexReader';
import { type AtomicReaderContext, contextOf } from '../Index/ReaderContexts';
import { Collector } from '../Search/Collectors/Collector';
import type { TopDocs, TopFieldDocs } from '../Search/Collectors/TopDocs';
import type { DocIdSet } from '../Search/Filters/DocIdSet';
import type { Filter } from '../Search/Filters/Filter';
import { LongFieldSource, DoubleFieldSource } from '../Search/Function/FieldSources';
import type { ValueSource } from '../Search/Function/ValueSource';
import type { IndexSearcher } from '../Search/IndexSearcher';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { ConstantScoreQuery, MatchAllDocsQuery } from '../Search/Queries/ConstantScoreQuery';
import { FilteredQuery } from '../Search/Queries/FilteredQuery';
import { TermQuery } from '../Search/Queries/TermQuery';
import { Query } from '../Search/Query';
import type { Scorer } from '../Search/Scorer';
import type { Sort } from '../Search/Sorting/Sort';
import { FixedBitSet } from '../Util/BitSets';
import type { DoubleRange, LongRange } from '../../../Lucene/Facet/Ranges';

/** A label to count and drill down by. Pass its document through `FacetsConfig.build`. Modern replacement: the core's class of this name. */
export class SortedSetDocValuesFacetField extends Field {
  /** A label of a dimension. */
  constructor(
    /** The dimension. */
    readonly dim: string,
    /** The label. */
    readonly label: string,
  ) {
    super('dummy', '', TextField.TYPE_NOT_STORED);
    checkLabel(dim, [label]);
  }

  /** Throws: only `FacetsConfig.build` can turn it into what is indexed. */
  override fieldType(): never {
    throw new IllegalStateException(
      `The facet "${this.dim}" cannot be indexed as it is. Add config.build(document) instead.`,
    );
  }
}

/** The settings of the dimensions. Modern replacement: the core's class of this name. */
export class FacetsConfig extends FacetsConfigBase {
  /** A document with the fields of `doc`, in which the facet fields are replaced by what is indexed for them. */
  build(doc: Document): Document {
    const built = new Document();
    const fields = doc.getFields();
    const labels = fields
      .filter((each) => each instanceof SortedSetDocValuesFacetField)
      .map(({ dim, label }) => ({ dim, path: [label] }));
    for (const { field, text, isTerm } of this.valuesOf(labels)) {
      built.add(
        isTerm ? new StringField(field, text, Field.Store.NO) : new SortedSetDocValuesField(field, new BytesRef(text)),
      );
    }
    for (const field of fields) if (!(field instanceof SortedSetDocValuesFacetField)) built.add(field);
    return built;
  }
}

export namespace FacetsConfig {
  /** How one dimension is indexed. */
  export const DimConfig: typeof DimSettings = DimSettings;
  /** How one dimension is indexed. */
  export type DimConfig = DimSettings;
}

/** Remembers all hits of a search, for facets to count. Modern replacement: the core's class of this name. */
export class FacetsCollector extends Collector implements FacetHits {
  /** @internal */
  readonly segments: SegmentHits[] = [];
  readonly #keepsScores: boolean;
  #scorer!: Scorer;

  /** With `keepScores`, `getMatchingDocs` also has the score of each hit. */
  constructor(keepScores = false) {
    super();
    this.#keepsScores = keepScores;
  }

  /** The top `n` hits, while `fc` gets all. */
  static search(
    searcher: IndexSearcher,
    q: Query,
    ...rest: [n: number, fc: Collector] | [filter: Filter | null, n: number, fc: Collector]
  ): TopDocs;
  /** The same in the order of `sort`. */
  static search(
    searcher: IndexSearcher,
    q: Query,
    filter: Filter | null,
    n: number,
    sort: Sort,
    ...rest: [fc: Collector] | [doDocScores: boolean, doMaxScore: boolean, fc: Collector]
  ): TopFieldDocs;
  static search(searcher: IndexSearcher, q: Query, ...rest: unknown[]): TopDocs {
    const filter = typeof rest[0] === 'number' ? null : (rest.shift() as Filter | null);
    searcher.search(q, filter, rest.pop() as Collector);
    return searcher.search(q, filter, ...(rest as [number, Sort]));
  }

  /** The `n` hits that follow `after`, maybe in the order of a sort, while `fc` gets all. */
  static searchAfter(
    searcher: IndexSearcher,
    after: ScoreDoc | null,
    q: Query,
    filter: Filter | null,
    n: number,
    ...rest:
      | [fc: Collector]
      | [sort: Sort, fc: Collector]
      | [sort: Sort, doDocScores: boolean, doMaxScore: boolean, fc: Collector]
  ): TopDocs {
    searcher.search(q, filter, rest.at(-1) as Collector);
    return searcher.searchAfter(after, q, filter, n, ...(rest.slice(0, -1) as [Sort]));
  }

  /** Whether it keeps scores. */
  getKeepScores(): boolean {
    return this.#keepsScores;
  }

  /** The hits by segment, for counts of your own. */
  getMatchingDocs(): FacetsCollector.MatchingDocs[] {
    return this.segments.map((hits) => {
      const bits = new FixedBitSet(hits.context.reader().maxDoc());
      for (let i = 0; i < hits.count; i++) bits.set(hits.docs[i]);
      return { context: contextOf(hits.context), bits, ...hits.tally(this.#keepsScores) };
    });
  }

  getTotalHits(): number {
    return this.segments.reduce((sum, { count }) => sum + count, 0);
  }

  override setScorer(scorer: Scorer): void {
    this.#scorer = scorer;
  }

  override collect(doc: number): void {
    const hits = this.segments[this.segments.length - 1];
    hits.add(doc);
    if (this.#keepsScores) hits.scores.push(this.#scorer.score());
  }

  override setNextReader(context: AtomicReaderContext): void {
    this.segments.push(new SegmentHits(context.$core));
  }

  override acceptsDocsOutOfOrder(): boolean {
    return false;
  }
}

export namespace FacetsCollector {
  /** The hits in one segment. */
  export interface MatchingDocs {
    /** The segment. */
    readonly context: AtomicReaderContext;
    /** The hits. */
    readonly bits: DocIdSet;
    /** Their number. */
    readonly totalHits: number;
    /** Their scores in the same order, or null if they were not kept. */
    readonly scores: Float32Array | null;
  }
}

function numbersOf<T>(source: ValueSource, read: (values: FunctionValues, doc: number) => T): NumberSource<T> {
  return ({ context }) => {
    const values = source.getValues(new Map(), contextOf(context));
    return (doc) => (values.exists(doc) ? read(values, doc) : null);
  };
}

/** Counts hits by ranges of a long. Modern replacement: the core's class of this name. */
export class LongRangeFacetCounts extends RangeFacetCounts {
  /** Reads `field` through the field cache, or else the values of a source. */
  constructor(
    field: string,
    ...rest:
      | [hits: FacetHits, ...ranges: RangeList<LongRange>]
      | [valueSource: ValueSource, hits: FacetHits, ...ranges: RangeList<LongRange>]
  ) {
    const all = 'segments' in rest[0] ? [new LongFieldSource(field), ...rest] : rest;
    const [source, hits, ...ranges] = all.flat() as [ValueSource, FacetHits, ...LongRange[]];
    super(
      field,
      ranges,
      tallyEach(
        ranges,
        hits,
        numbersOf(source, (values, doc) => BigInt(values.longVal(doc))),
      ),
    );
  }
}

/** Counts hits by ranges of a double. Modern replacement: the core's class of this name. */
export class DoubleRangeFacetCounts extends RangeFacetCounts {
  /** Reads `field` through the field cache, or else the values of a source. */
  constructor(
    field: string,
    ...rest:
      | [hits: FacetHits, ...ranges: RangeList<DoubleRange>]
      | [valueSource: ValueSource, hits: FacetHits, ...ranges: RangeList<DoubleRange>]
  ) {
    const all = 'segments' in rest[0] ? [new DoubleFieldSource(field), ...rest] : rest;
    const [source, hits, ...ranges] = all.flat() as [ValueSource, FacetHits, ...DoubleRange[]];
    super(
      field,
      ranges,
      tallyEach(
        ranges,
        hits,
        numbersOf(source, (values, doc) => values.doubleVal(doc)),
      ),
    );
  }
}

/** Narrows a query to chosen labels: any of those within a dimension, in all dimensions. Modern replacement: the core's class of this name. */
export class DrillDownQuery extends Query {
  private readonly $config: FacetsConfig;
  private readonly $base: Query | null;
  private $choices: [dim: string, choices: Query[]][] = [];

  /** Narrows `baseQuery`, or else all documents. */
  constructor(config: FacetsConfig, baseQuery: Query | null = null) {
    super();
    this.$config = config;
    this.$base = baseQuery;
  }

  /** The term that a label is indexed as. */
  static term(field: string, dim: string, ...path: FacetPath): Term {
    return new Term(field, FacetsConfig.pathToString(dim, ...path));
  }

  /** Chooses a label, or by a query or filter such as a range. */
  add(dim: string, ...choice: FacetPath | [subQuery: Query | Filter]): void {
    const [first] = choice;
    const isPath = typeof first !== 'object' || Array.isArray(first);
    const field = this.$config.getDimConfig(dim).indexFieldName;
    const query = isPath
      ? new TermQuery(DrillDownQuery.term(field, dim, ...(choice as FacetPath)))
      : new ConstantScoreQuery(first as Query | Filter);
    const choices = new Map(this.$choices);
    // Clones share the old list.
    this.$choices = [...choices.set(dim, [...(choices.get(dim) ?? []), query])];
  }

  /** @internal The dimensions with choices. */
  $dims(): string[] {
    return this.$choices.map(([dim]) => dim);
  }

  /** @internal A copy without the choices of one dimension, and maybe with another base. */
  $without(dropped: string | null, base = this.$base): DrillDownQuery {
    const copy = new DrillDownQuery(this.$config, base);
    copy.$choices = this.$choices.filter(([dim]) => dim !== dropped);
    return copy;
  }

  /** @internal A copy that scores as `DrillSideways` does: a filter is a clause of the base, and no base is all documents. */
  $scoredWithin(filter: Filter | null): DrillDownQuery {
    const base = this.$base ?? new MatchAllDocsQuery();
    return this.$without(null, filter === null ? base : new FilteredQuery(base, filter));
  }

  override rewrite(_reader: IndexReader): Query {
    return this.$base === null && this.$choices.length === 0 ? new MatchAllDocsQuery() : this.$toBoolean();
  }

  override toString(field?: string | null): string {
    return this.$toBoolean().toString(field);
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$toBoolean()];
  }

  private $toBoolean(): BooleanQuery {
    const all = new BooleanQuery(true);
    if (this.$base !== null) all.add(this.$base, BooleanClause.Occur.MUST);
    for (const [, choices] of this.$choices) {
      const any = new BooleanQuery(true);
      for (const choice of choices) any.add(choice, BooleanClause.Occur.SHOULD);
      const unscored = new ConstantScoreQuery(any);
      unscored.setBoost(0);
      all.add(unscored, BooleanClause.Occur.MUST);
    }
    return all;
  }
}
