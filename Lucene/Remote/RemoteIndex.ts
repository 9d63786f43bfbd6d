import { tieBreaker } from './Dsl/sorts';
import { translatorFor } from './Dsl/translate';
import type { QueryDsl, Translator } from './Dsl/Translator';
import { ShardFailureException, UntranslatableException } from './errors';
import { ClusterSchema } from './Mapping/ClusterSchema';
import { type Scalar, toScalar } from './Mapping/numbers';
import type { Connection, ErrorCause } from './Transport/Connection';

export interface RawExplanation {
  value: number;
  description: string;
  details?: RawExplanation[];
}

export interface RawHit {
  _index: string;
  _id: string;
  _score: number | null;
  sort: (Scalar | null)[];
  _source?: Record<string, unknown>;
  _explanation?: RawExplanation;
}

export interface Shards {
  total: number;
  successful: number;
  failures?: { shard?: number; reason?: ErrorCause }[];
}

interface SearchResponse {
  timed_out?: boolean;
  _shards: Shards;
  hits: { total?: { value: number }; hits: RawHit[] };
}

export interface Page {
  total: number;
  hits: RawHit[];
  failures: string[];
}

export interface Search {
  body: { query: QueryDsl; sort?: QueryDsl[]; search_after?: readonly unknown[]; [setting: string]: unknown };
  /** Whether scores matter, which costs a round of statistics. */
  scores?: boolean;
  allowPartialResults?: boolean;
  signal?: AbortSignal;
}

const KEEP_ALIVE = '5m';

/** An index in a cluster: its mapping as last seen, and searches of any length. */
export class RemoteIndex {
  /** Sends repeated searches to the same replicas, whose statistics may differ. */
  private readonly preference = `lucene-ts-${Math.random().toString(36).slice(2)}`;

  constructor(
    readonly connection: Connection,
    public schema: ClusterSchema,
    private readonly hasLegacyBm25 = false,
  ) {}

  async reload(signal?: AbortSignal): Promise<void> {
    this.schema = await ClusterSchema.load(this.connection, signal);
  }

  translator(): Translator {
    const { k1 } = this.schema;
    return translatorFor(this.schema, this.hasLegacyBm25 && k1 !== null ? 1 / (1 + k1) : 1);
  }

  /** Translates again with a fresh mapping if a field was missing: another writer may have added it. */
  async translate<T>(work: (to: Translator) => T, signal?: AbortSignal): Promise<T> {
    const to = this.translator();
    try {
      const result = work(to);
      if (!to.missedField) return result;
    } catch (error) {
      if (!to.missedField || !(error instanceof UntranslatableException)) throw error;
    }
    await this.reload(signal);
    return work(this.translator());
  }

  /** The first `n` hits. More than the index's result window are fetched in pages from one point in time. */
  async search(search: Search, n: number): Promise<Page> {
    const size = Math.min(n, this.schema.resultWindow);
    const first = await this.page(search, { size, track_total_hits: true });
    if (n === size || first.hits.length < size || first.total === size) return first;
    const all: Page = { total: 0, hits: [], failures: [] };
    for await (const { total, hits, failures } of this.pages(search, n)) {
      all.total ||= total;
      for (const hit of hits) all.hits.push(hit);
      all.failures = [...new Set([...all.failures, ...failures])];
    }
    return all;
  }

  /** Every match, unscored, a window at a time. The caller may delete what it has been given. */
  async *scan(query: QueryDsl): AsyncGenerator<RawHit[]> {
    const search = { body: { query, sort: [tieBreaker(this.translator())], _source: false } };
    const size = this.schema.resultWindow;
    for (let after: object = {}; ;) {
      const { hits } = await this.page(search, { size, track_total_hits: false, ...after });
      yield hits;
      if (hits.length < size) return;
      after = { search_after: hits[size - 1].sort };
    }
  }

  /** A shard that is not allocated is neither successful nor listed as a failure. */
  failuresOf({ total, successful, failures = [] }: Shards): string[] {
    const reasons = failures.map(({ shard, reason }) => `shard ${shard}: ${this.connection.describe(reason)}`);
    return successful < total ? [`${total - successful} of ${total} shards did not answer`, ...reasons] : reasons;
  }

  private async *pages(search: Search, n: number): AsyncGenerator<Page> {
    const { connection } = this;
    const { pit_id: id } = await connection.send<{ pit_id: string }>({
      method: 'POST',
      path: `${connection.indexPath}/_search/point_in_time`,
      query: { keep_alive: KEEP_ALIVE, allow_partial_pit_creation: Boolean(search.allowPartialResults) },
      signal: search.signal,
    });
    try {
      let after: object = { track_total_hits: true };
      for (let left = n; left > 0;) {
        const size = Math.min(left, this.schema.resultWindow);
        const page = await this.page(search, { size, pit: { id, keep_alive: KEEP_ALIVE }, ...after });
        yield page;
        if (page.hits.length < size) return;
        after = { track_total_hits: false, search_after: page.hits[size - 1].sort };
        left -= size;
      }
    } finally {
      // If this fails, the point in time expires by itself.
      await connection
        .send({ method: 'DELETE', path: '/_search/point_in_time', body: { pit_id: [id] } })
        .catch(() => {});
    }
  }

  private async page({ body, scores, allowPartialResults = false, signal }: Search, paging: object): Promise<Page> {
    const hasPit = 'pit' in paging;
    const response = await this.connection.send<SearchResponse>({
      method: 'POST',
      path: `${hasPit ? '' : this.connection.indexPath}/_search`,
      query: {
        search_type: scores ? 'dfs_query_then_fetch' : 'query_then_fetch',
        // Failures are judged here, where all of them can be named.
        allow_partial_search_results: true,
        ...(!hasPit && { preference: this.preference }),
      },
      body: { ...body, ...paging },
      signal,
    });
    const failures = this.failuresOf(response._shards);
    if (response.timed_out) failures.push('the cluster timed out');
    if (failures.length > 0 && !allowPartialResults) throw new ShardFailureException(failures);
    // A cursor must keep the sign of a zero, which JSON.stringify drops.
    for (const hit of response.hits.hits)
      hit.sort &&= hit.sort.map((value) => (value === null ? null : toScalar(value)));
    return { total: response.hits.total?.value ?? 0, hits: response.hits.hits, failures };
  }
}
