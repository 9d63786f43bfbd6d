import { varargs } from '../Util/Arrays';
import { requireNonNull } from '../Util/Exceptions';
import { doubleToString, floatToString } from '../Util/JavaNumbers';
import { hashOf, valuesEqual } from '../Util/Objects';

type Details = (Explanation | Iterable<Explanation>)[];

export function printNumber(value: number): string {
  return Math.fround(value) === value ? floatToString(value) : doubleToString(value);
}

/** One step in the calculation of a score, with the steps that led to it. */
export class Explanation {
  private readonly details: Explanation[];

  private constructor(
    private readonly matched: boolean,
    private readonly value: number,
    /** The text of the value, or what makes it. */
    private readonly print: string | ((value: number) => string),
    private readonly description: string,
    details: Details,
  ) {
    requireNonNull(description, 'an explanation needs a description');
    this.details = varargs(details);
    for (const detail of this.details) requireNonNull(detail, 'the details of an explanation must not be null');
  }

  /** Explains a match. A `number` prints as a Java float if it is one, else as a double; a `bigint` as an integer. */
  static match(
    value: number | bigint,
    description: string,
    ...details: (Explanation | Iterable<Explanation>)[]
  ): Explanation {
    requireNonNull(value, 'an explanation needs a value');
    const print = typeof value === 'bigint' ? value.toString() : printNumber;
    return new Explanation(true, Number(value), print, description, details);
  }

  /** Explains a match whose value is a Java `int` or `long`, and prints without a fraction. */
  static matchLong(
    value: number | bigint,
    description: string,
    ...details: (Explanation | Iterable<Explanation>)[]
  ): Explanation {
    return new Explanation(true, Number(value), value.toString(), description, details);
  }

  /** Explains a match whose value is a Java `double`, and prints with all its digits. */
  static matchDouble(
    value: number,
    description: string,
    ...details: (Explanation | Iterable<Explanation>)[]
  ): Explanation {
    return new Explanation(true, value, doubleToString, description, details);
  }

  /** Explains why a document does not match. */
  static noMatch(description: string, ...details: (Explanation | Iterable<Explanation>)[]): Explanation {
    return new Explanation(false, 0, printNumber, description, details);
  }

  /** Whether the document matches. */
  isMatch(): boolean {
    return this.matched;
  }

  /** The result of this step. */
  getValue(): number {
    return this.value;
  }

  /** What this step does. */
  getDescription(): string {
    return this.description;
  }

  /** The steps that led to this one. */
  getDetails(): Explanation[] {
    return [...this.details];
  }

  /**
   * The value as Java prints it.
   * @internal
   */
  valueText(): string {
    return typeof this.print === 'string' ? this.print : this.print(this.value);
  }

  /**
   * A step with the same value, which has this one as its only detail.
   * @internal
   */
  under(description: string): Explanation {
    return new Explanation(true, this.value, this.print, description, [this]);
  }

  /** The whole tree as indented lines. */
  toString(): string {
    return this.lines('');
  }

  private lines(indent: string): string {
    const own = `${indent}${this.valueText()} = ${this.description}\n`;
    return own + this.details.map((detail) => detail.lines(`${indent}  `)).join('');
  }

  /** Whether `other` is the same tree. */
  equals(other: unknown): boolean {
    return (
      other instanceof Explanation &&
      this.matched === other.matched &&
      Object.is(this.value, other.value) &&
      this.description === other.description &&
      valuesEqual(this.details, other.details)
    );
  }

  /** A hash of the tree. */
  hashCode(): number {
    return hashOf(this.matched, this.value, this.description, this.details);
  }
}
