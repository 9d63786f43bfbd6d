import { expecting } from '../../../Lucene/Util/Arguments';

export function expectClassicQuery<T>(query: T): T {
  const remedy = 'parse text with QueryParser, and use queries of lucene-ts with its own IndexSearcher';
  return expecting(query, 'getSimilarity', 'a Query of lucene-ts/compat', remedy);
}

export function expectFilter<T>(filter: T): T {
  return expecting(filter, 'spansIndex', 'a Filter', 'extend Filter, or wrap a query in QueryWrapperFilter');
}

export function expectSimilarity<T>(similarity: T): T {
  return expecting(similarity, 'encodeNormValue', 'a Similarity of lucene-ts/compat', 'extend DefaultSimilarity');
}
