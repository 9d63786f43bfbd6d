import type { Analyzer } from '../Analysis/Analyzer';
import { Lucene912Codec } from '../Codecs/StoredFields/Lucene912Codec';
import type { Similarity } from '../Search/Similarities/Similarity';
import { IllegalArgumentException } from '../Util/Exceptions';
import { InfoStream } from '../Util/InfoStream';
import { MAX_INT } from '../Util/JavaNumbers';
import type { IndexCommit } from './Commits/IndexCommit';
import { type IndexDeletionPolicy, KeepOnlyLastCommitDeletionPolicy } from './Commits/IndexDeletionPolicy';
import type { LeafSorter } from './DirectoryReader';
import type { IndexWriter } from './IndexWriter';
import type { TokenRules } from './Inverter/InverterSettings';
import type { MergePolicy } from './Merging/MergePolicy';
import { type MergeScheduler, SerialMergeScheduler } from './Merging/MergeScheduler';
import { TieredMergePolicy } from './Merging/TieredMergePolicy';
import { SearchBridge } from './SearchBridge';
import { OpenMode } from './Writing/OpenMode';
import { type SchemaPolicy, STRICT_SCHEMA } from './Writing/SchemaPolicy';

export const DISABLE_AUTO_FLUSH = -1;
export const DEFAULT_RAM_BUFFER_SIZE_MB = 16;

export function present<T>(value: T | null | undefined, name: string): T {
  if (value == null) throw new IllegalArgumentException(`${name} must not be null`);
  return value;
}

/** The settings of a writer that is open. Those with a setter here may still be changed. */
export class LiveIndexWriterConfig {
  /**
   * This and the next three are read for each document.
   * @internal
   */
  analyzer: Analyzer;
  /** @internal */
  similarity: Similarity = SearchBridge.defaultSimilarity();
  /** @internal */
  maxTokensPerField: number = MAX_INT;
  /** @internal */
  tokenRules: TokenRules = 'modern';
  /** @internal */
  schemaPolicy: SchemaPolicy = STRICT_SCHEMA;
  /** @internal */
  protected readonly fixed = {
    openMode: OpenMode.CREATE_OR_APPEND,
    deletionPolicy: new KeepOnlyLastCommitDeletionPolicy() as IndexDeletionPolicy,
    commit: null as IndexCommit | null,
    mergeScheduler: new SerialMergeScheduler() as MergeScheduler,
    codec: new Lucene912Codec(),
    infoStream: InfoStream.getDefault(),
    commitOnClose: true,
    readerPooling: true,
    leafSorter: null as LeafSorter | null,
    mergeWaitMillis: 500,
  };
  private ramBufferSizeMB = DEFAULT_RAM_BUFFER_SIZE_MB;
  private maxBufferedDocs = DISABLE_AUTO_FLUSH;
  private mergePolicy: MergePolicy = new TieredMergePolicy();
  private warmer: IndexWriter.IndexReaderWarmer | null = null;
  private useCompoundFile = true;

  /** @internal */
  constructor(analyzer: Analyzer) {
    this.analyzer = analyzer;
  }

  /** Sets how much memory buffered documents and deletions may take before they are flushed; 16 MB by default. */
  setRAMBufferSizeMB(megabytes: number): this {
    if (megabytes !== DISABLE_AUTO_FLUSH && !(megabytes > 0)) {
      throw new IllegalArgumentException('ramBufferSize should be > 0.0 MB when enabled');
    }
    requireTrigger(megabytes, this.maxBufferedDocs);
    this.ramBufferSizeMB = megabytes;
    return this;
  }

  /** The memory at which the buffer is flushed, or `DISABLE_AUTO_FLUSH`. */
  getRAMBufferSizeMB(): number {
    return this.ramBufferSizeMB;
  }

  /** Also flushes whenever this many documents are buffered. Off by default. */
  setMaxBufferedDocs(count: number): this {
    if (count !== DISABLE_AUTO_FLUSH && !(count >= 2)) {
      throw new IllegalArgumentException('maxBufferedDocs must at least be 2 when enabled');
    }
    requireTrigger(this.ramBufferSizeMB, count);
    this.maxBufferedDocs = count;
    return this;
  }

