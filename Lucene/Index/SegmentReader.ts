import type { BinaryDocValues } from '../Codecs/Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../Codecs/Api/DocValues/SortedSetDocValues';
import { FieldInfos } from '../Codecs/Api/FieldInfos';
import type { PointValues } from '../Codecs/Api/PointValues';
import type { StoredFields } from '../Codecs/Api/StoredFields';
import type { Terms } from '../Codecs/Api/Terms';
import { TermVectors } from '../Codecs/Api/TermVectors';
import type { Directory } from '../Store/Directory';
import type { KnnCollector } from '../Codecs/Api/Vectors/KnnCollector';
import type { ByteVectorValues, FloatVectorValues } from '../Codecs/Api/Vectors/VectorValues';
import type { Bits } from '../Util/Bits';
import type { VectorLike } from '../Util/VectorUtil';
import { closeAll, closeQuietly } from '../Util/Closeable';
import type { FixedBitSet } from '../Util/FixedBitSet';
import { CloseNotifier } from './CloseNotifier';
import type { IndexReader } from './IndexReader';
import { LeafReader } from './LeafReader';
import { readLiveDocs } from './Segments/LiveDocsFormat';
import { SegmentCommitInfo } from './Segments/SegmentCommitInfo';
import { SegmentFile } from './Segments/SegmentFile';
import { type FieldUpdate, type FileSource, readFile, type SegmentRecord } from './Segments/SegmentRecord';

/** Reads one segment of an index, with the deletions and updates of one moment. */
export class SegmentReader extends LeafReader {
  /** @internal */
  record: SegmentRecord;
  /** @internal */
  readonly liveDocs: FixedBitSet | null;
  private readonly home: Directory;
  /** The segment's file, and then that of each update in the record. */
  private readonly files: SegmentFile[] = [];
  private readonly core: SegmentFile;
  private readonly fieldInfos: FieldInfos;
  private readonly cacheHelper = new CloseNotifier();

  /**
   * Shares with `previous`, an open reader of the same segment, the files that both have. `liveDocs`, if given, stand
   * in for the record's deletions, and must never change again.
   * @internal
   */
  constructor(
    directory: Directory,
    source: FileSource,
    record: SegmentRecord,
    previous: SegmentReader | null = null,
    liveDocs?: FixedBitSet | null,
  ) {
    super();
    this.home = directory;
    this.record = record;
    try {
      for (const ref of [record.file, ...record.updates.map((update) => update.file)]) {
        const shared = previous?.files.find((file) => file.id === ref.id);
        this.files.push(shared?.share() ?? SegmentFile.open(source, ref, record.maxDoc, ref !== record.file));
      }
      this.liveDocs = liveDocs === undefined ? loadLiveDocs(source, record, previous) : liveDocs;
    } catch (error) {
      closeQuietly(...this.files);
      throw error;
    }
    this.core = this.files[0];
    this.fieldInfos = previous?.record.updates === record.updates ? previous.fieldInfos : this.updatedFieldInfos();
  }

  private updatedFieldInfos(): FieldInfos {
    if (this.files.length === 1) return this.core.fieldInfos;
    const infos = new Map(Array.from(this.core.fieldInfos, (info) => [info.name, info]));
    this.record.updates.forEach(({ kind, field, generation }, i) => {
      const info = this.files[i + 1].fieldInfos.fieldInfo(field)?.copy();
      if (kind !== 'dv' || info === undefined) return;
      info.setDocValuesGen(generation);
      infos.set(field, info);
    });
    return new FieldInfos(infos.values());
  }

  /** The file that holds the newest doc values or norms of `field`. */
  private fileFor(kind: FieldUpdate['kind'], field: string): SegmentFile {
    this.ensureOpen();
    const { updates } = this.record;
    for (let i = 0; i < updates.length; i++) {
      if (updates[i].field === field && updates[i].kind === kind) return this.files[i + 1];
    }
    return this.core;
  }

  /** The name of the segment. */
  getSegmentName(): string {
    return this.getSegmentInfo().info.name;
  }

  /** The segment with its deletions and updates. */
  getSegmentInfo(): SegmentCommitInfo {
    return new SegmentCommitInfo(this.record);
  }

  /** The directory of the index. */
  directory(): Directory {
    return this.home;
  }

  maxDoc(): number {
    return this.record.maxDoc;
  }

  numDocs(): number {
    return this.record.maxDoc - this.record.delCount;
  }

  getLiveDocs(): Bits | null {
    this.ensureOpen();
    return this.liveDocs;
  }

  getFieldInfos(): FieldInfos {
    this.ensureOpen();
    return this.fieldInfos;
  }

  terms(field: string): Terms | null {
    this.ensureOpen();
    return this.core.postings().terms(field);
  }

  getNormValues(field: string): NumericDocValues | null {
    return this.fileFor('norms', field).norms().norms(field);
  }

  storedFields(): StoredFields {
    this.ensureOpen();
    return this.core.storedFields();
  }

  termVectors(): TermVectors {
    return this.getFieldInfos().hasVectors() ? this.core.termVectors() : TermVectors.EMPTY;
  }

  getNumericDocValues(field: string): NumericDocValues | null {
    return this.fileFor('dv', field).docValues().getNumeric(field);
  }

  getBinaryDocValues(field: string): BinaryDocValues | null {
    return this.fileFor('dv', field).docValues().getBinary(field);
  }

  getSortedDocValues(field: string): SortedDocValues | null {
    return this.fileFor('dv', field).docValues().getSorted(field);
  }

  getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return this.fileFor('dv', field).docValues().getSortedNumeric(field);
  }

  getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return this.fileFor('dv', field).docValues().getSortedSet(field);
  }

  getPointValues(field: string): PointValues | null {
    this.ensureOpen();
    return this.core.points().getValues(field);
  }

  override getFloatVectorValues(field: string): FloatVectorValues | null {
    this.ensureOpen();
    return this.core.vectors().getFloatVectorValues(field);
  }

  override getByteVectorValues(field: string): ByteVectorValues | null {
    this.ensureOpen();
    return this.core.vectors().getByteVectorValues(field);
  }

  protected override collectNearestVectors(
    field: string,
    target: VectorLike,
    knnCollector: KnnCollector,
    acceptDocs: Bits | null,
  ): void {
    this.ensureOpen();
    this.core.vectors().search(field, target, knnCollector, acceptDocs);
  }

  checkIntegrity(): void {
    this.ensureOpen();
    for (const { file } of this.files) file.checkIntegrity();
  }

  getCoreCacheHelper(): IndexReader.CacheHelper {
    return this.core.cacheHelper;
  }

  getReaderCacheHelper(): IndexReader.CacheHelper {
    return this.cacheHelper;
  }

  protected doClose(): void {
    closeAll(this.files);
  }

  protected override notifyReaderClosedListeners(): void {
    this.cacheHelper.close();
  }

  /** The segment's name, number of documents and number of deletions. */
  override toString(): string {
    return this.getSegmentInfo().toString();
  }
}

function loadLiveDocs(source: FileSource, record: SegmentRecord, previous: SegmentReader | null): FixedBitSet | null {
  if (record.deletions === null) return null;
  if (previous?.record.deletions?.id === record.deletions.id) return previous.liveDocs;
  return readFile(source, record.deletions, (file) => readLiveDocs(file, record.maxDoc, record.delCount));
}
