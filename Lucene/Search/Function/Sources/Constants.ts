import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { castToInt, doubleToString, floatToString } from '../../../Util/JavaNumbers';
import { castToLong } from '../castToLong';
import { ComputedDoubles, ComputedFloats } from '../ComputedValues';
import type { FunctionValues } from '../FunctionValues';
import { type ValueContext, ValueSource } from '../ValueSource';

/** The base of sources that give every document the same number. */
export abstract class ConstNumberSource extends ValueSource {
  /** The number. */
  abstract getDouble(): number;

  /** The number. */
  getNumber(): number {
    return this.getDouble();
  }

  /** The number as a float. */
  getFloat(): number {
    return Math.fround(this.getDouble());
  }

  /** The number as an int. */
  getInt(): number {
    return castToInt(this.getDouble());
  }

  /** The number as a long. */
  getLong(): bigint {
    return castToLong(this.getDouble());
  }

  /** Whether the number is other than 0. */
  getBool(): boolean {
    return this.getDouble() !== 0;
  }

  /** @internal */
  protected override parts(): readonly unknown[] {
    return [this.getDouble()];
  }
}

/** The same float for every document. */
export class ConstValueSource extends ConstNumberSource {
  private readonly $value: number;

  /** A source of `constant`. */
  constructor(constant: number) {
    super();
    this.$value = Math.fround(constant);
  }

  getDouble(): number {
    return this.$value;
  }

  getValues(_context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    return new ComputedFloats(this, { value: () => this.$value, describe: () => this.description() });
  }

  description(): string {
    return `const(${floatToString(this.$value)})`;
  }
}

/** The same double for every document. */
export class DoubleConstValueSource extends ConstNumberSource {
  private readonly $value: number;

  /** A source of `constant`. */
  constructor(constant: number) {
    super();
    this.$value = constant;
  }

  getDouble(): number {
    return this.$value;
  }

  getValues(_context: ValueContext, _readerContext: LeafReaderContext): FunctionValues {
    return new ComputedDoubles(this, { value: () => this.$value, describe: () => this.description() });
  }

  description(): string {
    return `const(${doubleToString(this.$value)})`;
  }
}
