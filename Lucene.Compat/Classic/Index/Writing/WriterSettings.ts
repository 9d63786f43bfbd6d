import type { FieldInvertState } from '../../../../Lucene/Index/Inverter/FieldInvertState';
import { LogMergePolicy } from '../../../../Lucene/Index/Merging/LogMergePolicy';
import type { MergePolicy } from '../../../../Lucene/Index/Merging/MergePolicy';
import type { MergeScheduler } from '../../../../Lucene/Index/Merging/MergeScheduler';
import { Closeable } from '../../../../Lucene/Util/Closeable';
import { IllegalArgumentException, requireNonNull } from '../../../../Lucene/Util/Exceptions';
import { InfoStream } from '../../../../Lucene/Util/InfoStream';
import { warnOnce } from '../../../Common/warnOnce';
import type { Analyzer } from '../../Analysis/Analyzer';
import { NormWriter } from '../../Search/Lowering/NormWriter';
import type { Similarity } from '../../Search/Similarity';
import { printLine, type PrintStream } from '../../../Common/PrintStream';
import type { IndexWriter } from '../IndexWriter';
import { IndexWriterConfig } from '../IndexWriterConfig';
import { LogDocMergePolicy } from '../../../Common/MergePolicies';
import { MaxFieldLength } from './MaxFieldLength';

const DEFAULT_LIMIT = MaxFieldLength.LIMITED.getLimit();
let defaultInfoStream: PrintStream | null = null;

/** Norms see the length of every field, so this is where a limit that the caller never chose comes to light. */
class TruncationWatch extends NormWriter {
  override computeNorm(state: FieldInvertState): number {
    if (state.getLength() >= DEFAULT_LIMIT) {
      warnOnce(
        `Only the first ${DEFAULT_LIMIT} tokens of field "${state.getName()}" are indexed, as this IndexWriter constructor ` +
          'always did. Pass IndexWriter.MaxFieldLength.UNLIMITED, or call setMaxFieldLength.',
      );
    }
    return super.computeNorm(state);
  }
}

/** The setters of `IndexWriter`, which `IndexWriterConfig` took over in Lucene 3.1. Modern replacement: `LiveIndexWriterConfig`. */
export abstract class WriterSettings extends Closeable {
  /** Turns off one of the triggers of a flush. */
  static readonly DISABLE_AUTO_FLUSH: number = -1;
  /** The default of `getMaxBufferedDocs`. */
  static readonly DEFAULT_MAX_BUFFERED_DOCS: number = -1;
  /** The default of `getMaxBufferedDeleteTerms`. */
  static readonly DEFAULT_MAX_BUFFERED_DELETE_TERMS: number = -1;
  /** The default of `getRAMBufferSizeMB`. */
  static readonly DEFAULT_RAM_BUFFER_SIZE_MB: number = 16;
  /** The default of `getMaxFieldLength` in Lucene 3.6: no limit. */
  static readonly DEFAULT_MAX_FIELD_LENGTH: number = MaxFieldLength.UNLIMITED.getLimit();
  /** The default of `getTermIndexInterval`. */
  static readonly DEFAULT_TERM_INDEX_INTERVAL: number = 128;
  /** The default of `getMergeFactor`. */
  static readonly DEFAULT_MERGE_FACTOR: number = 10;
  /** The default of `getMaxMergeDocs`. */
  static readonly DEFAULT_MAX_MERGE_DOCS: number = LogMergePolicy.DEFAULT_MAX_MERGE_DOCS;

  readonly #config: IndexWriterConfig;
  #infoStream = defaultInfoStream;
  #useCompoundFile = true;
  #limitIsImplied: boolean;

  /** Takes over `config`. A null limit is the 10,000 tokens that the oldest constructors imply. */
  protected constructor(config: IndexWriterConfig, maxFieldLength: MaxFieldLength | null) {
    super();
    this.#config = config;
    this.#limitIsImplied = maxFieldLength === null;
    config.core().maxTokensPerField = maxFieldLength?.getLimit() ?? DEFAULT_LIMIT;
    this.#applySimilarity(config.getSimilarity());
    const log = { isEnabled: () => this.verbose(), message: (_component: string, text: string) => this.message(text) };
    config.core().setInfoStream(Object.assign(Object.create(InfoStream.NO_OUTPUT) as InfoStream, log));
  }

  /** The lock timeout of new writers, in milliseconds. */
  static get WRITE_LOCK_TIMEOUT(): number {
    return IndexWriterConfig.WRITE_LOCK_TIMEOUT;
  }

