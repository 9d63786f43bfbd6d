/** The greatest of some scores plus `share` times the rest, in double precision. */
export function maxPlusShare<T>(items: readonly T[], scoreOf: (item: T) => number, share: number): number {
  let best = 0;
  let rest = 0;
  for (const item of items) {
    const score = scoreOf(item);
    rest += score < best ? score : best;
    if (score > best) best = score;
  }
  return share === 0 ? best : best + share * rest;
}
