import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { ComputedBools } from '../ComputedValues';
import type { FunctionValues } from '../FunctionValues';
import { type ValueContext, ValueSource } from '../ValueSource';
import { call, callFor, ChosenValues, MultiFunction } from './MultiFunction';

/** The base of functions that give or test truth values. */
export abstract class BoolFunction extends ValueSource {}

/** The value of one source or another, by a condition. */
export class IfFunction extends BoolFunction {
  private readonly $sources: ValueSource[];

  /** `trueSource` where `ifSource` is true, else `falseSource`. */
  constructor(ifSource: ValueSource, trueSource: ValueSource, falseSource: ValueSource) {
    super();
    this.$sources = [ifSource, trueSource, falseSource];
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const values = MultiFunction.valsArr(this.$sources, context, readerContext);
    return new ChosenValues(
      (doc) => values[values[0].boolVal(doc) ? 1 : 2],
      (doc) => callFor('if', values, doc),
    );
  }

  description(): string {
    return call('if', this.$sources);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return this.$sources;
  }
}

/** The base of tests on any number of sources. */
export abstract class MultiBoolFunction extends BoolFunction {
  /** The arguments. */
  protected readonly sources: ValueSource[];

  /** A test on `sources`. */
  constructor(sources: readonly ValueSource[]) {
    super();
    this.sources = [...sources];
  }

  /** The name of the function. */
  protected abstract name(): string;

  /** The result for `doc`. */
  protected abstract func(doc: number, vals: FunctionValues[]): boolean;

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const values = MultiFunction.valsArr(this.sources, context, readerContext);
    return new ComputedBools(this, {
      value: (doc) => this.func(doc, values),
      describe: (doc) => callFor(this.name(), values, doc),
    });
  }

  description(): string {
    return call(this.name(), this.sources);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.name(), ...this.sources];
  }
}

/** The base of tests on one source. */
export abstract class SimpleBoolFunction extends BoolFunction {
  /** The argument. */
  protected readonly source: ValueSource;

  /** A test on `source`. */
  constructor(source: ValueSource) {
    super();
    this.source = source;
  }

  /** The name of the function. */
  protected abstract name(): string;

  /** The result for `doc`. */
  protected abstract func(doc: number, vals: FunctionValues): boolean;

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const values = this.source.getValues(context, readerContext);
    return new ComputedBools(this, {
      value: (doc) => this.func(doc, values),
      describe: (doc) => callFor(this.name(), [values], doc),
    });
  }

  description(): string {
    return call(this.name(), [this.source]);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.name(), this.source];
  }
}

/** The base of comparisons of two sources. */
export abstract class ComparisonBoolFunction extends BoolFunction {
  private readonly $sides: ValueSource[];
  private readonly $name: string;

  /** A comparison of `lhs` with `rhs`, called `name`. */
  constructor(lhs: ValueSource, rhs: ValueSource, name: string) {
    super();
    this.$sides = [lhs, rhs];
    this.$name = name;
  }

  /** The result for `doc`. */
  abstract compare(doc: number, lhs: FunctionValues, rhs: FunctionValues): boolean;

  /** The name of the function. */
  name(): string {
    return this.$name;
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const [lhs, rhs] = MultiFunction.valsArr(this.$sides, context, readerContext);
    return new ComputedBools(this, {
      value: (doc) => this.compare(doc, lhs, rhs),
      exists: (doc) => lhs.exists(doc) && rhs.exists(doc),
      describe: (doc) => callFor(this.name(), [lhs, rhs], doc),
    });
  }

  description(): string {
    return call(this.name(), this.$sides);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.name(), ...this.$sides];
  }
}
