import type { Analyzer } from '../Analysis/Analyzer';
import { BoostQuery } from '../Search/BoostQuery';
import { BooleanClause } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import type { Query } from '../Search/Query';
import { boostMap, type FieldBoosts, textPerField } from './Building/perField';
import { anyOfQueries, withSlop } from './Building/queryShapes';
import { QueryParser } from './QueryParser';

function partsOf(query: Query | null): Query[] {
  return query instanceof BooleanQuery
    ? query.clauses().map((clause) => clause.getQuery())
    : query == null
      ? []
      : [query];
}

/** A `QueryParser` that looks for terms without a field in several fields. Its methods get null as their field then. */
export class MultiFieldQueryParser extends QueryParser {
  /** The fields that are searched by default. */
  protected fields: string[];
  /** The boosts of some of them, or null. */
  protected boosts: ReadonlyMap<string, number> | null;

  /** A parser that searches `fields` by default. */
  constructor(fields: readonly string[], analyzer: Analyzer, boosts: FieldBoosts | null = null) {
    super(null as unknown as string, analyzer);
    this.fields = typeof fields === 'string' ? [fields] : [...fields];
    this.boosts = boosts === null ? null : boostMap(boosts);
  }

  /** Parses each query string with its own default field, and matches any of them. */
  static parse(queries: readonly string[], fields: readonly string[], analyzer: Analyzer): Query;
  /** Parses a query string, or one each, for every field, and combines them as `flags` say. */
  static parse(
    queries: string | readonly string[],
    fields: readonly string[],
    flags: readonly BooleanClause.Occur[],
    analyzer: Analyzer,
  ): Query;
  static parse(
    queries: string | readonly string[],
    fields: readonly string[],
    third: Analyzer | readonly BooleanClause.Occur[],
    fourth?: Analyzer,
  ): Query {
    const flags = fourth === undefined ? null : (third as readonly BooleanClause.Occur[]);
    const builder = new BooleanQuery.Builder();
    textPerField(queries, fields, flags).forEach((text, i) => {
      const query = new QueryParser(fields[i], fourth ?? (third as Analyzer)).parse(text);
      if (partsOf(query).length > 0) builder.add(query, flags?.[i] ?? BooleanClause.Occur.SHOULD);
    });
    return builder.build();
  }

  #boosted<Q extends Query | null>(field: string, query: Q): Q | BoostQuery {
    const boost = this.boosts?.get(field);
    return boost == null || query == null ? query : new BoostQuery(query, boost);
  }

  #inEveryField(queryFor: (field: string) => Query | null): Query | null {
    return this.getMultiFieldQuery(this.fields.map(queryFor).filter((query) => query != null));
  }

  protected override getFieldQuery(
    field: string | null,
    queryText: string,
    quotedOrSlop: boolean | number,
  ): Query | null {
    const inField = (name: string): Query | null =>
      typeof quotedOrSlop === 'number'
        ? withSlop(super.getFieldQuery(name, queryText, true), quotedOrSlop)
        : super.getFieldQuery(name, queryText, quotedOrSlop);
    if (field != null) return inField(field);
    const queries = this.fields.map(inField);
    // The n-th clause of each field stands for the n-th word, which may be found in any of the fields.
    const parts = queries.map((query) =>
      typeof quotedOrSlop === 'number' && query !== null ? [query] : partsOf(query),
    );
    const words: Query[][] = [];
    parts.forEach((own, i) =>
      own.forEach((part, word) => (words[word] ??= []).push(this.#boosted(this.fields[i], part))),
    );
    if (words.length === 0) return null;
    return this.getMultiFieldQuery(
      words.length === 1 ? words[0] : words.map((word) => anyOfQueries(word, this.newBooleanQuery())),
    );
  }

  protected override getFuzzyQuery(field: string | null, termStr: string, minSimilarity: number): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getFuzzyQuery(name, termStr, minSimilarity));
    return this.#boosted(field, super.getFuzzyQuery(field, termStr, minSimilarity));
  }

  protected override getPrefixQuery(field: string | null, termStr: string): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getPrefixQuery(name, termStr));
    return this.#boosted(field, super.getPrefixQuery(field, termStr));
  }

  protected override getWildcardQuery(field: string | null, termStr: string): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getWildcardQuery(name, termStr));
    return this.#boosted(field, super.getWildcardQuery(field, termStr));
  }

  protected override getRegexpQuery(field: string | null, termStr: string): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getRegexpQuery(name, termStr));
    return this.#boosted(field, super.getRegexpQuery(field, termStr));
  }

  protected override getRangeQuery(
    field: string | null,
    part1: string | null,
    part2: string | null,
    startInclusive: boolean,
    endInclusive: boolean,
  ): Query | null {
    if (field == null)
      return this.#inEveryField((name) => this.getRangeQuery(name, part1, part2, startInclusive, endInclusive));
    return this.#boosted(field, super.getRangeQuery(field, part1, part2, startInclusive, endInclusive));
  }

  /** Combines the queries for the several fields: by default, any may match. Null if there are none. */
  protected getMultiFieldQuery(queries: Query[]): Query | null {
    return queries.length === 0 ? null : anyOfQueries(queries, this.newBooleanQuery());
  }
}
