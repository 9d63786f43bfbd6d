import type { Analyzer } from '../Analysis/Analyzer';
import { StandardAnalyzer } from '../Analysis/Standard/StandardAnalyzer';
import type { Lucene912Codec } from '../Codecs/StoredFields/Lucene912Codec';
import type { Similarity } from '../Search/Similarities/Similarity';
import { IllegalArgumentException, IllegalStateException } from '../Util/Exceptions';
import { InfoStream, PrintStreamInfoStream, type TextOutput } from '../Util/InfoStream';
import type { IndexCommit } from './Commits/IndexCommit';
import type { IndexDeletionPolicy } from './Commits/IndexDeletionPolicy';
import type { LeafSorter } from './DirectoryReader';
import {
  DEFAULT_RAM_BUFFER_SIZE_MB,
  DISABLE_AUTO_FLUSH,
  LiveIndexWriterConfig,
  present,
} from './LiveIndexWriterConfig';
import type { MergeScheduler } from './Merging/MergeScheduler';
import { OpenMode as Mode } from './Writing/OpenMode';
import { expectAnalyzer } from '../Util/Arguments';

/** The settings for one `IndexWriter`. Setters return the configuration, so calls can be chained. */
export class IndexWriterConfig extends LiveIndexWriterConfig {
  /** Turns off flushing by memory or by document count. */
  static readonly DISABLE_AUTO_FLUSH: number = DISABLE_AUTO_FLUSH;
  /** By default the number of documents causes no flush. */
  static readonly DEFAULT_MAX_BUFFERED_DOCS: number = DISABLE_AUTO_FLUSH;
  /** The size of the buffer unless it is set. */
  static readonly DEFAULT_RAM_BUFFER_SIZE_MB: number = DEFAULT_RAM_BUFFER_SIZE_MB;
  /** By default `close()` commits. */
  static readonly DEFAULT_COMMIT_ON_CLOSE: boolean = true;

  private taken = false;

  /** Default settings with `analyzer`, or with a `StandardAnalyzer`. */
  constructor(analyzer: Analyzer | null = new StandardAnalyzer()) {
    super(analyzer as Analyzer);
    if (analyzer !== null) expectAnalyzer(analyzer);
  }

  /** @internal */
  take(): void {
    if (this.taken) throw new IllegalStateException('do not share IndexWriterConfig instances across IndexWriters');
    this.taken = true;
  }

  /** Sets whether the writer creates an index or continues one. */
  setOpenMode(openMode: IndexWriterConfig.OpenMode): this {
    if (!(present(openMode, 'openMode') instanceof Mode)) {
      throw new IllegalArgumentException(`expected an IndexWriterConfig.OpenMode, got ${String(openMode)}`);
    }
    this.fixed.openMode = openMode;
    return this;
  }

  /** Sets what decides which commits are kept; by default only the newest is. */
  setIndexDeletionPolicy(delPolicy: IndexDeletionPolicy): this {
    this.fixed.deletionPolicy = present(delPolicy, 'indexDeletionPolicy');
    return this;
  }

  /** Starts the writer from an older commit. Its next commit undoes all that came after. */
  setIndexCommit(commit: IndexCommit | null): this {
    this.fixed.commit = commit ?? null;
    return this;
  }

  /** Sets what computes the norms; `BM25Similarity` by default. */
  setSimilarity(similarity: Similarity): this {
    this.similarity = present(similarity, 'similarity');
    return this;
  }

  /** Sets what runs the merges; a `SerialMergeScheduler` by default. */
  setMergeScheduler(mergeScheduler: MergeScheduler): this {
    this.fixed.mergeScheduler = present(mergeScheduler, 'mergeScheduler');
    return this;
  }

  /** Sets how stored fields are compressed. */
  setCodec(codec: Lucene912Codec): this {
    this.fixed.codec = present(codec, 'codec');
    return this;
  }

  /** Sends messages about flushes, merges and commits to an `InfoStream`, or to a stream such as `process.stderr`. */
  setInfoStream(infoStream: InfoStream | TextOutput): this {
    if (infoStream == null) {
      throw new IllegalArgumentException(
        'Cannot set InfoStream implementation to null. To disable logging use InfoStream.NO_OUTPUT',
      );
    }
    this.fixed.infoStream = infoStream instanceof InfoStream ? infoStream : new PrintStreamInfoStream(infoStream);
    return this;
  }

  /** Sets whether `close()` commits, as it does by default, or discards. */
  setCommitOnClose(commitOnClose: boolean): this {
    this.fixed.commitOnClose = commitOnClose;
    return this;
  }

  /** Has no effect: a writer always keeps the segments open that it has read. */
  setReaderPooling(readerPooling: boolean): this {
    this.fixed.readerPooling = readerPooling;
    return this;
  }

  /** Sets the order of the segments in near-real-time readers. */
  setLeafSorter(leafSorter: LeafSorter | null): this {
    this.fixed.leafSorter = leafSorter ?? null;
    return this;
  }

  /** With 0, a commit is written before its small segments are merged. Any greater value waits for those merges. */
  setMaxFullFlushMergeWaitMillis(milliseconds: number): this {
    this.fixed.mergeWaitMillis = Number(milliseconds);
    return this;
  }
}

/** The nested types of `IndexWriterConfig`. */
export namespace IndexWriterConfig {
  /** What a writer does about an index that is, or is not, in its directory. */
  export const OpenMode: typeof Mode = Mode;
  /** What a writer does about an index that is, or is not, in its directory. */
  export type OpenMode = Mode;
}
