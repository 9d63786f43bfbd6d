import type { BinaryDocValues as CoreBinaryDocValues } from '../../../Lucene/Codecs/Api/DocValues/BinaryDocValues';
import { DocValues as CoreDocValues } from '../../../Lucene/Codecs/Api/DocValues/DocValues';
import type { NumericDocValues as CoreNumericDocValues } from '../../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues as CoreSortedDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues as CoreSortedNumericDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues as CoreSortedSetDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import { FieldInfos as CoreFieldInfos } from '../../../Lucene/Codecs/Api/FieldInfos';
import type { StoredFields } from '../../../Lucene/Codecs/Api/StoredFields';
import type { Terms as CoreTerms } from '../../../Lucene/Codecs/Api/Terms';
import type { TermVectors } from '../../../Lucene/Codecs/Api/TermVectors';
import type { IndexReader as CoreIndexReader } from '../../../Lucene/Index/IndexReader';
import { LeafReader } from '../../../Lucene/Index/LeafReader';
import { MultiBits } from '../../../Lucene/Index/Multi/MultiBits';
import { MultiDocValues as CoreMultiDocValues } from '../../../Lucene/Index/Multi/MultiDocValues';
import { MultiTerms } from '../../../Lucene/Index/Multi/MultiTerms';
import { Bits } from '../../../Lucene/Util/Bits';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { AtomicReader } from './AtomicReader';
import type { DocsAndPositionsEnum, DocsEnum } from './DocsEnum';
import {
  type BinaryDocValues,
  LiftedNumberLists,
  LiftedNumbers,
  LiftedSet,
  LiftedSorted,
  type NumericDocValues,
  Rewinder,
  type SortedDocValues,
  type SortedNumericDocValues,
  type SortedSetDocValues,
} from './DocValues';
import type { FieldInfos } from './FieldInfo';
import type { IndexReader } from './IndexReader';
import type { Fields, Terms } from './Terms';

/** The core cache keys of the segments behind each joined reader's, for the sanity checker. */
export const joinedSegments = new WeakMap<object, object[]>();

/** All segments of a reader as one leaf. It has no points, so ranges read terms. */
class JoinedLeaf extends LeafReader {
  private infos: CoreFieldInfos | null = null;

  constructor(private readonly whole: CoreIndexReader) {
    super();
    whole.registerParentReader(this);
  }

  numDocs(): number {
    return this.whole.numDocs();
  }

  maxDoc(): number {
    return this.whole.maxDoc();
  }

  storedFields(): StoredFields {
    return this.whole.storedFields();
  }

  termVectors(): TermVectors {
    return this.whole.termVectors();
  }

  terms(field: string): CoreTerms | null {
    return MultiTerms.getTerms(this.whole, field);
  }

  getNumericDocValues(field: string): CoreNumericDocValues | null {
    return CoreMultiDocValues.getNumericValues(this.whole, field);
  }

  getBinaryDocValues(field: string): CoreBinaryDocValues | null {
    return CoreMultiDocValues.getBinaryValues(this.whole, field);
  }

  getSortedDocValues(field: string): CoreSortedDocValues | null {
    return CoreMultiDocValues.getSortedValues(this.whole, field);
  }

  getSortedSetDocValues(field: string): CoreSortedSetDocValues | null {
    return CoreMultiDocValues.getSortedSetValues(this.whole, field);
  }

  getSortedNumericDocValues(field: string): CoreSortedNumericDocValues | null {
    return CoreMultiDocValues.getSortedNumericValues(this.whole, field);
  }

  getNormValues(field: string): CoreNumericDocValues | null {
    return CoreMultiDocValues.getNormValues(this.whole, field);
  }

  getPointValues(): null {
    return null;
  }

  getFieldInfos(): CoreFieldInfos {
    return (this.infos ??= CoreFieldInfos.getMergedFieldInfos(this.whole));
  }

  getLiveDocs(): Bits | null {
    return MultiBits.getLiveDocs(this.whole);
  }

  getCoreCacheHelper(): CoreIndexReader.CacheHelper | null {
    return this.whole.getReaderCacheHelper();
  }

  getReaderCacheHelper(): CoreIndexReader.CacheHelper | null {
    return this.whole.getReaderCacheHelper();
  }

  checkIntegrity(): void {
    for (const leaf of this.whole.leaves()) leaf.reader().checkIntegrity();
  }

  protected doClose(): void {
    this.whole.close();
  }

  override toString(): string {
    return `SlowCompositeReaderWrapper(${String(this.whole)})`;
  }
}

/** Presents all segments as one. Modern replacement: a loop over `leaves()`, or `MultiTerms` and `MultiDocValues`. */
export class SlowCompositeReaderWrapper extends AtomicReader {
  /** The reader itself if it is one segment, and else a view that closes it when closed. */
  static wrap(reader: IndexReader): AtomicReader {
    if (reader instanceof AtomicReader) return reader;
    const joined = new SlowCompositeReaderWrapper(new JoinedLeaf(reader.$core));
    joinedSegments.set(
      joined.getCoreCacheKey(),
      reader.leaves().map((leaf) => leaf.reader().getCoreCacheKey()),
    );
    return joined;
  }
}

const { wrap } = SlowCompositeReaderWrapper;

