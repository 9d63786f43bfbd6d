import type { IndexableField } from '../Documents/IndexableField';
import type { IndexWriter } from '../Index/IndexWriter';
import { IndexWriterConfig } from '../Index/IndexWriterConfig';
import type { Term } from '../Index/Term';
import type { Query } from '../Search/Query';
import type { FSDirectory } from '../Store/FSDirectory';
import type { BytesRef } from '../Util/BytesRef';
import { AlreadyClosedException, IllegalArgumentException } from '../Util/Exceptions';
import { AsyncCloseable } from './AsyncCloseable';
import { ConcurrentMergeScheduler } from './ConcurrentMergeScheduler';
import { threads } from './threads';
import type { WriterLink } from './Writing/WriterLink';

/** An iterable as an array. Anything else is left for the writer to refuse. */
function listOf<T>(items: Iterable<T>, convert: (item: T) => unknown = (item) => item): unknown {
  return typeof items === 'object' && items !== null && Symbol.iterator in items ? Array.from(items, convert) : items;
}

const fieldsOf = (document: Iterable<IndexableField>): unknown => listOf(document);

/**
 * An `IndexWriter` on a thread of its own. Calls take effect in the order in which they are made, whether or not they are
 * awaited, and each copies its arguments at once. A promise settles with what the writer returned or threw.
 */
export class AsyncIndexWriter extends AsyncCloseable {
  readonly #link: WriterLink;
  #series = 0;

  private constructor(link: WriterLink) {
    super();
    if (typeof link?.needsPause !== 'function')
      throw new IllegalArgumentException('use `await AsyncIndexWriter.open(index, config)`, not `new`');
    this.#link = link;
  }

  /** Opens the index at a path or in a directory, with a copy of `config`. Without one, merges get threads of their own too. */
  static async open(
    index: string | FSDirectory,
    config: IndexWriterConfig = new IndexWriterConfig().setMergeScheduler(new ConcurrentMergeScheduler()),
    options: AsyncIndexWriter.Options = {},
  ): Promise<AsyncIndexWriter> {
    return new AsyncIndexWriter(await threads().WriterLink.open(index, config, options));
  }

  /** Resolves when the thread has room for more calls. A loop that does not await its calls awaits this. */
  ready(): Promise<void> {
    return this.#link.ready();
  }

