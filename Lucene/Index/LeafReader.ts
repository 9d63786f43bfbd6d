import type { BinaryDocValues } from '../Codecs/Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../Codecs/Api/DocValues/SortedSetDocValues';
import type { FieldInfos } from '../Codecs/Api/FieldInfos';
import type { PointValues } from '../Codecs/Api/PointValues';
import { PostingsEnum } from '../Codecs/Api/PostingsEnum';
import type { Terms } from '../Codecs/Api/Terms';
import type { TermsEnum } from '../Codecs/Api/TermsEnum';
import type { KnnCollector } from '../Codecs/Api/Vectors/KnnCollector';
import type { ByteVectorValues, FloatVectorValues } from '../Codecs/Api/Vectors/VectorValues';
import type { Bits } from '../Util/Bits';
import type { VectorLike } from '../Util/VectorUtil';
import type { TopDocs } from '../Search/TopDocs';
import { IndexReader } from './IndexReader';
import { LeafReaderContext } from './LeafReaderContext';
import { SearchBridge } from './SearchBridge';
import type { Term } from './Term';
import { expectTerm } from '../Util/Arguments';

/** A reader of one segment. Its iterators include deleted documents: check `getLiveDocs()`. */
export abstract class LeafReader extends IndexReader {
  readonly #context = new LeafReaderContext(this);

  /** The terms of `field`, or null. */
  abstract terms(field: string): Terms | null;

  /** A new iterator over the numeric doc values of `field`, or null. */
  abstract getNumericDocValues(field: string): NumericDocValues | null;

  /** A new iterator over the binary doc values of `field`, or null. */
  abstract getBinaryDocValues(field: string): BinaryDocValues | null;

  /** A new iterator over the sorted doc values of `field`, or null. */
  abstract getSortedDocValues(field: string): SortedDocValues | null;

  /** A new iterator over the sorted numeric doc values of `field`, or null. */
  abstract getSortedNumericDocValues(field: string): SortedNumericDocValues | null;

  /** A new iterator over the sorted set doc values of `field`, or null. */
  abstract getSortedSetDocValues(field: string): SortedSetDocValues | null;

  /** A new iterator over the norms of `field`, or null. */
  abstract getNormValues(field: string): NumericDocValues | null;

  /** The points of `field`, or null. */
  abstract getPointValues(field: string): PointValues | null;

  /** What the segment holds for each field. */
  abstract getFieldInfos(): FieldInfos;

  /** A bit for each document that is not deleted, or null if none is deleted. */
  abstract getLiveDocs(): Bits | null;

  /** Verifies the checksums of all the segment's files. This reads them whole. */
  abstract checkIntegrity(): void;

  /** A key for caching what deletions and doc values updates do not affect, or null if that must not be cached. */
  abstract getCoreCacheHelper(): IndexReader.CacheHelper | null;

  getContext(): LeafReaderContext {
    this.ensureOpen();
    return this.#context;
  }

  /** The documents with `term`, or null if there are none. `flags` are those of `PostingsEnum`. */
  postings(term: Term, flags: number = PostingsEnum.FREQS): PostingsEnum | null {
    return this.#seek(term)?.postings(null, flags) ?? null;
  }

  /** A new iterator over the float vectors of `field`, or null. */
  getFloatVectorValues(_field: string): FloatVectorValues | null {
    return null;
  }

  /** A new iterator over the byte vectors of `field`, or null. */
  getByteVectorValues(_field: string): ByteVectorValues | null {
    return null;
  }

  /** Shows `knnCollector` the vectors near `target`, among `acceptDocs` if that is not null. */
  searchNearestVectors(field: string, target: VectorLike, knnCollector: KnnCollector, acceptDocs: Bits | null): void;
  /** About the `k` nearest vectors, from at most `visitedLimit` comparisons. The total is how many were made. */
  searchNearestVectors(
    field: string,
    target: VectorLike,
    k: number,
    acceptDocs: Bits | null,
    visitedLimit: number,
  ): TopDocs;
  searchNearestVectors(
    field: string,
    target: VectorLike,
    wanted: KnnCollector | number,
    acceptDocs: Bits | null,
    visitedLimit = Infinity,
  ): TopDocs | void {
    if (typeof wanted !== 'number') return this.collectNearestVectors(field, target, wanted, acceptDocs ?? null);
    const collector = SearchBridge.topKnnCollector(wanted, visitedLimit);
    this.collectNearestVectors(field, target, collector, acceptDocs ?? null);
    return collector.topDocs();
  }

  /** Both forms of `searchNearestVectors` come here. A reader that has vectors overrides it. */
  protected collectNearestVectors(
    _field: string,
    _target: VectorLike,
    _knnCollector: KnnCollector,
    _acceptDocs: Bits | null,
  ): void {}

  docFreq(term: Term): number {
    return this.#seek(term)?.docFreq() ?? 0;
  }

  totalTermFreq(term: Term): number {
    return this.#seek(term)?.totalTermFreq() ?? 0;
  }

  getSumDocFreq(field: string): number {
    return this.terms(field)?.getSumDocFreq() ?? 0;
  }

  getDocCount(field: string): number {
    return this.terms(field)?.getDocCount() ?? 0;
  }

  getSumTotalTermFreq(field: string): number {
    return this.terms(field)?.getSumTotalTermFreq() ?? 0;
  }

  #seek(term: Term): TermsEnum | null {
    const terms = this.terms(expectTerm(term).field())?.iterator();
    return terms?.seekExact(term.bytes()) ? terms : null;
  }
}