  /** Changes it. */
  static set WRITE_LOCK_TIMEOUT(milliseconds: number) {
    IndexWriterConfig.WRITE_LOCK_TIMEOUT = milliseconds;
  }

  /** Sets the lock timeout of new writers, in milliseconds. */
  static setDefaultWriteLockTimeout(milliseconds: number): void {
    IndexWriterConfig.WRITE_LOCK_TIMEOUT = milliseconds;
  }

  /** The lock timeout of new writers, in milliseconds. */
  static getDefaultWriteLockTimeout(): number {
    return IndexWriterConfig.WRITE_LOCK_TIMEOUT;
  }

  /** Sets where new writers log; null is nowhere. */
  static setDefaultInfoStream(infoStream: PrintStream | null): void {
    defaultInfoStream = infoStream;
  }

  /** Where new writers log, or null. */
  static getDefaultInfoStream(): PrintStream | null {
    return defaultInfoStream;
  }

  /** Throws if the writer is closed. */
  protected abstract ensureOpen(): void;

  /** The writer's own settings. Changes to the buffers, the similarity and the merge policy take effect at once. */
  getConfig(): IndexWriterConfig {
    this.ensureOpen();
    return this.#config;
  }

  /** The analyzer of tokenized fields. */
  getAnalyzer(): Analyzer {
    return this.getConfig().getAnalyzer();
  }

  /** Sets where flushes, merges and commits are logged; null is nowhere. */
  setInfoStream(infoStream: PrintStream | null): void {
    this.#infoStream = infoStream ?? null;
  }

  /** Where the writer logs, or null. */
  getInfoStream(): PrintStream | null {
    return this.#infoStream;
  }

  /** Whether the writer logs. */
  verbose(): boolean {
    return this.#infoStream !== null;
  }

  /** Adds a line to the log, if there is one. */
  message(message: string): void {
    if (this.#infoStream !== null) printLine(this.#infoStream, `IW [${new Date().toISOString()}]: ${message}`);
  }

  #applySimilarity(similarity: Similarity): void {
    this.#config.setSimilarity(similarity);
    if (this.#limitIsImplied) this.#config.core().setSimilarity(new TruncationWatch(this.#config.getSimilarity()));
  }

  /** Chooses what computes the norms of further documents. */
  setSimilarity(similarity: Similarity): void {
    this.ensureOpen();
    this.#applySimilarity(similarity);
  }

  /** What computes norms. */
  getSimilarity(): Similarity {
    return this.getConfig().getSimilarity();
  }

  /** Indexes only so many tokens of each field of further documents. */
  setMaxFieldLength(maxFieldLength: number): void {
    this.getConfig().core().maxTokensPerField = maxFieldLength;
    this.#limitIsImplied = false;
    this.#applySimilarity(this.getSimilarity());
  }

  /** How many tokens of each field are indexed. */
  getMaxFieldLength(): number {
    return this.getConfig().core().maxTokensPerField;
  }

  /** Flushes a segment when it has this many documents. */
  setMaxBufferedDocs(count: number): void {
    const policy = this.getConfig().setMaxBufferedDocs(count).getMergePolicy();
    if (count > 0 && policy instanceof LogDocMergePolicy) policy.setMinMergeDocs(count);
  }

  /** The number of documents at which a segment is flushed. */
  getMaxBufferedDocs(): number {
    return this.getConfig().getMaxBufferedDocs();
  }

  /** Flushes a segment when buffered changes take this much memory. */
  setRAMBufferSizeMB(megabytes: number): void {
    this.getConfig().setRAMBufferSizeMB(megabytes);
  }

  /** The memory at which a segment is flushed. */
  getRAMBufferSizeMB(): number {
    return this.getConfig().getRAMBufferSizeMB();
  }

  /** Flushes when this many deletions are buffered. */
  setMaxBufferedDeleteTerms(count: number): void {
    this.getConfig().setMaxBufferedDeleteTerms(count);
  }

  /** The number of buffered deletions that causes a flush. */
  getMaxBufferedDeleteTerms(): number {
    return this.getConfig().getMaxBufferedDeleteTerms();
  }

  /** Chooses what selects merges. */
  setMergePolicy(policy: MergePolicy): void {
    this.getConfig().setMergePolicy(requireNonNull(policy, 'MergePolicy must be non-null'));
    this.setMaxBufferedDocs(this.getMaxBufferedDocs());
  }

  /** What selects merges. */
  getMergePolicy(): MergePolicy {
    return this.getConfig().getMergePolicy();
  }

  /** Chooses what runs merges. */
  setMergeScheduler(scheduler: MergeScheduler): void {
    this.getConfig().setMergeScheduler(requireNonNull(scheduler, 'MergeScheduler must be non-null'));
  }

  /** What runs merges. */
  getMergeScheduler(): MergeScheduler {
    return this.getConfig().getMergeScheduler();
  }

  #logPolicy(): LogMergePolicy {
    const policy = this.getMergePolicy();
    if (policy instanceof LogMergePolicy) return policy;
    throw new IllegalArgumentException(
      'this method can only be called when the merge policy is the default LogMergePolicy',
    );
  }

