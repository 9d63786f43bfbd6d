import { nextFloatDown, nextFloatUp } from '../../Util/JavaNumbers';

/** Covers the different roundings of a sum of doubles taken in another order. */
const ORDER_SLACK = 1 - 1e-12;

/** The least sum, in double precision, that may still round to a float of at least `minScore`. */
export function cutoff(minScore: number): number {
  const nearest = Math.fround(minScore);
  const least = nearest < minScore ? nextFloatUp(nearest) : nearest;
  return least === Infinity ? minScore : ((least + nextFloatDown(least)) / 2) * ORDER_SLACK;
}

/** A float that no sum bounded by `sum` exceeds once it is rounded. */
export function roundBound(sum: number): number {
  return Math.fround(sum / ORDER_SLACK);
}
