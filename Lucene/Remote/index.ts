/**
 * OpenSearch as the back end: an asynchronous writer and searcher that take Lucene's documents, queries and sorts.
 * Connecting by URL needs the package `@opensearch-project/opensearch`.
 *
 * @packageDocumentation
 */
export { toQueryDsl, toSortDsl } from './Dsl/translate';
export type { QueryDsl } from './Dsl/Translator';
export {
  BulkException,
  type BulkFailure,
  OpenSearchException,
  ShardFailureException,
  UntranslatableException,
} from './errors';
export { OpenSearchSearcher, type RemoteSearchOptions } from './OpenSearchSearcher';
export { OpenSearchWriter, type OpenSearchWriterOptions } from './OpenSearchWriter';
export { type RemoteCursor, RemoteScoreDoc, RemoteTopDocs } from './RemoteTopDocs';
export type { ConnectionOptions } from './Transport/Connection';
export type { ClientAndIndex, OpenSearchClient } from './Transport/target';
export type { NewIndexOptions } from './Writing/createIndex';
