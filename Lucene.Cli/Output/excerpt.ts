const LENGTH = 110;

/** One line of a text: the first of those that have the most of the words, cut to fit around its first match. */
export function excerpt(text: string, words: string[]): string {
  let best = { line: '', count: -1, at: 0 };
  for (const line of text.split('\n')) {
    const lower = line.toLowerCase();
    const places = words.map((word) => lower.indexOf(word)).filter((at) => at >= 0);
    if (places.length > best.count && line.trim())
      best = { line, count: places.length, at: Math.min(line.length, ...places) };
  }
  const start = best.count > 0 && best.line.length > LENGTH ? best.line.lastIndexOf(' ', best.at - 30) + 1 : 0;
  const from = best.count > 0 && best.at - start > LENGTH / 2 ? best.at : start;
  const part = best.line
    .slice(from, from + LENGTH)
    .replace(/\s+/g, ' ')
    .trim();
  return `${from > 0 ? '...' : ''}${part}${from + LENGTH < best.line.length ? '...' : ''}`;
}
