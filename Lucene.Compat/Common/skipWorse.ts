/** The first place from `from` whose document's value does not come after `bottom`. */
export function skipWorse<V>(
  values: ArrayLike<V>,
  bottom: V,
  docs: Int32Array,
  from: number,
  count: number,
  sign: number,
): number {
  if (sign > 0) while (from < count && values[docs[from]] > bottom) from++;
  else while (from < count && values[docs[from]] < bottom) from++;
  return from;
}
