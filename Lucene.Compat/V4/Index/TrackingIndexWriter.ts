import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import type { Term } from '../../../Lucene/Index/Term';
import type { Directory } from '../../../Lucene/Store/Directory';
import type { IndexableField } from '../Documents/Field';
import type { Query } from '../Search/Query';
import type { IndexReader } from './IndexReader';
import type { IndexWriter } from './IndexWriter';

/** Returns a generation for each change, to wait for with `ControlledRealTimeReopenThread`. Modern replacement: `IndexWriter`, which returns sequence numbers itself. */
export class TrackingIndexWriter {
  readonly #writer: IndexWriter;
  #generation = 1;

  /** Wraps a writer. */
  constructor(writer: IndexWriter) {
    this.#writer = writer;
  }

  /** The writer. */
  getIndexWriter(): IndexWriter {
    return this.#writer;
  }

  /** The generation of changes made now. */
  getGeneration(): number {
    return this.#generation;
  }

  /** Ends the generation, and returns it. */
  getAndIncrementGeneration(): number {
    return this.#generation++;
  }

  /** Adds a document. */
  addDocument(document: Iterable<IndexableField>, analyzer?: CoreAnalyzer): number {
    return this.updateDocuments(null, [document], analyzer);
  }

  /** Adds documents with consecutive numbers. */
  addDocuments(documents: Iterable<Iterable<IndexableField>>, analyzer?: CoreAnalyzer): number {
    return this.updateDocuments(null, documents, analyzer);
  }

  /** Replaces the documents that have a term. */
  updateDocument(term: Term | null, document: Iterable<IndexableField>, analyzer?: CoreAnalyzer): number {
    return this.updateDocuments(term, [document], analyzer);
  }

  /** Replaces the documents that have a term with several. */
  updateDocuments(term: Term | null, documents: Iterable<Iterable<IndexableField>>, analyzer?: CoreAnalyzer): number {
    this.#writer.updateDocuments(term, documents, analyzer);
    return this.#generation;
  }

  /** Deletes by terms or queries. */
  deleteDocuments(...targets: (Term | Query | readonly (Term | Query)[])[]): number {
    this.#writer.deleteDocuments(...targets);
    return this.#generation;
  }

  /** Deletes all documents. */
  deleteAll(): number {
    this.#writer.deleteAll();
    return this.#generation;
  }

  /** Deletes by number, or returns -1 if the segment is gone. */
  tryDeleteDocument(reader: IndexReader, docID: number): number {
    return this.#writer.tryDeleteDocument(reader, docID) ? this.#generation : -1;
  }

  /** Adds the live documents of other indexes. */
  addIndexes(...sources: (Directory | IndexReader | readonly (Directory | IndexReader)[])[]): number {
    this.#writer.addIndexes(...sources);
    return this.#generation;
  }
}