/** Reads the postings of all segments as one. Modern replacement: `MultiTerms`, `MultiBits` and `FieldInfos`. */
export class MultiFields {
  private constructor() {}

  /** The indexed fields, or null if there is no segment. */
  static getFields(reader: IndexReader): Fields | null {
    return reader.leaves().length === 0 ? null : wrap(reader).fields();
  }

  /** The terms of a field, or null. */
  static getTerms(reader: IndexReader, field: string): Terms | null {
    return wrap(reader).terms(field);
  }

  /** The documents that are not deleted, or null if that is all. */
  static getLiveDocs(reader: IndexReader): Bits | null {
    return wrap(reader).getLiveDocs();
  }

  /** The accepted documents of a term, or null if it is absent. */
  static getTermDocsEnum(
    reader: IndexReader,
    liveDocs: Bits | null,
    field: string,
    term: BytesRef,
    flags?: number,
  ): DocsEnum | null {
    const terms = wrap(reader).terms(field)?.iterator();
    return terms?.seekExact(term) ? terms.docs(liveDocs, null, flags) : null;
  }

  /** The same with positions, or null if there are none. */
  static getTermPositionsEnum(
    reader: IndexReader,
    liveDocs: Bits | null,
    field: string,
    term: BytesRef,
    flags?: number,
  ): DocsAndPositionsEnum | null {
    const terms = wrap(reader).terms(field)?.iterator();
    return terms?.seekExact(term) ? terms.docsAndPositions(liveDocs, null, flags) : null;
  }

  /** What all segments know of each field. */
  static getMergedFieldInfos(reader: IndexReader): FieldInfos {
    return wrap(reader).getFieldInfos();
  }

  /** The names of the indexed fields. */
  static getIndexedFields(reader: IndexReader): Set<string> {
    return CoreFieldInfos.getIndexedFields(reader.$core);
  }
}

/** Reads the doc values of all segments as one. Modern replacement: `MultiDocValues`, which returns iterators. */
export class MultiDocValues {
  private constructor() {}

  /** The norms of a field, or null. */
  static getNormValues(reader: IndexReader, field: string): NumericDocValues | null {
    return wrap(reader).getNormValues(field);
  }

  /** The numeric doc values of a field, or null. */
  static getNumericValues(reader: IndexReader, field: string): NumericDocValues | null {
    return wrap(reader).getNumericDocValues(field);
  }

  /** The binary doc values of a field, or null. */
  static getBinaryValues(reader: IndexReader, field: string): BinaryDocValues | null {
    return wrap(reader).getBinaryDocValues(field);
  }

  /** The sorted doc values of a field, or null. */
  static getSortedValues(reader: IndexReader, field: string): SortedDocValues | null {
    return wrap(reader).getSortedDocValues(field);
  }

  /** The sorted set doc values of a field, or null. */
  static getSortedSetValues(reader: IndexReader, field: string): SortedSetDocValues | null {
    return wrap(reader).getSortedSetDocValues(field);
  }

  /** The sorted numeric doc values of a field, or null. */
  static getSortedNumericValues(reader: IndexReader, field: string): SortedNumericDocValues | null {
    return wrap(reader).getSortedNumericDocValues(field);
  }

  /** Which documents have a doc value in a field, or null. */
  static getDocsWithField(reader: IndexReader, field: string): Bits | null {
    return wrap(reader).getDocsWithField(field);
  }
}

/** Reads a segment's doc values, with empty ones for a field that has none. Modern replacement: `DocValues` of `lucene-ts`. */
export class DocValues {
  private constructor() {}

  /** The numeric doc values of a field. */
  static getNumeric(reader: AtomicReader, field: string): NumericDocValues {
    return reader.getNumericDocValues(field) ?? new LiftedNumbers(new Rewinder(CoreDocValues.emptyNumeric));
  }

  /** The binary or sorted doc values of a field. */
  static getBinary(reader: AtomicReader, field: string): BinaryDocValues {
    return reader.getBinaryDocValues(field) ?? DocValues.getSorted(reader, field);
  }

  /** The sorted doc values of a field. */
  static getSorted(reader: AtomicReader, field: string): SortedDocValues {
    return reader.getSortedDocValues(field) ?? new LiftedSorted(new Rewinder(CoreDocValues.emptySorted));
  }

  /** The sorted set or sorted doc values of a field. */
  static getSortedSet(reader: AtomicReader, field: string): SortedSetDocValues {
    return (
      reader.getSortedSetDocValues(field) ??
      new LiftedSet(
        new Rewinder(() =>
          CoreDocValues.singleton(reader.$core.getSortedDocValues(field) ?? CoreDocValues.emptySorted()),
        ),
      )
    );
  }

  /** The sorted numeric or numeric doc values of a field. */
  static getSortedNumeric(reader: AtomicReader, field: string): SortedNumericDocValues {
    return (
      reader.getSortedNumericDocValues(field) ??
      new LiftedNumberLists(
        new Rewinder(() =>
          CoreDocValues.singleton(reader.$core.getNumericDocValues(field) ?? CoreDocValues.emptyNumeric()),
        ),
      )
    );
  }

  /** Which documents have a doc value in a field. */
  static getDocsWithField(reader: AtomicReader, field: string): Bits {
    return reader.getDocsWithField(field) ?? new Bits.MatchNoBits(reader.maxDoc());
  }
}
