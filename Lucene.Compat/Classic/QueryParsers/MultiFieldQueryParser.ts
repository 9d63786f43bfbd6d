import { boostMap, type FieldBoosts, textPerField } from '../../../Lucene/QueryParsers/Building/perField';
import { splitVersion, type Version } from '../../Common/Version';
import type { Analyzer } from '../Analysis/Analyzer';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import type { Query } from '../Search/Query';
import { applySlop, QueryParser } from './QueryParser';

function occurOfFlag(flag: BooleanClause.Occur | number | undefined): BooleanClause.Occur {
  if (typeof flag === 'object') return flag;
  if (flag === MultiFieldQueryParser.REQUIRED_FIELD) return BooleanClause.Occur.MUST;
  return flag === MultiFieldQueryParser.PROHIBITED_FIELD ? BooleanClause.Occur.MUST_NOT : BooleanClause.Occur.SHOULD;
}

/**
 * A `QueryParser` that looks for terms without a field in several fields. Its methods get null as their field then.
 * Modern replacement: the core's `MultiFieldQueryParser`.
 */
export class MultiFieldQueryParser extends QueryParser {
  /** Lucene 1.4's flag for a field that may match. */
  static readonly NORMAL_FIELD: number = 0;
  /** Lucene 1.4's flag for a field that must match. */
  static readonly REQUIRED_FIELD: number = 1;
  /** Lucene 1.4's flag for a field that must not match. */
  static readonly PROHIBITED_FIELD: number = 2;

  /** The fields that are searched by default. */
  protected fields: string[];
  /** The boosts of some of them, or null. */
  protected boosts: ReadonlyMap<string, number> | null;

  /** A parser that searches `fields` by default. */
  constructor(matchVersion: Version, fields: readonly string[], analyzer: Analyzer, boosts?: FieldBoosts | null);
  /** The same, as in Lucene 2.4. With a single name, as in 1.4, it is a plain `QueryParser`. */
  constructor(fields: string | readonly string[], analyzer: Analyzer, boosts?: FieldBoosts | null);
  constructor(...args: unknown[]) {
    const [version, fields, analyzer, boosts] = splitVersion(args);
    super(version, (typeof fields === 'string' ? fields : null) as string, analyzer as Analyzer);
    this.fields = typeof fields === 'string' ? [fields] : [...(fields as string[])];
    this.boosts = boosts == null ? null : boostMap(boosts as FieldBoosts);
  }

  /** Parses a query string, or one each, for every field, and matches any of them. */
  static override parse(
    matchVersion: Version,
    queries: string | readonly string[],
    fields: readonly string[],
    analyzer: Analyzer,
  ): Query;
  /** Parses a query string, or one each, for every field, and combines them as `flags` say. */
  static override parse(
    matchVersion: Version,
    queries: string | readonly string[],
    fields: readonly string[],
    flags: readonly BooleanClause.Occur[],
    analyzer: Analyzer,
  ): Query;
  /** The first form, as in Lucene 2.4. */
  static override parse(
    queries: string | readonly string[],
    fields: string | readonly string[],
    analyzer: Analyzer,
  ): Query;
  /** The second form, as in Lucene 2.4, or with the numeric flags of 1.4. */
  static override parse(
    queries: string | readonly string[],
    fields: readonly string[],
    flags: readonly (BooleanClause.Occur | number)[],
    analyzer: Analyzer,
  ): Query;
  static override parse(...args: unknown[]): Query {
    const [version, queries, names, ...rest] = splitVersion(args);
    const analyzer = rest.pop() as Analyzer;
    if (typeof names === 'string') return new QueryParser(version, names, analyzer).parse(queries as string);
    const fields = names as string[];
    const flags = (rest[0] ?? null) as (BooleanClause.Occur | number)[] | null;
    const combined = new BooleanQuery();
    textPerField(queries as string | string[], fields, flags).forEach((text, i) => {
      const query = new QueryParser(version, fields[i], analyzer).parse(text);
      if (!(query instanceof BooleanQuery) || query.getClauses().length > 0)
        combined.add(query, occurOfFlag(flags?.[i]));
    });
    return combined;
  }

  #inEveryField(queryFor: (field: string) => Query | null): Query | null {
    const queries = this.fields.map(queryFor).filter((query) => query != null);
    const clauses = queries.map((query) => new BooleanClause(query, BooleanClause.Occur.SHOULD));
    return clauses.length === 0 ? null : this.getBooleanQuery(clauses, true);
  }

  #boosted(field: string, query: Query | null): Query | null {
    const boost = this.boosts?.get(field);
    if (boost != null) query?.setBoost(boost);
    return query;
  }

  protected override getFieldQuery(
    field: string | null,
    queryText: string,
    quotedOrSlop?: boolean | number,
  ): Query | null {
    if (typeof quotedOrSlop === 'number') return this.sloppyFieldQuery(field, queryText, quotedOrSlop);
    if (field != null) return super.getFieldQuery(field, queryText, quotedOrSlop);
    return this.#inEveryField((name) => this.#boosted(name, super.getFieldQuery(name, queryText, quotedOrSlop)));
  }

  /** @internal */
  protected override sloppyFieldQuery(field: string | null, queryText: string, slop: number): Query | null {
    const inField = (name: string): Query | null => applySlop(super.getFieldQuery(name, queryText, true), slop);
    return field == null ? this.#inEveryField((name) => this.#boosted(name, inField(name))) : inField(field);
  }

  protected override getFuzzyQuery(field: string | null, termStr: string, minSimilarity?: number): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getFuzzyQuery(name, termStr, minSimilarity));
    return super.getFuzzyQuery(field, termStr, minSimilarity);
  }

  protected override getPrefixQuery(field: string | null, termStr: string): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getPrefixQuery(name, termStr));
    return super.getPrefixQuery(field, termStr);
  }

  protected override getWildcardQuery(field: string | null, termStr: string): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getWildcardQuery(name, termStr));
    return super.getWildcardQuery(field, termStr);
  }

  protected override getRangeQuery(
    field: string | null,
    part1: string | null,
    part2: string | null,
    inclusive: boolean,
  ): Query | null {
    if (field == null) return this.#inEveryField((name) => this.getRangeQuery(name, part1, part2, inclusive));
    return super.getRangeQuery(field, part1, part2, inclusive);
  }
}
