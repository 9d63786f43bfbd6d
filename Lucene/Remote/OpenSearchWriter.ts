import { Analyzer } from '../Analysis/Analyzer';
import type { IndexableField } from '../Documents/IndexableField';
import { Term } from '../Index/Term';
import { MatchAllDocsQuery } from '../Search/MatchAllDocsQuery';
import { TermQuery } from '../Search/Matching/TermQuery';
import { AlreadyClosedException, IllegalArgumentException } from '../Util/Exceptions';
import { OpenSearchException, UntranslatableException } from './errors';
import { lower, nameOf } from './Lowering';
import { DocumentEncoder } from './Mapping/DocumentEncoder';
import type { DocumentParts } from './Mapping/source';
import { textOf } from './Mapping/tokenText';
import { RemoteIndex } from './RemoteIndex';
import { atLeast, Connection, type ConnectionOptions } from './Transport/Connection';
import type { ClientAndIndex } from './Transport/target';
import { BULK_CHARS, BULK_DOCS, BulkQueue, isValidId, WRITER_RETRIES } from './Writing/BulkQueue';
import { createIndex, findIndex, type NewIndexOptions, refresh, settingsOf } from './Writing/createIndex';
import { WriterSession } from './Writing/WriterSession';

/** The settings of an `OpenSearchWriter`. */
export interface OpenSearchWriterOptions extends ConnectionOptions, NewIndexOptions {
  /** An `Analyzer` of any of the APIs. If absent, mapped fields keep theirs and new ones get `StandardAnalyzer`. */
  analyzer?: object;
  /** Whether new text fields are analyzed here even if the cluster has the analyzer. Only these accept token streams later. */
  analyzeLocally?: boolean;
  /** An untokenized field whose value becomes the `_id`. Updates and deletions by its terms are then quick and atomic. */
  idField?: string;
  /** How many changes go in one bulk request: 1,000. */
  maxBufferedDocs?: number;
  /** How many megabytes of JSON go in one bulk request: 5. */
  ramBufferSizeMB?: number;
  /** Is told what the cluster cannot keep of a field, such as payloads. Without it, such a document is refused. */
  onLoss?: (field: string, what: string) => void;
}

function refuseLoss(field: string, what: string): never {
  throw new UntranslatableException(
    `field "${field}"`,
    `${what} are not kept there. Pass onLoss to go on without them`,
  );
}

function fieldsOf(document: unknown): IndexableField[] {
  const lowered = lower(document) as Iterable<IndexableField> | null;
  const fields = typeof lowered?.[Symbol.iterator] === 'function' ? Array.from(lowered, lower) : null;
  if (fields?.every((field) => typeof (field as IndexableField)?.storedValue === 'function'))
    return fields as IndexableField[];
  throw new IllegalArgumentException(`expected a Document, got ${String(document)}`);
}

/**
 * Writes Lucene documents to an index of an OpenSearch cluster, in bulk requests, and extends its mapping as fields
 * appear. Changes apply in the order of the calls. Await each call: that is the back-pressure.
 */
export class OpenSearchWriter {
  readonly #session: WriterSession;
  readonly #encoder: DocumentEncoder;
  readonly #idField: string | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | null = null;

  private constructor(session: unknown, encoder: unknown) {
    this.#session = session as WriterSession;
    this.#encoder = encoder as DocumentEncoder;
    this.#idField = this.#session.index.schema.meta?.idField;
  }

