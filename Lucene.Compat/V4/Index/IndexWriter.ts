import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import type { IndexReader as CoreIndexReader } from '../../../Lucene/Index/IndexReader';
import { IndexWriter as CoreIndexWriter } from '../../../Lucene/Index/IndexWriter';
import type { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import type { Term } from '../../../Lucene/Index/Term';
import { ConstantScoreWeight } from '../../../Lucene/Search/ConstantScoreWeight';
import { NumericDocValuesField as CoreNumericDocValuesField } from '../../../Lucene/Search/Fields/NumericDocValuesField';
import { Query as CoreQuery } from '../../../Lucene/Search/Query';
import type { QueryVisitor } from '../../../Lucene/Search/QueryVisitor';
import type { Scorer as CoreScorer } from '../../../Lucene/Search/Scorer';
import type { Weight as CoreWeight } from '../../../Lucene/Search/Weight';
import type { Directory } from '../../../Lucene/Store/Directory';
import { varargs } from '../../../Lucene/Util/Arrays';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { Closeable, closeQuietly } from '../../../Lucene/Util/Closeable';
import { IllegalArgumentException, IllegalStateException } from '../../../Lucene/Util/Exceptions';
import { identityHashCode } from '../../../Lucene/Util/Objects';
import { openCoreWriter } from '../../Common/openCoreWriter';
import { asClassicDirectory } from '../../Common/Store/Directory';
import { withoutClashingNumbers } from '../../Common/ClashingNumbers';
import { PointWidths } from '../../Common/IndexedNumber';
import { openIndex } from '../../Common/openIndex';
import type { Field, IndexableField } from '../Documents/Field';
import { IndexSearcher } from '../Search/IndexSearcher';
import { Query } from '../Search/Query';
import { coreScorerOf } from '../Search/StockWeight';
import { type AtomicReader, atomicReaderOf } from './AtomicReader';
import { DocumentMapper } from './DocumentMapper';
import { IndexReader } from './IndexReader';
import { IndexWriterConfig, type LiveIndexWriterConfig } from './IndexWriterConfig';

/** A query of Lucene 4 as one of the core, to delete by. */
class Matches extends CoreQuery {
  constructor(private readonly query: Query) {
    super();
  }

  override createWeight(): CoreWeight {
    const { query } = this;
    return new (class extends ConstantScoreWeight {
      scorer(context: LeafReaderContext): CoreScorer | null {
        const reader = atomicReaderOf(context.reader());
        return coreScorerOf(new IndexSearcher(reader).createNormalizedWeight(query), reader.getContext());
      }

      isCacheable(): boolean {
        return false;
      }
    })(this, 1);
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(field?: string | null): string {
    return this.query.toString(field);
  }

  equals(other: unknown): boolean {
    return other === this;
  }

  hashCode(): number {
    return identityHashCode(this);
  }
}

/** Adds, updates and deletes documents. Modern replacement: `IndexWriter`, which is strict about each field keeping its type. */
export class IndexWriter extends Closeable {
  /** The name of the lock file. */
  static readonly WRITE_LOCK_NAME: string = CoreIndexWriter.WRITE_LOCK_NAME;
  /** The greatest length of a term in bytes. */
  static readonly MAX_TERM_LENGTH: number = CoreIndexWriter.MAX_TERM_LENGTH;
  /** The greatest number of documents. */
  static readonly MAX_DOCS: number = CoreIndexWriter.MAX_DOCS;
  /** @internal */
  readonly $core: CoreIndexWriter;
  readonly #config: IndexWriterConfig;
  readonly #mapper = new DocumentMapper(new PointWidths((name) => this.$core.fieldInfo(name)));

  /** Opens or creates the index in a directory, and takes its write lock. */
  constructor(directory: Directory, config: IndexWriterConfig) {
    super();
    if (!(config instanceof IndexWriterConfig))
      throw new IllegalArgumentException(`expected an IndexWriterConfig of lucene-ts/compat/v4, got ${String(config)}`);
    if (used.has(config))
      throw new IllegalStateException('do not share IndexWriterConfig instances across IndexWriters');
    this.#config = config;
    this.$core = openCoreWriter(directory, config.$core, config.getWriteLockTimeout());
    used.add(config);
  }

  /** Whether a writer holds the directory's lock. */
  static isLocked(directory: Directory): boolean {
    return asClassicDirectory(directory).makeLock(IndexWriter.WRITE_LOCK_NAME).isLocked();
  }

  /** Frees the directory's lock, unless another live process holds it. */
  static unlock(directory: Directory): void {
    asClassicDirectory(directory).clearLock(IndexWriter.WRITE_LOCK_NAME);
  }

  /** Adds a document, with another analyzer if one is given. */
  addDocument(document: Iterable<IndexableField>, analyzer?: CoreAnalyzer): void {
    this.updateDocuments(null, [document], analyzer);
  }

  /** Adds documents with consecutive numbers. */
  addDocuments(documents: Iterable<Iterable<IndexableField>>, analyzer?: CoreAnalyzer): void {
    this.updateDocuments(null, documents, analyzer);
  }

  /** Replaces the documents that have a term. */
  updateDocument(term: Term | null, document: Iterable<IndexableField>, analyzer?: CoreAnalyzer): void {
    this.updateDocuments(term, [document], analyzer);
  }

  /** Replaces the documents that have a term with several. */
  updateDocuments(term: Term | null, documents: Iterable<Iterable<IndexableField>>, analyzer?: CoreAnalyzer): void {
    const config = this.#config.$core;
    const usual = config.analyzer;
    config.analyzer = analyzer ?? usual;
    try {
      this.$core.updateDocuments(term, this.#mapper.mapAll(documents));
    } finally {
      config.analyzer = usual;
    }
  }

  /** Deletes the documents that have any of the terms, or match any of the queries. */
  deleteDocuments(...targets: (Term | Query | readonly (Term | Query)[])[]): void {
    this.$core.deleteDocuments(
      varargs<Term | Query>(targets).map((target) => (target instanceof Query ? new Matches(target.clone()) : target)),
    );
  }

  /** Deletes by number in a reader of this writer, and tells whether the segment still existed. */
  tryDeleteDocument(reader: IndexReader, docID: number): boolean {
    return this.$core.tryDeleteDocument(reader.$core, docID) !== -1;
  }

  /** Deletes all documents. */
  deleteAll(): void {
    this.$core.deleteAll();
  }

  /** Sets the numeric doc value of the documents that have a term, or with null removes it. */
  updateNumericDocValue(term: Term, field: string, value: number | bigint | null): void {
    this.$core.updateDocValues(term, new CoreNumericDocValuesField(field, value));
  }

  /** Sets the binary doc value of the documents that have a term. */
  updateBinaryDocValue(term: Term, field: string, value: BytesRef): void {
    this.$core.updateBinaryDocValue(term, field, value);
  }

  /** Sets several doc values of the documents that have a term. */
  updateDocValues(term: Term, ...updates: (Field | readonly Field[])[]): void {
    this.$core.updateDocValues(term, this.#mapper.map(varargs<Field>(updates)));
  }

  /** Adds the live documents of other indexes. */
  addIndexes(...sources: (Directory | IndexReader | readonly (Directory | IndexReader)[])[]): void {
    const opened: CoreIndexReader[] = [];
    try {
      const readers = varargs<Directory | IndexReader>(sources).map((source) =>
        source instanceof IndexReader ? source.$core : opened[opened.push(openIndex(source)) - 1],
      );
      this.$core.addIndexes(
        readers.flatMap((reader) =>
          reader.leaves().map((leaf) => withoutClashingNumbers(leaf.reader(), this.#mapper.widths)),
        ),
      );
    } finally {
      closeQuietly(...opened);
    }
  }

  /** Merges until at most this many segments are left. */
  forceMerge(maxNumSegments: number, doWait = true): void {
    this.$core.forceMerge(maxNumSegments, doWait);
  }

  /** Merges the segments that have many deletions. */
  forceMergeDeletes(doWait = true): void {
    this.$core.forceMergeDeletes(doWait);
  }

  /** Runs the merges that the policy wants. */
  maybeMerge(): void {
    this.$core.maybeMerge();
  }

  /** Waits for the merges that run in the background. */
  waitForMerges(): void {
    this.$core.writerCore().merger.drain();
  }

  /** Whether merges are waiting to run. */
  hasPendingMerges(): boolean {
    return this.$core.hasPendingMerges();
  }

  /** Writes the buffered documents as a segment, without committing. */
  flush(_triggerMerge?: boolean, _applyAllDeletes?: boolean): void {
    this.$core.flush();
  }

  /** The first phase of a commit. */
  prepareCommit(): void {
    this.$core.prepareCommit();
  }

  /** Makes all changes durable and visible. */
  commit(): void {
    this.$core.commit();
  }

  /** Sets the data that later commits carry. */
  setCommitData(commitUserData: ReadonlyMap<string, string>): void {
    this.$core.setLiveCommitData(new Map(commitUserData));
  }

  /** The data that commits carry. */
  getCommitData(): Map<string, string> {
    return new Map(this.$core.getLiveCommitData());
  }

  /** Whether anything has changed since the last commit. */
  hasUncommittedChanges(): boolean {
    return this.$core.hasUncommittedChanges();
  }

  /** Closes without committing. */
  rollback(): void {
    this.$core.rollback();
  }

  /** Commits and closes, after waiting for background merges unless told not to. */
  close(waitForMerges = true): void {
    if (!waitForMerges && this.$core.isOpen()) this.$core.writerCore().merger.giveUpBackground();
    this.$core.close();
  }

  /** Asks the deletion policy again which commits to keep. */
  deleteUnusedFiles(): void {
    this.$core.deleteUnusedFiles();
  }

  /** The number of documents, deleted ones included. */
  maxDoc(): number {
    return this.$core.getDocStats().maxDoc;
  }

  /** The number of documents, without the deletions that have been flushed. */
  numDocs(): number {
    return this.$core.getDocStats().numDocs;
  }

  /** The number of buffered documents. */
  numRamDocs(): number {
    return this.$core.numRamDocs();
  }

  /** The memory that buffered changes take. */
  ramBytesUsed(): number {
    return this.$core.ramBytesUsed();
  }

  /** The name of `ramBytesUsed` in Lucene 4.8. */
  ramSizeInBytes(): number {
    return this.ramBytesUsed();
  }

  /** Whether there are deletions, buffered or flushed. */
  hasDeletions(): boolean {
    return this.$core.hasDeletions();
  }

  /** The settings. */
  getConfig(): LiveIndexWriterConfig {
    this.$core.getConfig();
    return this.#config;
  }

  /** Where the index is. */
  getDirectory(): Directory {
    return this.$core.getDirectory();
  }

  /** The analyzer. */
  getAnalyzer(): CoreAnalyzer {
    return this.$core.getAnalyzer();
  }
}

const used = new WeakSet<IndexWriterConfig>();

export namespace IndexWriter {
  /** Reads a merged segment before searchers see it. Modern replacement: `IndexWriter.IndexReaderWarmer` of `lucene-ts`. */
  export abstract class IndexReaderWarmer {
    /** Called with each merged segment. */
    abstract warm(reader: AtomicReader): void;
  }
}
