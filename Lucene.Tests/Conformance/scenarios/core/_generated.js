// Seeded query strings, texts and span queries for the scenarios of parsers, multi-term queries and spans.
module.exports = (seed) => {
  const below = (bound) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 8) % bound;
  };
  const pick = (choices) => choices[below(choices.length)];
  const some = (min, max, make) => Array.from({ length: min + below(max - min + 1) }, make);

  const WORDS = [
    'heron',
    'Egret',
    'the',
    'wi-fi',
    'a.b',
    'Äpfel',
    '中文',
    'x\\:y',
    'a\\ b',
    '\\u0041b',
    '12',
    'TO',
    'of',
  ];
  const bound = () => pick(['a', 'Zed', '*', '"b c"', '\\*', '10', 'TO']);
  const operand = (depth) =>
    pick([
      () => pick(WORDS),
      () => pick(WORDS),
      () => pick(WORDS),
      () => `"${some(0, 3, () => pick(WORDS)).join(' ')}"${pick(['', '', '~', '~2', '~1.7'])}`,
      () => pick(WORDS) + pick(['*', '?x', '*Y?', '\\**', '~', '~1', '~0.6', '~0.85', '~0']),
      () => `${pick('[{')}${bound()} TO ${bound()}${pick(']]}')}`,
      () => pick(['*:*', '/A[bc]+/', '/a\\/b/']),
      () => (depth > 0 ? `(${wellFormed(depth - 1)})` : pick(WORDS)),
    ])();
  const clause = (depth) =>
    pick(['', '', '', '', '+', '-', '!', 'NOT ']) +
    pick(['', '', '', 'title:']) +
    operand(depth) +
    pick(['', '', '', '', '^2', '^0.5']);
  const wellFormed = (depth = 2) =>
    some(1, 4, (_, i) => (i === 0 ? '' : pick([' ', ' ', ' ', ' AND ', ' OR ', ' && '])) + clause(depth)).join('');

  const PIECES = [
    ...'    ()[]{}""~^*?:+-!\\/|&\'.\t\n\u3000é',
    'AND',
    'OR',
    'NOT',
    'TO',
    ' TO ',
    '||',
    'a',
    'B',
    'cd',
    '2',
    '0.5',
    '\\u00',
  ];
  const noise = (pieces = PIECES, longest = 8) => some(0, longest, () => pick(pieces)).join('');
  const damaged = () => {
    const text = wellFormed(1);
    const at = below(text.length + 1);
    return text.slice(0, at) + noise(PIECES, 1) + text.slice(at + below(3));
  };

  /** A random span query, made with the constructors that all versions share and with `more`. */
  const spanQuery = (lucene, depth, more = []) => {
    const inner = () => spanQuery(lucene, below(depth), more);
    if (depth === 0) return new lucene.SpanTermQuery(new lucene.Term('body', pick('aabbccdez')));
    return pick([
      () => new lucene.SpanNearQuery(some(2, 3, inner), below(4), true),
      () => new lucene.SpanNearQuery(some(2, 3, inner), below(4), false),
      () => new lucene.SpanOrQuery(some(1, 3, inner)),
      () => new lucene.SpanNotQuery(inner(), inner()),
      () => new lucene.SpanFirstQuery(inner(), 1 + below(6)),
      () => new lucene.SpanPositionRangeQuery(inner(), below(4), 4 + below(6)),
      ...more.map((make) => () => make(inner)),
    ])();
  };

  return {
    below,
    pick,
    some,
    wellFormed,
    noise,
    damaged,
    spanQuery,
    queryText: () => pick([wellFormed, noise, damaged])(),
  };
};
