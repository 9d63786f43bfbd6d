import { Bits } from '../../../../Lucene/Util/Bits';
import { skipWorse } from '../../../Common/skipWorse';
import type { IndexReader } from '../../Index/IndexReader';
import { Collator } from '../../Util/Collator';
import type { Locale } from '../../../../Lucene/Util/Locale';
import { FieldCache } from '../Cache/FieldCache';
import * as Kinds from '../Cache/NumberKind';
import { binarySearch } from '../Cache/StringIndex';
import type { Scorer } from '../Scorer';
import { compareComparables } from '../../../Common/compareComparables';

/**
 * Compares hits by one criterion. It keeps the value of each hit in the queue in a numbered slot.
 * Modern replacement: `FieldComparator` of `lucene-ts`.
 */
export abstract class FieldComparator<T = unknown> {
  /** The place of `key` in `sorted`, whose nulls come first; or, if it is absent, -1 minus where it would go. */
  protected static binarySearch(
    sorted: readonly (string | null)[],
    key: string,
    low = 0,
    high: number = sorted.length - 1,
  ): number {
    return binarySearch(sorted, key, low, high);
  }

  /** Negative if the hit in `slot1` comes first, positive if that in `slot2` does. */
  abstract compare(slot1: number, slot2: number): number;

  /** Announces the slot of the worst hit in the full queue. */
  abstract setBottom(slot: number): void;

  /** Compares the worst hit with a document of the current segment: positive if the document comes first. */
  abstract compareBottom(doc: number): number;

  /** Puts the value of a document of the current segment in a slot. */
  abstract copy(slot: number, doc: number): void;

  /** Announces the next segment. */
  abstract setNextReader(reader: IndexReader, docBase: number): void;

  /** The value in a slot. */
  abstract value(slot: number): T;

  /** Announces the scorer, for a comparator that needs scores. */
  setScorer(_scorer: Scorer): void {}

  /** Compares two results of `value`, to merge the hits of several searchers. Null comes first. */
  compareValues(first: T, second: T): number {
    return compareComparables(first, second);
  }

  /**
   * The first place from `from` whose document is not certain to rank below the worst hit. `sign` is -1 in reverse.
   * @internal
   */
  nextCandidate(_docs: Int32Array, from: number, _count: number, _sign: number): number {
    return from;
  }
}

function order<V>(a: V, b: V): number {
  return a > b ? 1 : a < b ? -1 : 0;
}

/** The comparators of `SortField`. */
export namespace FieldComparator {
  /** The base of comparators of numbers. Modern replacement: `NumericComparator` of `lucene-ts`. */
  export abstract class NumericComparator<T extends number | bigint = number> extends FieldComparator<T> {
    /** The documents of the current segment that have a value; null if all do, or there is no `missingValue`. */
    protected docsWithField: Bits | null = null;

    /** A comparator for `field`. */
    constructor(
      /** The name of the field. */
      protected readonly field: string,
      /** What stands for the value of a document that has none; null means 0. */
      protected readonly missingValue: T | null,
    ) {
      super();
    }

    setNextReader(reader: IndexReader, _docBase: number): void {
      const present = this.missingValue == null ? null : FieldCache.DEFAULT.getDocsWithField(reader, this.field);
      this.docsWithField = present instanceof Bits.MatchAllBits ? null : present;
    }
  }

  /** Compares the numbers of the `FieldCache`. Modern replacement: `NumericComparator` of `lucene-ts`. */
  export abstract class CachedNumberComparator<T extends number | bigint> extends NumericComparator<T> {
    /** @internal */
    declare protected kind: Kinds.NumberKind;
    readonly #parser: FieldCache.Parser | null;
    readonly #slots: T[] = [];
    #values: ArrayLike<T> = [];
    #bottom = 0 as T;

    /** A comparator for `field`, whose terms `parser` reads. */
    constructor(
      _numHits: number,
      field: string,
      parser: FieldCache.Parser | null = null,
      missingValue: T | null = null,
    ) {
      super(field, missingValue);
      this.#parser = parser;
    }

    #valueOf(doc: number): T {
      return this.docsWithField === null || this.docsWithField.get(doc) ? this.#values[doc] : (this.missingValue as T);
    }

