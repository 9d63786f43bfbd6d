// Columns with one value per document, presented as columns that could have several.
import type { BytesRef } from '../../../Util/BytesRef';
import type { TermsEnum } from '../TermsEnum';
import type { NumericDocValues } from './NumericDocValues';
import type { SortedDocValues } from './SortedDocValues';
import { SortedNumericDocValues } from './SortedNumericDocValues';
import { SortedSetDocValues } from './SortedSetDocValues';

export class SingletonNumbers extends SortedNumericDocValues {
  constructor(private readonly column: NumericDocValues) {
    super();
  }

  docID(): number {
    return this.column.docID();
  }

  nextDoc(): number {
    return this.column.nextDoc();
  }

  advance(target: number): number {
    return this.column.advance(target);
  }

  cost(): number {
    return this.column.cost();
  }

  docValueCount(): number {
    return 1;
  }

  advanceExact(target: number): boolean {
    return this.column.advanceExact(target);
  }

  nextValue(): bigint {
    return this.column.longValue();
  }

  override nextNumber(): number {
    return this.column.numberValue();
  }

  override nextLowBits(): number {
    return this.column.lowBits();
  }

  override highBits(): number {
    return this.column.highBits();
  }

  override singleton(): NumericDocValues {
    return this.column;
  }
}

export class SingletonSet extends SortedSetDocValues {
  private readDoc = -1;

  constructor(private readonly column: SortedDocValues) {
    super();
  }

  docID(): number {
    return this.column.docID();
  }

  nextDoc(): number {
    return this.column.nextDoc();
  }

  advance(target: number): number {
    return this.column.advance(target);
  }

  cost(): number {
    return this.column.cost();
  }

  docValueCount(): number {
    return 1;
  }

  advanceExact(target: number): boolean {
    this.readDoc = -1;
    return this.column.advanceExact(target);
  }

  nextOrd(): number {
    const doc = this.column.docID();
    if (doc === this.readDoc) return SortedSetDocValues.NO_MORE_ORDS;
    this.readDoc = doc;
    return this.column.ordValue();
  }

  lookupOrd(ord: number): BytesRef {
    return this.column.lookupOrd(ord);
  }

  override lookupTerm(key: BytesRef): number {
    return this.column.lookupTerm(key);
  }

  override termsEnum(): TermsEnum {
    return this.column.termsEnum();
  }

  getValueCount(): number {
    return this.column.getValueCount();
  }

  override singleton(): SortedDocValues {
    return this.column;
  }
}
