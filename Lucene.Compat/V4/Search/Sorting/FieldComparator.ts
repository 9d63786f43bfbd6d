import type { Bits } from '../../../../Lucene/Util/Bits';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { compareFloats, MAX_INT } from '../../../../Lucene/Util/JavaNumbers';
import { compareComparables } from '../../../Common/compareComparables';
import { skipWorse } from '../../../Common/skipWorse';
import type { AtomicReader } from '../../Index/AtomicReader';
import { type BinaryDocValues, RankedTerms, type SortedDocValues } from '../../Index/DocValues';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { CACHED_KINDS, type CachedKind, cachedNumbers, FieldCache } from '../Cache/FieldCache';
import type { Scorer } from '../Scorer';

/** Keeps the sort values of the best hits in numbered slots, and compares them. Modern replacement: `FieldComparator`, which has a part for each segment. */
export abstract class FieldComparator<T = unknown> {
  /** Negative if the first slot's hit comes first. */
  abstract compare(slot1: number, slot2: number): number;

  /** Names the slot of the worst hit kept. */
  abstract setBottom(slot: number): void;

  /** Gives the value of the last hit of the page before. */
  abstract setTopValue(value: T): void;

  /** Negative if the worst hit kept comes before a document. */
  abstract compareBottom(doc: number): number;

  /** Negative if the top value comes before a document. */
  abstract compareTop(doc: number): number;

  /** Puts a document's value into a slot. */
  abstract copy(slot: number, doc: number): void;

  /** Moves to a segment, and returns the comparator for it, which is usually this one. */
  abstract setNextReader(context: AtomicReaderContext): FieldComparator<T>;

  /** The value in a slot. */
  abstract value(slot: number): T;

  /** Gives the scorer of the documents that follow. */
  setScorer(_scorer: Scorer): void {}

  /** Negative if the first value comes first. */
  compareValues(first: T, second: T): number {
    return compareComparables(first, second);
  }

  /**
   * The index of the first of `docs`, from `from` on, that may beat the worst hit kept.
   * @internal
   */
  $nextCandidate(_docs: Int32Array, from: number, _count: number, _sign: number): number {
    return from;
  }
}

/** A comparator that reads one value per document and orders by `compareValues`. Modern replacement: `SimpleFieldComparator`. */
export abstract class SlotComparator<T> extends FieldComparator<T> {
  readonly #slots: T[] = [];
  /** @internal */
  protected $bottom!: T;
  #top!: T;

