import { NO_MORE_DOCS } from '../../../Util/DocIdSetIterator';
import { IllegalStateException } from '../../../Util/Exceptions';
import { BinaryDocValues } from './BinaryDocValues';
import { NumericDocValues } from './NumericDocValues';
import { SortedDocValues } from './SortedDocValues';

function noValue(): never {
  throw new IllegalStateException('the column is empty: read a value only after advanceExact has returned true');
}

export class EmptyNumeric extends NumericDocValues {
  private doc = -1;

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance();
  }

  advance(): number {
    return (this.doc = NO_MORE_DOCS);
  }

  advanceExact(target: number): boolean {
    this.doc = target;
    return false;
  }

  cost(): number {
    return 0;
  }

  longValue(): bigint {
    return noValue();
  }
}

export class EmptyBinary extends BinaryDocValues {
  private doc = -1;

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance();
  }

  advance(): number {
    return (this.doc = NO_MORE_DOCS);
  }

  advanceExact(target: number): boolean {
    this.doc = target;
    return false;
  }

  cost(): number {
    return 0;
  }

  binaryValue(): never {
    return noValue();
  }
}

export class EmptySorted extends SortedDocValues {
  private doc = -1;

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance();
  }

  advance(): number {
    return (this.doc = NO_MORE_DOCS);
  }

  advanceExact(target: number): boolean {
    this.doc = target;
    return false;
  }

  cost(): number {
    return 0;
  }

  ordValue(): number {
    return noValue();
  }

  lookupOrd(): never {
    return noValue();
  }

  getValueCount(): number {
    return 0;
  }
}
