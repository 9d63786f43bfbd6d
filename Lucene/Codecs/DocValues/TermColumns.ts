// The iterators over columns of terms.
import type { BytesRef } from '../../Util/BytesRef';
import { IndexOutOfBoundsException } from '../../Util/Exceptions';
import type { ValueBlocks } from '../Api/DocValues/DocValuesIterator';
import { OrdinalTermsEnum } from '../Api/DocValues/OrdinalTermsEnum';
import { SortedDocValues } from '../Api/DocValues/SortedDocValues';
import { SortedSetDocValues } from '../Api/DocValues/SortedSetDocValues';
import type { TermsEnum } from '../Api/TermsEnum';
import type { SortedTerms } from '../Terms/SortedTerms';
import { SortedTermsCursor } from '../Terms/SortedTermsCursor';
import type { Column } from './Column';
import { countOrds } from './countOrds';
import { DocCursor } from './DocSet';
import { ValueCursor } from './NumberColumns';

/** Looks up terms. Ordinals and terms each have a cursor, since a key may be the result of the other lookup. */
class Dictionary {
  private readonly terms: SortedTerms;
  private byOrd: SortedTermsCursor | null = null;
  private byTerm: SortedTermsCursor | null = null;

  constructor(column: Column) {
    this.terms = column.terms as SortedTerms;
  }

  getValueCount(): number {
    return this.terms.count;
  }

  lookupOrd(ord: number): BytesRef {
    if (!(ord >= 0 && ord < this.terms.count)) {
      throw new IndexOutOfBoundsException(`ord ${ord} is out of bounds for ${this.terms.count} terms`);
    }
    const cursor = (this.byOrd ??= new SortedTermsCursor(this.terms));
    cursor.seekOrd(ord);
    return cursor.term;
  }

  lookupTerm(key: BytesRef): number {
    const cursor = (this.byTerm ??= new SortedTermsCursor(this.terms));
    const order = cursor.seekCeil(key);
    return order === 0 ? cursor.ord() : -1 - (order < 0 ? this.terms.count : cursor.ord());
  }
}

export class SortedColumn extends SortedDocValues {
  private readonly cursor: DocCursor;
  private readonly dictionary: Dictionary;

  constructor(private readonly column: Column) {
    super();
    this.cursor = new DocCursor(column.docs);
    this.dictionary = new Dictionary(column);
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

  ordValue(): number {
    return this.column.values.number(this.cursor.rank) | 0;
  }

  override readOrds(docs: Int32Array, count: number, values: Float64Array, missing: number): void {
    this.column.readNumbers(this.cursor, docs, count, values, missing);
  }

  override valueBlocks(): ValueBlocks | null {
    return this.column.valueBlocks();
  }

  lookupOrd(ord: number): BytesRef {
    return this.dictionary.lookupOrd(ord);
  }

  override lookupTerm(key: BytesRef): number {
    return this.dictionary.lookupTerm(key);
  }

  getValueCount(): number {
    return this.dictionary.getValueCount();
  }

  override termsEnum(): TermsEnum {
    return new OrdinalTermsEnum(new Dictionary(this.column));
  }
}

export class SortedSetColumn extends SortedSetDocValues {
  private readonly cursor: ValueCursor;
  private readonly dictionary: Dictionary;

  constructor(private readonly column: Column) {
    super();
    this.cursor = new ValueCursor(column);
    this.dictionary = new Dictionary(column);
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

  nextOrd(): number {
    const { cursor } = this;
    return cursor.next < cursor.end ? this.column.values.number(cursor.next++) | 0 : SortedSetDocValues.NO_MORE_ORDS;
  }

  override countOrds(docs: Int32Array, count: number, numbers: Int32Array, counts: Int32Array): number {
    return countOrds(this.column, docs, count, numbers, counts);
  }

  lookupOrd(ord: number): BytesRef {
    return this.dictionary.lookupOrd(ord);
  }

  override lookupTerm(key: BytesRef): number {
    return this.dictionary.lookupTerm(key);
  }

  getValueCount(): number {
    return this.dictionary.getValueCount();
  }

  override termsEnum(): TermsEnum {
    return new OrdinalTermsEnum(new Dictionary(this.column));
  }
}
