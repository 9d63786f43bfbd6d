interface Result {
  count: number;
  /** The key is the score, or the sort value. */
  hits: { id: number; key: number }[];
}

export function parseResult(text: string): Result {
  const [count, ...hits] = text.split(' ');
  return {
    count: Number(count),
    hits: hits.map((hit) => hit.split(':').map(Number)).map(([id, key]) => ({ id, key })),
  };
}

/**
 * The same hit count, the same keys rank by rank, and the same documents. Merges may order documents differently, so
 * those that tie with the last of a full page are interchangeable.
 */
export function sameHits(expectedText: string, actualText: string): boolean {
  const [expected, actual] = [parseResult(expectedText), parseResult(actualText)];
  if (expected.count !== actual.count || expected.hits.length !== actual.hits.length) return false;
  const differ = (a: number, b: number): boolean => !(Math.abs(a - b) <= 1e-6 * Math.abs(a));
  const isCutOff = expected.count > expected.hits.length;
  return expected.hits.every(({ id, key }, rank) => {
    if (differ(key, actual.hits[rank].key)) return false;
    return (isCutOff && !differ(key, expected.hits.at(-1)!.key)) || actual.hits.some((hit) => hit.id === id);
  });
}

export function recallOf(results: string[], nearest: number[][]): number {
  const found = results.flatMap((text, query) =>
    parseResult(text).hits.filter(({ id }) => nearest[query].includes(id)),
  );
  return found.length / nearest.flat().length;
}
