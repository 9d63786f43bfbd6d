import type { BinaryDocValues } from '../../Codecs/Api/DocValues/BinaryDocValues';
import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { BytesRef } from '../../Util/BytesRef';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { compareFloats } from '../../Util/JavaNumbers';
import type { Scorable } from '../Scorable';
import type { PointOrder } from './PointOrder';
import type { Pruning } from './Pruning';
import type { SortScreen } from './SortScreen';

const fround = Math.fround;

/** Compares the documents of one segment with the hits kept so far. All results are for ascending order. */
export interface LeafFieldComparator {
  /** Announces which slot holds the last of the kept hits. */
  setBottom(slot: number): void;
  /** Negative if the last kept hit sorts before `doc`, positive if after, else 0. */
  compareBottom(doc: number): number;
  /** Negative if the value given to `setTopValue` sorts before `doc`, positive if after, else 0. */
  compareTop(doc: number): number;
  /** Keeps the value of `doc` in `slot`. */
  copy(slot: number, doc: number): void;
  /** Announces where scores come from. */
  setScorer(scorer: Scorable): void;
  /** The documents that may still beat the last kept hit; null for all. */
  competitiveIterator?(): DocIdSetIterator | null;
  /** Announces that enough hits have been counted, so that skipping may begin. */
  setHitsThresholdReached?(): void;
  /**
   * Rules out documents a batch at a time.
   * @internal
   */
  sortScreen?(): SortScreen | null;
  /**
   * The documents in sort order, if the field's points give it.
   * @internal
   */
  pointOrder?(): PointOrder | null;
}

/** Holds the values of the best hits for one sort field, in numbered slots. */
export abstract class FieldComparator<T = unknown> {
  /** Negative if the hit in `slot1` sorts before that in `slot2`, positive if after, else 0. */
  abstract compare(slot1: number, slot2: number): number;

  /** Announces the value of the last hit of the page before. */
  abstract setTopValue(value: T): void;

  /** The value in `slot`. */
  abstract value(slot: number): T;

  /** The comparator for one segment. */
  abstract getLeafComparator(context: LeafReaderContext): LeafFieldComparator;

  /** Orders two results of `value`. By default null comes first, and the rest go by `compareTo` or by `<`. */
  compareValues(first: T, second: T): number {
    if (first == null || second == null) return Number(first != null) - Number(second != null);
    if (typeof first === 'number' && typeof second === 'number') return compareFloats(first, second);
    if (typeof first === 'object') return (first as unknown as { compareTo(other: T): number }).compareTo(second);
    return first < second ? -1 : first > second ? 1 : 0;
  }

  /** Announces that this is the only sort field. */
  setSingleSort(): void {}

  /** Asks the comparator to skip no documents. */
  disableSkipping(): void {}
}

/** Orders text values, of which null stands for a missing one. */
export function compareTerms(a: BytesRef | null, b: BytesRef | null, missingLast: boolean): number {
  if (a != null && b != null) return a.compareTo(b);
  return missingLast ? Number(a == null) - Number(b == null) : Number(b == null) - Number(a == null);
}

/** The comparators nested in `FieldComparator`. */
export namespace FieldComparator {
  /** Sorts by score, highest first. */
  export class RelevanceComparator extends FieldComparator<number> implements LeafFieldComparator {
    private readonly scores: number[] = [];
    private scorer: Scorable | null = null;
    private bottom = NaN;
    private top = NaN;
    private scoredDoc = -1;
    private score = NaN;

    /** A comparator for `numHits` slots. */
    constructor(_numHits: number) {
      super();
    }

    private scoreOf(doc: number): number {
      if (doc !== this.scoredDoc) this.score = fround((this.scorer as Scorable).score());
      this.scoredDoc = doc;
      return this.score;
    }

    compare(slot1: number, slot2: number): number {
      return compareFloats(this.scores[slot2], this.scores[slot1]);
    }

