import type { BinaryDocValues } from '../Codecs/Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../Codecs/Api/DocValues/SortedSetDocValues';
import type { FieldInfos } from '../Codecs/Api/FieldInfos';
import {
  FilterFields as FieldsFilter,
  FilterPostingsEnum as PostingsFilter,
  FilterTerms as TermsFilter,
} from '../Codecs/Api/Filters';
import { FilterTermsEnum as TermsEnumFilter } from '../Codecs/Api/FilterTermsEnum';
import type { PointValues } from '../Codecs/Api/PointValues';
import type { StoredFields } from '../Codecs/Api/StoredFields';
import type { Terms } from '../Codecs/Api/Terms';
import type { TermVectors } from '../Codecs/Api/TermVectors';
import type { KnnCollector } from '../Codecs/Api/Vectors/KnnCollector';
import type { ByteVectorValues, FloatVectorValues } from '../Codecs/Api/Vectors/VectorValues';
import type { Bits } from '../Util/Bits';
import type { VectorLike } from '../Util/VectorUtil';
import { requireNonNull } from '../Util/Exceptions';
import { LeafReader } from './LeafReader';

/**
 * Passes every call on to another segment reader. Subclasses override what they change, and say in the two cache
 * helpers whether caches may treat them as the wrapped reader. One that changes `getLiveDocs` must change `numDocs`.
 */
export abstract class FilterLeafReader extends LeafReader {
  /** The wrapped reader. */
  protected readonly in: LeafReader;

  /** Wraps `reader`, and closes it when this one is closed. */
  constructor(reader: LeafReader) {
    super();
    this.in = requireNonNull(reader, 'incoming LeafReader must not be null');
    reader.registerParentReader(this);
  }

  /** The reader inside all filters around it. */
  static unwrap(reader: LeafReader): LeafReader {
    while (reader instanceof FilterLeafReader) reader = reader.in;
    return reader;
  }

  /** The wrapped reader. */
  getDelegate(): LeafReader {
    return this.in;
  }

  #open(): LeafReader {
    this.ensureOpen();
    return this.in;
  }

  maxDoc(): number {
    return this.in.maxDoc();
  }

  numDocs(): number {
    return this.in.numDocs();
  }

  getFieldInfos(): FieldInfos {
    return this.in.getFieldInfos();
  }

  getLiveDocs(): Bits | null {
    return this.#open().getLiveDocs();
  }

  terms(field: string): Terms | null {
    return this.#open().terms(field);
  }

  storedFields(): StoredFields {
    return this.#open().storedFields();
  }

  termVectors(): TermVectors {
    return this.#open().termVectors();
  }

  getNormValues(field: string): NumericDocValues | null {
    return this.#open().getNormValues(field);
  }

  getNumericDocValues(field: string): NumericDocValues | null {
    return this.#open().getNumericDocValues(field);
  }

  getBinaryDocValues(field: string): BinaryDocValues | null {
    return this.#open().getBinaryDocValues(field);
  }

  getSortedDocValues(field: string): SortedDocValues | null {
    return this.#open().getSortedDocValues(field);
  }

  getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return this.#open().getSortedNumericDocValues(field);
  }

  getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return this.#open().getSortedSetDocValues(field);
  }

  getPointValues(field: string): PointValues | null {
    return this.#open().getPointValues(field);
  }

  override getFloatVectorValues(field: string): FloatVectorValues | null {
    return this.#open().getFloatVectorValues(field);
  }

  override getByteVectorValues(field: string): ByteVectorValues | null {
    return this.#open().getByteVectorValues(field);
  }

  protected override collectNearestVectors(
    field: string,
    target: VectorLike,
    knnCollector: KnnCollector,
    acceptDocs: Bits | null,
  ): void {
    this.#open().searchNearestVectors(field, target, knnCollector, acceptDocs);
  }

  checkIntegrity(): void {
    this.#open().checkIntegrity();
  }

  protected doClose(): void {
    this.in.close();
  }

  /** The wrapped reader, marked as filtered. */
  override toString(): string {
    return `FilterLeafReader(${String(this.in)})`;
  }
}

/** Filters for the parts of a reader. */
export namespace FilterLeafReader {
  /** Passes every call on to other `Fields`. */
  export const FilterFields: typeof FieldsFilter = FieldsFilter;
  /** Passes every call on to other `Fields`. */
  export type FilterFields = FieldsFilter;
  /** Passes every call on to other `Terms`. */
  export const FilterTerms: typeof TermsFilter = TermsFilter;
  /** Passes every call on to other `Terms`. */
  export type FilterTerms = TermsFilter;
  /** Passes every call on to another `TermsEnum`. */
  export const FilterTermsEnum: typeof TermsEnumFilter = TermsEnumFilter;
  /** Passes every call on to another `TermsEnum`. */
  export type FilterTermsEnum = TermsEnumFilter;
  /** Passes every call on to another `PostingsEnum`. */
  export const FilterPostingsEnum: typeof PostingsFilter = PostingsFilter;
  /** Passes every call on to another `PostingsEnum`. */
  export type FilterPostingsEnum = PostingsFilter;
}
