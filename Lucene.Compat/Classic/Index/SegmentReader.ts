import { NormEncoding } from '../../../Lucene/Codecs/Api/NormEncoding';
import type { StoredFields } from '../../../Lucene/Codecs/Api/StoredFields';
import { type FieldNorms, NEUTRAL_CLASSIC_NORM, translateNorm } from '../../../Lucene/Codecs/Norms/FieldNorms';
import { normsOf } from '../../../Lucene/Codecs/Norms/NormValues';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { SegmentReader as CoreSegmentReader } from '../../../Lucene/Index/SegmentReader';
import { IllegalStateException, UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { compareStrings } from '../../../Lucene/Util/Objects';
import type { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import { asClassicDirectory, type Directory } from '../../Common/Store/Directory';
import { FieldInfos } from './FieldInfos';
import { toClassicInfo } from './IndexOptionsMapping';
import { IndexReader } from './IndexReader';
import { copyNorms } from './restoreOverloads';
import { loadDocument } from './Segment/DocumentLoader';
import { EditedLeaf } from './Segment/EditedLeaf';
import { SegmentTermDocs } from './Segment/SegmentTermDocs';
import { SegmentTermEnum } from './Segment/SegmentTermEnum';
import type { Term } from './Term';
import type { TermDocs } from './TermDocs';
import type { TermEnum } from './TermEnum';
import type { TermPositions } from './TermPositions';
import { mapVectors } from './Vectors/mapVectors';
import { type TermFreqVector, VectorCollector } from './Vectors/TermFreqVector';
import type { TermVectorMapper } from './Vectors/TermVectorMapper';
import { expectTerm } from '../../../Lucene/Util/Arguments';

/** The error for a change through a read-only reader. */
export function readOnlyError(): Error {
  return new UnsupportedOperationException(
    'This IndexReader cannot make any changes to the index (it was opened with readOnly = true)',
  );
}

/** One segment of an index, as `getSequentialSubReaders` returns it. Modern replacement: `LeafReader`. */
export class SegmentReader extends IndexReader {
  readonly #segment: LeafReader;
  readonly #ownsSegment: boolean;
  readonly #beforeChange: (() => void) | null;
  #edited: EditedLeaf | null = null;
  #deletesKey: object;
  #fields: FieldInfos | null = null;
  #indexedFields: string[] | null = null;
  #storedFields: StoredFields | null = null;
  /** Norms that the modern API wrote, in the classic encoding. */
  #translatedNorms: Map<string, Uint8Array> | null = null;

  /**
   * `beforeChange` takes the write lock; without it the reader is read-only.
   * @internal
   */
  constructor(segment: LeafReader, ownsSegment: boolean, beforeChange: (() => void) | null, model?: SegmentReader) {
    super();
    this.#segment = segment;
    this.#ownsSegment = ownsSegment;
    this.#beforeChange = beforeChange;
    if (model !== undefined && model.#edited !== null) this.#edited = new EditedLeaf(segment, model.#edited);
    this.#deletesKey = this.#edited ?? segment.getReaderCacheHelper()?.getKey() ?? this;
  }

  /** @internal */
  override coreLeaf(): LeafReader {
    return this.#edited ?? this.#segment;
  }

  /**
   * The segment as it was opened.
   * @internal
   */
  unedited(): LeafReader {
    return this.#segment;
  }

  #open(): LeafReader {
    this.ensureOpen();
    return this.coreLeaf();
  }

  /** The name of the segment, such as `_3`. */
  getSegmentName(): string {
    return (this.#segment as Partial<CoreSegmentReader>).getSegmentName?.() ?? String(this.#segment);
  }

  override directory(): Directory {
    return this.#segment instanceof CoreSegmentReader
      ? asClassicDirectory(this.#segment.directory())
      : super.directory();
  }

  override getCoreCacheKey(): object {
    return this.#segment.getCoreCacheHelper()?.getKey() ?? this;
  }

  override getDeletesCacheKey(): object {
    return this.#deletesKey;
  }

  maxDoc(): number {
    return this.#segment.maxDoc();
  }

  numDocs(): number {
    return this.coreLeaf().numDocs();
  }

  hasDeletions(): boolean {
    return this.numDocs() < this.maxDoc();
  }

  isDeleted(doc: number): boolean {
    this.checkDocument(doc);
    return this.hasDeletions() && this.coreLeaf().getLiveDocs()?.get(doc) === false;
  }

  getFieldInfos(): FieldInfos {
    if (this.#fields !== null) return this.#fields;
    const fields = new FieldInfos();
    for (const info of this.#segment.getFieldInfos()) fields.add(toClassicInfo(info));
    return (this.#fields = fields);
  }

  document(doc: number, fieldSelector?: FieldSelector | null): Document {
    this.checkDocument(doc);
    return loadDocument(
      (visitor) => {
        const leaf = this.#open();
        (this.#storedFields ??= leaf.storedFields()).visitDocument(doc, visitor);
      },
      this.getFieldInfos(),
      fieldSelector ?? null,
    );
  }

  #norms(field: string): FieldNorms | null {
    const leaf = this.#open();
    const values = leaf.getNormValues(field);
    return values === null
      ? null
      : normsOf(values, leaf.maxDoc(), leaf.getFieldInfos().fieldInfo(field)?.normEncoding ?? NormEncoding.LENGTH);
  }

  override hasNorms(field: string): boolean {
    return this.#open().getFieldInfos().fieldInfo(field)?.hasNorms() ?? false;
  }

  norms(field: string, bytes?: Uint8Array, offset?: number): Uint8Array | null {
    if (bytes !== undefined) return copyNorms(this.norms(field), this.maxDoc(), bytes, offset);
    const norms = this.#norms(field);
    if (norms === null || norms.encoding === NormEncoding.CLASSIC) return norms?.bytes ?? null;
    const translated = (this.#translatedNorms ??= new Map<string, Uint8Array>());
    if (!translated.has(field)) {
      const table = NormEncoding.CLASSIC.fromOther();
      translated.set(
        field,
        norms.bytes.map((byte, doc) => (norms.present?.get(doc) === false ? NEUTRAL_CLASSIC_NORM : table[byte])),
      );
    }
    return translated.get(field) as Uint8Array;
  }

  terms(from?: Term): TermEnum {
    this.ensureOpen();
    if (from != null) expectTerm(from);
    this.#indexedFields ??= [...this.getFieldNames(true)].sort(compareStrings);
    return new SegmentTermEnum(this.#segment, this.#indexedFields, from);
  }

  docFreq(term: Term): number {
    const terms = this.#open().terms(expectTerm(term).field())?.iterator();
    return terms?.seekExact(term.bytes()) ? terms.docFreq() : 0;
  }

  override getUniqueTermCount(): number {
    return [...this.getFieldNames(true)].reduce((sum, field) => sum + (this.#open().terms(field)?.size() ?? 0), 0);
  }

  termDocs(term?: Term | null): TermDocs {
    return this.#postings(term, false);
  }

  termPositions(term?: Term): TermPositions {
    return this.#postings(term, true);
  }

  #postings(term: Term | null | undefined, withPositions: boolean): TermPositions {
    this.ensureOpen();
    const postings = new SegmentTermDocs(this.#segment, () => this.#open().getLiveDocs(), withPositions);
    if (term !== undefined) postings.seek(term);
    return postings;
  }

  getTermFreqVectors(doc: number): TermFreqVector[] | null {
    const collector = new VectorCollector();
    this.getTermFreqVector(doc, collector);
    return collector.vectors.length === 0 ? null : collector.vectors;
  }

  getTermFreqVector(doc: number, field: string | TermVectorMapper, mapper?: TermVectorMapper): TermFreqVector | null {
    this.checkDocument(doc);
    const vectors = this.#open().termVectors().get(doc);
    const collector = new VectorCollector();
    if (typeof field === 'string') mapVectors(vectors, doc, field, mapper ?? collector);
    else mapVectors(vectors, doc, null, field);
    return collector.vectors[0] ?? null;
  }

  protected override acquireWriteLock(): void {
    if (this.#beforeChange === null) throw readOnlyError();
    this.#beforeChange();
  }

  #editable(): EditedLeaf {
    return (this.#edited ??= new EditedLeaf(this.#segment, this.#segment));
  }

  protected doDelete(doc: number): void {
    this.#editable().delete(doc);
    this.#deletesKey = {};
  }

  protected doUndeleteAll(): void {
    this.#editable().undeleteAll();
    this.#deletesKey = {};
  }

  protected doSetNorm(doc: number, field: string, value: number): void {
    const current = this.#norms(field);
    if (current === null) throw new IllegalStateException(`Cannot setNorm for field ${field}: norms were omitted`);
    const norms = this.#editable().ownNorms(field, current);
    norms.set(doc, translateNorm(value, NormEncoding.CLASSIC, norms.encoding));
    this.#translatedNorms?.delete(field);
  }

  protected doCommit(): void {
    // The reader of the whole index commits the changes of all its segments together.
  }

  protected doClose(): void {
    if (this.#ownsSegment) this.#segment.close();
  }

  override toString(): string {
    return `${this.hasChanges ? '*' : ''}${String(this.#segment)}`;
  }
}
