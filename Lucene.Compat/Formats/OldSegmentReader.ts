import type { BinaryDocValues } from '../../Lucene/Codecs/Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import type { FieldInfos } from '../../Lucene/Codecs/Api/FieldInfos';
import type { StoredFields } from '../../Lucene/Codecs/Api/StoredFields';
import type { Terms } from '../../Lucene/Codecs/Api/Terms';
import type { TermVectors } from '../../Lucene/Codecs/Api/TermVectors';
import { NormValues } from '../../Lucene/Codecs/Norms/NormValues';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import { CloseNotifier } from '../../Lucene/Index/CloseNotifier';
import type { IndexReader } from '../../Lucene/Index/IndexReader';
import { LeafReader } from '../../Lucene/Index/LeafReader';
import type { Directory } from '../../Lucene/Store/Directory';
import type { Bits } from '../../Lucene/Util/Bits';
import { closeQuietly } from '../../Lucene/Util/Closeable';
import type { Column } from './Columns/Column';
import { binaryOf, numericOf, sortedNumericOf, sortedOf, sortedSetOf } from './Columns/iterators';
import type { SegmentEntry } from './Commits/SegmentEntry';
import { OpenFiles } from './Files/FileSet';
import { hasFooter, verifyChecksum } from './Files/headers';
import { openSegment, type SegmentParts } from './openSegment';

/** One segment that Lucene or Lucene.NET wrote, as a leaf of the engine. */
export class OldSegmentReader extends LeafReader {
  readonly files: OpenFiles;
  private readonly parts: SegmentParts;
  private readonly liveCount: number;
  private readonly coreHelper = new CloseNotifier();
  private readonly readerHelper = new CloseNotifier();

  /** `names` are all that the directory holds. */
  constructor(
    private readonly home: Directory,
    readonly entry: SegmentEntry,
    names: ReadonlySet<string>,
  ) {
    super();
    this.files = new OpenFiles(home, names);
    try {
      this.parts = openSegment(entry, this.files);
    } catch (error) {
      closeQuietly(this.files);
      throw error;
    }
    this.liveCount = this.parts.liveDocs?.cardinality() ?? entry.maxDoc;
  }

  private open(): SegmentParts {
    this.ensureOpen();
    return this.parts;
  }

  getSegmentName(): string {
    return this.entry.name;
  }

  directory(): Directory {
    return this.home;
  }

  fileNames(): string[] {
    return [...this.files.opened.keys()];
  }

  sizeInBytes(): number {
    return [...this.files.opened.values()].reduce((sum, file) => sum + file.length, 0);
  }

  maxDoc(): number {
    return this.entry.maxDoc;
  }

  numDocs(): number {
    return this.liveCount;
  }

  getLiveDocs(): Bits | null {
    return this.open().liveDocs;
  }

  getFieldInfos(): FieldInfos {
    return this.open().fields.infos;
  }

  terms(field: string): Terms | null {
    return this.open().terms.get(field)?.() ?? null;
  }

  storedFields(): StoredFields {
    return this.open().stored;
  }

  termVectors(): TermVectors {
    return this.open().vectors;
  }

  getNormValues(field: string): NumericDocValues | null {
    const norms = this.open().norms.get(field);
    return norms === undefined ? null : new NormValues(norms());
  }

  private column(field: string, type: DocValuesType): Column | null {
    const { fields, docValues } = this.open();
    if (fields.infos.fieldInfo(field)?.getDocValuesType() !== type) return null;
    const column = docValues.get(field)?.();
    const isNumeric = type === DocValuesType.NUMERIC || type === DocValuesType.SORTED_NUMERIC;
    if (column?.[isNumeric ? 'longs' : type === DocValuesType.BINARY ? 'bytes' : 'ords']) return column;
    throw fields.file.damage(`field "${field}" is said to have doc values of type ${type}, but has none`);
  }

  getNumericDocValues(field: string): NumericDocValues | null {
    return numericOf(this.column(field, DocValuesType.NUMERIC), this.maxDoc());
  }

  getBinaryDocValues(field: string): BinaryDocValues | null {
    return binaryOf(this.column(field, DocValuesType.BINARY), this.maxDoc());
  }

  getSortedDocValues(field: string): SortedDocValues | null {
    return sortedOf(this.column(field, DocValuesType.SORTED), this.maxDoc());
  }

  getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return sortedNumericOf(this.column(field, DocValuesType.SORTED_NUMERIC), this.maxDoc());
  }

  getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return sortedSetOf(this.column(field, DocValuesType.SORTED_SET), this.maxDoc());
  }

  getPointValues(): null {
    return null;
  }

  /** Only files of Lucene 4.8 and later have checksums. */
  checkIntegrity(): void {
    this.ensureOpen();
    for (const file of this.files.opened.values()) if (hasFooter(file)) verifyChecksum(file);
  }

  getCoreCacheHelper(): IndexReader.CacheHelper {
    return this.coreHelper;
  }

  getReaderCacheHelper(): IndexReader.CacheHelper {
    return this.readerHelper;
  }

  protected doClose(): void {
    this.files.close();
  }

  protected override notifyReaderClosedListeners(): void {
    this.coreHelper.close();
    this.readerHelper.close();
  }

  override toString(): string {
    const deleted = this.hasDeletions() ? `/${this.numDeletedDocs()}` : '';
    return `${this.entry.name}(${this.entry.release ?? '?'}):${this.entry.isCompound ? 'c' : 'C'}${this.maxDoc()}${deleted}`;
  }
}
