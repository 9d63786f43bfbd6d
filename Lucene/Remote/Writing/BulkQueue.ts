import { type BulkFailure, OpenSearchException } from '../errors';
import { type Connection, type ErrorCause, isPassing } from '../Transport/Connection';

export interface Change {
  readonly id: string;
  /** The document's JSON, or null to delete it. */
  readonly source: string | null;
  /** Under an alias, the index that holds a document to delete. */
  readonly index?: string;
  /** Set once the cluster has answered for good. */
  outcome?: 'done' | 'refused';
}

interface Item {
  status: number;
  error?: ErrorCause;
}

export const BULK_DOCS = 1000;
export const BULK_CHARS = 5 * 2 ** 20;
/** With the default pauses, over a minute: enough for a node to restart. */
export const WRITER_RETRIES = 14;

/** One bad id would make the cluster refuse its whole request. */
export function isValidId(id: string): boolean {
  return id !== '' && Buffer.byteLength(id) <= 512;
}

/** What a node reports for a change while it stops or starts. */
const PASSING_ERRORS =
  /^(node_closed|node_not_connected|node_disconnected|unavailable_shards|no_shard_available_action|illegal_index_shard_state|rejected_execution)_exception$/;

/** Changes that wait for the cluster. Each stays here until the cluster has made it or refused it. */
export class BulkQueue {
  acknowledged = 0;
  private changes: Change[] = [];
  private chars = 0;
  private failures: BulkFailure[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly maxChanges: number,
    private readonly maxChars: number,
  ) {}

  size(): number {
    return this.changes.length;
  }

  isFull(): boolean {
    return this.changes.length >= this.maxChanges || this.chars >= this.maxChars;
  }

  add(change: Change): void {
    this.changes.push(change);
    this.chars += change.source?.length ?? 0;
  }

  failureCount(): number {
    return this.failures.length;
  }

  takeFailures(): BulkFailure[] {
    return this.failures.splice(0);
  }

  /** If this throws, the changes without an answer are still queued. */
  async drain(): Promise<void> {
    try {
      for (let start = 0; start < this.changes.length;) {
        const batch = this.batchAt(start);
        await this.deliver(batch);
        start += batch.length;
      }
    } finally {
      this.changes = this.changes.filter((change) => change.outcome === undefined);
      this.chars = this.changes.reduce((sum, change) => sum + (change.source?.length ?? 0), 0);
    }
  }

  /** A batch names no document twice: repeating only the first of two changes would reverse them. */
  private batchAt(start: number): Change[] {
    const ids = new Set<string>();
    let end = start;
    for (let chars = 0; end < this.changes.length && ids.size < this.maxChanges && chars < this.maxChars; end++) {
      const { id, source } = this.changes[end];
      if (ids.has(id)) break;
      ids.add(id);
      chars += source?.length ?? 0;
    }
    return this.changes.slice(start, end);
  }

  private async deliver(batch: Change[]): Promise<void> {
    const { connection } = this;
    for (let attempt = 0; ; attempt++) {
      let items: Item[];
      try {
        items = await this.post(batch);
      } catch (error) {
        if ((error as OpenSearchException).status !== 413) throw error;
        if (batch.length === 1) return this.refuse(batch[0], 413, 'it is larger than http.max_content_length');
        await this.deliver(batch.slice(0, batch.length >> 1));
        return this.deliver(batch.slice(batch.length >> 1));
      }
      const deferred = items.filter((item, i) => !this.settle(batch[i], item));
      if (deferred.length === 0) return;
      if (attempt >= connection.maxRetries) {
        const [{ status, error }] = deferred;
        const problem = `${connection.label} still puts off ${deferred.length} changes after ${attempt + 1} tries`;
        throw new OpenSearchException(`${problem}: ${connection.describe(error)}`, status, error?.type);
      }
      batch = batch.filter((change) => change.outcome === undefined);
      await connection.backOff(attempt);
    }
  }

  private async post(batch: Change[]): Promise<Item[]> {
    const { connection } = this;
    const lines = batch.map(({ id: _id, index: _index, source }) =>
      source === null
        ? `${JSON.stringify({ delete: { _id, _index } })}\n`
        : `${JSON.stringify({ index: { _id } })}\n${source}\n`,
    );
    const { items } = await connection.send<{ items?: Record<string, Item>[] }>({
      method: 'POST',
      path: `${connection.indexPath}/_bulk`,
      query: { filter_path: 'items.*.status,items.*.error', timeout: '30s' },
      lines: lines.join(''),
    });
    if (items?.length === batch.length) return items.map((item) => item.index ?? item.delete);
    throw new OpenSearchException(
      `${connection.label} answered for ${items?.length ?? 0} of ${batch.length} changes`,
      200,
    );
  }

  /** False if the change should be sent again. To delete what is not there is no failure. */
  private settle(change: Change, { status, error }: Item): boolean {
    if (isPassing(status) || PASSING_ERRORS.test(error?.type ?? '')) return false;
    if (error !== undefined || (status >= 300 && change.source !== null)) {
      this.refuse(change, status, this.connection.describe(error));
    } else {
      change.outcome = 'done';
      if (change.source !== null) this.acknowledged++;
    }
    return true;
  }

  private refuse(change: Change, status: number, reason: string): void {
    const { id, source } = change;
    change.outcome = 'refused';
    this.failures.push({ id, operation: source === null ? 'delete' : 'index', status, reason, source });
  }
}
