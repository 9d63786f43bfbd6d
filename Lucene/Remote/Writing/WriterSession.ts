import { randomBytes } from 'node:crypto';
import { IllegalArgumentException } from '../../Util/Exceptions';
import type { QueryDsl } from '../Dsl/Translator';
import { BulkException, OpenSearchException } from '../errors';
import { ClusterSchema, ORDER_FIELD, OWN_FIELDS } from '../Mapping/ClusterSchema';
import { conflict } from '../Mapping/DocumentEncoder';
import type { DocumentParts, Part } from '../Mapping/source';
import { TOKEN_ANALYZER } from '../Mapping/tokenText';
import type { RemoteIndex } from '../RemoteIndex';
import type { BulkQueue, Change } from './BulkQueue';
import { refresh } from './createIndex';

interface Deletion {
  query: QueryDsl;
  /** This writer's documents from here on are spared. */
  order: string;
  /** The new version of an update. The old one stays if this is refused. */
  replacement?: Change;
}

/** Well below the cluster's limit of 1,024 clauses. */
const DELETIONS_PER_SEARCH = 100;
const MAX_BUFFERED_DELETIONS = 1000;
/** Each holds its document, and a cluster may refuse them all. */
const MAX_HELD_FAILURES = 1000;

/** Keys of one length sort as their numbers do. */
export function orderKey(prefix: string, number: number): string {
  return prefix + number.toString(36).padStart(8, '0');
}

/** The state of a writer. Its methods must be called one after another. */
export class WriterSession {
  /** Sorts after that of every writer that was opened earlier. */
  private readonly prefix = Date.now().toString(36).padStart(9, '0') + randomBytes(6).toString('hex');
  private count = 0;
  private deletions: Deletion[] = [];
  /** Another client's index lacks our own fields. */
  private hasOwnFields: boolean;

  constructor(
    readonly index: RemoteIndex,
    readonly queue: BulkQueue,
  ) {
    this.hasOwnFields = index.schema.meta !== null;
  }

  pending(): number {
    return this.queue.size() + this.deletions.length;
  }

  /** Queues a document, in place of those that `replaced` matches. */
  async add(
    document: DocumentParts,
    id: string | null,
    replaced: object | null,
    order = orderKey(this.prefix, this.count++),
  ): Promise<void> {
    await this.map(document.ranked());
    const query = replaced && (await this.index.translate((to) => to.query(replaced)));
    const change = { id: id ?? order, source: document.toJson(this.index.schema, order) };
    this.queue.add(change);
    if (query) this.deletions.push({ query, order, replacement: change });
  }

  async delete(ids: string[], queries: object[]): Promise<void> {
    const translated = await this.index.translate((to) => queries.map((query) => to.query(query)));
    for (const id of ids) this.queue.add({ id, source: null });
    for (const query of translated) this.deletions.push({ query, order: orderKey(this.prefix, this.count) });
  }

  async flushIfFull(): Promise<void> {
    if (this.deletions.length >= MAX_BUFFERED_DELETIONS) await this.flush();
    else if (this.queue.isFull()) await this.queue.drain();
    if (this.queue.failureCount() >= MAX_HELD_FAILURES) this.throwFailures();
  }

  /** Additions go first, so that an updated document is never absent. */
  async flush(): Promise<void> {
    await this.queue.drain();
    this.deletions = this.deletions.filter(({ replacement }) => replacement?.outcome !== 'refused');
    if (this.deletions.length > 0) await refresh(this.index.connection);
    for (let size = DELETIONS_PER_SEARCH; this.deletions.length > 0;) {
      try {
        await this.applyDeletions(this.deletions.slice(0, size));
        this.deletions.splice(0, size);
      } catch (error) {
        // A query that the cluster will never accept must not block the others.
        if (!(error instanceof OpenSearchException) || error.status !== 400) throw error;
        if (size === 1) {
          this.deletions.shift();
          throw new OpenSearchException(`a deletion was not made: ${error.message}`, error.status, error.type);
        }
        size = 1;
      }
    }
  }

  throwFailures(): void {
    const failures = this.queue.takeFailures();
    if (failures.length > 0) throw new BulkException(failures);
  }

  private async applyDeletions(deletions: Deletion[]): Promise<void> {
    const should = deletions.map(({ query, order }) => ({
      bool: { filter: [query], must_not: [{ range: { [ORDER_FIELD]: { gte: order, lt: `${this.prefix}~` } } }] },
    }));
    for await (const hits of this.index.scan({ bool: { should } })) {
      for (const hit of hits) this.queue.add({ id: hit._id, index: hit._index, source: null });
      await this.queue.drain();
    }
  }

  /** Gives each part a place in the cluster's mapping. A mapping that the cluster refuses fails only this document. */
  private async map(parts: Part[]): Promise<void> {
    const { index } = this;
    const { connection } = index;
    if (this.hasOwnFields && this.unmapped(parts, index.schema).length === 0) return;
    const schema = await ClusterSchema.load(connection);
    const added = this.unmapped(parts, schema).map(({ field, role, mapping }) => {
      if (mapping.analyzer === TOKEN_ANALYZER && !schema.hasTokenAnalyzer) {
        throw new IllegalArgumentException(
          `field "${field}" must be analyzed here, which only works in an index that lucene-ts created`,
        );
      }
      return [schema.add(field, role, mapping).path, mapping] as const;
    });
    const properties = { ...OWN_FIELDS, ...Object.fromEntries(added) };
    await connection.send({ method: 'PUT', path: `${connection.indexPath}/_mapping`, body: { properties } });
    index.schema = schema;
    this.hasOwnFields = true;
  }

  private unmapped(parts: Part[], schema: ClusterSchema): Part[] {
    return parts.filter(({ field, role, mapping }) => {
      const mapped = schema.find(field, role)?.mapping;
      if (mapped === undefined) return true;
      // In another client's index the cluster converts the numbers, or refuses them.
      const typeMatters = schema.meta !== null || role === 'terms';
      const differs =
        mapped.type !== mapping.type || (mapped.analyzer ?? 'standard') !== (mapping.analyzer ?? 'standard');
      if (typeMatters && differs) throw conflict(field, mapped, mapping);
      return false;
    });
  }
}
