import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import type { LeafReader } from '../../Index/LeafReader';
import { MAX_LONG, MIN_LONG } from '../../Util/JavaNumbers';
import { halvesToLong, halvesToNumber, highHalf, isLess, lowHalf } from '../../Util/LongHalves';
import { MatchNoDocsQuery } from '../MatchNoDocsQuery';
import type { Query } from '../Query';
import { TwoPhaseIterator } from '../TwoPhaseIterator';
import { candidatesWithin, ColumnQuery, ValueCheck } from './ColumnQuery';
import { FieldExistsQuery } from './FieldExistsQuery';

const { isSafeInteger } = Number;

/** Compares as doubles, and looks at the long itself only where rounding has made it equal to a bound. */
class RangeCheck extends TwoPhaseIterator {
  private readonly lowest: number;
  private readonly highest: number;

  constructor(
    private readonly values: NumericDocValues,
    private readonly lower: bigint,
    private readonly upper: bigint,
  ) {
    super(candidatesWithin(values, Number(lower), Number(upper)));
    this.lowest = Number(lower);
    this.highest = Number(upper);
  }

  matches(): boolean {
    const value = this.values.numberValue();
    if (value < this.lowest || value > this.highest) return false;
    if ((value > this.lowest && value < this.highest) || isSafeInteger(value)) return true;
    const exact = this.values.longValue();
    return exact >= this.lower && exact <= this.upper;
  }

  matchCost(): number {
    return 2;
  }
}

export class NumberRangeQuery extends ColumnQuery {
  constructor(
    field: string,
    private readonly lower: bigint,
    private readonly upper: bigint,
  ) {
    super(field);
  }

  protected identity(): unknown[] {
    return [this.lower, this.upper];
  }

  override rewrite(): Query {
    if (this.lower === MIN_LONG && this.upper === MAX_LONG) return new FieldExistsQuery(this.field);
    return this.lower > this.upper ? new MatchNoDocsQuery() : this;
  }

  check(reader: LeafReader): TwoPhaseIterator {
    const { lower, upper } = this;
    const values = DocValues.getSortedNumeric(reader, this.field);
    const single = values.singleton();
    if (single !== null) return new RangeCheck(single, lower, upper);
    const [lowerHigh, lowerLow, upperHigh, upperLow] = [
      highHalf(lower),
      lowHalf(lower),
      highHalf(upper),
      lowHalf(upper),
    ];
    return new ValueCheck(values, () => {
      for (let left = values.docValueCount(); left > 0; left--) {
        const low = values.nextLowBits();
        const high = values.highBits();
        if (!isLess(high, low, lowerHigh, lowerLow)) return !isLess(upperHigh, upperLow, high, low);
      }
      return false;
    });
  }

  toString(field?: string | null): string {
    return `${this.prefix(field)}[${this.lower} TO ${this.upper}]`;
  }
}

export class NumberSetQuery extends ColumnQuery {
  private readonly sorted: BigInt64Array;
  /** Each member as a number if that is exact. */
  private readonly members: Set<number | bigint>;

  constructor(field: string, values: readonly bigint[]) {
    super(field);
    this.sorted = BigInt64Array.from(new Set(values)).sort();
    this.members = new Set(values.map((value) => (isSafeInteger(Number(value)) ? Number(value) : value)));
  }

  protected identity(): unknown[] {
    return [this.sorted];
  }

  override rewrite(): Query {
    return this.sorted.length === 0 ? new MatchNoDocsQuery() : this;
  }

  check(reader: LeafReader): TwoPhaseIterator {
    const { sorted, members } = this;
    const values = DocValues.getSortedNumeric(reader, this.field);
    const candidates = candidatesWithin(values.singleton() ?? values, Number(sorted[0]), Number(sorted.at(-1)));
    return new ValueCheck(candidates, () => {
      for (let left = values.docValueCount(); left > 0; left--) {
        const low = values.nextLowBits();
        const high = values.highBits();
        const value = halvesToNumber(high, low);
        if (members.has(isSafeInteger(value) ? value : halvesToLong(high, low))) return true;
      }
      return false;
    });
  }

  toString(): string {
    return `${this.field}: [${this.sorted.join(', ')}]`;
  }
}
