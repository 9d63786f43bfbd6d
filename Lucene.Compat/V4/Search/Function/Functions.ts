import { ComputedFloats } from '../../../../Lucene/Search/Function/ComputedValues';
import type { FunctionValues } from '../../../../Lucene/Search/Function/FunctionValues';
import { callFor } from '../../../../Lucene/Search/Function/Sources/MultiFunction';
import type { ValueContext } from '../../../../Lucene/Search/Function/ValueSource';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import { lowered, ValueSource } from './ValueSource';

const fround = Math.fround;

/** A float computed from several sources. Modern replacement: `MultiFloatFunction` of `lucene-ts`. */
export abstract class MultiFloatFunction extends ValueSource {
  /** The sources. */
  protected readonly sources: ValueSource[];

  /** Combines sources. */
  constructor(sources: readonly ValueSource[]) {
    super();
    this.sources = [...sources];
  }

  /** The function's name in descriptions. */
  protected abstract name(): string;

  /** A document's value. */
  protected abstract func(doc: number, valsArr: FunctionValues[]): number;

  getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return computed(this, this.name(), this.sources, [context, readerContext], (doc, values) => this.func(doc, values));
  }

  description(): string {
    return `${this.name()}(${this.sources.join(',')})`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return this.sources;
  }
}

function computed(
  owner: ValueSource,
  name: string,
  sources: ValueSource[],
  where: [ValueContext, AtomicReaderContext],
  compute: (doc: number, values: FunctionValues[]) => number,
): FunctionValues {
  const values = sources.map((source) => source.getValues(...where));
  return new ComputedFloats(lowered(owner), {
    value: (doc) => compute(doc, values),
    describe: (doc) => callFor(name, values, doc),
  });
}

/** A float computed from one source. Modern replacement: `SimpleFloatFunction` of `lucene-ts`. */
export abstract class SimpleFloatFunction extends ValueSource {
  /** Wraps a source. */
  constructor(
    /** The source. */
    protected readonly source: ValueSource,
  ) {
    super();
  }

  /** The function's name in descriptions. */
  protected abstract name(): string;

  /** A document's value. */
  protected abstract func(doc: number, vals: FunctionValues): number;

  getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return computed(this, this.name(), [this.source], [context, readerContext], (doc, [values]) =>
      this.func(doc, values),
    );
  }

  description(): string {
    return `${this.name()}(${this.source.description()})`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.source];
  }
}

/** A float computed from two sources. Modern replacement: `DualFloatFunction` of `lucene-ts`. */
export abstract class DualFloatFunction extends ValueSource {
  /** Combines two sources. */
  constructor(
    /** The first source. */
    protected readonly a: ValueSource,
    /** The second source. */
    protected readonly b: ValueSource,
  ) {
    super();
  }

  /** The function's name in descriptions. */
  protected abstract name(): string;

  /** A document's value. */
  protected abstract func(doc: number, aVals: FunctionValues, bVals: FunctionValues): number;

  getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return computed(this, this.name(), [this.a, this.b], [context, readerContext], (doc, values) =>
      this.func(doc, values[0], values[1]),
    );
  }

  description(): string {
    return `${this.name()}(${this.a.description()},${this.b.description()})`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.a, this.b];
  }
}
/** The sum. Modern replacement: `SumFloatFunction` of `lucene-ts`. */
export class SumFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'sum';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return valsArr.reduce((sum, values) => fround(sum + values.floatVal(doc)), 0);
  }
}

/** The product. Modern replacement: `ProductFloatFunction` of `lucene-ts`. */
export class ProductFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'product';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return valsArr.reduce((product, values) => fround(product * values.floatVal(doc)), 1);
  }
}

/** The greatest value, where a missing one is 0. Modern replacement: `MaxFloatFunction` of `lucene-ts`. */
export class MaxFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'max';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return valsArr.length === 0 ? 0 : Math.max(...valsArr.map((values) => values.floatVal(doc)));
  }
}

/** The least value, where a missing one is 0. Modern replacement: `MinFloatFunction` of `lucene-ts`. */
export class MinFloatFunction extends MultiFloatFunction {
  protected name(): string {
    return 'min';
  }

  protected func(doc: number, valsArr: FunctionValues[]): number {
    return valsArr.length === 0 ? 0 : Math.min(...valsArr.map((values) => values.floatVal(doc)));
  }
}

/** The quotient. Modern replacement: `DivFloatFunction` of `lucene-ts`. */
export class DivFloatFunction extends DualFloatFunction {
  protected name(): string {
    return 'div';
  }

  protected func(doc: number, aVals: FunctionValues, bVals: FunctionValues): number {
    return aVals.floatVal(doc) / bVals.floatVal(doc);
  }
}

/** The power. Modern replacement: `PowFloatFunction` of `lucene-ts`. */
export class PowFloatFunction extends DualFloatFunction {
  protected name(): string {
    return 'pow';
  }

  protected func(doc: number, aVals: FunctionValues, bVals: FunctionValues): number {
    return aVals.floatVal(doc) ** bVals.floatVal(doc);
  }
}
