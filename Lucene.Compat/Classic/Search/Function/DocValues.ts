import { castToInt, floatToString, MAX_LONG, MIN_LONG } from '../../../../Lucene/Util/JavaNumbers';
import { Explanation } from '../../../Common/Results/Explanation';

const fround = Math.fround;
/** The most documents that the summaries look at, should a subclass never report the end. */
const SCAN_LIMIT = 1 << 28;

/** A number for each document of a reader. Modern replacement: `DoubleValues`. */
export abstract class DocValues {
  #summary: { min: number; max: number; average: number } | null = null;

  /** The value of a document, as a float. Past the last document it throws, or gives `undefined`. */
  abstract floatVal(doc: number): number;

  /** The value of a document and where it comes from, as text. */
  abstract toString(doc?: number): string;

  /** The value, cut to a 32-bit integer. */
  intVal(doc: number): number {
    return castToInt(this.floatVal(doc));
  }

  /** The value, cut to a 64-bit integer. */
  longVal(doc: number): bigint {
    const value = fround(this.floatVal(doc));
    return value >= 2 ** 63 ? MAX_LONG : value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(value) || 0);
  }

  /** The value, as a double. */
  doubleVal(doc: number): number {
    return fround(this.floatVal(doc));
  }

  /** The value, as text. */
  strVal(doc: number): string {
    return floatToString(this.floatVal(doc));
  }

  /** The value, as a step of a score. */
  explain(doc: number): Explanation {
    return new Explanation(this.floatVal(doc), this.toString(doc));
  }

  /** The least value of any document; NaN if there is none. */
  getMinValue(): number {
    return this.#summarize().min;
  }

  /** The greatest value of any document; NaN if there is none. */
  getMaxValue(): number {
    return this.#summarize().max;
  }

  /** The mean of the values of all documents; NaN if there is none. */
  getAverageValue(): number {
    return this.#summarize().average;
  }

  #valueIfAny(doc: number): number | undefined {
    try {
      return this.floatVal(doc);
    } catch (error) {
      if (/IndexOutOfBounds|RangeError/.test((error as Error).name)) return undefined;
      throw error;
    }
  }

  #summarize(): { min: number; max: number; average: number } {
    if (this.#summary !== null) return this.#summary;
    let [min, max, sum, count] = [NaN, NaN, 0, 0];
    for (let value; count < SCAN_LIMIT && (value = this.#valueIfAny(count)) !== undefined; count++) {
      value = fround(value);
      sum = fround(sum + value);
      min = Number.isNaN(min) ? value : Math.min(min, value);
      max = Number.isNaN(max) ? value : Math.max(max, value);
    }
    return (this.#summary = { min, max, average: fround(sum / count) });
  }
}
