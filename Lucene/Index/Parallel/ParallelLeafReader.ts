import type { BinaryDocValues } from '../../Codecs/Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../../Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { FieldInfos } from '../../Codecs/Api/FieldInfos';
import { Fields } from '../../Codecs/Api/Fields';
import type { PointValues } from '../../Codecs/Api/PointValues';
import { StoredFields } from '../../Codecs/Api/StoredFields';
import type { Terms } from '../../Codecs/Api/Terms';
import { TermVectors } from '../../Codecs/Api/TermVectors';
import type { KnnCollector } from '../../Codecs/Api/Vectors/KnnCollector';
import type { ByteVectorValues, FloatVectorValues } from '../../Codecs/Api/Vectors/VectorValues';
import type { StoredFieldVisitor } from '../../Documents/StoredFieldVisitor';
import type { Bits } from '../../Util/Bits';
import type { VectorLike } from '../../Util/VectorUtil';
import type { IndexReader } from '../IndexReader';
import { LeafReader } from '../LeafReader';
import { Parts } from './Parts';

class JoinedStoredFields extends StoredFields {
  constructor(private readonly parts: readonly StoredFields[]) {
    super();
  }

  visitDocument(docID: number, visitor: StoredFieldVisitor): void {
    for (const part of this.parts) part.document(docID, visitor);
  }
}

class JoinedFields extends Fields {
  constructor(private readonly byName: ReadonlyMap<string, Terms>) {
    super();
  }

  iterator(): Iterator<string> {
    return [...this.byName.keys()].sort().values();
  }

  terms(field: string): Terms | null {
    return this.byName.get(field) ?? null;
  }

  size(): number {
    return this.byName.size;
  }
}

class JoinedTermVectors extends TermVectors {
  constructor(private readonly parts: ReadonlyMap<string, TermVectors>) {
    super();
  }

  getFields(docID: number): Fields | null {
    const found = new Map<string, Terms>();
    for (const [field, part] of this.parts) {
      const terms = part.get(docID)?.terms(field);
      if (terms != null) found.set(field, terms);
    }
    return found.size === 0 ? null : new JoinedFields(found);
  }
}

/**
 * Joins segments that hold different fields of the same documents, in the same order. A field is read from the first
 * reader that has it, and deletions from the first reader.
 */
export class ParallelLeafReader extends LeafReader {
  readonly #parts: Parts<LeafReader>;
  readonly #owners = new Map<string, LeafReader>();
  readonly #infos: FieldInfos;

  /** Joins `readers`, and closes them when this one is closed. */
  constructor(...readers: (LeafReader | readonly LeafReader[])[]);
  /** Joins `readers`. */
  constructor(closeSubReaders: boolean, ...readers: (LeafReader | readonly LeafReader[])[]);
  /** Joins `readers`, but takes stored fields from `storedFieldsReaders`. */
  constructor(closeSubReaders: boolean, readers: readonly LeafReader[], storedFieldsReaders: readonly LeafReader[]);
  constructor(...args: unknown[]) {
    super();
    this.#parts = new Parts(args);
    const infos: FieldInfo[] = [];
    for (const reader of this.#parts.indexed) {
      for (const info of reader.getFieldInfos()) {
        if (this.#owners.has(info.name)) continue;
        this.#owners.set(info.name, reader);
        infos.push(info.copy(infos.length));
      }
    }
    this.#infos = new FieldInfos(infos);
    this.#parts.hold(this);
  }

  /** The readers that were joined. */
  getParallelReaders(): LeafReader[] {
    this.ensureOpen();
    return [...this.#parts.indexed];
  }

  #readerOf(field: string): LeafReader | undefined {
    this.ensureOpen();
    return this.#owners.get(field);
  }

  maxDoc(): number {
    return this.#parts.all[0]?.maxDoc() ?? 0;
  }

  numDocs(): number {
    return this.#parts.all[0]?.numDocs() ?? 0;
  }

  getLiveDocs(): Bits | null {
    this.ensureOpen();
    return this.#parts.all[0]?.getLiveDocs() ?? null;
  }

  getFieldInfos(): FieldInfos {
    return this.#infos;
  }

  storedFields(): StoredFields {
    this.ensureOpen();
    return new JoinedStoredFields(this.#parts.stored.map((reader) => reader.storedFields()));
  }

  termVectors(): TermVectors {
    this.ensureOpen();
    const owners = [...this.#owners].filter(([field]) => this.#infos.fieldInfo(field)?.hasVectors());
    return new JoinedTermVectors(new Map(owners.map(([field, reader]) => [field, reader.termVectors()])));
  }

  terms(field: string): Terms | null {
    return this.#readerOf(field)?.terms(field) ?? null;
  }

  getNormValues(field: string): NumericDocValues | null {
    return this.#readerOf(field)?.getNormValues(field) ?? null;
  }

  getNumericDocValues(field: string): NumericDocValues | null {
    return this.#readerOf(field)?.getNumericDocValues(field) ?? null;
  }

  getBinaryDocValues(field: string): BinaryDocValues | null {
    return this.#readerOf(field)?.getBinaryDocValues(field) ?? null;
  }

  getSortedDocValues(field: string): SortedDocValues | null {
    return this.#readerOf(field)?.getSortedDocValues(field) ?? null;
  }

  getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return this.#readerOf(field)?.getSortedNumericDocValues(field) ?? null;
  }

  getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return this.#readerOf(field)?.getSortedSetDocValues(field) ?? null;
  }

  getPointValues(field: string): PointValues | null {
    return this.#readerOf(field)?.getPointValues(field) ?? null;
  }

  override getFloatVectorValues(field: string): FloatVectorValues | null {
    return this.#readerOf(field)?.getFloatVectorValues(field) ?? null;
  }

  override getByteVectorValues(field: string): ByteVectorValues | null {
    return this.#readerOf(field)?.getByteVectorValues(field) ?? null;
  }

  protected override collectNearestVectors(
    field: string,
    target: VectorLike,
    knnCollector: KnnCollector,
    acceptDocs: Bits | null,
  ): void {
    this.#readerOf(field)?.searchNearestVectors(field, target, knnCollector, acceptDocs);
  }

  checkIntegrity(): void {
    this.ensureOpen();
    for (const reader of this.#parts.all) reader.checkIntegrity();
  }

  getCoreCacheHelper(): IndexReader.CacheHelper | null {
    return this.#parts.only()?.getCoreCacheHelper() ?? null;
  }

  getReaderCacheHelper(): IndexReader.CacheHelper | null {
    return this.#parts.only()?.getReaderCacheHelper() ?? null;
  }

  protected doClose(): void {
    this.#parts.release();
  }

  /** The readers that were joined. */
  override toString(): string {
    return `ParallelLeafReader(${this.#parts.all.join(', ')})`;
  }
}
