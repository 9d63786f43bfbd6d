import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import { NormEncoding } from '../../../Lucene/Codecs/Api/NormEncoding';
import type { IndexCommit } from '../../../Lucene/Index/Commits/IndexCommit';
import type { IndexDeletionPolicy } from '../../../Lucene/Index/Commits/IndexDeletionPolicy';
import { IndexWriterConfig as CoreIndexWriterConfig } from '../../../Lucene/Index/IndexWriterConfig';
import type { FieldInvertState as CoreFieldInvertState } from '../../../Lucene/Index/Inverter/FieldInvertState';
import { present } from '../../../Lucene/Index/LiveIndexWriterConfig';
import type { MergePolicy } from '../../../Lucene/Index/Merging/MergePolicy';
import type { MergeScheduler } from '../../../Lucene/Index/Merging/MergeScheduler';
import { OpenMode as CoreOpenMode } from '../../../Lucene/Index/Writing/OpenMode';
import { LUCENE_4_SCHEMA } from '../../../Lucene/Index/Writing/SchemaPolicy';
import { Similarity as CoreSimilarity } from '../../../Lucene/Search/Similarities/Similarity';
import { IllegalArgumentException, UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type { InfoStream, TextOutput } from '../../../Lucene/Util/InfoStream';
import { ConcurrentMergeScheduler } from '../../Common/MergePolicies';
import { IndexSearcher } from '../Search/IndexSearcher';
import type { Similarity } from '../Search/Similarities/Similarity';
import { Version } from '../Util/Version';
import { atomicReaderOf } from './AtomicReader';
import type { IndexWriter } from './IndexWriter';

/** Has the core's writer compute norms by a similarity of Lucene 4. */
class NormSource extends CoreSimilarity {
  constructor(readonly similarity: Similarity) {
    super();
  }

  override normEncoding(): NormEncoding {
    return NormEncoding.CLASSIC;
  }

  override computeNorm(state: CoreFieldInvertState): number {
    return Number(this.similarity.computeNorm(state));
  }

  scorer(): never {
    throw new UnsupportedOperationException('A Similarity of Lucene 4 scores through its own IndexSearcher only');
  }
}

/** The settings of a writer that may change while it is open. Modern replacement: `LiveIndexWriterConfig` of `lucene-ts`. */
export class LiveIndexWriterConfig {
  /** @internal */
  readonly $core: CoreIndexWriterConfig;
  /** @internal */
  $lockTimeout = IndexWriterConfig.WRITE_LOCK_TIMEOUT;
  #maxBufferedDeleteTerms = -1;

  /** @internal */
  constructor(analyzer: CoreAnalyzer | null) {
    this.$core = Object.assign(new CoreIndexWriterConfig(analyzer), {
      tokenRules: 'lucene4',
      schemaPolicy: LUCENE_4_SCHEMA,
    })
      .setSimilarity(new NormSource(IndexSearcher.getDefaultSimilarity()))
      .setMergeScheduler(new ConcurrentMergeScheduler());
  }

  /** Sets how much memory documents may take before they are flushed. */
  setRAMBufferSizeMB(megabytes: number): this {
    this.$core.setRAMBufferSizeMB(megabytes);
    return this;
  }

  /** How much memory documents may take before they are flushed. */
  getRAMBufferSizeMB(): number {
    return this.$core.getRAMBufferSizeMB();
  }

  /** Sets how many documents cause a flush. */
  setMaxBufferedDocs(count: number): this {
    this.$core.setMaxBufferedDocs(count);
    return this;
  }

  /** How many documents cause a flush, or -1. */
  getMaxBufferedDocs(): number {
    return this.$core.getMaxBufferedDocs();
  }

  /** Records a number that changes nothing: buffered deletions count toward the memory limit. */
  setMaxBufferedDeleteTerms(count: number): this {
    this.#maxBufferedDeleteTerms = count;
    return this;
  }

  /** The number last set, or -1. */
  getMaxBufferedDeleteTerms(): number {
    return this.#maxBufferedDeleteTerms;
  }

  /** Sets which segments are merged. */
  setMergePolicy(mergePolicy: MergePolicy): this {
    this.$core.setMergePolicy(mergePolicy);
    return this;
  }

  /** Which segments are merged. */
  getMergePolicy(): MergePolicy {
    return this.$core.getMergePolicy();
  }

  /** Records a choice that changes nothing: a segment is always one file. */
  setUseCompoundFile(useCompoundFile: boolean): this {
    this.$core.setUseCompoundFile(useCompoundFile);
    return this;
  }

  /** The choice last made. */
  getUseCompoundFile(): boolean {
    return this.$core.getUseCompoundFile();
  }

  /** Sets what reads a merged segment before searchers see it. */
  setMergedSegmentWarmer(warmer: IndexWriter.IndexReaderWarmer | null): this {
    this.$core.setMergedSegmentWarmer(warmer && ((leaf) => warmer.warm(atomicReaderOf(leaf))));
    return this;
  }

  /** The analyzer. */
  getAnalyzer(): CoreAnalyzer {
    return this.$core.getAnalyzer();
  }

  /** What computes norms. */
  getSimilarity(): Similarity {
    return (this.$core.getSimilarity() as NormSource).similarity;
  }

  /** Whether the index is created or added to. */
  getOpenMode(): IndexWriterConfig.OpenMode {
    return this.$core.getOpenMode();
  }

  /** Which commits are kept. */
  getIndexDeletionPolicy(): IndexDeletionPolicy {
    return this.$core.getIndexDeletionPolicy();
  }

  /** The commit to start from, or null for the last. */
  getIndexCommit(): IndexCommit | null {
    return this.$core.getIndexCommit();
  }

  /** What runs merges. */
  getMergeScheduler(): MergeScheduler {
    return this.$core.getMergeScheduler();
  }

  /** Where the writer logs. */
  getInfoStream(): InfoStream {
    return this.$core.getInfoStream();
  }

  /** How many milliseconds to wait for the write lock. */
  getWriteLockTimeout(): number {
    return this.$lockTimeout;
  }

  /** The settings, one to a line. */
  toString(): string {
    return this.$core.toString();
  }
}

/** The settings of a writer. Modern replacement: `IndexWriterConfig`, which takes no version. */
export class IndexWriterConfig extends LiveIndexWriterConfig {
  /** Switches a cause of flushing off. */
  static readonly DISABLE_AUTO_FLUSH: number = -1;
  /** By default, the number of documents causes no flush. */
  static readonly DEFAULT_MAX_BUFFERED_DOCS: number = -1;
  /** The default memory limit. */
  static readonly DEFAULT_RAM_BUFFER_SIZE_MB: number = 16;
  /** How many milliseconds new configurations wait for the write lock. */
  static WRITE_LOCK_TIMEOUT = 1000;

  /** Creates the default settings for an analyzer. The version changes nothing here. */
  constructor(matchVersion: Version, analyzer: CoreAnalyzer | null) {
    super(analyzer ?? null);
    if (!(matchVersion instanceof Version))
      throw new IllegalArgumentException(
        `IndexWriterConfig takes a Version of lucene-ts/compat/v4 first, got ${String(matchVersion)}`,
      );
  }

  /** Sets whether the index is created or added to. */
  setOpenMode(openMode: IndexWriterConfig.OpenMode): this {
    this.$core.setOpenMode(openMode);
    return this;
  }

  /** Sets what computes norms. */
  setSimilarity(similarity: Similarity): this {
    this.$core.setSimilarity(new NormSource(present(similarity, 'similarity')));
    return this;
  }

  /** Sets which commits are kept. */
  setIndexDeletionPolicy(policy: IndexDeletionPolicy): this {
    this.$core.setIndexDeletionPolicy(policy);
    return this;
  }

  /** Sets the commit to start from. */
  setIndexCommit(commit: IndexCommit | null): this {
    this.$core.setIndexCommit(commit);
    return this;
  }

  /** Sets what runs merges. */
  setMergeScheduler(scheduler: MergeScheduler): this {
    this.$core.setMergeScheduler(scheduler);
    return this;
  }

  /** Sets where the writer logs. */
  setInfoStream(infoStream: InfoStream | TextOutput): this {
    this.$core.setInfoStream(infoStream);
    return this;
  }

  /** Sets how many milliseconds to wait for the write lock. */
  setWriteLockTimeout(milliseconds: number): this {
    this.$lockTimeout = Number(milliseconds);
    return this;
  }

  /** Changes nothing: a writer always shares its segments with its readers. */
  setReaderPooling(_readerPooling: boolean): this {
    return this;
  }

  /** Changes nothing: a writer has one thread. */
  setMaxThreadStates(_maxThreadStates: number): this {
    return this;
  }
}

export namespace IndexWriterConfig {
  /** Whether an index is created or added to. */
  export const OpenMode: typeof CoreOpenMode = CoreOpenMode;

  /** Whether an index is created or added to. */
  export type OpenMode = CoreOpenMode;
}
