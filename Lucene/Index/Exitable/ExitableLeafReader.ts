import type { BinaryDocValues } from '../../Codecs/Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../../Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import { FilterTerms } from '../../Codecs/Api/Filters';
import { FilterTermsEnum } from '../../Codecs/Api/FilterTermsEnum';
import { PointValues } from '../../Codecs/Api/PointValues';
import type { Terms } from '../../Codecs/Api/Terms';
import type { TermsEnum } from '../../Codecs/Api/TermsEnum';
import type { KnnCollector } from '../../Codecs/Api/Vectors/KnnCollector';
import type { ByteVectorValues, FloatVectorValues } from '../../Codecs/Api/Vectors/VectorValues';
import type { TermAcceptor } from '../../Util/Automaton/TermAcceptor';
import type { Bits } from '../../Util/Bits';
import type { BytesRef } from '../../Util/BytesRef';
import { RuntimeException } from '../../Util/Exceptions';
import type { VectorLike } from '../../Util/VectorUtil';
import { FilterLeafReader } from '../FilterLeafReader';
import type { IndexReader } from '../IndexReader';
import type { LeafReader } from '../LeafReader';
import type { QueryTimeout } from '../QueryTimeout';

/** The time for reading has run out. */
export class ExitingReaderException extends RuntimeException {}

type Check = () => void;

/** Asks `timeout` at the first call and at every `interval`th after it, since asking reads the clock. */
function checker(timeout: QueryTimeout, what: string, interval: number): Check {
  let calls = 0;
  return () => {
    if (calls++ % interval !== 0 || !timeout.shouldExit()) return;
    throw new ExitingReaderException(`The request took too long to iterate over ${what}. Timeout: ${String(timeout)}`);
  };
}

/** Makes `methods` of an object that was made for this caller alone check first. It keeps its class and fast paths. */
function guarded<T extends object>(target: T | null, methods: readonly string[], check: Check): T | null {
  const own = target as Record<string, ((...args: unknown[]) => unknown) | undefined> | null;
  for (const name of methods) {
    const method = own?.[name];
    if (own !== null && method !== undefined) own[name] = (...args) => (check(), method.apply(own, args));
  }
  return target;
}

class ExitableTermsEnum extends FilterTermsEnum {
  constructor(
    terms: TermsEnum,
    private readonly check: Check,
  ) {
    super(terms);
    check();
  }

  override next(): BytesRef | null {
    this.check();
    return this.in.next();
  }
}

class ExitableTerms extends FilterTerms {
  constructor(
    terms: Terms,
    private readonly timeout: QueryTimeout,
  ) {
    super(terms);
  }

  override iterator(): TermsEnum {
    return new ExitableTermsEnum(this.in.iterator(), checker(this.timeout, 'terms', 16));
  }

  /** @internal */
  override intersectAcceptor(acceptor: TermAcceptor, startTerm: BytesRef | null = null): TermsEnum {
    return new ExitableTermsEnum(this.in.intersectAcceptor(acceptor, startTerm), checker(this.timeout, 'terms', 16));
  }
}

class ExitablePoints extends PointValues {
  constructor(
    private readonly points: PointValues,
    private readonly check: Check,
  ) {
    super();
    check();
  }

  getPointTree(): PointValues.PointTree {
    return guarded(this.points.getPointTree(), ['visitDocIDs', 'visitDocValues'], this.check) as PointValues.PointTree;
  }

  getMinPackedValue(): Uint8Array {
    return this.points.getMinPackedValue();
  }

  getMaxPackedValue(): Uint8Array {
    return this.points.getMaxPackedValue();
  }

  getNumDimensions(): number {
    return this.points.getNumDimensions();
  }

  getNumIndexDimensions(): number {
    return this.points.getNumIndexDimensions();
  }

  getBytesPerDimension(): number {
    return this.points.getBytesPerDimension();
  }

  size(): number {
    return this.points.size();
  }

  getDocCount(): number {
    return this.points.getDocCount();
  }
}

/** A segment of an `ExitableDirectoryReader`. */
export class ExitableLeafReader extends FilterLeafReader {
  constructor(
    reader: LeafReader,
    private readonly timeout: QueryTimeout,
  ) {
    super(reader);
  }

  getCoreCacheHelper(): IndexReader.CacheHelper | null {
    return this.in.getCoreCacheHelper();
  }

  getReaderCacheHelper(): IndexReader.CacheHelper | null {
    return this.in.getReaderCacheHelper();
  }

  override terms(field: string): Terms | null {
    const terms = super.terms(field);
    return terms && new ExitableTerms(terms, this.timeout);
  }

  override getPointValues(field: string): PointValues | null {
    const points = super.getPointValues(field);
    return points && new ExitablePoints(points, checker(this.timeout, 'point values', 1));
  }

  private timed<T extends object>(values: T | null, what = 'doc values'): T | null {
    guarded(values, ['readNumbers', 'readOrds', 'scorer'], checker(this.timeout, what, 1));
    return guarded(values, ['nextDoc', 'advance', 'advanceExact'], checker(this.timeout, what, 1000));
  }

  override getNumericDocValues(field: string): NumericDocValues | null {
    return this.timed(super.getNumericDocValues(field));
  }

  override getBinaryDocValues(field: string): BinaryDocValues | null {
    return this.timed(super.getBinaryDocValues(field));
  }

  override getSortedDocValues(field: string): SortedDocValues | null {
    return this.timed(super.getSortedDocValues(field));
  }

  override getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return this.timed(super.getSortedNumericDocValues(field));
  }

  override getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return this.timed(super.getSortedSetDocValues(field));
  }

  override getFloatVectorValues(field: string): FloatVectorValues | null {
    return this.timed(super.getFloatVectorValues(field), 'vector values');
  }

  override getByteVectorValues(field: string): ByteVectorValues | null {
    return this.timed(super.getByteVectorValues(field), 'vector values');
  }

  protected override collectNearestVectors(
    field: string,
    target: VectorLike,
    knnCollector: KnnCollector,
    acceptDocs: Bits | null,
  ): void {
    const check = checker(this.timeout, 'vector values', 10);
    const length = (): number => this.maxDoc();
    const get = (doc: number): boolean => (check(), acceptDocs?.get(doc) ?? true);
    super.collectNearestVectors(field, target, knnCollector, { get, length });
  }
}
