import type { ClusterSchema } from '../Mapping/ClusterSchema';
import { addBasicQueries } from './basicQueries';
import { addMultiTermQueries } from './multiTermQueries';
import { addNumberQueries } from './numberQueries';
import { sortKey, toCoreSort } from './sorts';
import { addSpanQueries } from './spanQueries';
import { type QueryDsl, QueryRules, Translator } from './Translator';

const RULES = new QueryRules();
for (const add of [addBasicQueries, addMultiTermQueries, addNumberQueries, addSpanQueries]) add(RULES);

export function translatorFor(schema: ClusterSchema | null, bm25Scale = 1): Translator {
  return new Translator(RULES, schema, bm25Scale);
}

/**
 * The query DSL for a `Query` or `Filter` of any of the APIs. No cluster is asked, so field names are used as they are.
 * Throws `UntranslatableException` for what has no equal.
 */
export function toQueryDsl(query: object): QueryDsl {
  return translatorFor(null).query(query);
}

/** The `sort` of a search request for a `Sort` of any of the APIs. */
export function toSortDsl(sort: object): QueryDsl[] {
  const to = translatorFor(null);
  return toCoreSort(sort)
    .getSort()
    .map((field) => sortKey(field, to).dsl);
}
