import { Query } from '../../Search/Query';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { UntranslatableException } from '../errors';
import { lower, MAX_DEPTH, nameOf, noTranslation, Rules, tooDeep } from '../Lowering';
import type { ClusterSchema, Place, Role } from '../Mapping/ClusterSchema';
import { textOf } from '../Mapping/tokenText';

/** A piece of OpenSearch's query DSL, ready for `JSON.stringify`. */
export type QueryDsl = Record<string, unknown>;

type Rule<Q> = (query: Q, boost: number, to: Translator) => QueryDsl;

/** A query may hold one object many times over, and so be far larger as a tree than it is in memory. */
const MAX_NODES = 100_000;
const MAX_TERMS_IN_LIST = 65_536;

/** In place of a boost, for a clause of a span query: only the outermost one scores. Real boosts are not negative. */
export const IN_SPAN = -1;

export function matchNone(): QueryDsl {
  return { match_none: {} };
}

export function boostOf(boost: number): { boost?: number } {
  return boost === 1 || boost === IN_SPAN ? {} : { boost };
}

export function constantScore(filter: QueryDsl, boost: number): QueryDsl {
  return { constant_score: { filter, ...boostOf(boost) } };
}

/** Matches any of the values, in as many lists as the cluster's limit asks for. */
export function anyOf(path: string, values: unknown[], boost: number): QueryDsl {
  const should = [];
  for (let i = 0; i < values.length; i += MAX_TERMS_IN_LIST) {
    should.push({ terms: { [path]: values.slice(i, i + MAX_TERMS_IN_LIST) } });
  }
  return should.length === 0
    ? matchNone()
    : constantScore(should.length === 1 ? should[0] : { bool: { should } }, boost);
}

export class QueryRules extends Rules<Rule<never>> {
  on<Q extends Query>(type: { prototype: Q }, rule: Rule<Q>): void {
    this.set(type, rule);
  }
}

/** Translates the queries of one request. Boosts are multiplied down to the leaves, as Lucene does. */
export class Translator {
  /** Whether a field was not in the mapping, which may then be out of date. */
  missedField = false;
  private depth = 0;
  private nodes = 0;

  constructor(
    private readonly rules: QueryRules,
    readonly schema: ClusterSchema | null,
    /** Undoes the factor of k1 + 1 that OpenSearch before 3.0 has in BM25. */
    private readonly bm25Scale: number,
  ) {}

  query(given: unknown, boost = 1): QueryDsl {
    if (typeof given !== 'object' || given === null) {
      throw new IllegalArgumentException(
        `expected a Query or a Filter, got ${String(given)}; parse text with QueryParser`,
      );
    }
    const query = given instanceof Query ? given : (lower(given) as object);
    const rule = this.rules.find(query);
    if (rule === null) throw noTranslation(query);
    if (++this.nodes > MAX_NODES) throw new UntranslatableException('the query', `it has over ${MAX_NODES} clauses`);
    if (++this.depth > MAX_DEPTH) throw tooDeep();
    const dsl = rule(query as never, boost, this);
    this.depth--;
    return dsl;
  }

  /** The boost of a clause that the similarity scores. */
  scored(boost: number): { boost?: number } {
    return boostOf(boost * this.bm25Scale);
  }

  /** Where the field lies, or null if the index does not have it in any of these roles. */
  place(field: string, ...roles: Role[]): Place | null {
    if (this.schema === null) return { path: field, mapping: { type: '' } };
    const place = this.schema.find(field, ...roles) ?? null;
    if (place === null) this.missedField = true;
    return place;
  }

  /** The path of a field's terms. Another client's index has no terms beside its numbers, and finds those by their text. */
  termsPath(field: string): string | undefined {
    return (this.schema?.meta === null ? this.place(field, 'terms', 'point') : this.place(field, 'terms'))?.path;
  }

  text(term: BytesRef, query: object): string {
    const text = textOf(term);
    if (text === null)
      throw new UntranslatableException(nameOf(query), `its term ${term.toString()} is not UTF-8 text`);
    return text;
  }
}