  compare(slot1: number, slot2: number): number {
    return this.compareValues(this.#slots[slot1], this.#slots[slot2]);
  }

  setBottom(slot: number): void {
    this.$bottom = this.#slots[slot];
  }

  setTopValue(value: T): void {
    this.#top = value;
  }

  compareBottom(doc: number): number {
    return this.compareValues(this.$bottom, this.$read(doc));
  }

  compareTop(doc: number): number {
    return this.compareValues(this.#top, this.$read(doc));
  }

  copy(slot: number, doc: number): void {
    const value = this.$read(doc);
    this.#slots[slot] = value instanceof BytesRef ? (BytesRef.deepCopyOf(value) as T) : value;
  }

  value(slot: number): T {
    return this.#slots[slot];
  }

  /** @internal */
  protected $read(_doc: number): T {
    return this.#top;
  }
}

function compareTerms(first: BytesRef | null, second: BytesRef | null, missingLast = false): number {
  if (first != null && second != null) return first.compareTo(second);
  return (Number(first != null) - Number(second != null)) * (missingLast ? -1 : 1);
}

export namespace FieldComparator {
  /** The base of comparators of numbers. Modern replacement: `NumericComparator`, which reads doc values. */
  export abstract class NumericComparator<T extends number | bigint = number> extends SlotComparator<T> {
    /** Which documents have a value; null unless there is a value for the others. */
    protected docsWithField: Bits | null = null;

    /** Creates a comparator of a field. */
    constructor(
      /** The field. */
      protected readonly field: string,
      /** What documents without a value sort as, or null for 0. */
      protected readonly missingValue: T | null,
    ) {
      super();
    }

    setNextReader(context: AtomicReaderContext): FieldComparator<T> {
      this.docsWithField =
        this.missingValue == null ? null : FieldCache.DEFAULT.getDocsWithField(context.reader(), this.field);
      return this;
    }

    override compareValues(first: T, second: T): number {
      return first < second
        ? -1
        : first > second
          ? 1
          : typeof first === 'number'
            ? compareFloats(first, Number(second))
            : 0;
    }
  }

  /** Sorts by a cached number. Modern replacement: `NumericComparator`, which reads doc values. */
  export abstract class CachedNumberComparator<T extends number | bigint> extends NumericComparator<T> {
    /** @internal */
    declare protected $kind: CachedKind;
    readonly #parser: FieldCache.Parser | null;
    #values: ArrayLike<number | bigint> = [];

    /** Creates a comparator of a field. */
    constructor(
      _numHits: number,
      field: string,
      parser: FieldCache.Parser | null = null,
      missingValue: T | null = null,
    ) {
      super(field, missingValue);
      this.#parser = parser;
    }

    override setNextReader(context: AtomicReaderContext): FieldComparator<T> {
      this.#values = this.$load(context.reader());
      return super.setNextReader(context);
    }

    /** @internal */
    $load(reader: AtomicReader): ArrayLike<number | bigint> {
      return cachedNumbers(this.$kind, reader, this.field, this.#parser);
    }

    /** @internal */
    override $nextCandidate(docs: Int32Array, from: number, count: number, sign: number): number {
      if (this.docsWithField !== null || this.compareBottom !== SlotComparator.prototype.compareBottom) return from;
      return skipWorse(this.#values, this.$bottom, docs, from, count, sign);
    }

    /** @internal */
    protected override $read(doc: number): T {
      return (this.docsWithField === null || this.docsWithField.get(doc) ? this.#values[doc] : this.missingValue) as T;
    }
  }

  /** Sorts by a cached byte. Modern replacement: `IntComparator`. */
  export class ByteComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override $kind = CACHED_KINDS.BYTE;
  }

  /** Sorts by a cached short. Modern replacement: `IntComparator`. */
  export class ShortComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override $kind = CACHED_KINDS.SHORT;
  }

  /** Sorts by a cached int. Modern replacement: `IntComparator`. */
  export class IntComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override $kind = CACHED_KINDS.INT;
  }

  /** Sorts by a cached long. Modern replacement: `LongComparator`. */
  export class LongComparator extends CachedNumberComparator<bigint> {
    /** @internal */
    protected override $kind = CACHED_KINDS.LONG;
  }

  /** Sorts by a cached float. Modern replacement: `FloatComparator`. */
  export class FloatComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override $kind = CACHED_KINDS.FLOAT;
  }

  /** Sorts by a cached double. Modern replacement: `DoubleComparator`. */
  export class DoubleComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override $kind = CACHED_KINDS.DOUBLE;
  }

  /** Sorts by document number. Modern replacement: `DocComparator` of `lucene-ts`. */
  export class DocComparator extends SlotComparator<number> {
    #docBase = 0;

    setNextReader(context: AtomicReaderContext): FieldComparator<number> {
      this.#docBase = context.docBase;
      return this;
    }

    override compareValues(first: number, second: number): number {
      return first - second;
    }

    /** @internal */
    protected override $read(doc: number): number {
      return this.#docBase + doc;
    }
  }

  /** Sorts by score, best first. Modern replacement: `FieldComparator.RelevanceComparator` of `lucene-ts`. */
  export class RelevanceComparator extends SlotComparator<number> {
    #scorer!: Scorer;

    setNextReader(_context: AtomicReaderContext): FieldComparator<number> {
      return this;
    }

