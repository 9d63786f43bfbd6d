import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { UnsupportedOperationException } from '../../Util/Exceptions';
import { parseDouble } from '../../Util/JavaNumbers';
import { Explanation } from '../Explanation';
import type { Weight } from '../Weight';
import { TestingScorer, type ValueSourceScorer } from './ValueSourceScorer';

function unsupported(values: object, method: string): never {
  throw new UnsupportedOperationException(`${values.constructor.name} does not offer ${method}`);
}

/** The values of a `ValueSource` in one segment. Ask for documents in increasing order. */
export abstract class FunctionValues {
  /** The value as a signed byte. */
  byteVal(doc: number): number {
    return (this.intVal(doc) << 24) >> 24;
  }

  /** The value as a short. */
  shortVal(doc: number): number {
    return (this.intVal(doc) << 16) >> 16;
  }

  /** The value as an int. */
  intVal(_doc: number): number {
    return unsupported(this, 'intVal');
  }

  /** The value as a long. */
  longVal(_doc: number): bigint {
    return unsupported(this, 'longVal');
  }

  /** The value as a float. */
  floatVal(_doc: number): number {
    return unsupported(this, 'floatVal');
  }

  /** The value as a double. */
  doubleVal(_doc: number): number {
    return unsupported(this, 'doubleVal');
  }

  /** The value as text. */
  strVal(_doc: number): string | null {
    return unsupported(this, 'strVal');
  }

  /** Whether the value is other than 0. */
  boolVal(doc: number): boolean {
    return this.intVal(doc) !== 0;
  }

  /** The value in its own type, or null if the document has none. */
  objectVal(doc: number): unknown {
    return this.floatVal(doc);
  }

  /** Whether the document has a value. */
  exists(_doc: number): boolean {
    return true;
  }

  /** The ordinal of the value, for sources that number theirs. */
  ordVal(_doc: number): number {
    return unsupported(this, 'ordVal');
  }

  /** The number of ordinals. */
  numOrd(): number {
    return unsupported(this, 'numOrd');
  }

  /** The rough number of simple operations in reading one value. */
  cost(): number {
    return 100;
  }

  /** The source and its value for `doc`. */
  abstract toString(doc: number): string;

  /** The value as a float, with its description. */
  explain(doc: number): Explanation {
    return Explanation.match(Math.fround(this.floatVal(doc)), this.toString(doc));
  }

  /** A scorer that matches every document and scores by value. */
  getScorer(weight: Weight, context: LeafReaderContext): ValueSourceScorer {
    return new TestingScorer(weight, context, this, () => true);
  }

  /** A scorer that matches the documents with a value in a range. A null bound is open. */
  getRangeScorer(
    weight: Weight,
    context: LeafReaderContext,
    lowerVal: string | null,
    upperVal: string | null,
    includeLower: boolean,
    includeUpper: boolean,
  ): ValueSourceScorer {
    const lower = lowerVal == null ? null : this.parseBound(lowerVal);
    const upper = upperVal == null ? null : this.parseBound(upperVal);
    return new TestingScorer(weight, context, this, (doc) => {
      if (!this.exists(doc)) return false;
      const value = this.rangeValue(doc);
      if (lower !== null && !(includeLower ? value >= lower : value > lower)) return false;
      return upper === null ? value === value : includeUpper ? value <= upper : value < upper;
    });
  }

  /** @internal */
  protected parseBound(text: string): number | bigint {
    return Math.fround(parseDouble(text));
  }

  /** @internal */
  protected rangeValue(doc: number): number | bigint {
    return Math.fround(this.floatVal(doc));
  }
}