  /** Opens an index, and creates it if need be: `https://host:9200/index`, or a client of your own and a name. */
  static async open(target: string | ClientAndIndex, options: OpenSearchWriterOptions = {}): Promise<OpenSearchWriter> {
    const { idField, maxBufferedDocs = BULK_DOCS, ramBufferSizeMB: megabytes = BULK_CHARS / 2 ** 20 } = options;
    const analyzer = lower(options.analyzer) ?? null;
    if (analyzer !== null && !(analyzer instanceof Analyzer)) {
      throw new IllegalArgumentException(`analyzer must be an Analyzer, got ${nameOf(analyzer)}`);
    }
    if (!(megabytes > 0 && megabytes <= 100)) {
      throw new IllegalArgumentException(`ramBufferSizeMB must be above 0 and at most 100, got ${megabytes}`);
    }
    atLeast(1, 'maxBufferedDocs', maxBufferedDocs);
    const settings = settingsOf(options);
    const connection = new Connection(target, options, WRITER_RETRIES);
    try {
      const schema = (await findIndex(connection)) ?? (await createIndex(connection, settings, { idField }));
      if (idField !== undefined && idField !== schema.meta?.idField) {
        throw new IllegalArgumentException(`${connection.label} was not created with the idField "${idField}"`);
      }
      const queue = new BulkQueue(connection, maxBufferedDocs, megabytes * 2 ** 20);
      const encoder = new DocumentEncoder(analyzer, options.analyzeLocally ?? false, options.onLoss ?? refuseLoss);
      return new OpenSearchWriter(new WriterSession(new RemoteIndex(connection, schema), queue), encoder);
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  /** Adds a `Document` of any of the APIs. Its fields are read at once, so they may be reused. */
  async addDocument(document: object): Promise<void> {
    return this.updateDocument(null, document);
  }

  /** Adds documents one by one. They may land on different shards. */
  async addDocuments(documents: Iterable<object> | AsyncIterable<object>): Promise<void> {
    for await (const document of documents) await this.addDocument(document);
  }

  /** Adds a document, and deletes the earlier ones that have the `Term`. They stay if the new one is refused. */
  async updateDocument(term: object | null, document: object): Promise<void> {
    const key = lower(term) ?? null;
    if (key !== null && !(key instanceof Term))
      throw new IllegalArgumentException(`expected a Term, got ${String(term)}`);
    const parts = this.#encoder.encode(fieldsOf(document), this.#session.index.schema);
    const id = this.#idOf(parts);
    const replaced = key === null || (id !== null && id === this.#idIn(key)) ? null : new TermQuery(key);
    return this.#change((session) => session.add(parts, id, replaced));
  }

  /** Deletes the documents, added so far, that have any of the `Term`s or match any of the queries. */
  async deleteDocuments(...termsOrQueries: (object | readonly object[])[]): Promise<void> {
    const ids: string[] = [];
    const queries: object[] = [];
    for (const target of termsOrQueries.flat().map(lower)) {
      const id = target instanceof Term ? this.#idIn(target) : null;
      if (id !== null) ids.push(id);
      else queries.push(target instanceof Term ? new TermQuery(target) : (target as object));
    }
    return this.#change((session) => session.delete(ids, queries));
  }

  /** Deletes every document. The index and its mapping stay. */
  deleteAll(): Promise<void> {
    return this.deleteDocuments(new MatchAllDocsQuery());
  }

  /**
   * Sends all changes, which are durable once this resolves. Throws `BulkException` for those that the cluster refused.
   * If it cannot be reached, the changes stay buffered for the next call.
   */
  async flush(): Promise<void> {
    return this.#inTurn(async (session) => {
      await session.flush();
      session.throwFailures();
    });
  }

  /** Flushes, and makes the changes visible to searches now, ahead of the cluster's own refresh. */
  async commit(): Promise<void> {
    return this.#inTurn(commit);
  }

  /** How many added documents the cluster has acknowledged. */
  getAcknowledgedCount(): number {
    return this.#session.queue.acknowledged;
  }

  /** Commits, and closes the connection even if that fails. */
  close(): Promise<void> {
    return (this.#closing ??= this.#inTurn(async (session) => {
      try {
        await commit(session);
      } catch (error) {
        if (!(error instanceof OpenSearchException)) throw error;
        const [unsent, refused] = [session.pending(), session.queue.takeFailures().length];
        const loss = `closed with ${unsent} changes unacknowledged and ${refused} refused`;
        throw new OpenSearchException(`${loss}: ${error.message}`, error.status, error.type);
      } finally {
        await session.index.connection.close();
      }
    }));
  }

  /** The same as `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Room is made first, so that a call that throws has changed nothing and can be repeated. */
  #change(apply: (session: WriterSession) => Promise<void>): Promise<void> {
    return this.#inTurn(async (session) => {
      await session.flushIfFull();
      await apply(session);
    });
  }

  #inTurn(work: (session: WriterSession) => Promise<void>): Promise<void> {
    if (this.#closing !== null) throw new AlreadyClosedException('this OpenSearchWriter is closed');
    const result = this.#last.then(() => work(this.#session));
    this.#last = result.catch(() => {});
    return result;
  }

  #idIn(term: Term): string | null {
    const id = term.field() === this.#idField ? textOf(term.bytes()) : null;
    return id !== null && isValidId(id) ? id : null;
  }

  #idOf(parts: DocumentParts): string | null {
    if (this.#idField === undefined) return null;
    const part = parts.find(this.#idField, 'terms');
    if (part?.mapping.type === 'keyword' && part.values.length === 1 && isValidId(part.values[0] as string)) {
      return part.values[0] as string;
    }
    throw new IllegalArgumentException(
      `every document needs one untokenized value of 1 to 512 bytes in the idField "${this.#idField}"`,
    );
  }
}

async function commit(session: WriterSession): Promise<void> {
  await session.flush();
  await refresh(session.index.connection);
  session.throwFailures();
}