  /** Sets how many segments are merged at a time. It needs a `LogMergePolicy`. */
  setMergeFactor(mergeFactor: number): void {
    this.#logPolicy().setMergeFactor(mergeFactor);
  }

  /** How many segments are merged at a time. */
  getMergeFactor(): number {
    return this.#logPolicy().getMergeFactor();
  }

  /** Keeps merges from making segments of more documents. It needs a `LogMergePolicy`. */
  setMaxMergeDocs(count: number): void {
    this.#logPolicy().setMaxMergeDocs(count);
  }

  /** The greatest number of documents that a merge may join. */
  getMaxMergeDocs(): number {
    return this.#logPolicy().getMaxMergeDocs();
  }

  /** Has `warmer` shown each merged segment before readers see it. */
  setMergedSegmentWarmer(warmer: IndexWriter.IndexReaderWarmer | null): void {
    this.getConfig().setMergedSegmentWarmer(warmer);
  }

  /** What is shown merged segments, or null. */
  getMergedSegmentWarmer(): IndexWriter.IndexReaderWarmer | null {
    return this.getConfig().getMergedSegmentWarmer();
  }

  /** Has no effect: a segment is always one file. */
  setUseCompoundFile(useCompoundFile: boolean): void {
    this.#useCompoundFile = useCompoundFile;
  }

  /** What `setUseCompoundFile` was given. */
  getUseCompoundFile(): boolean {
    return this.#useCompoundFile;
  }

  /** Has no effect, as no term index is held in memory. */
  setTermIndexInterval(interval: number): void {
    this.getConfig().setTermIndexInterval(interval);
  }

  /** What `setTermIndexInterval` was given. */
  getTermIndexInterval(): number {
    return this.getConfig().getTermIndexInterval();
  }

  /** Has no effect, as no term index is held in memory. */
  setReaderTermsIndexDivisor(divisor: number): void {
    this.getConfig().setReaderTermsIndexDivisor(divisor);
  }

  /** What `setReaderTermsIndexDivisor` was given. */
  getReaderTermsIndexDivisor(): number {
    return this.getConfig().getReaderTermsIndexDivisor();
  }

  /** Has no effect, as the writer has its lock already. */
  setWriteLockTimeout(milliseconds: number): void {
    this.getConfig().setWriteLockTimeout(milliseconds);
  }

  /** How long opening would wait for the lock, in milliseconds. */
  getWriteLockTimeout(): number {
    return this.getConfig().getWriteLockTimeout();
  }

  /** `getMaxFieldLength` as the public field of Lucene 1.4. */
  get maxFieldLength(): number {
    return this.getMaxFieldLength();
  }

  /** Changes it. */
  set maxFieldLength(count: number) {
    this.setMaxFieldLength(count);
  }

  /** `getMergeFactor` as the public field of Lucene 1.4. */
  get mergeFactor(): number {
    return this.getMergeFactor();
  }

  /** Changes it. */
  set mergeFactor(count: number) {
    this.setMergeFactor(count);
  }

  /** `getMaxBufferedDocs` as the public field of Lucene 1.4. */
  get minMergeDocs(): number {
    return this.getMaxBufferedDocs();
  }

  /** Changes it. */
  set minMergeDocs(count: number) {
    this.setMaxBufferedDocs(count);
  }

  /** `getMaxMergeDocs` as the public field of Lucene 1.4. */
  get maxMergeDocs(): number {
    return this.getMaxMergeDocs();
  }

  /** Changes it. */
  set maxMergeDocs(count: number) {
    this.setMaxMergeDocs(count);
  }

  /** `getInfoStream` as the public field of Lucene 1.4. */
  get infoStream(): PrintStream | null {
    return this.getInfoStream();
  }

  /** Changes it. */
  set infoStream(stream: PrintStream | null) {
    this.setInfoStream(stream);
  }
}
