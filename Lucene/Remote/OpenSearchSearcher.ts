import type { Document } from '../Documents/Document';
import { Explanation } from '../Search/Explanation';
import { Sort } from '../Search/Sorting/Sort';
import { SortField } from '../Search/Sorting/SortField';
import { TotalHits } from '../Search/TotalHits';
import { IllegalArgumentException } from '../Util/Exceptions';
import { sortKey, tieBreaker, toCoreSort } from './Dsl/sorts';
import type { QueryDsl, Translator } from './Dsl/Translator';
import { OpenSearchException, UntranslatableException } from './errors';
import { HitNumbers } from './HitNumbers';
import { nameOf } from './Lowering';
import { ClusterSchema } from './Mapping/ClusterSchema';
import { readDocument } from './Mapping/source';
import { type RawExplanation, RemoteIndex } from './RemoteIndex';
import { type RemoteCursor, RemoteScoreDoc, RemoteTopDocs } from './RemoteTopDocs';
import { atLeast, Connection, type ConnectionOptions, type ErrorCause } from './Transport/Connection';
import type { ClientAndIndex } from './Transport/target';

/** The settings of one search in a cluster. */
export interface RemoteSearchOptions {
  /** The order of the hits: a `Sort` of any of the APIs. By relevance if absent. */
  sort?: object | null;
  /** A `Filter` or `Query` that hits must also match, and that does not score. */
  filter?: object | null;
  /** Whether a search that is sorted by fields computes scores too. */
  doDocScores?: boolean;
  /** Whether each hit brings its stored fields, which saves a request. */
  withDocuments?: boolean;
  /** Whether to return what the other shards found when some fail, and not to throw. */
  allowPartialResults?: boolean;
  /** An `AbortSignal`, which cancels the search. */
  signal?: {
    /** Whether it has fired. */
    readonly aborted: boolean;
  };
}

interface Fetched {
  found?: boolean;
  error?: ErrorCause;
  _source?: Record<string, unknown>;
}

const DOCUMENTS_PER_REQUEST = 1000;

function optionsOf(sortOrOptions?: object | null, doDocScores?: boolean): RemoteSearchOptions {
  const isPlain =
    sortOrOptions != null && Object.getPrototypeOf(Object.getPrototypeOf(sortOrOptions) ?? Object.prototype) === null;
  return isPlain ? sortOrOptions : { sort: sortOrOptions, doDocScores };
}

function filtered(to: Translator, query: object, filter?: object | null): QueryDsl {
  return filter == null ? to.query(query) : { bool: { must: [to.query(query)], filter: [to.query(filter)] } };
}

function toExplanation({ value, description, details = [] }: RawExplanation): Explanation {
  return Explanation.match(Math.fround(value), description, details.map(toExplanation));
}

/**
 * Searches an index of an OpenSearch cluster with Lucene's queries, those of the core and of `lucene-ts/compat` alike.
 * Scores use the statistics of all shards together. Each search sees the index as of its latest refresh.
 */
export class OpenSearchSearcher {
  readonly #index: RemoteIndex;
  readonly #numbers = new HitNumbers();

  private constructor(index: unknown) {
    this.#index = index as RemoteIndex;
  }