  /** The number of documents at which the buffer is flushed, or `DISABLE_AUTO_FLUSH`. */
  getMaxBufferedDocs(): number {
    return this.maxBufferedDocs;
  }

  /** Sets what chooses the segments to merge; a `TieredMergePolicy` by default. */
  setMergePolicy(mergePolicy: MergePolicy): this {
    this.mergePolicy = present(mergePolicy, 'mergePolicy');
    return this;
  }

  /** What chooses the segments to merge. */
  getMergePolicy(): MergePolicy {
    return this.mergePolicy;
  }

  /** Sets what sees each merged segment before near-real-time readers do. */
  setMergedSegmentWarmer(warmer: IndexWriter.IndexReaderWarmer | null): this {
    this.warmer = warmer ?? null;
    return this;
  }

  /** What sees each merged segment before near-real-time readers do, or null. */
  getMergedSegmentWarmer(): IndexWriter.IndexReaderWarmer | null {
    return this.warmer;
  }

  /** Has no effect: a segment is always one file. */
  setUseCompoundFile(useCompoundFile: boolean): this {
    this.useCompoundFile = useCompoundFile;
    return this;
  }

  /** The value of `setUseCompoundFile`. */
  getUseCompoundFile(): boolean {
    return this.useCompoundFile;
  }

  /** What turns text into terms. */
  getAnalyzer(): Analyzer {
    return this.analyzer;
  }

  /** What computes the norms. */
  getSimilarity(): Similarity {
    return this.similarity;
  }

  /** Whether the writer creates an index or continues one. */
  getOpenMode(): OpenMode {
    return this.fixed.openMode;
  }

  /** What decides which commits are kept. */
  getIndexDeletionPolicy(): IndexDeletionPolicy {
    return this.fixed.deletionPolicy;
  }

  /** The commit that the writer starts from, or null for the newest. */
  getIndexCommit(): IndexCommit | null {
    return this.fixed.commit;
  }

  /** What runs the merges. */
  getMergeScheduler(): MergeScheduler {
    return this.fixed.mergeScheduler;
  }

  /** How stored fields are compressed. */
  getCodec(): Lucene912Codec {
    return this.fixed.codec;
  }

  /** Where the writer's messages go. */
  getInfoStream(): InfoStream {
    return this.fixed.infoStream;
  }

  /** Whether `close()` commits. */
  getCommitOnClose(): boolean {
    return this.fixed.commitOnClose;
  }

  /** The value of `setReaderPooling`. */
  getReaderPooling(): boolean {
    return this.fixed.readerPooling;
  }

  /** The order of the segments in near-real-time readers, or null. */
  getLeafSorter(): LeafSorter | null {
    return this.fixed.leafSorter;
  }

  /** Above 0 if small segments are merged before a commit. */
  getMaxFullFlushMergeWaitMillis(): number {
    return this.fixed.mergeWaitMillis;
  }

  /** The main settings, one to a line. */
  toString(): string {
    const { ramBufferSizeMB, maxBufferedDocs, mergePolicy } = this;
    const { openMode, commitOnClose, deletionPolicy, mergeScheduler } = this.fixed;
    const classes = { analyzer: this.analyzer, similarity: this.similarity, delPolicy: deletionPolicy, mergeScheduler };
    return [
      ...Object.entries(classes).map(([name, value]) => `${name}=${value?.constructor.name ?? null}\n`),
      ...Object.entries({ ramBufferSizeMB, maxBufferedDocs, openMode, mergePolicy, commitOnClose }).map(
        ([name, value]) => `${name}=${String(value)}\n`,
      ),
    ].join('');
  }
}

function requireTrigger(megabytes: number, count: number): void {
  if (megabytes === DISABLE_AUTO_FLUSH && count === DISABLE_AUTO_FLUSH) {
    throw new IllegalArgumentException('at least one of ramBufferSize and maxBufferedDocs must be enabled');
  }
}
