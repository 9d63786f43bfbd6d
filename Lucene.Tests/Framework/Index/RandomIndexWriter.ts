import { Analyzer } from '../../../Lucene/Analysis/Analyzer';
import type { IndexableField } from '../../../Lucene/Documents/IndexableField';
import { DirectoryReader } from '../../../Lucene/Index/DirectoryReader';
import type { IndexReader } from '../../../Lucene/Index/IndexReader';
import { IndexWriter } from '../../../Lucene/Index/IndexWriter';
import { IndexWriterConfig } from '../../../Lucene/Index/IndexWriterConfig';
import { LogDocMergePolicy } from '../../../Lucene/Index/Merging/LogDocMergePolicy';
import type { Term } from '../../../Lucene/Index/Term';
import type { Query } from '../../../Lucene/Search/Query';
import type { Directory } from '../../../Lucene/Store/Directory';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { Closeable } from '../../../Lucene/Util/Closeable';
import { MockAnalyzer } from '../Analysis/MockAnalyzer';
import { forked, type Random } from '../Random';

/**
 * A writer that flushes, commits and merges at random moments, so that a test meets many segments of uneven size and
 * both kinds of reader. Unless you pass a configuration, documents keep the order in which they were added.
 */
export class RandomIndexWriter extends Closeable {
  /** The real writer, for all other calls. */
  readonly w: IndexWriter;
  readonly #random: Random;
  #forcesMerges = true;
  /** Grows with each flush, so that a large index still has few of them. */
  #longestRun = 6;
  #untilFlush: number;

  /** Writes to `directory` with a configuration or an analyzer; by default, a {@link MockAnalyzer}. */
  constructor(random: Random | number, directory: Directory, config?: IndexWriterConfig | Analyzer) {
    super();
    this.#random = forked(random);
    this.#untilFlush = 1 + this.#random.nextInt(this.#longestRun);
    const setting = config ?? new MockAnalyzer(this.#random);
    this.w = new IndexWriter(directory, setting instanceof Analyzer ? this.#randomConfig(setting) : setting);
  }

  #randomConfig(analyzer: Analyzer): IndexWriterConfig {
    const policy = new LogDocMergePolicy();
    policy.setMergeFactor(3 + this.#random.nextInt(10));
    policy.setMinMergeDocs(1 + this.#random.nextInt(20));
    return new IndexWriterConfig(analyzer).setMergePolicy(policy);
  }

  #changed(sequenceNumber: number): number {
    if (--this.#untilFlush > 0) return sequenceNumber;
    if (this.#random.nextInt(4) === 0) this.w.commit();
    else this.w.flush();
    this.#longestRun = Math.ceil(this.#longestRun * 1.25);
    this.#untilFlush = 1 + this.#random.nextInt(this.#longestRun);
    return sequenceNumber;
  }

  /** Adds a document, by itself or as a block of one. */
  addDocument(document: Iterable<IndexableField>): number {
    return this.#changed(
      this.#random.nextInt(5) === 0 ? this.w.addDocuments([document]) : this.w.addDocument(document),
    );
  }

  /** Adds a block of documents. */
  addDocuments(documents: Iterable<Iterable<IndexableField>>): number {
    return this.#changed(this.w.addDocuments(documents));
  }

  /** Replaces the documents that have `term`. */
  updateDocument(term: Term | null, document: Iterable<IndexableField>): number {
    return this.#changed(this.w.updateDocument(term, document));
  }

  /** Replaces the documents that have `term` with a block. */
  updateDocuments(term: Term | null, documents: Iterable<Iterable<IndexableField>>): number {
    return this.#changed(this.w.updateDocuments(term, documents));
  }

  /** Sets a numeric doc value of the documents that have `term`. */
  updateNumericDocValue(term: Term, field: string, value: number | bigint): number {
    return this.#changed(this.w.updateNumericDocValue(term, field, value));
  }

  /** Sets a binary doc value of the documents that have `term`. */
  updateBinaryDocValue(term: Term, field: string, value: BytesRef): number {
    return this.#changed(this.w.updateBinaryDocValue(term, field, value));
  }

  /** Deletes the documents that have a term or match a query. */
  deleteDocuments(target: Term | Query): number {
    return this.#changed(this.w.deleteDocuments(target));
  }

  /** Deletes every document. */
  deleteAll(): number {
    return this.w.deleteAll();
  }

  /** Copies other indexes into this one. */
  addIndexes(...sources: Directory[] | IndexReader[]): number {
    return this.w.addIndexes(sources as IndexReader[]);
  }

  /** Writes the buffered documents as a segment. */
  flush(): void {
    this.w.flush();
  }

  /** Makes all changes durable. */
  commit(): number {
    return this.w.commit();
  }

  /** Merges down to `maxSegmentCount` segments. */
  forceMerge(maxSegmentCount: number): void {
    this.w.forceMerge(maxSegmentCount);
  }

  /** Merges away deleted documents. */
  forceMergeDeletes(): void {
    this.w.forceMergeDeletes();
  }

  /** The numbers of documents, with and without the deleted. */
  getDocStats(): IndexWriter.DocStats {
    return this.w.getDocStats();
  }

  /** Pass false to keep `getReader` from forcing a merge now and then. */
  setDoRandomForceMerge(enabled: boolean): void {
    this.#forcesMerges = enabled;
  }

  /** A reader of all changes so far: near-real-time, or of a new commit. Close it when done. */
  getReader(): DirectoryReader {
    if (this.#forcesMerges && this.#random.nextInt(5) === 0) this.w.forceMerge(1 + this.#random.nextInt(4));
    if (this.#random.nextBoolean()) return DirectoryReader.open(this.w);
    this.w.commit();
    return DirectoryReader.open(this.w.getDirectory());
  }

  /** Commits, and closes the real writer. */
  close(): void {
    this.w.close();
  }
}
