import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { ComputedFloats } from '../ComputedValues';
import type { FunctionValues } from '../FunctionValues';
import { type ValueContext, ValueSource } from '../ValueSource';
import { call, callFor, MultiFunction } from './MultiFunction';

const fround = Math.fround;

/** The base of functions of one source. */
export abstract class SingleFunction extends ValueSource {
  /** The argument. */
  protected readonly source: ValueSource;

  /** A function of `source`. */
  constructor(source: ValueSource) {
    super();
    this.source = source;
  }

  /** The name of the function. */
  protected abstract name(): string;

  description(): string {
    return call(this.name(), [this.source]);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.name(), this.source];
  }
}

/** The base of float functions of one source. */
export abstract class SimpleFloatFunction extends SingleFunction {
  /** The result for `doc`. */
  protected abstract func(doc: number, vals: FunctionValues): number;

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const values = this.source.getValues(context, readerContext);
    return new ComputedFloats(this, {
      value: (doc) => this.func(doc, values),
      describe: (doc) => callFor(this.name(), [values], doc),
    });
  }
}

/** The base of float functions of two sources. */
export abstract class DualFloatFunction extends ValueSource {
  /** The first argument. */
  protected readonly a: ValueSource;
  /** The second argument. */
  protected readonly b: ValueSource;

  /** A function of `a` and `b`. */
  constructor(a: ValueSource, b: ValueSource) {
    super();
    this.a = a;
    this.b = b;
  }

  /** The name of the function. */
  protected abstract name(): string;

  /** The result for `doc`. */
  protected abstract func(doc: number, aVals: FunctionValues, bVals: FunctionValues): number;

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const [a, b] = MultiFunction.valsArr([this.a, this.b], context, readerContext);
    return new ComputedFloats(this, {
      value: (doc) => this.func(doc, a, b),
      exists: (doc) => a.exists(doc) && b.exists(doc),
      describe: (doc) => callFor(this.name(), [a, b], doc),
    });
  }

  description(): string {
    return call(this.name(), [this.a, this.b]);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.name(), this.a, this.b];
  }
}

/** a / b. */
export class DivFloatFunction extends DualFloatFunction {
  protected name(): string {
    return 'div';
  }

  protected func(doc: number, aVals: FunctionValues, bVals: FunctionValues): number {
    return aVals.floatVal(doc) / bVals.floatVal(doc);
  }
}

/** a to the power of b. */
export class PowFloatFunction extends DualFloatFunction {
  protected name(): string {
    return 'pow';
  }

  protected func(doc: number, aVals: FunctionValues, bVals: FunctionValues): number {
    return aVals.floatVal(doc) ** bVals.floatVal(doc);
  }
}

/** The base of float functions of any number of sources. */
export abstract class MultiFloatFunction extends MultiFunction {
  /** The result for `doc`. */
  protected abstract func(doc: number, valsArr: FunctionValues[]): number;

  /** Whether `doc` has a result; by default, if it has every argument. */
  protected exists(doc: number, valsArr: FunctionValues[]): boolean {
    return MultiFunction.allExists(doc, valsArr);
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const values = MultiFunction.valsArr(this.sources, context, readerContext);
    return new ComputedFloats(this, {
      value: (doc) => this.func(doc, values),
      exists: (doc) => this.exists(doc, values),
      describe: (doc) => callFor(this.name(), values, doc),
    });
  }
}

/** The sum of its sources. */
export class SumFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'sum';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return valsArr.reduce((sum, values) => fround(sum + values.floatVal(doc)), 0);
  }
}

/** The product of its sources. */
export class ProductFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'product';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return valsArr.reduce((product, values) => fround(product * values.floatVal(doc)), 1);
  }
}

function extreme(doc: number, valsArr: FunctionValues[], pick: (a: number, b: number) => number): number {
  let result: number | null = null;
  for (const values of valsArr) {
    if (values.exists(doc)) result = result === null ? values.floatVal(doc) : pick(result, values.floatVal(doc));
  }
  return result ?? 0;
}

/** The greatest of the values that a document has. */
export class MaxFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'max';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return extreme(doc, valsArr, Math.max);
  }

  protected override exists(doc: number, valsArr: FunctionValues[]): boolean {
    return MultiFunction.anyExists(doc, valsArr);
  }
}

/** The least of the values that a document has. */
export class MinFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'min';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return extreme(doc, valsArr, Math.min);
  }

  protected override exists(doc: number, valsArr: FunctionValues[]): boolean {
    return MultiFunction.anyExists(doc, valsArr);
  }
}
