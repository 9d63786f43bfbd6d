import type { Directory } from '../../../Lucene/Store/Directory';
import { Closeable } from '../../../Lucene/Util/Closeable';
import { AlreadyClosedException } from '../../../Lucene/Util/Exceptions';
import type { Analyzer } from '../Analysis/Analyzer';
import type { Document } from '../Documents/Document';
import type { PrintStream } from '../../Common/PrintStream';
import { IndexReader } from './IndexReader';
import { IndexWriter } from './IndexWriter';
import type { Term } from './Term';

/**
 * Adds and deletes documents, as in Lucene 1.9 to 2.9, by closing a writer to open a reader and the other way round.
 * Modern replacement: `IndexWriter` of `lucene-ts`, which does both.
 */
export class IndexModifier extends Closeable {
  readonly #directory: Directory;
  readonly #analyzer: Analyzer;
  /** What the setters did, to repeat on each new writer. */
  readonly #settings = new Map<string, (writer: IndexWriter) => void>();
  #open: IndexWriter | IndexReader | null;

  /** Opens the index in a directory or a folder, or with `create` starts an empty one. */
  constructor(directory: Directory | string, analyzer: Analyzer, create: boolean) {
    super();
    const writer = new IndexWriter(directory, analyzer, create);
    this.#open = writer;
    this.#directory = writer.getDirectory();
    this.#analyzer = analyzer;
  }

  #current(): IndexWriter | IndexReader {
    if (this.#open === null) throw new AlreadyClosedException('Index is closed');
    return this.#open;
  }

  #writer(): IndexWriter {
    const current = this.#current();
    if (current instanceof IndexWriter) return current;
    current.close();
    const writer = new IndexWriter(this.#directory, this.#analyzer, false);
    for (const apply of this.#settings.values()) apply(writer);
    return (this.#open = writer);
  }

  #reader(): IndexReader {
    const current = this.#current();
    if (!(current instanceof IndexWriter)) return current;
    current.close();
    return (this.#open = IndexReader.open(this.#directory, false));
  }

  #set(name: string, apply: (writer: IndexWriter) => void): void {
    apply(this.#writer());
    this.#settings.set(name, apply);
  }

  /** Adds a document, analyzed with `analyzer` if that is given. */
  addDocument(doc: Document, analyzer: Analyzer = this.#analyzer): void {
    this.#writer().addDocument(doc, analyzer);
  }

  /** Deletes the documents that have `term`, and returns their number. */
  deleteDocuments(term: Term): number {
    return this.#reader().deleteDocuments(term);
  }

  /** Deletes a document by its number. */
  deleteDocument(docNum: number): void {
    this.#reader().deleteDocument(docNum);
  }

  /** The number of documents. After an addition, deleted ones count until they are merged away. */
  docCount(): number {
    const current = this.#current();
    return current instanceof IndexWriter ? current.docCount() : current.numDocs();
  }

  /** Merges the index into one segment. */
  optimize(): void {
    this.#writer().optimize();
  }

  /** Commits all changes. */
  flush(): void {
    this.#current().commit();
  }

  /** The analyzer of added documents. */
  getAnalyzer(): Analyzer {
    return this.#analyzer;
  }

  /** The same as `IndexWriter.setUseCompoundFile`. */
  setUseCompoundFile(value: boolean): void {
    this.#set('UseCompoundFile', (writer) => writer.setUseCompoundFile(value));
  }

  /** The same as `IndexWriter.getUseCompoundFile`. */
  getUseCompoundFile(): boolean {
    return this.#writer().getUseCompoundFile();
  }

  /** The same as `IndexWriter.setMaxFieldLength`. */
  setMaxFieldLength(value: number): void {
    this.#set('MaxFieldLength', (writer) => writer.setMaxFieldLength(value));
  }

  /** The same as `IndexWriter.getMaxFieldLength`. */
  getMaxFieldLength(): number {
    return this.#writer().getMaxFieldLength();
  }

  /** The same as `IndexWriter.setMaxBufferedDocs`. */
  setMaxBufferedDocs(value: number): void {
    this.#set('MaxBufferedDocs', (writer) => writer.setMaxBufferedDocs(value));
  }

  /** The same as `IndexWriter.getMaxBufferedDocs`. */
  getMaxBufferedDocs(): number {
    return this.#writer().getMaxBufferedDocs();
  }

  /** The same as `IndexWriter.setMergeFactor`. */
  setMergeFactor(value: number): void {
    this.#set('MergeFactor', (writer) => writer.setMergeFactor(value));
  }

  /** The same as `IndexWriter.getMergeFactor`. */
  getMergeFactor(): number {
    return this.#writer().getMergeFactor();
  }

  /** The same as `IndexWriter.setInfoStream`. */
  setInfoStream(value: PrintStream | null): void {
    this.#set('InfoStream', (writer) => writer.setInfoStream(value));
  }

  /** The same as `IndexWriter.getInfoStream`. */
  getInfoStream(): PrintStream | null {
    return this.#writer().getInfoStream();
  }

  /** Commits all changes and gives up the index. */
  close(): void {
    this.#open?.close();
    this.#open = null;
  }
}
