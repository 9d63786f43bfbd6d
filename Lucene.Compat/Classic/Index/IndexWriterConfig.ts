import { KeepOnlyLastCommitDeletionPolicy } from '../../../Lucene/Index/Commits/IndexDeletionPolicy';
import { IndexWriterConfig as CoreConfig } from '../../../Lucene/Index/IndexWriterConfig';
import type { MergePolicy } from '../../../Lucene/Index/Merging/MergePolicy';
import type { MergeScheduler } from '../../../Lucene/Index/Merging/MergeScheduler';
import * as Modes from '../../../Lucene/Index/Writing/OpenMode';
import { LUCENE_3_SCHEMA } from '../../../Lucene/Index/Writing/SchemaPolicy';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { doubleToString } from '../../../Lucene/Util/JavaNumbers';
import { Version } from '../../Common/Version';
import type { Analyzer } from '../Analysis/Analyzer';
import { toCoreAnalyzer } from '../Analysis/toCoreAnalyzer';
import { NormWriter } from '../Search/Lowering/NormWriter';
import { Similarity } from '../Search/Similarity';
import { type IndexCommit, toCoreCommit, toCorePolicy } from './IndexCommit';
import type { IndexDeletionPolicy } from './IndexDeletionPolicy';
import { IndexReader } from './IndexReader';
import type { IndexWriter } from './IndexWriter';
import { ConcurrentMergeScheduler, LogByteSizeMergePolicy, TieredMergePolicy } from '../../Common/MergePolicies';
import { expectSimilarity } from '../Search/arguments';

/**
 * The settings of an `IndexWriter`, which takes a copy. To change those of an open writer, use its `getConfig()`.
 * Modern replacement: `IndexWriterConfig` of `lucene-ts`.
 */
export class IndexWriterConfig {
  /** Turns off one of the triggers of a flush. */
  static readonly DISABLE_AUTO_FLUSH: number = -1;
  /** The default of `getMaxBufferedDocs`. */
  static readonly DEFAULT_MAX_BUFFERED_DOCS: number = -1;
  /** The default of `getMaxBufferedDeleteTerms`. */
  static readonly DEFAULT_MAX_BUFFERED_DELETE_TERMS: number = -1;
  /** The default of `getRAMBufferSizeMB`. */
  static readonly DEFAULT_RAM_BUFFER_SIZE_MB: number = 16;
  /** The default of `getTermIndexInterval`. */
  static readonly DEFAULT_TERM_INDEX_INTERVAL: number = 128;
  /** The default of `getMaxThreadStates`. */
  static readonly DEFAULT_MAX_THREAD_STATES: number = 8;
  /** The default of `getReaderPooling`. */
  static readonly DEFAULT_READER_POOLING: boolean = false;
  /** The default of `getReaderTermsIndexDivisor`. */
  static readonly DEFAULT_READER_TERMS_INDEX_DIVISOR: number = 1;
  /** The default of `getWriteLockTimeout`, in milliseconds. */
  static WRITE_LOCK_TIMEOUT = 1000;

