import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import { FieldCache } from '../Cache/FieldCache';
import { IntArrayValues } from './ArrayValues';
import type { DocValues } from './DocValues';
import { ValueSource } from './ValueSource';

/** Counts ranks from `origin`, upward or downward. */
class RankValues extends IntArrayValues {
  constructor(
    source: ValueSource,
    order: Int32Array,
    private readonly origin: number,
    private readonly direction: number,
  ) {
    super(source, order);
  }

  protected override at(doc: number): number {
    return this.origin + this.direction * super.at(doc);
  }

  override strVal(doc: number): string {
    return this.print(doc);
  }
}

/**
 * The rank of each document's term among those of its segment, from 1; 0 without a term. Ranks change as segments do.
 * Modern replacement: `SortedDocValues.ordValue()` in a `DoubleValuesSource`.
 */
export class OrdFieldSource extends ValueSource {
  /** The name of the field. */
  protected field: string;

  /** A source for `field`. */
  constructor(field: string) {
    super();
    this.field = field;
  }

  description(): string {
    return `ord(${this.field})`;
  }

  getValues(reader: IndexReader): DocValues {
    return new RankValues(this, FieldCache.DEFAULT.getStringIndex(reader, this.field).order, 0, 1);
  }

  equals(other: unknown): boolean {
    return other instanceof OrdFieldSource && other.constructor === this.constructor && other.field === this.field;
  }

  hashCode(): number {
    return hashOf('ord', this.field);
  }
}

/**
 * The rank of each document's term from the end: the last has 1, and a document without a term has the most.
 * Modern replacement: `SortedDocValues.ordValue()` in a `DoubleValuesSource`.
 */
export class ReverseOrdFieldSource extends ValueSource {
  /** The name of the field. */
  field: string;

  /** A source for `field`. */
  constructor(field: string) {
    super();
    this.field = field;
  }

  description(): string {
    return `rord(${this.field})`;
  }

  getValues(reader: IndexReader): DocValues {
    const { order, lookup } = FieldCache.DEFAULT.getStringIndex(reader, this.field);
    return new RankValues(this, order, lookup.length, -1);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof ReverseOrdFieldSource && other.constructor === this.constructor && other.field === this.field
    );
  }

  hashCode(): number {
    return hashOf('rord', this.field);
  }
}