  /** Connects to an existing index: `https://host:9200/index`, or a client of your own and a name. */
  static async open(target: string | ClientAndIndex, options: ConnectionOptions = {}): Promise<OpenSearchSearcher> {
    const connection = new Connection(target, options, 3);
    try {
      const schema = await ClusterSchema.load(connection);
      const { version } = await connection.send<{ version?: { number?: string; distribution?: string } }>({
        method: 'GET',
        path: '/',
      });
      // In its compatibility mode, an old OpenSearch says that it is 7.10.2.
      return new OpenSearchSearcher(new RemoteIndex(connection, schema, /^[127]\./.test(version?.number ?? '')));
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  /** The best `n` hits, with an exact total. */
  search(query: object, n: number, options?: RemoteSearchOptions): Promise<RemoteTopDocs>;
  /** The first `n` hits in the order of a `Sort`. */
  search(query: object, n: number, sort: object, doDocScores?: boolean): Promise<RemoteTopDocs>;
  /** The first `n` hits that pass a `Filter`, as the old APIs ask for them. */
  search(query: object, filter: object | null, n: number, sort?: object | null): Promise<RemoteTopDocs>;
  async search(query: object, second: unknown, third?: unknown, fourth?: unknown): Promise<RemoteTopDocs> {
    if (typeof second === 'number')
      return this.#search(null, query, second, optionsOf(third as object, fourth as boolean));
    const collector = [third, second].find((argument) => typeof argument === 'object' && argument !== null);
    if (typeof third !== 'number' && collector !== undefined) {
      throw new UntranslatableException(nameOf(collector), 'a collector cannot run there; ask for a number of hits');
    }
    return this.#search(null, query, third as number, { ...optionsOf(fourth as object), filter: second as object });
  }

  /** The `n` hits that follow `after`, which came from the same query and sort. Null starts at the top. */
  searchAfter(
    after: RemoteCursor | null,
    query: object,
    n: number,
    options?: RemoteSearchOptions,
  ): Promise<RemoteTopDocs>;
  /** The `n` hits that follow `after` in the order of a `Sort`. */
  searchAfter(
    after: RemoteCursor | null,
    query: object,
    n: number,
    sort: object,
    doDocScores?: boolean,
  ): Promise<RemoteTopDocs>;
  async searchAfter(
    after: RemoteCursor | null,
    query: object,
    n: number,
    sort?: object,
    scores?: boolean,
  ): Promise<RemoteTopDocs> {
    return this.#search(after, query, n, optionsOf(sort, scores));
  }

  /** How many documents match. */
  async count(query: object, options: Pick<RemoteSearchOptions, 'filter' | 'signal'> = {}): Promise<number> {
    const { filter } = options;
    const signal = options.signal as AbortSignal | undefined;
    const dsl = await this.#index.translate((to) => filtered(to, query, filter), signal);
    return (await this.#index.search({ body: { query: dsl }, signal }, 0)).total;
  }

  /** The stored fields of a hit, given itself or its `doc`. */
  async doc(hit: RemoteScoreDoc | number): Promise<Document> {
    return (await this.docs([hit]))[0];
  }

  /** The stored fields of several hits, fetched together. Throws if one has been deleted since. */
  async docs(hits: readonly (RemoteScoreDoc | number)[]): Promise<Document[]> {
    const { connection } = this.#index;
    const addresses = hits.map((hit) => this.#numbers.addressOf(hit));
    const documents: Document[] = [];
    while (documents.length < addresses.length) {
      const wanted = addresses.slice(documents.length, documents.length + DOCUMENTS_PER_REQUEST);
      const body = { docs: wanted.map(({ index, id }) => ({ _index: index, _id: id })) };
      const { docs } = await connection.send<{ docs: Fetched[] }>({ method: 'POST', path: '/_mget', body });
      wanted.forEach(({ id }, i) => {
        const { found, error, _source = {} } = docs[i];
        const why = error
          ? connection.describe(error)
          : 'it was deleted; search withDocuments to get hits and fields at once';
        if (!found)
          throw new OpenSearchException(`cannot load document "${id}": ${why}`, error ? 503 : 404, error?.type);
        documents.push(readDocument(_source, this.#index.schema));
      });
    }
    return documents;
  }

  /** How the cluster arrives at a hit's score. */
  async explain(query: object, hit: RemoteScoreDoc | number): Promise<Explanation> {
    const { index, id } = this.#numbers.addressOf(hit);
    const dsl = await this.#index.translate((to) => to.query(query));
    // The cluster's own explain call would use the statistics of one shard.
    const post_filter = { bool: { filter: [{ ids: { values: [id] } }, { term: { _index: index } }] } };
    const { hits } = await this.#index.search(
      { body: { query: dsl, post_filter, explain: true, _source: false }, scores: true },
      1,
    );
    return hits[0]?._explanation
      ? toExplanation(hits[0]._explanation)
      : Explanation.noMatch('the document does not match');
  }

  /** Closes the connection, unless the client is your own. */
  close(): Promise<void> {
    return this.#index.connection.close();
  }

  /** The same as `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #search(
    after: RemoteCursor | null,
    query: object,
    n: number,
    options: RemoteSearchOptions,
  ): Promise<RemoteTopDocs> {
    const { filter, withDocuments = false, allowPartialResults } = options;
    const signal = options.signal as AbortSignal | undefined;
    atLeast(1, 'the number of hits', n);
    const fields = (options.sort == null ? Sort.RELEVANCE : toCoreSort(options.sort)).getSort();
    const scoreKey = fields.findIndex((field) => field.getType() === SortField.Type.SCORE);
    const scores = scoreKey >= 0 || options.doDocScores === true;
    const { keys, body } = await this.#index.translate((to) => {
      const keys = fields.map((field) => sortKey(field, to));
      const sort = keys.map((key) => key.dsl);
      if (!fields.some((field) => field.getType() === SortField.Type.DOC)) sort.push(tieBreaker(to));
      return { keys, body: { query: filtered(to, query, filter), sort, track_scores: scores, _source: withDocuments } };
    }, signal);
    if (after != null && !(Array.isArray(after.cursor) && after.cursor.length === body.sort.length)) {
      throw new IllegalArgumentException('after must be a hit of a search in the cluster with the same sort');
    }
    const search = {
      body: after ? { ...body, search_after: after.cursor } : body,
      scores,
      allowPartialResults,
      signal,
    };
    const { total, hits, failures } = await this.#index.search(search, n);

    this.#numbers.age();
    const scoreDocs = hits.map(({ _index, _id, _score, sort, _source }) => {
      const doc = this.#numbers.numberOf(_index, _id);
      const values = keys.map((key, i) => key.read(sort[i], doc));
      const score = scoreKey >= 0 ? (values[scoreKey] as number) : Math.fround(_score ?? NaN);
      const hit = new RemoteScoreDoc(doc, score, values, _index, _id, sort);
      if (withDocuments) hit.document = readDocument(_source ?? {}, this.#index.schema);
      return hit;
    });
    const { EQUAL_TO, GREATER_THAN_OR_EQUAL_TO } = TotalHits.Relation;
    return new RemoteTopDocs(
      new TotalHits(total, failures.length > 0 ? GREATER_THAN_OR_EQUAL_TO : EQUAL_TO),
      scoreDocs,
      fields,
      failures,
    );
  }
}
