import { BinaryDocValues } from '../../Lucene/Codecs/Api/DocValues/BinaryDocValues';
import type { DocValuesIterator } from '../../Lucene/Codecs/Api/DocValues/DocValuesIterator';
import { NumericDocValues } from '../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import { SortedDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import { SortedSetDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import type { BytesRef } from '../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../Lucene/Util/DocIdSetIterator';
import type { FixedBitSet } from '../../Lucene/Util/FixedBitSet';
import type { TermRanks, TermSets } from './TermRanks';

/** The doc values iterators of the core, over uninverted arrays. */
export class ArrayNumbers extends NumericDocValues {
  private doc = -1;

  constructor(
    private readonly values: Int32Array | BigInt64Array,
    private readonly present: FixedBitSet,
  ) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    return (this.doc = target < this.values.length ? this.present.nextSetBit(target) : NO_MORE_DOCS);
  }

  advanceExact(target: number): boolean {
    return this.present.get((this.doc = target));
  }

  cost(): number {
    return this.values.length;
  }

  longValue(): bigint {
    return BigInt(this.values[this.doc]);
  }

  override numberValue(): number {
    return Number(this.values[this.doc]);
  }
}

export class ArraySorted extends SortedDocValues {
  private doc = -1;

  constructor(private readonly ranks: TermRanks) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    return firstWithValue(this, target, this.cost());
  }

  advanceExact(target: number): boolean {
    return this.ranks.order[(this.doc = target)] > 0;
  }

  cost(): number {
    return this.ranks.order.length;
  }

  ordValue(): number {
    return this.ranks.order[this.doc] - 1;
  }

  lookupOrd(ord: number): BytesRef {
    return this.ranks.terms.get(ord);
  }

  getValueCount(): number {
    return this.ranks.terms.size;
  }
}

export class SortedAsBinary extends BinaryDocValues {
  constructor(private readonly sorted: SortedDocValues) {
    super();
  }

  docID(): number {
    return this.sorted.docID();
  }

  nextDoc(): number {
    return this.sorted.nextDoc();
  }

  advance(target: number): number {
    return this.sorted.advance(target);
  }

  advanceExact(target: number): boolean {
    return this.sorted.advanceExact(target);
  }

  cost(): number {
    return this.sorted.cost();
  }

  binaryValue(): BytesRef {
    return this.sorted.lookupOrd(this.sorted.ordValue());
  }
}

export class ArraySets extends SortedSetDocValues {
  private doc = -1;
  private next = 0;
  private end = 0;

  constructor(private readonly sets: TermSets) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    return firstWithValue(this, target, this.cost());
  }

  advanceExact(target: number): boolean {
    this.next = this.sets.starts[(this.doc = target)];
    return this.next < (this.end = this.sets.starts[target + 1]);
  }

  cost(): number {
    return this.sets.starts.length - 2;
  }

  docValueCount(): number {
    return this.end - this.sets.starts[this.doc];
  }

  nextOrd(): number {
    return this.next < this.end ? this.sets.ords[this.next++] : -1;
  }

  lookupOrd(ord: number): BytesRef {
    return this.sets.terms.get(ord);
  }

  getValueCount(): number {
    return this.sets.terms.size;
  }
}

function firstWithValue(column: DocValuesIterator, target: number, maxDoc: number): number {
  for (let doc = target; doc < maxDoc; doc++) if (column.advanceExact(doc)) return doc;
  column.advanceExact(NO_MORE_DOCS);
  return NO_MORE_DOCS;
}
