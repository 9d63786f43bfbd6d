module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { BytesRef, MultiTermQuery, Term } = lucene;
  const { bool, boosted, collector, openReader, phrase, range, seeded, term, top } = require('./_index')(context);
  const searcher = new lucene.IndexSearcher(openReader());
  const body = (text) => new Term('body', text);

  function check(query, explains = true) {
    const hits = searcher.search(query, 6);
    record(query.toString(), top(hits));
    if (explains) for (const doc of [hits.scoreDocs[0]?.doc ?? 0, 11]) record('explain', searcher.explain(query, doc));
  }

  function bestOf(tieBreaker, ...queries) {
    return new lucene.DisjunctionMaxQuery(queries, float(tieBreaker));
  }

  section('basic', () => {
    const grams = new lucene.NGramPhraseQuery(2);
    for (const word of ['river', 'stone', 'river', 'river']) grams.add(body(word));
    for (const query of [
      term('river'),
      boosted(term('heron', 'title'), 2.5),
      term('d3', 'id'),
      term('absent'),
      new lucene.TermQuery(body('river'), 3),
      bool(['river', 'heron', 'mill']),
      bool(['+river', '+stone', '+bridge', 'heron', '-mill']),
      bool(['river', 'stone', 'heron'], { minimum: 2 }),
      bool(['river', 'heron'], { disableCoord: true }),
      bool(['-river']),
      phrase('river stone'),
      phrase('river ? stone'),
      phrase('river stone', 3),
      phrase('river river', 2),
      phrase('river stone|bridge', 1),
      phrase('river|mill'),
      grams,
      boosted(new lucene.MatchAllDocsQuery(), 2),
      boosted(new lucene.ConstantScoreQuery(bool(['heron', 'mill'])), 3),
      bestOf(0, term('heron'), term('heron', 'title')),
      boosted(bestOf(0.3, term('river'), phrase('river stone')), 2),
    ])
      check(query);
    const ids = new lucene.PhraseQuery();
    for (const id of ['d1', 'd2']) ids.add(new Term('id', id));
    record('no positions', () => searcher.search(ids, 1));
    record('no hits wanted', () => searcher.search(term('river'), 0));
  });

  section('generated', () => {
    const random = seeded(5);
    function generate(depth) {
      const kind = random.below(depth === 0 ? 1 : depth === 1 ? 9 : 7);
      if (kind === 1) return phrase(`${random.word()} ${random.word()}`, random.below(4));
      if (kind === 2) return new lucene.PrefixQuery(body(random.pick(['r', 'st', 'her'])));
      if (kind > 2 && kind < 8) return boosted(term(random.word()), random.pick([1, 1, 0.7, 3]));
      const part = () => (depth < 2 ? generate(depth + 1) : term(random.word()));
      const clauses = range(2 + random.below(4)).map(() => [random.pick(['', '', '', '', '+', '+', '-']), part()]);
      return boosted(bool(clauses, { minimum: random.pick([0, 0, 0, 1, 2]) }), random.pick([1, 1, 1.3]));
    }
    for (let i = 0; i < 150; i++) check(generate(0), false);
    for (let i = 0; i < 40; i++) check(bool(range(2 + random.below(6)).map(random.word)), false);
    for (let i = 0; i < 20; i++)
      check(
        bool(range(3 + random.below(2)).map(() => `+${random.pick(['river', 'stone', 'bridge', 'heron', 'garden'])}`)),
        false,
      );
  });

  section('many terms', () => {
    const makers = [
      () => new lucene.PrefixQuery(body('sto')),
      () => new lucene.PrefixQuery(body('zz')),
      () => new lucene.WildcardQuery(body('r?v*')),
      () => new lucene.RegexpQuery(body('[hw]a.*n')),
      () => lucene.TermRangeQuery.newStringRange('body', 'garden', 'hill', false, true),
      () => new lucene.TermRangeQuery('body', new BytesRef('w'), null, true, false),
      () => new lucene.FuzzyQuery(body('rivor')),
      () => new lucene.FuzzyQuery(body('stroy'), 1),
      () => new lucene.FuzzyQuery(body('ab'), 2, 0, 3, false),
      () => new lucene.FuzzyQuery(body('hill'), 2, 1),
    ];
    const methods = [
      null,
      MultiTermQuery.CONSTANT_SCORE_FILTER_REWRITE,
      MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE,
      MultiTermQuery.CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE,
      new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(2),
      new MultiTermQuery.TopTermsBoostOnlyBooleanQueryRewrite(3),
      new lucene.DocTermOrdsRewriteMethod(),
    ];
    for (const make of makers) {
      for (const method of methods) {
        const query = boosted(make(), 2);
        if (method !== null) query.setRewriteMethod(method);
        record('rewritten', searcher.rewrite(query));
        check(bool([['', query], 'mill']), false);
      }
      record('equal', [make().equals(make()), make().equals(makers[0]())]);
    }
  });

  section('collectors', () => {
    const query = bool(['river', 'heron', 'mill']);
    const page = searcher.search(query, 4);
    record('next page', top(searcher.searchAfter(page.scoreDocs[3], query, 4)));
    const seen = [];
    searcher.search(
      query,
      collector((doc, scorer) => doc < 20 && seen.push(doc, scorer.score(), scorer.freq())),
    );
    record('in order', seen);
    const count = new lucene.TotalHitCountCollector();
    const best = lucene.TopScoreDocCollector.create(5, true);
    const cache = lucene.CachingCollector.create(new lucene.PositiveScoresOnlyCollector(best), true, 1.5);
    searcher.search(query, lucene.MultiCollector.wrap(count, null, cache));
    const replayed = lucene.TopScoreDocCollector.create(5, true);
    cache.replay(replayed);
    record('wrapped', [count.getTotalHits(), top(best.topDocs(1, 3)), top(replayed.topDocs())]);
    let firsts = 0;
    searcher.search(
      term('river'),
      collector(() => {
        firsts++;
        throw new lucene.CollectionTerminatedException();
      }),
    );
    record('terminated', firsts);
    const clock = lucene.Counter.newCounter();
    record('late', () =>
      searcher.search(
        term('river'),
        new lucene.TimeLimitingCollector(
          collector(() => clock.addAndGet(2)),
          clock,
          5,
        ),
      ),
    );
    const merged = lucene.TopDocs.merge(null, 1, 4, [
      searcher.search(term('heron'), 4),
      searcher.search(term('mill'), 4),
    ]);
    record('merged', [merged.getMaxScore(), Array.from(merged.scoreDocs, String)]);
    record(
      'rescored',
      top(lucene.QueryRescorer.rescore(searcher, searcher.search(query, 10), phrase('river stone', 2), 2.5, 5)),
    );
    const byId = new lucene.Sort(new lucene.SortField('id', lucene.SortField.Type.STRING));
    record('resorted', top(new lucene.SortRescorer(byId).rescore(searcher, searcher.search(query, 10), 5)));
  });

  section('own query', () => {
    class EveryThird extends lucene.Query {
      toString() {
        return 'every third';
      }
      createWeight() {
        const getQuery = () => this;
        let value = 0;
        class Thirds extends lucene.Scorer {
          constructor(weight, maxDoc, accepted) {
            super(weight);
            this.state = { doc: -1, maxDoc, accepted };
          }
          docID() {
            return this.state.doc;
          }
          nextDoc() {
            return this.advance(this.state.doc + 1);
          }
          advance(target) {
            const { maxDoc, accepted } = this.state;
            while (target < maxDoc && (target % 3 !== 0 || accepted?.get(target) === false)) target++;
            return (this.state.doc = target < maxDoc ? target : lucene.DocIdSetIterator.NO_MORE_DOCS);
          }
          score() {
            return float(value * (1 + this.state.doc));
          }
          freq() {
            return 1;
          }
          cost() {
            return this.state.maxDoc;
          }
        }
        return new (class extends lucene.Weight {
          getQuery() {
            return getQuery();
          }
          getValueForNormalization() {
            return 4;
          }
          normalize(norm, topLevelBoost) {
            value = norm * topLevelBoost;
          }
          scorer(segment, accepted) {
            return new Thirds(this, segment.reader().maxDoc(), accepted);
          }
          explain() {
            return new lucene.Explanation(0, 'none');
          }
        })();
      }
    }
    check(new EveryThird(), false);
    check(boosted(bool([['+', new EveryThird()], 'river', '-mill']), 2), false);
    class EndsWith extends MultiTermQuery {
      toString() {
        return 'ends with er';
      }
      getTermsEnum(terms) {
        return new (class extends lucene.FilteredTermsEnum {
          accept(bytes) {
            return lucene.FilteredTermsEnum.AcceptStatus[bytes.utf8ToString().endsWith('per') ? 'YES' : 'NO'];
          }
        })(terms.iterator(null), false);
      }
    }
    const ending = new EndsWith('body');
    check(ending, false);
    ending.setRewriteMethod(MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE);
    check(ending, false);
  });
};
