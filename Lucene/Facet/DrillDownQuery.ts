import type { IndexReader } from '../Index/IndexReader';
import { Term } from '../Index/Term';
import type { IndexSearcher } from '../Search/IndexSearcher';
import { MatchAllDocsQuery } from '../Search/MatchAllDocsQuery';
import { Occur } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { TermQuery } from '../Search/Matching/TermQuery';
import { Query } from '../Search/Query';
import type { QueryVisitor } from '../Search/QueryVisitor';
import type { FacetPath } from './Facets';
import { FacetsConfig } from './FacetsConfig';

/** Narrows a query to chosen labels: any of those within a dimension, in all dimensions. Scores stay as they are. */
export class DrillDownQuery extends Query {
  private readonly $config: FacetsConfig;
  private readonly $base: Query | null;
  private readonly $choices = new Map<string, Query[]>();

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

  /** Chooses a label. */
  add(dim: string, ...path: FacetPath): void;
  /** Chooses by a query, such as a range. */
  add(dim: string, subQuery: Query): void;
  add(dim: string, ...choice: FacetPath | [Query]): void {
    const field = this.$config.getDimConfig(dim).indexFieldName;
    const query =
      choice[0] instanceof Query ? choice[0] : new TermQuery(DrillDownQuery.term(field, dim, ...(choice as FacetPath)));
    this.$choices.set(dim, [...(this.$choices.get(dim) ?? []), query]);
  }

  /** The query that it narrows. */
  getBaseQuery(): Query | null {
    return this.$base;
  }

  /** For each dimension, the query for its choices. */
  getDrillDownQueries(): Query[] {
    return Array.from(this.$choices.values(), (choices) =>
      choices.reduce((any, choice) => any.add(choice, Occur.SHOULD), new BooleanQuery.Builder()).build(),
    );
  }

  /** The dimensions with choices, and the place of each in `getDrillDownQueries()`. */
  getDims(): Map<string, number> {
    return new Map(Array.from(this.$choices.keys(), (dim, index) => [dim, index]));
  }

  /** A copy that takes further choices by itself. */
  clone(): DrillDownQuery {
    return this.without(null);
  }

  /** @internal */
  without(dropped: string | null, base = this.$base): DrillDownQuery {
    const copy = new DrillDownQuery(this.$config, base);
    for (const [dim, choices] of this.$choices) if (dim !== dropped) copy.$choices.set(dim, choices);
    return copy;
  }

  override rewrite(_searcher: IndexSearcher | IndexReader): Query {
    return this.$base === null && this.$choices.size === 0 ? new MatchAllDocsQuery() : this.toBoolean();
  }

  override visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  override toString(field?: string | null): string {
    return this.toBoolean().toString(field);
  }

  override equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.toBoolean().equals(other.toBoolean());
  }

  override hashCode(): number {
    return this.toBoolean().hashCode();
  }

  private toBoolean(): BooleanQuery {
    const all = new BooleanQuery.Builder();
    if (this.$base !== null) all.add(this.$base, Occur.MUST);
    for (const choices of this.getDrillDownQueries()) all.add(choices, Occur.FILTER);
    return all.build();
  }
}
