const BUCKETS = 1024;
const MIXED = -1;

/** Equal stretches of the numbers, each with the place of all its values, or `MIXED` if it holds the end of a range. */
interface Buckets {
  readonly origin: number;
  readonly scale: number;
  readonly places: Int32Array;
}

/** It never falls as `value` rises. The first and last bucket take all beyond, and the first also NaN. */
function bucketOf(value: number, origin: number, scale: number): number {
  const bucket = (value - origin) * scale + 1;
  return bucket >= 1 ? (bucket < BUCKETS ? bucket | 0 : BUCKETS - 1) : 0;
}

function bucketsFor(ends: readonly number[]): Buckets {
  // An end that stands for "no limit" would squeeze the others into one bucket.
  const inner = ends.filter((end) => Math.abs(end) <= Number.MAX_SAFE_INTEGER);
  const origin = inner[0] ?? 0;
  const scale = (BUCKETS - 3) / ((inner.at(-1) ?? 0) - origin || 1);
  const places = new Int32Array(BUCKETS);
  let next = 0;
  ends.forEach((end, i) => {
    const bucket = bucketOf(end, origin, scale);
    places.fill(2 * i, next, bucket)[bucket] = MIXED;
    next = bucket + 1;
  });
  return { origin, scale, places: places.fill(2 * ends.length, next) };
}

/** Counts values in ranges that may overlap: by the stretch between two neighbouring ends that each falls in. */
export class RangeTally<T extends number | bigint> {
  /** The documents with a value in any range. */
  total = 0;
  /** A value at an end has an odd place; one between two ends, an even place. */
  private readonly ends: T[];
  private buckets: Buckets | null = null;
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

  /** `add` for the first `count` of `values`, most of which need no search. */
  addAll(this: RangeTally<number>, values: Float64Array, count: number): void {
    const { places } = this;
    const { origin, scale, places: known } = (this.buckets ??= bucketsFor(this.ends));
    for (let i = 0; i < count; i++) {
      const place = known[bucketOf(values[i], origin, scale)];
      places[place === MIXED ? this.placeOf(values[i]) : place]++;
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
