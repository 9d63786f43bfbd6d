import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { varargs } from '../../../Util/Arrays';
import { FunctionValues } from '../FunctionValues';
import { type ValueContext, ValueSource } from '../ValueSource';

/** A call as text, such as `sum(a,b)`. */
export function call(name: string, sources: readonly ValueSource[]): string {
  return `${name}(${sources.map((source) => source.description()).join(',')})`;
}

/** A call as text, with the arguments' values for `doc`. */
export function callFor(name: string, values: readonly FunctionValues[], doc: number): string {
  return `${name}(${values.map((value) => value.toString(doc)).join(',')})`;
}

/** The base of functions of any number of sources. */
export abstract class MultiFunction extends ValueSource {
  /** The arguments. */
  protected readonly sources: ValueSource[];

  /** A function of `sources`. */
  constructor(sources: readonly ValueSource[]) {
    super();
    this.sources = [...sources];
  }

  /** Whether `doc` has a value in each of `values`. */
  static allExists(doc: number, ...values: (FunctionValues | readonly FunctionValues[])[]): boolean {
    return varargs(values).every((value) => value.exists(doc));
  }

  /** Whether `doc` has a value in any of `values`. */
  static anyExists(doc: number, ...values: (FunctionValues | readonly FunctionValues[])[]): boolean {
    return varargs(values).some((value) => value.exists(doc));
  }

  /** The values of each of `sources` in one segment. */
  static valsArr(
    sources: readonly ValueSource[],
    context: ValueContext,
    readerContext: LeafReaderContext,
  ): FunctionValues[] {
    return sources.map((source) => source.getValues(context, readerContext));
  }

  /** The name of the function. */
  protected abstract name(): string;

  description(): string {
    return call(this.name(), this.sources);
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.name(), ...this.sources];
  }
}

/** Takes each document's value from whichever of several is chosen for it. */
export class ChosenValues extends FunctionValues {
  constructor(
    private readonly choose: (doc: number) => FunctionValues,
    private readonly describe: (doc: number) => string,
  ) {
    super();
  }

  override intVal(doc: number): number {
    return this.choose(doc).intVal(doc);
  }

  override longVal(doc: number): bigint {
    return this.choose(doc).longVal(doc);
  }

  override floatVal(doc: number): number {
    return this.choose(doc).floatVal(doc);
  }

  override doubleVal(doc: number): number {
    return this.choose(doc).doubleVal(doc);
  }

  override strVal(doc: number): string | null {
    return this.choose(doc).strVal(doc);
  }

  override boolVal(doc: number): boolean {
    return this.choose(doc).boolVal(doc);
  }

  override objectVal(doc: number): unknown {
    return this.choose(doc).objectVal(doc);
  }

  override exists(doc: number): boolean {
    return this.choose(doc).exists(doc);
  }

  toString(doc: number): string {
    return this.describe(doc);
  }
}

/** The value of the first source that has one. */
export class DefFunction extends MultiFunction {
  protected name(): string {
    return 'def';
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const values = MultiFunction.valsArr(this.sources, context, readerContext);
    return new ChosenValues(
      (doc) => values.find((value) => value.exists(doc)) ?? values[values.length - 1],
      (doc) => callFor(this.name(), values, doc),
    );
  }
}