    override setNextReader(reader: IndexReader, docBase: number): void {
      this.#values = FieldCache.DEFAULT.getNumbers(
        this.kind,
        reader,
        this.field,
        this.#parser,
      ) as ArrayLike<unknown> as ArrayLike<T>;
      super.setNextReader(reader, docBase);
    }

    compare(slot1: number, slot2: number): number {
      return order(this.#slots[slot1], this.#slots[slot2]);
    }

    setBottom(slot: number): void {
      this.#bottom = this.#slots[slot];
    }

    compareBottom(doc: number): number {
      return order(this.#bottom, this.#valueOf(doc));
    }

    copy(slot: number, doc: number): void {
      this.#slots[slot] = this.#valueOf(doc);
    }

    value(slot: number): T {
      return this.#slots[slot];
    }

    /** @internal */
    override nextCandidate(docs: Int32Array, from: number, count: number, sign: number): number {
      return this.docsWithField === null ? skipWorse(this.#values, this.#bottom, docs, from, count, sign) : from;
    }
  }

  /** Sorts by `FieldCache.getBytes`. Modern replacement: `IntComparator` of `lucene-ts`. */
  export class ByteComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override kind = Kinds.BYTES;
  }

  /** Sorts by `FieldCache.getShorts`. Modern replacement: `IntComparator` of `lucene-ts`. */
  export class ShortComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override kind = Kinds.SHORTS;
  }

  /** Sorts by `FieldCache.getInts`. Modern replacement: `IntComparator` of `lucene-ts`. */
  export class IntComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override kind = Kinds.INTS;
  }

  /** Sorts by `FieldCache.getLongs`. Modern replacement: `LongComparator` of `lucene-ts`. */
  export class LongComparator extends CachedNumberComparator<bigint> {
    /** @internal */
    protected override kind = Kinds.LONGS;
  }

  /** Sorts by `FieldCache.getFloats`. Modern replacement: `FloatComparator` of `lucene-ts`. */
  export class FloatComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override kind = Kinds.FLOATS;
  }

  /** Sorts by `FieldCache.getDoubles`. Modern replacement: `DoubleComparator` of `lucene-ts`. */
  export class DoubleComparator extends CachedNumberComparator<number> {
    /** @internal */
    protected override kind = Kinds.DOUBLES;
  }

  /** Sorts by document number. Modern replacement: `DocComparator` of `lucene-ts`. */
  export class DocComparator extends FieldComparator<number> {
    readonly #slots: number[] = [];
    #docBase = 0;
    #bottom = 0;

    setNextReader(_reader: IndexReader, docBase: number): void {
      this.#docBase = docBase;
    }

    compare(slot1: number, slot2: number): number {
      return this.#slots[slot1] - this.#slots[slot2];
    }

    setBottom(slot: number): void {
      this.#bottom = this.#slots[slot];
    }

    compareBottom(doc: number): number {
      return this.#bottom - this.#docBase - doc;
    }

    copy(slot: number, doc: number): void {
      this.#slots[slot] = this.#docBase + doc;
    }

    value(slot: number): number {
      return this.#slots[slot];
    }

    /** @internal */
    override nextCandidate(docs: Int32Array, from: number, count: number, sign: number): number {
      return sign > 0 && from < count && this.compareBottom(docs[from]) < 0 ? count : from;
    }
  }

  /** Sorts by score, highest first. Modern replacement: `FieldComparator.RelevanceComparator` of `lucene-ts`. */
  export class RelevanceComparator extends FieldComparator<number> {
    readonly #slots: number[] = [];
    #scorer!: Scorer;
    #bottom = 0;

    setNextReader(_reader: IndexReader, _docBase: number): void {}

    override setScorer(scorer: Scorer): void {
      this.#scorer = scorer;
    }

    compare(slot1: number, slot2: number): number {
      return order(this.#slots[slot2], this.#slots[slot1]);
    }

    setBottom(slot: number): void {
      this.#bottom = this.#slots[slot];
    }

    compareBottom(_doc: number): number {
      return order(this.#scorer.score(), this.#bottom);
    }

    copy(slot: number, _doc: number): void {
      this.#slots[slot] = this.#scorer.score();
    }

    value(slot: number): number {
      return this.#slots[slot];
    }

    override compareValues(first: number, second: number): number {
      return compareComparables(second, first);
    }
  }

  /** Sorts by term, comparing ranks where it can. Modern replacement: `TermOrdValComparator` of `lucene-ts`. */
  export class StringOrdValComparator extends FieldComparator<string | null> {
    readonly #field: string;
    readonly #terms: (string | null)[] = [];
    /** The rank of each slot's term, and the segment in which it has that rank. */
    readonly #ranks: number[] = [];
    readonly #rankedIn: number[] = [];
    #segment = 0;
    #index!: FieldCache.StringIndex;
    #bottomSlot = -1;
    /** Half way between two ranks if the segment lacks the term. */
    #bottomRank = 0;

    /** A comparator for `field`. */
    constructor(_numHits: number, field: string, _sortPos?: number, _reversed?: boolean) {
      super();
      this.#field = field;
    }

    setNextReader(reader: IndexReader, _docBase: number): void {
      this.#index = FieldCache.DEFAULT.getStringIndex(reader, this.#field);
      this.#segment++;
      if (this.#bottomSlot >= 0) this.setBottom(this.#bottomSlot);
    }

    compare(slot1: number, slot2: number): number {
      if (this.#rankedIn[slot1] === this.#rankedIn[slot2]) return this.#ranks[slot1] - this.#ranks[slot2];
      return compareComparables(this.#terms[slot1], this.#terms[slot2]);
    }

    setBottom(slot: number): void {
      const ranked = this.#rankedIn[slot] === this.#segment;
      const place = ranked ? this.#ranks[slot] : this.#index.binarySearchLookup(this.#terms[slot]);
      this.#bottomSlot = slot;
      this.#bottomRank = place >= 0 ? place : -1.5 - place;
    }

    compareBottom(doc: number): number {
      return order(this.#bottomRank, this.#index.order[doc]);
    }

    copy(slot: number, doc: number): void {
      this.#terms[slot] = this.#index.lookup[(this.#ranks[slot] = this.#index.order[doc])];
      this.#rankedIn[slot] = this.#segment;
    }

    value(slot: number): string | null {
      return this.#terms[slot];
    }

    /** The term in each slot that is in use. */
    getValues(): (string | null)[] {
      return this.#terms;
    }

    /** The slot of the worst hit, or -1 until the queue is full. */
    getBottomSlot(): number {
      return this.#bottomSlot;
    }

    /** The name of the field. */
    getField(): string {
      return this.#field;
    }

    /** @internal */
    override nextCandidate(docs: Int32Array, from: number, count: number, sign: number): number {
      return skipWorse(this.#index.order, this.#bottomRank, docs, from, count, sign);
    }
  }

  /** Sorts by term, comparing the strings. Modern replacement: `FieldComparator.TermValComparator` of `lucene-ts`. */
  export class StringValComparator extends FieldComparator<string | null> {
    readonly #field: string;
    readonly #slots: (string | null)[] = [];
    #terms: (string | null)[] = [];
    #bottom: string | null = null;

    /** A comparator for `field`. */
    constructor(_numHits: number, field: string) {
      super();
      this.#field = field;
    }

    setNextReader(reader: IndexReader, _docBase: number): void {
      this.#terms = FieldCache.DEFAULT.getStrings(reader, this.#field);
    }

    compare(slot1: number, slot2: number): number {
      return this.compareValues(this.#slots[slot1], this.#slots[slot2]);
    }

    setBottom(slot: number): void {
      this.#bottom = this.#slots[slot];
    }

    compareBottom(doc: number): number {
      return this.compareValues(this.#bottom, this.#terms[doc]);
    }

    copy(slot: number, doc: number): void {
      this.#slots[slot] = this.#terms[doc];
    }

    value(slot: number): string | null {
      return this.#slots[slot];
    }
  }

  /** Sorts by term as a language does. Modern replacement: index a sort key in a `SortedDocValuesField`. */
  export class StringComparatorLocale extends StringValComparator {
    readonly #collator: Collator;

    /** A comparator for `field`. */
    constructor(numHits: number, field: string, locale: Locale) {
      super(numHits, field);
      this.#collator = Collator.getInstance(locale);
    }

    override compareValues(first: string | null, second: string | null): number {
      return first === null || second === null
        ? compareComparables(first, second)
        : this.#collator.compare(first, second);
    }
  }
}

/** Makes the comparator of a custom sort. Modern replacement: `FieldComparatorSource` of `lucene-ts`. */
export abstract class FieldComparatorSource {
  /** A comparator with `numHits` slots. It need not reverse: that is done for it. */
  abstract newComparator(fieldName: string, numHits: number, sortPos: number, reversed: boolean): FieldComparator;
}
