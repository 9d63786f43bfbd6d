import { MAX_LONG, MIN_LONG } from '../../Util/JavaNumbers';

/** Java's `(long)` cast: toward zero, saturating, and 0 for NaN. */
export function castToLong(value: number): bigint {
  if (value >= 2 ** 63) return MAX_LONG;
  return value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(value) || 0);
}
