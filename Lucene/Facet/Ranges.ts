import { DoublePoint } from '../Search/Fields/DoublePoint';
import { IllegalArgumentException, requireNonNull } from '../Util/Exceptions';
import { doubleToString, toLong } from '../Util/JavaNumbers';

/** A labelled range of numbers to count hits in. */
export abstract class Range {
  /** What results call it. */
  readonly label: string;

  /** Names it. */
  protected constructor(label: string) {
    this.label = requireNonNull(label, 'label must not be null');
  }

  /** Throws, for a range that nothing can be in. */
  protected failNoMatch(): never {
    throw new IllegalArgumentException(`range "${this.label}" matches nothing`);
  }
}

/** A range of whole numbers. The flat `LongRange` is the field; this one is `Facet.LongRange`. */
export class LongRange extends Range {
  /** The least number in it. */
  readonly min: bigint;
  /** The greatest number in it. */
  readonly max: bigint;

  /** The numbers from `minIn` to `maxIn`. */
  constructor(
    label: string,
    minIn: number | bigint,
    minInclusive: boolean,
    maxIn: number | bigint,
    maxInclusive: boolean,
  ) {
    super(label);
    this.min = toLong(minIn) + (minInclusive ? 0n : 1n);
    this.max = toLong(maxIn) - (maxInclusive ? 0n : 1n);
    if (this.min > this.max) this.failNoMatch();
  }

  /** Whether a number is in it. */
  accept(value: number | bigint): boolean {
    return value >= this.min && value <= this.max;
  }

  /** The label and the ends. */
  override toString(): string {
    return `LongRange(${this.label}: ${this.min} to ${this.max})`;
  }
}

/** A range of doubles. The flat `DoubleRange` is the field; this one is `Facet.DoubleRange`. */
export class DoubleRange extends Range {
  /** The least number in it. */
  readonly min: number;
  /** The greatest number in it. */
  readonly max: number;

  /** The numbers from `minIn` to `maxIn`. */
  constructor(label: string, minIn: number, minInclusive: boolean, maxIn: number, maxInclusive: boolean) {
    super(label);
    if (Number.isNaN(minIn) || Number.isNaN(maxIn))
      throw new IllegalArgumentException(`${Number.isNaN(minIn) ? 'min' : 'max'} cannot be NaN`);
    this.min = minInclusive ? minIn : DoublePoint.nextUp(minIn + 0);
    this.max = maxInclusive ? maxIn : DoublePoint.nextDown(maxIn === 0 ? -0 : maxIn);
    if (this.min > this.max) this.failNoMatch();
  }

  /** Whether a number is in it. */
  accept(value: number): boolean {
    return value >= this.min && value <= this.max;
  }

  /** The label and the ends. */
  override toString(): string {
    return `DoubleRange(${this.label}: ${doubleToString(this.min)} to ${doubleToString(this.max)})`;
  }
}