  /**
   * Adds each of `documents`, reading no faster than the thread indexes, and returns their number. It stops at the
   * first that is refused; those before it stay.
   */
  async addAll(
    documents: Iterable<Iterable<IndexableField>> | AsyncIterable<Iterable<IndexableField>>,
  ): Promise<number> {
    const series = ++this.#series;
    const errors: unknown[] = [];
    let count = 0;
    let answered = 0;
    let onAllAnswered: (() => void) | undefined;
    // One listener for all: a promise for each waiting document would make every garbage collection a long pause.
    const resolve = (): void => void (++answered === count && onAllAnswered?.());
    const listener = { resolve, reject: (error: unknown) => (errors.push(error), resolve()) };
    const failures: unknown[] = [];
    try {
      for await (const document of documents) {
        this.#link.post('addDocument', [fieldsOf(document)], series, listener);
        count++;
        if (this.#link.needsPause()) await this.ready();
        if (errors.length > 0) break;
      }
    } catch (error) {
      failures.push(error);
    }
    if (answered < count) await new Promise<void>((done) => (onAllAnswered = done));
    errors.push(...failures);
    if (errors.length > 0) throw errors[0];
    return count;
  }

  /** Adds a document. */
  async addDocument(document: Iterable<IndexableField>): Promise<number> {
    return this.#call('addDocument', fieldsOf(document));
  }

  /** Adds documents, all or none, with consecutive numbers. */
  async addDocuments(documents: Iterable<Iterable<IndexableField>>): Promise<number> {
    return this.#call('addDocuments', listOf(documents, fieldsOf));
  }

  /** Deletes the documents with `term` and adds `document`, as one change. */
  async updateDocument(term: Term | null, document: Iterable<IndexableField>): Promise<number> {
    return this.#call('updateDocument', term, fieldsOf(document));
  }

  /** Deletes the documents that have a term or match a query, and adds `documents`, as one change. */
  async updateDocuments(target: Term | Query | null, documents: Iterable<Iterable<IndexableField>>): Promise<number> {
    return this.#call('updateDocuments', target, listOf(documents, fieldsOf));
  }

  /** Deletes the documents that have any of the terms or match any of the queries. */
  async deleteDocuments(...targets: (Term | Query | readonly (Term | Query)[])[]): Promise<number> {
    return this.#call('deleteDocuments', ...targets);
  }

  /** Deletes all documents and forgets all fields. */
  async deleteAll(): Promise<number> {
    return this.#call('deleteAll');
  }

  /** Sets a numeric doc value in the documents with `term`. */
  async updateNumericDocValue(term: Term, field: string, value: number | bigint): Promise<number> {
    return this.#call('updateNumericDocValue', term, field, value);
  }

  /** Sets a binary doc value in the documents with `term`. */
  async updateBinaryDocValue(term: Term, field: string, value: BytesRef): Promise<number> {
    return this.#call('updateBinaryDocValue', term, field, value);
  }

  /** Sets several numeric or binary doc values at once in the documents with `term`. */
  async updateDocValues(term: Term, ...updates: (IndexableField | readonly IndexableField[])[]): Promise<number> {
    return this.#call('updateDocValues', term, ...updates);
  }

  /** Merges until at most `maxNumSegments` segments are left. Later calls wait for that, unless `doWait` is false. */
  async forceMerge(maxNumSegments: number, doWait = true): Promise<void> {
    return this.#call('forceMerge', maxNumSegments, doWait);
  }

  /** Merges away deleted documents, in the segments where the merge policy finds that worthwhile. */
  async forceMergeDeletes(doWait = true): Promise<void> {
    return this.#call('forceMergeDeletes', doWait);
  }

  /** Writes the buffered changes as a segment, without committing them. */
  async flush(): Promise<void> {
    return this.#call('flush');
  }

  /** Sets the data that goes into the next commits. */
  async setLiveCommitData(data: Iterable<readonly [string, string]> | null): Promise<void> {
    return this.#call('setLiveCommitData', data && listOf(data));
  }

  /** The data that goes into the next commit. */
  async getLiveCommitData(): Promise<Iterable<readonly [string, string]> | null> {
    return this.#call('getLiveCommitData');
  }

  /** The numbers of documents, buffered ones included. */
  async getDocStats(): Promise<IndexWriter.DocStats> {
    return this.#call('getDocStats');
  }

  /** Does all of a commit but the last step. */
  async prepareCommit(): Promise<number> {
    return this.#call('prepareCommit');
  }

  /** Makes the changes of all earlier calls durable. Once it resolves, no crash can undo it. */
  async commit(): Promise<number> {
    return this.#call('commit');
  }

  /** Discards all changes since the last commit, and closes the writer. */
  rollback(): Promise<void> {
    return this.#end('rollback');
  }

  /** Commits, unless `setCommitOnClose(false)` was set, ends the thread and gives up the lock. */
  close(): Promise<void> {
    return this.#end('close');
  }

  /** False once the writer is known to have closed. */
  isOpen(): boolean {
    return this.#link.closing === null;
  }

  async #end(method: 'close' | 'rollback'): Promise<void> {
    try {
      await (this.#link.closing ?? this.#call(method));
    } catch (error) {
      // An earlier call has closed it. But a thread that died under this very call has not committed.
      const isLoss = method === 'close' && (error as Error).cause !== undefined;
      if (!(error instanceof AlreadyClosedException) || isLoss) throw error;
    }
  }

  #call<Result>(method: keyof IndexWriter & string, ...args: unknown[]): Promise<Result> {
    return this.#link.call(method, args) as Promise<Result>;
  }
}

/** The nested types of `AsyncIndexWriter`. */
export namespace AsyncIndexWriter {
  /** The settings that an `IndexWriterConfig` has no place for. */
  export interface Options {
    /** The path or URL of a file that the thread loads. The classes, functions and objects that it exports can cross. */
    readonly module?: string | { readonly href: string };
    /** `ready` and `addAll` wait while more than this many megabytes of calls are unanswered; 4 by default. */
    readonly maxPendingMB?: number;
  }
}
