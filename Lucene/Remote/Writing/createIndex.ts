import { BM25Similarity } from '../../Search/Similarities/BM25Similarity';
import { OpenSearchException, UntranslatableException } from '../errors';
import { nameOf } from '../Lowering';
import {
  ClusterSchema,
  type FieldMapping,
  FORMAT,
  type IndexMeta,
  META_KEY,
  OWN_FIELDS,
} from '../Mapping/ClusterSchema';
import { TOKEN_ANALYSIS } from '../Mapping/tokenText';
import { atLeast, type Connection } from '../Transport/Connection';

/** The settings of an index that does not exist yet. An existing index keeps its own. */
export interface NewIndexOptions {
  /** The number of primary shards. The cluster's default if absent. */
  shards?: number;
  /** The number of copies of each shard beside the primary. The cluster's default if absent. */
  replicas?: number;
  /** A `BM25Similarity`, for its parameters. Any other is refused. */
  similarity?: object;
  /** Further index settings by their dotted names, such as `{ refresh_interval: '30s' }`. */
  settings?: Record<string, unknown>;
}

export function settingsOf({ shards, replicas, similarity, settings }: NewIndexOptions): object {
  if (similarity && similarity.constructor !== BM25Similarity) {
    throw new UntranslatableException(nameOf(similarity), 'the cluster scores with BM25');
  }
  const bm25 = similarity as BM25Similarity | undefined;
  return {
    number_of_shards: shards === undefined ? undefined : atLeast(1, 'shards', shards),
    number_of_replicas: replicas === undefined ? undefined : atLeast(0, 'replicas', replicas),
    similarity: bm25 && {
      default: { type: 'BM25', k1: bm25.getK1(), b: bm25.getB(), discount_overlaps: bm25.getDiscountOverlaps() },
    },
    ...settings,
    analysis: TOKEN_ANALYSIS,
  };
}

export async function findIndex(connection: Connection): Promise<ClusterSchema | null> {
  try {
    return await ClusterSchema.load(connection);
  } catch (error) {
    if (error instanceof OpenSearchException && error.type === 'index_not_found_exception') return null;
    throw error;
  }
}

/** The mapping is strict, so that the cluster never guesses a type. */
export async function createIndex(
  connection: Connection,
  settings: object,
  meta: Omit<IndexMeta, 'format'>,
  fields: Record<string, FieldMapping> = {},
): Promise<ClusterSchema> {
  const _meta = { [META_KEY]: { format: FORMAT, ...meta } };
  const mappings = { dynamic: 'strict', _meta, properties: { ...OWN_FIELDS, ...fields } };
  try {
    await connection.send({ method: 'PUT', path: connection.indexPath, body: { settings, mappings } });
  } catch (error) {
    // Another writer was quicker, or our first try did succeed.
    if ((error as OpenSearchException).type !== 'resource_already_exists_exception') throw error;
  }
  return ClusterSchema.load(connection);
}

/** Makes all acknowledged changes searchable. Copies that are not allocated do not count as failures. */
export async function refresh(connection: Connection): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    const request = { method: 'POST', path: `${connection.indexPath}/_refresh` } as const;
    const { _shards } = await connection.send<{ _shards: { failed: number } }>(request);
    if (!_shards.failed) return;
    if (attempt >= connection.maxRetries) {
      throw new OpenSearchException(
        `${connection.label} has the changes, but ${_shards.failed} shards failed to refresh`,
        503,
      );
    }
    await connection.backOff(attempt);
  }
}
