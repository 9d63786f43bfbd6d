// The values of the stock sources, each given by a few functions of the document number.
import {
  BoolDocValues,
  DoubleDocValues,
  FloatDocValues,
  IntDocValues,
  LongDocValues,
  StrDocValues,
} from './TypedValues';
import type { ValueSource } from './ValueSource';

export interface Formula<T> {
  value(doc: number): T;
  /** By default every document has a value. */
  exists?(doc: number): boolean;
  /** By default the source's description and the value. */
  describe?(doc: number): string;
}

const fround = Math.fround;

export class ComputedFloats extends FloatDocValues {
  constructor(
    source: ValueSource,
    private readonly formula: Formula<number>,
  ) {
    super(source);
  }

  floatVal(doc: number): number {
    return fround(this.formula.value(doc));
  }

  override exists(doc: number): boolean {
    return this.formula.exists?.(doc) ?? true;
  }

  override toString(doc: number): string {
    return this.formula.describe?.(doc) ?? super.toString(doc);
  }
}

export class ComputedDoubles extends DoubleDocValues {
  constructor(
    source: ValueSource,
    private readonly formula: Formula<number>,
  ) {
    super(source);
  }

  doubleVal(doc: number): number {
    return this.formula.value(doc);
  }

  override exists(doc: number): boolean {
    return this.formula.exists?.(doc) ?? true;
  }

  override toString(doc: number): string {
    return this.formula.describe?.(doc) ?? super.toString(doc);
  }
}

export class ComputedInts extends IntDocValues {
  constructor(
    source: ValueSource,
    private readonly formula: Formula<number>,
  ) {
    super(source);
  }

  intVal(doc: number): number {
    return this.formula.value(doc);
  }

  override exists(doc: number): boolean {
    return this.formula.exists?.(doc) ?? true;
  }

  override toString(doc: number): string {
    return this.formula.describe?.(doc) ?? super.toString(doc);
  }
}

export class ComputedLongs extends LongDocValues {
  constructor(
    source: ValueSource,
    private readonly formula: Formula<bigint>,
  ) {
    super(source);
  }

  longVal(doc: number): bigint {
    return this.formula.value(doc);
  }

  override exists(doc: number): boolean {
    return this.formula.exists?.(doc) ?? true;
  }

  override toString(doc: number): string {
    return this.formula.describe?.(doc) ?? super.toString(doc);
  }
}

export class ComputedBools extends BoolDocValues {
  constructor(
    source: ValueSource,
    private readonly formula: Formula<boolean>,
  ) {
    super(source);
  }

  boolVal(doc: number): boolean {
    return this.formula.value(doc);
  }

  override exists(doc: number): boolean {
    return this.formula.exists?.(doc) ?? true;
  }

  override toString(doc: number): string {
    return this.formula.describe?.(doc) ?? super.toString(doc);
  }
}

export class ComputedStrings extends StrDocValues {
  constructor(
    source: ValueSource,
    private readonly formula: Formula<string | null>,
  ) {
    super(source);
  }

  strVal(doc: number): string | null {
    return this.formula.value(doc);
  }

  override exists(doc: number): boolean {
    return this.formula.exists?.(doc) ?? true;
  }

  override toString(doc: number): string {
    return this.formula.describe?.(doc) ?? super.toString(doc);
  }
}
