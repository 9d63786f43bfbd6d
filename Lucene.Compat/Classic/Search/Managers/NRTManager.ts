import type { Directory } from '../../../../Lucene/Store/Directory';
import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { Analyzer } from '../../Analysis/Analyzer';
import type { Document } from '../../Documents/Document';
import { IndexReader } from '../../Index/IndexReader';
import type { IndexWriter } from '../../Index/IndexWriter';
import type { Term } from '../../Index/Term';
import type { IndexSearcher } from '../IndexSearcher';
import { SearcherReferences } from './ReferenceManager';
import type { SearcherFactory } from './SearcherFactory';
import type { Query } from '../Query';

/**
 * Shares a near-real-time searcher, and can make sure that it shows a given change.
 *
 * Modern replacement: `SearcherManager` on an `IndexWriter` of `lucene-ts`.
 */
export class NRTManager extends SearcherReferences {
  readonly #writer: NRTManager.TrackingIndexWriter;
  readonly #listeners = new Set<NRTManager.WaitingListener>();
  #searchingGeneration = 0;
  #refreshedGeneration = 0;

  /** Searches what `writer` has. */
  constructor(
    writer: NRTManager.TrackingIndexWriter,
    searcherFactory: SearcherFactory | null = null,
    applyAllDeletes = true,
  ) {
    super(IndexReader.open(writer.getIndexWriter(), applyAllDeletes), searcherFactory);
    this.#writer = writer;
  }

  /** Tells `listener` whenever `waitForGeneration` needs a refresh. */
  addWaitingListener(listener: NRTManager.WaitingListener): void {
    this.#listeners.add(listener);
  }

  /** Stops telling `listener`. */
  removeWaitingListener(listener: NRTManager.WaitingListener): void {
    this.#listeners.delete(listener);
  }

  /** Returns once searchers show the change that returned `targetGen`. It refreshes by itself, so no time limit applies. */
  waitForGeneration(targetGen: number, _time?: number, _unit?: unknown): void {
    const latest = this.#writer.getGeneration();
    if (targetGen > latest) {
      throw new IllegalArgumentException(
        `targetGen=${targetGen} was never returned by this NRTManager instance (current gen=${latest})`,
      );
    }
    if (targetGen <= this.#searchingGeneration) return;
    for (const listener of [...this.#listeners]) listener.waiting(targetGen);
    if (targetGen > this.#searchingGeneration) this.maybeRefresh();
  }

  /** The newest generation that searchers show. */
  getCurrentSearchingGen(): number {
    return this.#searchingGeneration;
  }

  protected override refreshIfNeeded(referenceToRefresh: IndexSearcher): IndexSearcher | null {
    this.#refreshedGeneration = this.#writer.endGeneration();
    return super.refreshIfNeeded(referenceToRefresh);
  }

  protected override afterRefresh(): void {
    this.#searchingGeneration = this.#refreshedGeneration;
  }

  protected override afterClose(): void {
    this.#searchingGeneration = Number.MAX_SAFE_INTEGER;
  }
}

/** The types nested in `NRTManager`. */
export namespace NRTManager {
  /** Learns that a caller needs a refresh. Modern replacement: `ReferenceManager.RefreshListener` of `lucene-ts`. */
  export interface WaitingListener {
    /** A caller needs searchers to show `targetGen`. */
    waiting(targetGen: number): void;
  }

  /**
   * Changes an index, and returns for each change the generation to give `waitForGeneration`.
   * Modern replacement: the sequence numbers that `IndexWriter` of `lucene-ts` returns.
   */
  export class TrackingIndexWriter {
    readonly #writer: IndexWriter;
    #generation = 1;

    /** Passes changes on to `writer`. */
    constructor(writer: IndexWriter) {
      this.#writer = writer;
    }

    /** Replaces the documents that have `term`. */
    updateDocument(term: Term, doc: Document, analyzer?: Analyzer): number {
      this.#writer.updateDocument(term, doc, analyzer);
      return this.#generation;
    }

    /** Replaces the documents that have `term` by a block. */
    updateDocuments(term: Term, docs: Iterable<Document>, analyzer?: Analyzer): number {
      this.#writer.updateDocuments(term, docs, analyzer);
      return this.#generation;
    }

    /** Deletes by terms or by queries. */
    deleteDocuments(...targets: (Term | readonly Term[])[] | (Query | readonly Query[])[]): number {
      this.#writer.deleteDocuments(...(targets as Term[]));
      return this.#generation;
    }

    /** Deletes every document. */
    deleteAll(): number {
      this.#writer.deleteAll();
      return this.#generation;
    }

    /** Adds a document. */
    addDocument(doc: Document, analyzer?: Analyzer): number {
      this.#writer.addDocument(doc, analyzer);
      return this.#generation;
    }

    /** Adds a block of documents. */
    addDocuments(docs: Iterable<Document>, analyzer?: Analyzer): number {
      this.#writer.addDocuments(docs, analyzer);
      return this.#generation;
    }

    /** Adds the documents of other indexes. */
    addIndexes(...sources: (Directory | readonly Directory[])[] | (IndexReader | readonly IndexReader[])[]): number {
      this.#writer.addIndexes(...(sources as Directory[]));
      return this.#generation;
    }

    /** The generation of changes made now. */
    getGeneration(): number {
      return this.#generation;
    }

    /** The writer. */
    getIndexWriter(): IndexWriter {
      return this.#writer;
    }

    /** @internal */
    endGeneration(): number {
      return this.#generation++;
    }
  }
}
