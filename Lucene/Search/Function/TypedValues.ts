// Bases for values of one type, which derive all other types from it by Java's casts.
import { castToInt, doubleToString, floatToString, parseDouble, parseInt32, parseLong } from '../../Util/JavaNumbers';
import { castToLong } from './castToLong';
import { FunctionValues } from './FunctionValues';
import type { ValueSource } from './ValueSource';

const fround = Math.fround;

/** The values of a source that describes itself. */
export class DescribedValues extends FunctionValues {
  /** The source of the values. */
  protected readonly vs: ValueSource;

  /** Values of `vs`. */
  constructor(vs: ValueSource) {
    super();
    this.vs = vs;
  }

  toString(doc: number): string {
    return `${this.vs.description()}=${this.strVal(doc)}`;
  }
}

/** The base of values that are floats. */
export abstract class FloatDocValues extends DescribedValues {
  abstract override floatVal(doc: number): number;

  override intVal(doc: number): number {
    return castToInt(this.doubleVal(doc));
  }

  override longVal(doc: number): bigint {
    return castToLong(this.doubleVal(doc));
  }

  override doubleVal(doc: number): number {
    return fround(this.floatVal(doc));
  }

  override boolVal(doc: number): boolean {
    return this.doubleVal(doc) !== 0;
  }

  override strVal(doc: number): string {
    return floatToString(this.floatVal(doc));
  }

  override objectVal(doc: number): unknown {
    return this.exists(doc) ? this.doubleVal(doc) : null;
  }
}

/** The base of values that are doubles. */
export abstract class DoubleDocValues extends DescribedValues {
  abstract override doubleVal(doc: number): number;

  override intVal(doc: number): number {
    return castToInt(this.doubleVal(doc));
  }

  override longVal(doc: number): bigint {
    return castToLong(this.doubleVal(doc));
  }

  override floatVal(doc: number): number {
    return fround(this.doubleVal(doc));
  }

  override boolVal(doc: number): boolean {
    return this.doubleVal(doc) !== 0;
  }

  override strVal(doc: number): string {
    return doubleToString(this.doubleVal(doc));
  }

  override objectVal(doc: number): unknown {
    return this.exists(doc) ? this.doubleVal(doc) : null;
  }

  /** @internal */
  protected override parseBound(text: string): number {
    return parseDouble(text);
  }

  /** @internal */
  protected override rangeValue(doc: number): number {
    return this.doubleVal(doc);
  }
}

/** The base of values that are ints. */
export abstract class IntDocValues extends DescribedValues {
  abstract override intVal(doc: number): number;

  override longVal(doc: number): bigint {
    return BigInt(this.intVal(doc));
  }

  override floatVal(doc: number): number {
    return fround(this.intVal(doc));
  }

  override doubleVal(doc: number): number {
    return this.intVal(doc);
  }

  override strVal(doc: number): string {
    return String(this.intVal(doc));
  }

  override objectVal(doc: number): unknown {
    return this.exists(doc) ? this.intVal(doc) : null;
  }

  /** @internal */
  protected override parseBound(text: string): number {
    return parseInt32(text);
  }

  /** @internal */
  protected override rangeValue(doc: number): number {
    return this.intVal(doc);
  }
}

/** The base of values that are longs. */
export abstract class LongDocValues extends DescribedValues {
  abstract override longVal(doc: number): bigint;

  /** Reads a bound of a range. */
  protected externalToLong(extVal: string): bigint {
    return parseLong(extVal);
  }

  override intVal(doc: number): number {
    return Number(BigInt.asIntN(32, BigInt(this.longVal(doc))));
  }

  override floatVal(doc: number): number {
    return fround(this.doubleVal(doc));
  }

  override doubleVal(doc: number): number {
    return Number(this.longVal(doc));
  }

  override boolVal(doc: number): boolean {
    return this.doubleVal(doc) !== 0;
  }

  override strVal(doc: number): string | null {
    return String(this.longVal(doc));
  }

  override objectVal(doc: number): unknown {
    return this.exists(doc) ? this.longVal(doc) : null;
  }

  /** @internal */
  protected override parseBound(text: string): bigint {
    return this.externalToLong(text);
  }

  /** @internal */
  protected override rangeValue(doc: number): bigint {
    return this.longVal(doc);
  }
}

/** The base of values that are true or false, which count as 1 and 0. */
export abstract class BoolDocValues extends DescribedValues {
  abstract override boolVal(doc: number): boolean;

  override intVal(doc: number): number {
    return this.boolVal(doc) ? 1 : 0;
  }

  override longVal(doc: number): bigint {
    return BigInt(this.intVal(doc));
  }

  override floatVal(doc: number): number {
    return this.intVal(doc);
  }

  override doubleVal(doc: number): number {
    return this.intVal(doc);
  }

  override strVal(doc: number): string {
    return String(this.boolVal(doc));
  }

  override objectVal(doc: number): unknown {
    return this.exists(doc) ? this.boolVal(doc) : null;
  }
}

/** The base of values that are text. */
export abstract class StrDocValues extends DescribedValues {
  abstract override strVal(doc: number): string | null;

  override boolVal(doc: number): boolean {
    return this.exists(doc);
  }

  override objectVal(doc: number): unknown {
    return this.exists(doc) ? this.strVal(doc) : null;
  }

  override toString(doc: number): string {
    return `${this.vs.description()}='${this.strVal(doc)}'`;
  }
}
