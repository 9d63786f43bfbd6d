// The iterators over columns of numbers and bytes.
import { grow } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { BinaryDocValues } from '../Api/DocValues/BinaryDocValues';
import type { ValueBlocks } from '../Api/DocValues/DocValuesIterator';
import { NumericDocValues } from '../Api/DocValues/NumericDocValues';
import { SortedNumericDocValues } from '../Api/DocValues/SortedNumericDocValues';
import type { Column } from './Column';
import { DocCursor } from './DocSet';
import type { Longs } from './Longs';

/** A place among the values of a column that has several per document. */
export class ValueCursor extends DocCursor {
  /** The next value of the current document, and the bounds of its values. */
  next = 0;
  start = 0;
  end = 0;

  constructor(private readonly column: Column) {
    super(column.docs);
  }

  override advanceExact(target: number): boolean {
    const found = super.advanceExact(target);
    // After a miss the rank is that of the next member, which is where `advance` goes.
    if (this.rank < this.set.count) {
      const starts = this.column.starts as Longs;
      this.next = this.start = starts.offset(this.rank);
      this.end = starts.offset(this.rank + 1);
    }
    return found;
  }
}

export class NumericColumn extends NumericDocValues {
  private readonly cursor: DocCursor;
  private readonly values: Longs;

  constructor(private readonly column: Column) {
    super();
    this.cursor = new DocCursor(column.docs);
    this.values = column.values;
  }

  docID(): number {
    return this.cursor.doc;
  }

  nextDoc(): number {
    return this.cursor.advance(this.cursor.doc + 1);
  }

  advance(target: number): number {
    return this.cursor.advance(target);
  }

  advanceExact(target: number): boolean {
    return this.cursor.advanceExact(target);
  }

  cost(): number {
    return this.cursor.set.count;
  }

  longValue(): bigint {
    return this.values.long(this.cursor.rank);
  }

  override numberValue(): number {
    return this.values.number(this.cursor.rank);
  }

  override lowBits(): number {
    return this.values.low(this.cursor.rank);
  }

  override highBits(): number {
    this.values.low(this.cursor.rank);
    return this.values.high;
  }

  override readNumbers(docs: Int32Array, count: number, values: Float64Array, missing: number): void {
    this.column.readNumbers(this.cursor, docs, count, values, missing);
  }

  override valueBlocks(): ValueBlocks | null {
    return this.column.valueBlocks();
  }
}

export class SortedNumericColumn extends SortedNumericDocValues {
  private readonly cursor: ValueCursor;
  private readonly values: Longs;
  private high = 0;

  constructor(column: Column) {
    super();
    this.cursor = new ValueCursor(column);
    this.values = column.values;
  }

  docID(): number {
    return this.cursor.doc;
  }

  nextDoc(): number {
    return this.cursor.advance(this.cursor.doc + 1);
  }

  advance(target: number): number {
    return this.cursor.advance(target);
  }

  advanceExact(target: number): boolean {
    return this.cursor.advanceExact(target);
  }

  cost(): number {
    return this.cursor.set.count;
  }

  docValueCount(): number {
    return this.cursor.end - this.cursor.start;
  }

  nextValue(): bigint {
    return this.values.long(this.cursor.next++);
  }

  override nextNumber(): number {
    return this.values.number(this.cursor.next++);
  }

  override nextLowBits(): number {
    const low = this.values.low(this.cursor.next++);
    this.high = this.values.high;
    return low;
  }

  override highBits(): number {
    return this.high;
  }
}

export class BinaryColumn extends BinaryDocValues {
  private readonly cursor: DocCursor;
  private readonly value = new BytesRef();

  constructor(private readonly column: Column) {
    super();
    this.cursor = new DocCursor(column.docs);
  }

  docID(): number {
    return this.cursor.doc;
  }

  nextDoc(): number {
    return this.cursor.advance(this.cursor.doc + 1);
  }

  advance(target: number): number {
    return this.cursor.advance(target);
  }

  advanceExact(target: number): boolean {
    return this.cursor.advanceExact(target);
  }

  cost(): number {
    return this.cursor.set.count;
  }

  binaryValue(): BytesRef {
    const { value, cursor } = this;
    const { values, file } = this.column;
    const start = values.offset(cursor.rank);
    value.offset = 0;
    value.length = (values.offset(cursor.rank + 1) - start) | 0;
    value.bytes = grow(value.bytes, value.length);
    file.read(start, value.bytes, 0, value.length);
    return value;
  }
}
