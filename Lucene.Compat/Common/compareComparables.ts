import { compareFloats } from '../../Lucene/Util/JavaNumbers';

/** Java's `compareTo` for numbers, strings, dates and objects that have the method. Null comes first. */
export function compareComparables(a: unknown, b: unknown): number {
  if (a == null || b == null) return (a == null ? 0 : 1) - (b == null ? 0 : 1);
  if (typeof a === 'number' && typeof b === 'number') return compareFloats(a, b);
  if (typeof a === 'object' && 'compareTo' in a) return (a as { compareTo(other: unknown): number }).compareTo(b);
  return a < b ? -1 : a > b ? 1 : 0;
}
