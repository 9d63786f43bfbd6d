// Generated queries of every stock kind, nested, on the three paths that Lucene 3.6 rounds differently.
module.exports = (context) => {
  const { lucene, record, float } = context;
  const { bool, boosted, buildIndex, phrase, seeded, term, top } = require('./_search')(context);
  const { MultiTermQuery, Term } = lucene;
  const searcher = new lucene.IndexSearcher(lucene.IndexReader.open(buildIndex({ sizes: [500, 300, 150] })));
  const { below, next, pick, word } = seeded(7);
  const times = (count, make) => Array.from({ length: count }, make);
  const filter = new lucene.TermRangeFilter('id', 'd100', 'd850', true, false);

  function rewriting(query) {
    const method = pick([null, null, 'SCORING_BOOLEAN_QUERY', 'CONSTANT_SCORE_BOOLEAN_QUERY', 'CONSTANT_SCORE_FILTER']);
    if (method) query.setRewriteMethod(MultiTermQuery[`${method}_REWRITE`]);
    return query;
  }

  const leaves = [
    ...times(8, () => () => term(word())),
    () => term(word(), 'title'),
    () => term('absent'),
    () => phrase(times(2 + below(2), word).join(' '), pick([0, 0, 1, 3, 8])),
    () => phrase(`${word()} ? ${word()}`, below(3)),
    () => phrase(`${word()}|${word()}s ${word()}`, pick([0, 2])),
    () => rewriting(new lucene.PrefixQuery(new Term('body', pick(['r', 'sto', 'zz', 'ü', 'a', ''])))),
    () =>
      rewriting(new lucene.WildcardQuery(new Term('body', pick(['?i*', '*er', 's*r?', '??b', 'a?', 'a??', 'mill'])))),
    () => rewriting(new lucene.TermRangeQuery('body', pick([null, word()]), pick([null, word()]), next() < 0.5, true)),
    () => new lucene.FuzzyQuery(new Term('body', word()), float(pick([0.1, 0.3, 0.5, 0.7])), below(2), pick([3, 50])),
    () => new lucene.MatchAllDocsQuery(pick([null, 'title'])),
  ];
  const clausesOf = (signs, depth) => times(2 + below(4), () => [pick(signs), generate(depth - 1)]);
  const branches = [
    (depth) => bool(clausesOf([''], depth), { disableCoord: next() < 0.2, minimum: pick([0, 0, 0, 2]) }),
    (depth) => bool(clausesOf(['+'], depth)),
    (depth) => bool(clausesOf(['', '', '+', '-'], depth), { minimum: pick([0, 0, 1, 2]) }),
    (depth) => bool(clausesOf(['', '+', '+'], depth)),
    () => bool(times(2 + below(5), word)),
    (depth) =>
      new lucene.DisjunctionMaxQuery(
        times(2, () => generate(depth - 1)),
        float(pick([0, 0.3])),
      ),
    (depth) => new lucene.ConstantScoreQuery(generate(depth - 1)),
    (depth) => new lucene.FilteredQuery(generate(depth - 1), filter),
  ];

  function generate(depth) {
    const query = depth > 0 && next() < 0.3 * depth + 0.15 ? pick(branches)(depth) : pick(leaves)();
    return next() < 0.25 ? boosted(query, pick([0.3, 2, 7.5])) : query;
  }

  for (let i = 0; i < 350; i++) {
    const query = generate(2);
    const inOrder = lucene.TopScoreDocCollector.create(3, true);
    searcher.search(query, inOrder);
    record(`${i} ${query.toString('body').slice(0, 90)}`, [
      top(searcher.search(query, 5)),
      top(searcher.search(query, filter, 2)),
      top(inOrder.topDocs()),
    ]);
  }
};
