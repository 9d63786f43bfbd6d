// Functions of one source that have constants of their own.
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { floatToString } from '../../../Util/JavaNumbers';
import type { IndexSearcher } from '../../IndexSearcher';
import { ComputedFloats } from '../ComputedValues';
import type { FunctionValues } from '../FunctionValues';
import { type ValueContext, ValueSource } from '../ValueSource';
import { ConstValueSource } from './Constants';

const fround = Math.fround;

/** slope * x + intercept. */
export class LinearFloatFunction extends ValueSource {
  /** The argument. */
  protected readonly source: ValueSource;
  /** The factor. */
  protected readonly slope: number;
  /** The summand. */
  protected readonly intercept: number;

  /** A line over `source`. */
  constructor(source: ValueSource, slope: number, intercept: number) {
    super();
    this.source = source;
    this.slope = fround(slope);
    this.intercept = fround(intercept);
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const x = this.source.getValues(context, readerContext);
    return new ComputedFloats(this, {
      value: (doc) => fround(x.floatVal(doc) * this.slope) + this.intercept,
      exists: (doc) => x.exists(doc),
      describe: (doc) => this.$formula(x.toString(doc)),
    });
  }

  description(): string {
    return this.$formula(this.source.description());
  }

  private $formula(x: string): string {
    return `${floatToString(this.slope)}*float(${x})+${floatToString(this.intercept)}`;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.source, this.slope, this.intercept];
  }
}

/** a / (m * x + b), which falls as x grows, and so can favour recent documents. */
export class ReciprocalFloatFunction extends ValueSource {
  /** The argument. */
  protected readonly source: ValueSource;
  /** The factor of the argument. */
  protected readonly m: number;
  /** The numerator. */
  protected readonly a: number;
  /** The summand of the denominator. */
  protected readonly b: number;

  /** A hyperbola over `source`. */
  constructor(source: ValueSource, m: number, a: number, b: number) {
    super();
    this.source = source;
    this.m = fround(m);
    this.a = fround(a);
    this.b = fround(b);
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const x = this.source.getValues(context, readerContext);
    return new ComputedFloats(this, {
      value: (doc) => this.a / fround(fround(this.m * x.floatVal(doc)) + this.b),
      exists: (doc) => x.exists(doc),
      describe: (doc) => this.$formula(x.toString(doc)),
    });
  }

  description(): string {
    return this.$formula(this.source.description());
  }

  private $formula(x: string): string {
    return `${floatToString(this.a)}/(${floatToString(this.m)}*float(${x})+${floatToString(this.b)})`;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.source, this.m, this.a, this.b];
  }
}

/** Replaces the values in a range by a target, and others by a default if there is one. */
export class RangeMapFloatFunction extends ValueSource {
  /** The argument. */
  protected readonly source: ValueSource;
  /** The least value of the range. */
  protected readonly min: number;
  /** The greatest value of the range. */
  protected readonly max: number;
  /** What replaces values in the range. */
  protected readonly target: ValueSource;
  /** What replaces other values, or null to keep them. */
  protected readonly defaultVal: ValueSource | null;

  /** Maps the values of `source` from `min` through `max` to `target`. */
  constructor(
    source: ValueSource,
    min: number,
    max: number,
    target: ValueSource | number,
    def: ValueSource | number | null,
  ) {
    super();
    this.source = source;
    this.min = fround(min);
    this.max = fround(max);
    this.target = typeof target === 'number' ? new ConstValueSource(target) : target;
    this.defaultVal = typeof def === 'number' ? new ConstValueSource(def) : (def ?? null);
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    const x = this.source.getValues(context, readerContext);
    const target = this.target.getValues(context, readerContext);
    const other = this.defaultVal?.getValues(context, readerContext);
    const range = `min=${floatToString(this.min)},max=${floatToString(this.max)}`;
    return new ComputedFloats(this, {
      value: (doc) => {
        const value = x.floatVal(doc);
        return value >= this.min && value <= this.max ? target.floatVal(doc) : (other?.floatVal(doc) ?? value);
      },
      describe: (doc) =>
        `map(${x.toString(doc)},${range},target=${target.toString(doc)},defaultVal=${other?.toString(doc) ?? null})`,
    });
  }

  description(): string {
    const range = `${floatToString(this.min)},${floatToString(this.max)}`;
    return `map(${this.source.description()},${range},${this.target.description()},${this.defaultVal?.description() ?? null})`;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.source, this.min, this.max, this.target, this.defaultVal];
  }
}

/** Stretches the values of a source so that they span a given range. Each search reads all of them first. */
export class ScaleFloatFunction extends ValueSource {
  /** The argument. */
  protected readonly source: ValueSource;
  /** What the least value becomes. */
  protected readonly min: number;
  /** What the greatest value becomes. */
  protected readonly max: number;

  /** Scales `source` to lie from `min` to `max`. */
  constructor(source: ValueSource, min: number, max: number) {
    super();
    this.source = source;
    this.min = fround(min);
    this.max = fround(max);
  }

  private $measure(context: ValueContext, readerContext: LeafReaderContext): [number, number] {
    const searcher = context.get('searcher') as IndexSearcher | undefined;
    let [least, greatest] = [Infinity, -Infinity];
    for (const leaf of searcher?.getLeafContexts() ?? readerContext.parent?.leaves() ?? [readerContext]) {
      const values = this.source.getValues(context, leaf);
      for (let doc = 0, maxDoc = leaf.reader().maxDoc(); doc < maxDoc; doc++) {
        const value = values.exists(doc) ? values.floatVal(doc) : NaN;
        if (Number.isFinite(value)) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
      }
    }
    return least === Infinity ? [0, 0] : [least, greatest];
  }

  getValues(context: ValueContext, readerContext: LeafReaderContext): FunctionValues {
    if (!context.has(this)) context.set(this, this.$measure(context, readerContext));
    const [least, greatest] = context.get(this) as [number, number];
    const scale = greatest === least ? 0 : fround(fround(this.max - this.min) / fround(greatest - least));
    const x = this.source.getValues(context, readerContext);
    const [toMin, toMax, fromMin, fromMax] = [this.min, this.max, least, greatest].map(floatToString);
    return new ComputedFloats(this, {
      value: (doc) => fround(fround(x.floatVal(doc) - least) * scale) + this.min,
      exists: (doc) => x.exists(doc),
      describe: (doc) =>
        `scale(${x.toString(doc)},toMin=${toMin},toMax=${toMax},fromMin=${fromMin},fromMax=${fromMax})`,
    });
  }

  description(): string {
    return `scale(${this.source.description()},${floatToString(this.min)},${floatToString(this.max)})`;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.source, this.min, this.max];
  }
}