    override compareValues(first: number, second: number): number {
      return compareFloats(second, first);
    }

    setTopValue(value: number): void {
      this.top = fround(value);
    }

    value(slot: number): number {
      return this.scores[slot];
    }

    getLeafComparator(_context: LeafReaderContext): LeafFieldComparator {
      this.scoredDoc = -1;
      return this;
    }

    setBottom(slot: number): void {
      this.bottom = this.scores[slot];
    }

    compareBottom(doc: number): number {
      return compareFloats(this.scoreOf(doc), this.bottom);
    }

    compareTop(doc: number): number {
      return compareFloats(this.scoreOf(doc), this.top);
    }

    copy(slot: number, doc: number): void {
      this.scores[slot] = this.scoreOf(doc);
    }

    setScorer(scorer: Scorable): void {
      this.scorer = scorer;
    }
  }

  /** Sorts by the bytes of a binary doc values field. It is slower than sorting by ordinal. */
  export class TermValComparator extends FieldComparator<BytesRef | null> implements LeafFieldComparator {
    readonly #values: (BytesRef | null)[] = [];
    readonly #field: string;
    readonly #missingLast: boolean;
    #column: BinaryDocValues = DocValues.emptyBinary();
    #bottom: BytesRef | null = null;
    #top: BytesRef | null = null;

    /** A comparator for `numHits` slots. Documents without a value come first, unless `sortMissingLast`. */
    constructor(_numHits: number, field: string, sortMissingLast: boolean) {
      super();
      this.#field = field;
      this.#missingLast = sortMissingLast;
    }

    /** The values of one segment. */
    protected getBinaryDocValues(context: LeafReaderContext, field: string): BinaryDocValues {
      return DocValues.getBinary(context.reader(), field);
    }

    #read(doc: number): BytesRef | null {
      return this.#column.advanceExact(doc) ? this.#column.binaryValue() : null;
    }

    compare(slot1: number, slot2: number): number {
      return this.compareValues(this.#values[slot1], this.#values[slot2]);
    }

    override compareValues(first: BytesRef | null, second: BytesRef | null): number {
      return compareTerms(first, second, this.#missingLast);
    }

    setTopValue(value: BytesRef | null): void {
      this.#top = value;
    }

    value(slot: number): BytesRef | null {
      return this.#values[slot];
    }

    getLeafComparator(context: LeafReaderContext): LeafFieldComparator {
      this.#column = this.getBinaryDocValues(context, this.#field);
      return this;
    }

    setBottom(slot: number): void {
      this.#bottom = this.#values[slot];
    }

    compareBottom(doc: number): number {
      return this.compareValues(this.#bottom, this.#read(doc));
    }

    compareTop(doc: number): number {
      return this.compareValues(this.#top, this.#read(doc));
    }

    copy(slot: number, doc: number): void {
      const value = this.#read(doc);
      this.#values[slot] = value === null ? null : BytesRef.deepCopyOf(value);
    }

    setScorer(_scorer: Scorable): void {}
  }
}

/** A comparator that serves every segment itself. */
export abstract class SimpleFieldComparator<T = unknown> extends FieldComparator<T> implements LeafFieldComparator {
  /** Called before the documents of each segment. */
  protected abstract doSetNextReader(context: LeafReaderContext): void;

  getLeafComparator(context: LeafReaderContext): LeafFieldComparator {
    this.doSetNextReader(context);
    return this;
  }

  setScorer(_scorer: Scorable): void {}

  abstract setBottom(slot: number): void;

  abstract compareBottom(doc: number): number;

  abstract compareTop(doc: number): number;

  abstract copy(slot: number, doc: number): void;
}

/** Makes the comparator of a custom sort field. */
export abstract class FieldComparatorSource {
  /** A comparator with `numHits` slots. It orders ascending even if `reversed`, which only matters for skipping. */
  abstract newComparator(fieldname: string, numHits: number, pruning: Pruning, reversed: boolean): FieldComparator;
}
