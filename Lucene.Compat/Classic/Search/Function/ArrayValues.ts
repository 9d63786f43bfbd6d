import { ArrayIndexOutOfBoundsException } from '../../../../Lucene/Util/Exceptions';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { DocValues } from './DocValues';
import type { ValueSource } from './ValueSource';

const fround = Math.fround;

/** The floats of an array of the `FieldCache`. */
export class FloatArrayValues extends DocValues {
  constructor(
    protected readonly source: ValueSource,
    private readonly values: ArrayLike<number>,
  ) {
    super();
  }

  protected at(doc: number): number {
    const { values } = this;
    if (doc >= 0 && doc < values.length) return values[doc];
    throw new ArrayIndexOutOfBoundsException(`Index ${doc} out of bounds for length ${values.length}`);
  }

  /** The array, if it holds the very values. */
  plainArray(): ArrayLike<number> | null {
    return this.at === FloatArrayValues.prototype.at ? this.values : null;
  }

  floatVal(doc: number): number {
    return fround(this.at(doc));
  }

  toString(doc?: number): string {
    return this.source.description() + (doc === undefined ? '' : `=${this.print(doc)}`);
  }

  protected print(doc: number): string {
    return floatToString(this.at(doc));
  }
}

/** The integers of such an array. */
export class IntArrayValues extends FloatArrayValues {
  override intVal(doc: number): number {
    return this.at(doc);
  }

  protected override print(doc: number): string {
    return String(this.at(doc));
  }
}
