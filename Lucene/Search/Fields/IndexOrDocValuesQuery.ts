import { DocValuesType } from '../../Documents/DocValuesType';
import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { hashOf } from '../../Util/Objects';
import type { BulkScorer } from '../BulkScorer';
import type { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import { MatchAllDocsQuery } from '../MatchAllDocsQuery';
import type { Matches } from '../Matches';
import { BooleanClause } from '../Matching/BooleanClause';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import { ScorerSupplier } from '../ScorerSupplier';
import { Weight } from '../Weight';
import { ColumnQuery } from './ColumnQuery';

/** About how many matches the index yields in the time that one document's value is checked. */
const CHECK_COST = 8;
/** After this many hits of equal score, a search for the top ones usually stops. */
const HITS_COUNTED = 1000;

class EitherSupplier extends ScorerSupplier {
  constructor(
    private readonly index: ScorerSupplier,
    private readonly column: ScorerSupplier,
  ) {
    super();
  }

  get(leadCost: number): Scorer {
    return (this.cost() > CHECK_COST * leadCost ? this.column : this.index).get(leadCost);
  }

  cost(): number {
    return this.index.cost();
  }
}

class EitherWeight extends Weight {
  constructor(
    query: Query,
    private readonly index: Weight,
    private readonly column: Weight,
    /** The column's field, if the search may stop early and the column query is known to skip and scan quickly. */
    private readonly scannable: string | null,
  ) {
    super(query);
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const index = this.index.scorerSupplier(context);
    const column = index === null ? null : this.column.scorerSupplier(context);
    return index === null || column === null ? null : new EitherSupplier(index, column);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    return this.index.scorer(context);
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    const info = this.scannable === null ? null : context.reader().getFieldInfos().fieldInfo(this.scannable);
    if (info != null && info.getDocValuesType() !== DocValuesType.NONE) {
      // The index finds all matches before it yields one. Where they are dense, a scan has seen enough of them sooner.
      const matches = this.index.scorerSupplier(context)?.cost() ?? 0;
      const scanned = (HITS_COUNTED * context.reader().maxDoc()) / matches;
      if (matches > CHECK_COST * scanned) return this.column.bulkScorer(context) ?? this.index.bulkScorer(context);
    }
    return this.index.bulkScorer(context);
  }

  override count(context: LeafReaderContext): number {
    const count = this.index.count(context);
    return count < 0 ? this.column.count(context) : count;
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return this.column.matches(context, doc);
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    return this.column.explain(context, doc);
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.index.isCacheable(context);
  }
}

/**
 * Holds two queries with the same matches and scores, and uses the cheaper: the one over points or terms when it leads
 * the search, and the one over doc values when it only checks another clause's few candidates.
 */
export class IndexOrDocValuesQuery extends Query {
  private readonly indexQuery: Query;
  private readonly dvQuery: Query;

  /** Pairs two equivalent queries. */
  constructor(indexQuery: Query, dvQuery: Query) {
    super();
    this.indexQuery = indexQuery;
    this.dvQuery = dvQuery;
  }

  /** The query that is good at listing its matches. */
  getIndexQuery(): Query {
    return this.indexQuery;
  }

  /** The query that is good at checking one document. */
  getRandomAccessQuery(): Query {
    return this.dvQuery;
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const index = this.indexQuery.rewrite(searcher);
    const column = this.dvQuery.rewrite(searcher);
    if (index instanceof MatchAllDocsQuery || column instanceof MatchAllDocsQuery) return new MatchAllDocsQuery();
    return index === this.indexQuery && column === this.dvQuery ? this : new IndexOrDocValuesQuery(index, column);
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    const index = this.indexQuery.createWeight(searcher, scoreMode, boost);
    const column = this.dvQuery.createWeight(searcher, scoreMode, boost);
    return new EitherWeight(
      this,
      index,
      column,
      scoreMode === ScoreMode.TOP_SCORES && this.dvQuery instanceof ColumnQuery ? this.dvQuery.field : null,
    );
  }

  visit(visitor: QueryVisitor): void {
    const inner = visitor.getSubVisitor(BooleanClause.Occur.MUST, this);
    this.indexQuery.visit(inner);
    this.dvQuery.visit(inner);
  }

  toString(field?: string | null): string {
    return `IndexOrDocValuesQuery(indexQuery=${this.indexQuery.toString(field)}, dvQuery=${this.dvQuery.toString(field)})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.indexQuery.equals(this.indexQuery) && other.dvQuery.equals(this.dvQuery);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.indexQuery, this.dvQuery);
  }
}