    override setScorer(scorer: Scorer): void {
      this.#scorer = scorer;
    }

    override compareValues(first: number, second: number): number {
      return compareFloats(second, first);
    }

    /** @internal */
    protected override $read(): number {
      return this.#scorer.score();
    }
  }

  /** Sorts by the bytes of a term. Modern replacement: `FieldComparator.TermValComparator` of `lucene-ts`. */
  export class TermValComparator extends SlotComparator<BytesRef | null> {
    readonly #field: string;
    #terms!: BinaryDocValues;
    #present!: Bits;

    /** Creates a comparator of a field. */
    constructor(_numHits: number, field: string) {
      super();
      this.#field = field;
    }

    setNextReader(context: AtomicReaderContext): FieldComparator<BytesRef | null> {
      this.#terms = FieldCache.DEFAULT.getTerms(context.reader(), this.#field);
      this.#present = FieldCache.DEFAULT.getDocsWithField(context.reader(), this.#field);
      return this;
    }

    override compareValues(first: BytesRef | null, second: BytesRef | null): number {
      return compareTerms(first, second);
    }

    /** @internal */
    protected override $read(doc: number): BytesRef | null {
      return this.#present.get(doc) ? this.#terms.get(doc) : null;
    }
  }

  /** Sorts by the rank of a term, which is quicker. Modern replacement: `TermOrdValComparator`. */
  export class TermOrdValComparator extends SlotComparator<BytesRef | null> {
    readonly #field: string;
    readonly #missingRank: number;
    #terms!: SortedDocValues;
    #bottomSlot = -1;
    #bottomRank = 0;

    /** Creates a comparator of a field. */
    constructor(_numHits: number, field: string, sortMissingLast = false) {
      super();
      this.#field = field;
      this.#missingRank = sortMissingLast ? MAX_INT : -1;
    }

    /** The terms of a segment. */
    protected getSortedDocValues(context: AtomicReaderContext, field: string): SortedDocValues {
      return FieldCache.DEFAULT.getTermsIndex(context.reader(), field);
    }

    setNextReader(context: AtomicReaderContext): FieldComparator<BytesRef | null> {
      this.#terms = this.getSortedDocValues(context, this.#field);
      if (this.#bottomSlot >= 0) this.setBottom(this.#bottomSlot);
      return this;
    }

    override setBottom(slot: number): void {
      const term = this.value((this.#bottomSlot = slot));
      const rank = term === null ? null : this.#terms.lookupTerm(term);
      // A term that this segment lacks lies halfway between two ranks.
      this.#bottomRank = rank === null ? this.#missingRank : rank < 0 ? -rank - 1.5 : rank;
    }

    override compareBottom(doc: number): number {
      const ord = this.#terms.getOrd(doc);
      return Math.sign(this.#bottomRank - (ord < 0 ? this.#missingRank : ord));
    }

    override compareValues(first: BytesRef | null, second: BytesRef | null): number {
      return compareTerms(first, second, this.#missingRank > 0);
    }

    /** @internal */
    override $nextCandidate(docs: Int32Array, from: number, count: number, sign: number): number {
      const terms = this.#terms;
      if (!(terms instanceof RankedTerms) || this.#missingRank > 0 || this.constructor !== TermOrdValComparator)
        return from;
      return skipWorse(terms.$ranks.order, this.#bottomRank + 1, docs, from, count, sign);
    }

    /** @internal */
    protected override $read(doc: number): BytesRef | null {
      const ord = this.#terms.getOrd(doc);
      return ord < 0 ? null : this.#terms.lookupOrd(ord);
    }
  }
}

/** Makes the comparators of a custom sort. Modern replacement: `FieldComparatorSource` of `lucene-ts`. */
export abstract class FieldComparatorSource {
  /** A comparator with `numHits` slots, for the `sortPos`-th criterion. */
  abstract newComparator(fieldname: string, numHits: number, sortPos: number, reversed: boolean): FieldComparator;
}
