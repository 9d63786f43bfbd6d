// How each stock query prints, rewrites, compares, explains itself and refuses bad arguments.
module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { bool, boosted, buildIndex, documentOf, openWriter, phrase, term, top } = require('./_search')(context);
  const { BooleanQuery, ConstantScoreQuery, FuzzyQuery, MultiTermQuery, PrefixQuery, Term, TermRangeQuery } = lucene;
  const reader = lucene.IndexReader.open(buildIndex());
  const searcher = new lucene.IndexSearcher(reader);
  const body = (text) => new Term('body', text);
  const rewriting = (query, method) => (query.setRewriteMethod(method), query);

  function grams(n, count) {
    const query = new lucene.NGramPhraseQuery(n);
    for (let i = 0; i < count; i++) query.add(body('river'));
    return query;
  }

  function stacked() {
    const query = new lucene.PhraseQuery();
    query.add(body('river'), 2);
    query.add(body('stone'), 2);
    query.add(body('river'), 0);
    return query;
  }

  const queries = {
    term: () => term('heron'),
    boostedTerm: () => boosted(term('river', 'title'), 2.5),
    absent: () => term('absent'),
    zeroBoost: () => boosted(term('heron'), 0),
    negativeBoost: () => bool(['river', ['', boosted(term('stone'), -2)]]),
    or: () => bool(['heron', 'stone', 'absent']),
    mixed: () => boosted(bool(['+river', 'stone', '-heron']), 3),
    minimum: () => bool(['river', 'stone', 'heron'], { minimum: 2 }),
    nested: () => bool([['+', bool(['river', 'mill'], { disableCoord: true })], '+absent']),
    single: () => boosted(bool([['', boosted(term('heron'), 2)]]), 3),
    onlyProhibited: () => bool(['-river']),
    empty: () => bool([]),
    phrase: () => phrase('river stone'),
    sloppy: () => boosted(phrase('river ? river', 3), 2),
    absentPhrase: () => phrase('river absent'),
    oneWordPhrase: () => boosted(phrase('heron'), 2),
    emptyPhrase: () => new lucene.PhraseQuery(),
    requiredAbsent: () =>
      bool([
        ['+', phrase('river absent')],
        ['+', phrase('x|y absent')],
        ['+', new lucene.ConstantScoreQuery(new lucene.PrefixFilter(body('zz')))],
      ]),
    stacked,
    grams: () => grams(2, 4),
    multiPhrase: () => phrase('river|stone ? bridge|absent', 1),
    oneSlot: () => phrase('heron|mill'),
    prefix: () => boosted(new PrefixQuery(body('sto')), 2),
    absentPrefix: () => bool(['river', ['', new PrefixQuery(body('zz'))]]),
    scoredPrefix: () => rewriting(new PrefixQuery(body('stor')), MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE),
    booleanPrefix: () => rewriting(new PrefixQuery(body('ri')), MultiTermQuery.CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE),
    wildcard: () => new lucene.WildcardQuery(body('*i?l')),
    range: () => new TermRangeQuery('body', 'hill', null, false, true),
    starRange: () => new TermRangeQuery('body', '*', 'b', true, false),
    fuzzy: () => new FuzzyQuery(body('river'), float(0.3)),
    shortFuzzy: () => new FuzzyQuery(body('ab')),
    boostOnly: () =>
      rewriting(new FuzzyQuery(body('mill')), new MultiTermQuery.TopTermsBoostOnlyBooleanQueryRewrite(2)),
    all: () => boosted(new lucene.MatchAllDocsQuery(), 2),
    constant: () => new ConstantScoreQuery(phrase('river stone')),
    filtered: () => boosted(new lucene.FilteredQuery(term('river'), new lucene.PrefixFilter(new Term('id', 'd04'))), 2),
    max: () => new lucene.DisjunctionMaxQuery([term('river', 'title'), bool(['heron', 'mill'])], float(0.1)),
    plainMax: () => boosted(new lucene.DisjunctionMaxQuery([term('heron'), term('mill')], float(0)), 2),
  };

  for (const [name, make] of Object.entries(queries)) {
    section(name, () => {
      const query = make();
      const hits = searcher.search(query, 3);
      record('text', [query.toString(), query.toString('body'), searcher.rewrite(query).toString('body')]);
      record('hits', [...top(hits), hits.getMaxScore()]);
      record('equal', [query.equals(make()), query.hashCode() === make().hashCode(), query.equals(query.clone())]);
      record('unequal', [query.equals(boosted(make(), 9)), query.equals(term('other'))]);
      for (const doc of [hits.totalHits > 0 ? hits.scoreDocs[0].doc : 1, 67]) {
        record('explain', () => searcher.explain(query, doc).toString());
      }
    });
  }

  section('terms', () => {
    const list = (terms) => {
      const found = [];
      for (let more = terms.term() !== null; more; more = terms.next()) {
        found.push([terms.term().text(), terms.docFreq(), terms.difference()]);
      }
      return [...found, terms.docFreq()];
    };
    record('prefix', list(new lucene.PrefixTermEnum(reader, body(''))));
    record('wildcard', list(new lucene.WildcardTermEnum(reader, body('??b'))));
    record('fuzzy', list(new lucene.FuzzyTermEnum(reader, body('stone'), float(0.2), 1)));
    record('fuzzy over pairs', list(new lucene.FuzzyTermEnum(reader, body('a𝒜b'), float(0.1))));
    record('range', list(new lucene.TermRangeTermEnum(reader, 'body', 'über', 'ａ', true, true, null)));
    record('single', list(new lucene.SingleTermEnum(reader, body('mill'))));
    for (const pattern of ['a*b*', '*', 'a?', '**b', 'a*?c', '']) {
      record(
        pattern,
        ['', 'a', 'ab', 'abc', 'acb'].map((text) => lucene.WildcardTermEnum.wildcardEquals(pattern, 0, text, 0)),
      );
    }
    const auto = new MultiTermQuery.ConstantScoreAutoRewrite();
    auto.setDocCountPercent(100);
    for (const cutoff of [3, 4]) {
      auto.setTermCountCutoff(cutoff);
      const query = rewriting(new PrefixQuery(body('stor')), auto);
      record('auto', [
        searcher.rewrite(query).toString(),
        query.getTotalNumberOfTerms(),
        top(searcher.search(query, 2)),
      ]);
    }
    const vector = new lucene.QueryTermVector('b a b c', new lucene.WhitespaceAnalyzer(lucene.Version.LUCENE_36));
    record('vector', [
      vector.toString(),
      vector.size(),
      vector.getTerms(),
      vector.getTermFrequencies(),
      vector.indexOf('z'),
    ]);
  });

  section('errors', () => {
    for (const args of [[1], [-0.1], [0.5, -1], [0.5, 0, -1]]) {
      record('fuzzy', () => new FuzzyQuery(body('x'), float(args[0]), ...args.slice(1)));
    }
    record('phrase fields', () => phrase('a').add(new Term('title', 'b')));
    record('multi-phrase fields', () => phrase('a|b').add(new Term('title', 'b')));
    record('no hits wanted', () => searcher.search(term('river'), 0));
    record('shared rewrite', () => MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT.setTermCountCutoff(1));
    record('clause limit', () => BooleanQuery.setMaxClauseCount(0));
    BooleanQuery.setMaxClauseCount(2);
    try {
      record('too many', () => bool(['a', 'b', 'c']));
      record('per query', () =>
        top(
          searcher.search(
            bool([
              ['', bool(['mill', 'hill'])],
              ['', bool(['a', 'ab'])],
            ]),
            1,
          ),
        ),
      );
      record('expanded', () => searcher.search(queries.scoredPrefix(), 1));
      record('fuzzy stays within', () => searcher.rewrite(queries.fuzzy()).toString());
    } finally {
      BooleanQuery.setMaxClauseCount(1024);
    }
  });

  section('without positions', () => {
    const directory = new lucene.RAMDirectory();
    const writer = openWriter(directory);
    const doc = documentOf(0, 'x', 'river stone');
    doc.getFieldable('body').setOmitTermFreqAndPositions(true);
    writer.addDocument(doc);
    writer.close();
    const plain = new lucene.IndexSearcher(directory);
    for (const slop of [0, 2]) record('phrase', () => top(plain.search(phrase('river stone', slop), 1)));
    record('multi-phrase', () => top(plain.search(phrase('river|x stone'), 1)));
    record('term', () => top(plain.search(term('river'), 1)));
  });

  record('boosted grams', searcher.rewrite(boosted(grams(2, 4), 3)).toString());
  record('html', searcher.explain(queries.or(), 3).toHtml());
};

module.exports.differences = {
  'boosted grams': 'A rewritten NGramPhraseQuery keeps its boost',
  'grams/equal': 'Equal NGramPhraseQuery objects hash alike',
  'without positions/phrase #2': 'A phrase never matches in a field without positions',
};
