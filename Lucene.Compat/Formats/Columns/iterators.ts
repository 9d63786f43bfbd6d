// The engine's five kinds of doc values over a `Column`.
import { BinaryDocValues } from '../../../Lucene/Codecs/Api/DocValues/BinaryDocValues';
import type { DocValuesIterator } from '../../../Lucene/Codecs/Api/DocValues/DocValuesIterator';
import { NumericDocValues } from '../../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import { SortedDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import { SortedNumericDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedNumericDocValues';
import { SortedSetDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { IndexOutOfBoundsException } from '../../../Lucene/Util/Exceptions';
import type { Column, TermTable, Values } from './Column';

/** A place among the documents of a column, and among the values of one. */
class Walk<T> {
  doc = -1;
  count = 0;
  taken = 0;

  constructor(
    readonly values: Values<T>,
    readonly maxDoc: number,
  ) {}

  first(): T {
    return this.values.at(this.doc, 0);
  }

  next(): T {
    return this.values.at(this.doc, this.taken++);
  }
}

/** Adds the moves that all five kinds share. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/explicit-function-return-type -- the form that TypeScript requires of a mixin
function walking<B extends abstract new (...args: any[]) => DocValuesIterator>(Base: B) {
  abstract class Walking extends Base {
    abstract readonly walk: Walk<unknown>;

    docID(): number {
      return this.walk.doc;
    }

    cost(): number {
      return this.walk.maxDoc;
    }

    nextDoc(): number {
      return this.advance(this.walk.doc + 1);
    }

    advance(target: number): number {
      for (; target < this.walk.maxDoc; target++) if (this.advanceExact(target)) return target;
      return (this.walk.doc = NO_MORE_DOCS);
    }

    advanceExact(target: number): boolean {
      const { walk } = this;
      walk.doc = target;
      walk.taken = 0;
      return (walk.count = walk.values.count(target)) > 0;
    }
  }
  return Walking;
}

function termOf(terms: TermTable, ord: number): BytesRef {
  if (ord >= 0 && ord < terms.size) return terms.term(ord);
  throw new IndexOutOfBoundsException(`Index ${ord} out of bounds for length ${terms.size}`);
}

class Numeric extends walking(NumericDocValues) {
  constructor(readonly walk: Walk<bigint>) {
    super();
  }

  longValue(): bigint {
    return this.walk.first();
  }
}

class Binary extends walking(BinaryDocValues) {
  constructor(readonly walk: Walk<BytesRef>) {
    super();
  }

  binaryValue(): BytesRef {
    return this.walk.first();
  }
}

class SortedNumeric extends walking(SortedNumericDocValues) {
  constructor(readonly walk: Walk<bigint>) {
    super();
  }

  docValueCount(): number {
    return this.walk.count;
  }

  nextValue(): bigint {
    return this.walk.next();
  }
}

class Sorted extends walking(SortedDocValues) {
  constructor(
    readonly walk: Walk<number>,
    private readonly terms: TermTable,
  ) {
    super();
  }

  ordValue(): number {
    return this.walk.first();
  }

  lookupOrd(ord: number): BytesRef {
    return termOf(this.terms, ord);
  }

  getValueCount(): number {
    return this.terms.size;
  }
}

class SortedSet extends walking(SortedSetDocValues) {
  constructor(
    readonly walk: Walk<number>,
    private readonly terms: TermTable,
  ) {
    super();
  }

  docValueCount(): number {
    return this.walk.count;
  }

  nextOrd(): number {
    return this.walk.taken < this.walk.count ? this.walk.next() : SortedSetDocValues.NO_MORE_ORDS;
  }

  lookupOrd(ord: number): BytesRef {
    return termOf(this.terms, ord);
  }

  getValueCount(): number {
    return this.terms.size;
  }
}

export function numericOf(column: Column | null, maxDoc: number): NumericDocValues | null {
  return column?.longs ? new Numeric(new Walk(column.longs, maxDoc)) : null;
}

export function binaryOf(column: Column | null, maxDoc: number): BinaryDocValues | null {
  return column?.bytes ? new Binary(new Walk(column.bytes, maxDoc)) : null;
}

export function sortedNumericOf(column: Column | null, maxDoc: number): SortedNumericDocValues | null {
  return column?.longs ? new SortedNumeric(new Walk(column.longs, maxDoc)) : null;
}

export function sortedOf(column: Column | null, maxDoc: number): SortedDocValues | null {
  return column?.ords && column.terms ? new Sorted(new Walk(column.ords, maxDoc), column.terms) : null;
}

export function sortedSetOf(column: Column | null, maxDoc: number): SortedSetDocValues | null {
  return column?.ords && column.terms ? new SortedSet(new Walk(column.ords, maxDoc), column.terms) : null;
}
