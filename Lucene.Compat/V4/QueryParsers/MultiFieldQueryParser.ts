import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import { boostMap, type FieldBoosts, textPerField } from '../../../Lucene/QueryParsers/Building/perField';
import type { Bounds } from '../Search/Cache/FieldCacheFilters';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { boosted, type Query } from '../Search/Query';
import { afterVersion, type Versioned, versionOf } from '../Util/Version';
import { QueryParser } from './QueryParser';
import { sloppy } from './QueryParserBase';

type Fielded = [fields: readonly string[], analyzer: CoreAnalyzer, boosts?: FieldBoosts | null];

/** Searches several fields for each word that names none. Modern replacement: `MultiFieldQueryParser`, which takes no version. */
export class MultiFieldQueryParser extends QueryParser {
  /** The fields. */
  protected fields: string[];
  /** The boosts of words and phrases by field, or null. */
  protected boosts: ReadonlyMap<string, number> | null;

  /** Creates a parser of some fields. */
  constructor(...args: Versioned<[fields: readonly string[], analyzer: CoreAnalyzer, boosts?: FieldBoosts | null]>) {
    const [fields, analyzer, boosts] = afterVersion<Fielded>(args);
    super(versionOf(args), null as unknown as string, analyzer);
    this.fields = [...fields];
    this.boosts = boosts == null ? null : boostMap(boosts);
  }

  /** Parses one text, or one for each field, into a clause for each field, which is optional unless `flags` say otherwise. */
  static parse(
    ...args: Versioned<
      | [queries: string | readonly string[], fields: readonly string[], analyzer: CoreAnalyzer]
      | [
          queries: string | readonly string[],
          fields: readonly string[],
          flags: readonly BooleanClause.Occur[],
          analyzer: CoreAnalyzer,
        ]
    >
  ): Query {
    const [queries, fields, third] = afterVersion(args as unknown[]) as [string, string[], unknown];
    const flags = Array.isArray(third) ? (third as BooleanClause.Occur[]) : null;
    const combined = new BooleanQuery();
    for (const [i, text] of textPerField(queries, fields, flags).entries()) {
      const query = new QueryParser(versionOf(args), fields[i], args.at(-1) as CoreAnalyzer).parse(text);
      if (!(query instanceof BooleanQuery && query.clauses().length === 0))
        combined.add(query, flags?.[i] ?? BooleanClause.Occur.SHOULD);
    }
    return combined;
  }

  protected override getFieldQuery(
    field: string | null,
    queryText: string,
    quotedOrSlop: boolean | number,
  ): Query | null {
    return this.#inFields(field, (name) => {
      const query =
        typeof quotedOrSlop === 'number'
          ? sloppy(super.getFieldQuery(name, queryText, true), quotedOrSlop)
          : super.getFieldQuery(name, queryText, quotedOrSlop);
      const boost = field == null ? this.boosts?.get(name) : null;
      return query === null || boost == null ? query : boosted(query, boost);
    });
  }

  protected override getFuzzyQuery(field: string | null, termStr: string, minSimilarity: number): Query | null {
    return field == null
      ? this.#inFields(null, (name) => this.getFuzzyQuery(name, termStr, minSimilarity))
      : super.getFuzzyQuery(field, termStr, minSimilarity);
  }

  protected override getPrefixQuery(field: string | null, termStr: string): Query | null {
    return field == null
      ? this.#inFields(null, (name) => this.getPrefixQuery(name, termStr))
      : super.getPrefixQuery(field, termStr);
  }

  protected override getWildcardQuery(field: string | null, termStr: string): Query | null {
    return field == null
      ? this.#inFields(null, (name) => this.getWildcardQuery(name, termStr))
      : super.getWildcardQuery(field, termStr);
  }

  protected override getRegexpQuery(field: string | null, termStr: string): Query | null {
    return field == null
      ? this.#inFields(null, (name) => this.getRegexpQuery(name, termStr))
      : super.getRegexpQuery(field, termStr);
  }

  protected override getRangeQuery(field: string | null, ...range: Bounds<string>): Query | null {
    return field == null
      ? this.#inFields(null, (name) => this.getRangeQuery(name, ...range))
      : super.getRangeQuery(field, ...range);
  }

  #inFields(field: string | null, queryOf: (field: string) => Query | null): Query | null {
    if (field != null) return queryOf(field);
    return this.getBooleanQuery(
      this.fields
        .map(queryOf)
        .filter((query) => query != null)
        .map((query) => new BooleanClause(query, BooleanClause.Occur.SHOULD)),
      true,
    );
  }
}
