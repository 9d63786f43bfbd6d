import { bitsRequired } from '../Util/BitMath';

/** Counts values in ranges that may overlap: by the stretch between two neighbouring ends that each falls in. */
export class RangeTally<T extends number | bigint> {
  /** The documents with a value in any range. */
  total = 0;
  /** A value at an end has an odd place; one between two ends, an even place. */
  private readonly ends: T[];
  /** The same, padded to a power of two with NaN, which is below no value and equal to none. */
  private paddedEnds: Float64Array | null = null;
  private readonly places: Int32Array;
  private readonly spans: [first: number, last: number][];
  private readonly bySeveral: number[];

  constructor(ranges: readonly { min: T; max: T }[]) {
    this.ends = [...new Set(ranges.flatMap(({ min, max }) => [min, max]))].sort((a, b) => (a < b ? -1 : 1));
    this.places = new Int32Array(2 * this.ends.length + 1);
    this.spans = ranges.map(({ min, max }) => [this.placeOf(min), this.placeOf(max)]);
    this.bySeveral = ranges.map(() => 0);
  }

  /** Counts a document's only value. NaN is in no range. */
  add(value: T): void {
    this.places[this.placeOf(value)]++;
  }

  /** `add` for the first `count` of `values`. The search has no branches, which would be mispredicted half the time. */
  addAll(this: RangeTally<number>, values: Float64Array, count: number): void {
    const { places } = this;
    const ends = (this.paddedEnds ??= Float64Array.from(
      { length: 1 << bitsRequired(this.ends.length) },
      (_, i) => this.ends[i] ?? NaN,
    ));
    const firstStep = ends.length >> 1;
    for (let i = 0; i < count; i++) {
      const value = values[i];
      let below = 0;
      for (let step = firstStep; step > 0; step >>= 1) below += step & -+(ends[below + step - 1] < value);
      places[2 * below + +(ends[below] === value)]++;
    }
  }

  /** Counts a document once in each range that has any of its values. */
  addSeveral(values: readonly T[]): void {
    const places = values.map((value) => this.placeOf(value));
    const matches = this.spans.map(([first, last]) => places.some((place) => place >= first && place <= last));
    matches.forEach((match, range) => (this.bySeveral[range] += Number(match)));
    this.total += Number(matches.includes(true));
  }

  /** The count of each range. Call it once. */
  finish(): number[] {
    const before = [0];
    const opened = new Int32Array(this.places.length + 1);
    for (const [first, last] of this.spans) {
      opened[first]++;
      opened[last + 1]--;
    }
    let open = 0;
    this.places.forEach((count, place) => {
      before.push(before[place] + count);
      if ((open += opened[place]) > 0) this.total += count;
    });
    return this.spans.map(([first, last], range) => before[last + 1] - before[first] + this.bySeveral[range]);
  }

  private placeOf(value: T): number {
    const { ends } = this;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (ends[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low < ends.length && ends[low] === value ? 2 * low + 1 : 2 * low;
  }
}