  #core: CoreConfig;
  readonly #matchVersion: Version;
  readonly #analyzer: Analyzer | null;
  #own = {
    similarity: Similarity.getDefault(),
    deletionPolicy: new KeepOnlyLastCommitDeletionPolicy() as IndexDeletionPolicy,
    commit: null as IndexCommit | null,
    warmer: null as IndexWriter.IndexReaderWarmer | null,
    writeLockTimeout: IndexWriterConfig.WRITE_LOCK_TIMEOUT,
    maxBufferedDeleteTerms: -1,
    termIndexInterval: 128,
    maxThreadStates: 8,
    readerPooling: false,
    readerTermsIndexDivisor: 1,
  };

  /** Default settings. From `LUCENE_32` on, merges may reorder documents; before, they keep their order. */
  constructor(matchVersion: Version, analyzer: Analyzer | null) {
    if (!(matchVersion instanceof Version)) {
      throw new IllegalArgumentException(
        `a classic IndexWriterConfig takes a Version first, not ${String(matchVersion)}`,
      );
    }
    this.#matchVersion = matchVersion;
    this.#analyzer = analyzer ?? null;
    this.#core = new CoreConfig(analyzer == null ? null : toCoreAnalyzer(analyzer));
    this.#core.tokenRules = 'lucene3';
    this.#core.schemaPolicy = LUCENE_3_SCHEMA;
    this.setSimilarity(null).setMergePolicy(null).setMergeScheduler(null);
  }

  /** Sets the lock timeout of configurations made from now on, in milliseconds. */
  static setDefaultWriteLockTimeout(writeLockTimeout: number): void {
    IndexWriterConfig.WRITE_LOCK_TIMEOUT = writeLockTimeout;
  }

  /** The lock timeout of new configurations, in milliseconds. */
  static getDefaultWriteLockTimeout(): number {
    return IndexWriterConfig.WRITE_LOCK_TIMEOUT;
  }

  /**
   * The settings that the core reads; the setters here write through to it.
   * @internal
   */
  core(): CoreConfig {
    return this.#core;
  }

  /** A copy that shares the analyzer and the policies. */
  clone(): IndexWriterConfig {
    const copy = new IndexWriterConfig(this.#matchVersion, this.#analyzer);
    const { similarity, deletionPolicy, commit, warmer } = (copy.#own = { ...this.#own });
    copy
      .setSimilarity(similarity)
      .setIndexDeletionPolicy(deletionPolicy)
      .setIndexCommit(commit)
      .setMergedSegmentWarmer(warmer);
    copy
      .setOpenMode(this.getOpenMode())
      .setMergePolicy(this.getMergePolicy())
      .setMergeScheduler(this.getMergeScheduler());
    return copy.setMaxBufferedDocs(this.getMaxBufferedDocs()).setRAMBufferSizeMB(this.getRAMBufferSizeMB());
  }

  /** The analyzer of tokenized fields. */
  getAnalyzer(): Analyzer {
    return this.#analyzer as Analyzer;
  }

  /** Chooses between starting a new index and adding to one. The default is `CREATE_OR_APPEND`. */
  setOpenMode(openMode: IndexWriterConfig.OpenMode): this {
    this.#core.setOpenMode(openMode);
    return this;
  }

  /** Whether the writer starts a new index or adds to one. */
  getOpenMode(): IndexWriterConfig.OpenMode {
    return this.#core.getOpenMode();
  }

  /** Chooses which old commits are kept; null keeps only the last. */
  setIndexDeletionPolicy(policy: IndexDeletionPolicy | null): this {
    this.#core.setIndexDeletionPolicy(
      toCorePolicy((this.#own.deletionPolicy = policy ?? new KeepOnlyLastCommitDeletionPolicy())),
    );
    return this;
  }

  /** What decides which old commits are kept. */
  getIndexDeletionPolicy(): IndexDeletionPolicy {
    return this.#own.deletionPolicy;
  }

  /** Starts from an earlier commit; null means the latest. */
  setIndexCommit(commit: IndexCommit | null): this {
    this.#own.commit = commit ?? null;
    this.#core.setIndexCommit(commit == null ? null : toCoreCommit(commit));
    return this;
  }

  /** The commit to start from, or null. */
  getIndexCommit(): IndexCommit | null {
    return this.#own.commit;
  }

  /** Chooses what computes norms; null means the default. */
  setSimilarity(similarity: Similarity | null): this {
    this.#core.setSimilarity(
      new NormWriter((this.#own.similarity = expectSimilarity(similarity ?? Similarity.getDefault()))),
    );
    return this;
  }

  /** What computes norms. */
  getSimilarity(): Similarity {
    return this.#own.similarity;
  }

  /** Chooses what selects merges; null means the default of the version. */
  setMergePolicy(policy: MergePolicy | null): this {
    const isTiered = this.#matchVersion.onOrAfter(Version.LUCENE_32);
    this.#core.setMergePolicy(policy ?? (isTiered ? new TieredMergePolicy() : new LogByteSizeMergePolicy()));
    return this;
  }

  /** What selects merges. */
  getMergePolicy(): MergePolicy {
    return this.#core.getMergePolicy();
  }

  /** Chooses what runs merges; null means the default. */
  setMergeScheduler(scheduler: MergeScheduler | null): this {
    this.#core.setMergeScheduler(scheduler ?? new ConcurrentMergeScheduler());
    return this;
  }

  /** What runs merges. */
  getMergeScheduler(): MergeScheduler {
    return this.#core.getMergeScheduler();
  }

  /** Has `warmer` shown each merged segment before readers see it. */
  setMergedSegmentWarmer(warmer: IndexWriter.IndexReaderWarmer | null): this {
    this.#own.warmer = warmer ?? null;
    this.#core.setMergedSegmentWarmer(warmer == null ? null : (leaf) => warmer.warm(IndexReader.wrap(leaf)));
    return this;
  }

  /** What is shown merged segments, or null. */
  getMergedSegmentWarmer(): IndexWriter.IndexReaderWarmer | null {
    return this.#own.warmer;
  }

  /** Flushes a segment when buffered changes take this much memory. */
  setRAMBufferSizeMB(megabytes: number): this {
    if (megabytes > 2048)
      throw new IllegalArgumentException(
        `ramBufferSize ${doubleToString(megabytes)} is too large; should be comfortably less than 2048`,
      );
    this.#core.setRAMBufferSizeMB(megabytes);
    return this;
  }

  /** The memory at which a segment is flushed. */
  getRAMBufferSizeMB(): number {
    return this.#core.getRAMBufferSizeMB();
  }

  /** Flushes a segment when it has this many documents. */
  setMaxBufferedDocs(count: number): this {
    this.#core.setMaxBufferedDocs(count);
    return this;
  }

  /** The number of documents at which a segment is flushed. */
  getMaxBufferedDocs(): number {
    return this.#core.getMaxBufferedDocs();
  }

  /** Flushes when this many deletions are buffered. */
  setMaxBufferedDeleteTerms(count: number): this {
    if (count !== -1 && !(count >= 1))
      throw new IllegalArgumentException('maxBufferedDeleteTerms must at least be 1 when enabled');
    this.#own.maxBufferedDeleteTerms = count;
    return this;
  }

  /** The number of buffered deletions that causes a flush. */
  getMaxBufferedDeleteTerms(): number {
    return this.#own.maxBufferedDeleteTerms;
  }

  /** Sets how long opening waits for another process's lock, in milliseconds; -1 is for ever. */
  setWriteLockTimeout(milliseconds: number): this {
    this.#own.writeLockTimeout = Number(milliseconds);
    return this;
  }

  /** How long opening waits for the lock, in milliseconds. */
  getWriteLockTimeout(): number {
    return this.#own.writeLockTimeout;
  }

  /** Has no effect, as no term index is held in memory. */
  setTermIndexInterval(interval: number): this {
    this.#own.termIndexInterval = interval;
    return this;
  }

  /** What `setTermIndexInterval` was given. */
  getTermIndexInterval(): number {
    return this.#own.termIndexInterval;
  }

  /** Has no effect, as no term index is held in memory. */
  setReaderTermsIndexDivisor(divisor: number): this {
    if (divisor <= 0 && divisor !== -1)
      throw new IllegalArgumentException(`divisor must be >= 1, or -1 (got ${divisor})`);
    this.#own.readerTermsIndexDivisor = divisor;
    return this;
  }

  /** What `setReaderTermsIndexDivisor` was given. */
  getReaderTermsIndexDivisor(): number {
    return this.#own.readerTermsIndexDivisor;
  }

  /** Has no effect, as a writer belongs to one thread. */
  setMaxThreadStates(count: number): this {
    this.#own.maxThreadStates = count < 1 ? IndexWriterConfig.DEFAULT_MAX_THREAD_STATES : count;
    return this;
  }

  /** What `setMaxThreadStates` was given. */
  getMaxThreadStates(): number {
    return this.#own.maxThreadStates;
  }

  /** Has no effect, as a writer always keeps its segment readers. */
  setReaderPooling(readerPooling: boolean): this {
    this.#own.readerPooling = readerPooling;
    return this;
  }

  /** What `setReaderPooling` was given. */
  getReaderPooling(): boolean {
    return this.#own.readerPooling;
  }

  /** The main settings, one a line. */
  toString(): string {
    return `matchVersion=${this.#matchVersion}\n${this.#core}`;
  }
}

/** The types nested in `IndexWriterConfig`. */
export namespace IndexWriterConfig {
  /** Whether a writer starts a new index or adds to one. */
  export import OpenMode = Modes.OpenMode;
}
