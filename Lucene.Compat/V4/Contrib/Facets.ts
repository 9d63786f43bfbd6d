import type { FacetPath } from '../../../Lucene/Facet/Facets';
import { FacetsConfigBase, checkLabel } from '../../../Lucene/Facet/FacetsConfigBase';
import { RangeFacetCounts, type RangeList, tallyEach, type NumberSource } from '../../../Lucene/Facet/RangeFacetCounts';
import { SegmentHits, type FacetHits } from '../../../Lucene/Facet/SegmentHits';
import { Term } from '../../../Lucene/Index/Term';
import type { FunctionValues } from '../../../Lucene/Search/Function/FunctionValues';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalStateException } from '../../../Lucene/Util/Exceptions';
import { Document } from '../Documents/Document';
import { SortedSetDocValuesField } from '../Documents/DocValuesFields';
import { Field } from '../Documents/Field';
import { StringField, TextField } from '../Documents/ValueFields';
import type { IndexReader } from '../Index/IndexReader';
import { type AtomicReaderContext, contextOf } from '../Index/ReaderContexts';
import { Collector } from '../Search/Collectors/Collector';
import type { TopDocs, TopFieldDocs } from '../Search/Collectors/TopDocs';
import type { Filter } from '../Search/Filters/Filter';
import { LongFieldSource, DoubleFieldSource } from '../Search/Function/FieldSources';
import type { ValueSource } from '../Search/Function/ValueSource';
import type { IndexSearcher } from '../Search/IndexSearcher';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { ConstantScoreQuery, MatchAllDocsQuery } from '../Search/Queries/ConstantScoreQuery';
import { TermQuery } from '../Search/Queries/TermQuery';
import { Query } from '../Search/Query';
import type { Scorer } from '../Search/Scorer';
import type { Sort } from '../Search/Sorting/Sort';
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

/** Remembers all hits of a search, for facets to count. Modern replacement: the core's class of this name. */
export class FacetsCollector extends Collector implements FacetHits {
  /** @internal */
  readonly segments: SegmentHits[] = [];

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

  getTotalHits(): number {
    return this.segments.reduce((sum, { count }) => sum + count, 0);
  }

  override setScorer(_scorer: Scorer): void {}

  override collect(doc: number): void {
    this.segments[this.segments.length - 1].add(doc);
  }

  override setNextReader(context: AtomicReaderContext): void {
    this.segments.push(new SegmentHits(context.$core));
  }

  override acceptsDocsOutOfOrder(): boolean {
    return false;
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
