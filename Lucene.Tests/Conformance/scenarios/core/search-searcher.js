module.exports = (host) => {
  const { lucene, record, section, float, long } = host;
  const { searcher, reader, term, bool, hits } = require('./_ranking')(host);
  const { BlendedTermQuery, BoostQuery, ConstantScoreQuery, DisjunctionMaxQuery, IndexSearcher, ScoreMode, Term } =
    lucene;
  const { Explanation, MatchAllDocsQuery, MatchNoDocsQuery, MultiCollector, TopScoreDocCollector } = lucene;
  const all = new MatchAllDocsQuery();
  const either = bool([
    ['SHOULD', term('ibis')],
    ['SHOULD', term('coot')],
  ]);
  const best = (tie, ...queries) => new DisjunctionMaxQuery(queries, float(tie));
  const blend = () =>
    new BlendedTermQuery.Builder()
      .add(new Term('title', 'ibis'), float(2))
      .add(new Term('body', 'ibis'))
      .add(new Term('body', 'dodo'));

  const summed = best(1, term('crane'), term('crane', 'title'));
  const queries = [
    all,
    new MatchNoDocsQuery('why'),
    new ConstantScoreQuery(new BoostQuery(either, float(3))),
    new ConstantScoreQuery(
      bool([
        ['MUST', term('crane')],
        ['SHOULD', term('coot')],
      ]),
    ),
    new BoostQuery(new BoostQuery(new ConstantScoreQuery(term('crane')), float(0.1)), float(3)),
    new BoostQuery(term('crane'), float(0)),
    new BoostQuery(new MatchNoDocsQuery(), float(2)),
    best(0),
    best(0.5, term('rail')),
    best(0, term('crane'), term('crane', 'title')),
    best(0.1, either, term('crane', 'title'), new lucene.PhraseQuery('body', 'heron', 'egret')),
    summed,
    bool([
      ['MUST', term('stork')],
      ['MUST', best(0.3, term('heron'), term('heron', 'title'))],
    ]),
    blend().build(),
    blend().setRewriteMethod(BlendedTermQuery.BOOLEAN_REWRITE).build(),
  ];
  // Lucene holds the disjuncts of a DisjunctionMaxQuery in an order that changes from run to run.
  const printed = (query, field = '') => {
    const text = query.toString(field);
    return text.includes(' | ')
      ? text
          .split(/([()~ ])/)
          .sort()
          .join('')
      : text;
  };
  const explained = (query, doc) => {
    const text = searcher.explain(query, doc).toString();
    return searcher.rewrite(query).toString().includes(' | ') || query === summed
      ? text.split('\n').sort().join('\n')
      : text;
  };
  for (const [i, query] of queries.entries()) {
    section(`query ${i}`, () => {
      record('text', [printed(query), printed(query, 'body')]);
      record(
        'rewritten',
        query === summed ? searcher.rewrite(query).clauses().length : printed(searcher.rewrite(query)),
      );
      if (query !== summed) record('rewritten once by a reader', printed(query.rewrite(reader)));
      record('hits', hits(searcher.search(query, 6)));
      record('count', searcher.count(query));
      record(
        'explained',
        [1, 4, 7].map((doc) => explained(query, doc)),
      );
      record('equal', queries.map((other) => Number(query.equals(other))).join(''));
      const seen = [];
      class Visitor extends lucene.QueryVisitor {
        consumeTerms(_query, ...terms) {
          seen.push(...terms.flat().map(String));
        }
        visitLeaf(leaf) {
          seen.push(`leaf ${leaf.toString()}`);
        }
      }
      query.visit(new Visitor());
      record('visited', seen.sort());
    });
  }
  record('order of disjuncts', best(0, all, either).equals(best(0, either, all)));

  section('paging', () => {
    const first = searcher.search(either, 4);
    record('after', hits(searcher.searchAfter(first.scoreDocs[3], either, 4)));
    record('huge', searcher.search(either, 2 ** 31 - 1).scoreDocs.length);
    record('hit', first.scoreDocs[0].toString());
    record(
      'manager',
      hits(searcher.search(either, new lucene.TopScoreDocCollectorManager(3, first.scoreDocs[0], 1000))),
    );
    record('statistics', searcher.collectionStatistics('body').toString());
    record('no statistics', searcher.collectionStatistics('absent'));
    record(
      'slices',
      Array.from(IndexSearcher.slices(reader.leaves(), 40, 2), (slice) => Array.from(slice.leaves, (leaf) => leaf.ord)),
    );
  });

  class Recorder extends lucene.SimpleCollector {
    seen = [];
    constructor(limit = Infinity) {
      super();
      this.limit = limit;
    }
    scoreMode() {
      return ScoreMode.COMPLETE;
    }
    doSetNextReader(context) {
      this.base = context.docBase;
    }
    setScorer(scorer) {
      this.scorer = scorer;
    }
    collect(doc) {
      if (doc > this.limit) throw new lucene.CollectionTerminatedException();
      this.seen.push(this.base + doc, this.scorer.score());
    }
    finish() {
      this.seen.push('finish');
    }
  }

  section('collectors', () => {
    const [whole, short, top, counter] = [
      new Recorder(),
      new Recorder(9),
      TopScoreDocCollector.create(3, 1000),
      new lucene.TotalHitCountCollector(),
    ];
    const multi = MultiCollector.wrap(whole, null, short, top, counter);
    searcher.search(term('rail'), multi);
    record('multi', [
      multi.scoreMode().toString(),
      whole.seen,
      short.seen,
      hits(top.topDocs()),
      counter.getTotalHits(),
    ]);

    const managers = new lucene.MultiCollectorManager(
      new lucene.TotalHitCountCollectorManager(),
      new lucene.TopScoreDocCollectorManager(2, 1000),
    );
    const [count, found] = searcher.search(either, managers);
    record('managers', [count, hits(found)]);

    const [positive, replayed] = [new Recorder(), new Recorder()];
    searcher.search(
      bool([
        ['FILTER', term('crane')],
        ['SHOULD', term('coot')],
      ]),
      new lucene.PositiveScoresOnlyCollector(positive),
    );
    record('positive', positive.seen);
    const cache = lucene.CachingCollector.create(true, 0.5);
    searcher.search(new ConstantScoreQuery(term('coot')), cache);
    cache.replay(replayed);
    record('replayed', [cache.isCached(), replayed.seen.filter((event) => event !== 'finish')]);
    record('replay finishes', replayed.seen.includes('finish'));
    const tiny = lucene.CachingCollector.create(false, 0.00001);
    searcher.search(all, tiny);
    record('overflowed', () => tiny.replay(replayed));
  });

  section('time limits', () => {
    for (const greedy of [false, true]) {
      const clock = lucene.Counter.newCounter();
      class Slow extends Recorder {
        collect(doc) {
          super.collect(doc);
          clock.addAndGet(long(2));
        }
      }
      const slow = new Slow();
      const limited = new lucene.TimeLimitingCollector(slow, clock, long(7));
      limited.setGreedy(greedy);
      record('error', () => searcher.search(term('heron'), limited));
      record('collected', slow.seen);
    }
    const hurried = new IndexSearcher(reader);
    let checks = 0;
    hurried.setTimeout({ shouldExit: () => ++checks > 1 });
    record('timeout', [hurried.timedOut(), hits(hurried.search(all, 3)).docs, hurried.timedOut()]);
  });

  section('matches', () => {
    const named = (name, query) => lucene.NamedMatches.wrapQuery(name, query);
    const query = bool([
      ['SHOULD', named('a', term('heron', 'title'))],
      ['SHOULD', best(0, named('b', term('egret', 'title')), new ConstantScoreQuery(term('crane')))],
      ['FILTER', all],
    ]);
    const weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE, float(1));
    for (let doc = 0; doc < 8; doc++) {
      const matches = weight.matches(reader.leaves()[0], doc);
      const places = [...matches].sort().flatMap((field) => {
        const found = [];
        for (const at = matches.getMatches(field); found.length < 6 && at.next();) {
          found.push(
            `${at.getQuery().toString()}@${at.startPosition()}-${at.endPosition()}/${at.startOffset()}-${at.endOffset()}`,
          );
        }
        return found;
      });
      record(`doc ${doc}`, [
        places.join(),
        Array.from(lucene.NamedMatches.findNamedMatches(matches), (found) => found.getName()).sort(),
      ]);
    }
  });

  section('own query', () => {
    class Multiples extends lucene.TwoPhaseIterator {
      constructor(docs) {
        super(docs);
        this.docs = docs;
      }
      matches() {
        return this.docs.docID() % 5 === 0;
      }
      matchCost() {
        return 1;
      }
    }
    class FifthWeight extends lucene.ConstantScoreWeight {
      scorer(context) {
        const docs = lucene.DocIdSetIterator.all(context.reader().maxDoc());
        return new lucene.ConstantScoreScorer(this, this.score(), ScoreMode.COMPLETE, new Multiples(docs));
      }
      isCacheable() {
        return false;
      }
    }
    class Bare extends lucene.Query {
      toString() {
        return 'fifth';
      }
      visit(visitor) {
        visitor.visitLeaf(this);
      }
      equals(other) {
        return this === other;
      }
      hashCode() {
        return 5;
      }
    }
    class Fifth extends Bare {
      createWeight(_searcher, _mode, boost) {
        return new FifthWeight(this, float(boost));
      }
    }
    const query = bool([
      ['MUST', new BoostQuery(new Fifth(), float(0.5))],
      ['MUST', term('crane')],
    ]);
    record('hits', hits(searcher.search(query, 5)));
    record('count', searcher.count(new Fifth()));
    record(
      'explained',
      [0, 1].map((doc) => searcher.explain(new BoostQuery(new Fifth(), float(2)), doc).toString()),
    );
    const weightOf = (clause) => searcher.createWeight(clause, ScoreMode.COMPLETE, float(1));
    const scorers = () => [new Fifth(), term('heron')].map((clause) => weightOf(clause).scorer(reader.leaves()[0]));
    const walk = (docs) => [
      docs.nextDoc(),
      docs.nextDoc(),
      docs.advance(22),
      lucene.TwoPhaseIterator.unwrap(docs) !== null,
    ];
    record('intersected scorers', walk(lucene.ConjunctionUtils.intersectScorers(scorers())));
    record(
      'intersected iterators',
      walk(lucene.ConjunctionUtils.intersectIterators(scorers().map((scorer) => scorer.iterator()))),
    );
    record('one iterator', () => lucene.ConjunctionUtils.intersectIterators([lucene.DocIdSetIterator.empty()]));
    record(
      'older names',
      [new lucene.DocValuesFieldExistsQuery('int'), new lucene.NormsFieldExistsQuery('body')].map((exists) =>
        searcher.count(exists),
      ),
    );
    record('no weight', () => searcher.search(new Bare(), 1));
  });

  section('cache', () => {
    const cache = new lucene.LRUQueryCache(2, long(1e6), () => true, float(Infinity));
    const cached = new IndexSearcher(reader);
    cached.setQueryCache(cache);
    cached.setQueryCachingPolicy({ onUse() {}, shouldCache: () => true });
    const state = () =>
      [
        cache.getHitCount(),
        cache.getMissCount(),
        cache.getCacheSize(),
        cache.getCacheCount(),
        cache.getEvictionCount(),
      ].join();
    for (const word of ['ibis', 'ibis', 'coot', 'ibis', 'rail', 'coot']) {
      record(word, [cached.search(new ConstantScoreQuery(term(word)), 1).totalHits.value, state()]);
    }
    cache.clearQuery(term('coot'));
    record('one cleared', state());
    cache.clear();
    record('all cleared', [state(), cache.ramBytesUsed()]);
    const range = lucene.IntPoint.newRangeQuery('ints', 1, 5);
    for (const query of [
      term('a'),
      all,
      either,
      range,
      new lucene.PrefixQuery(new Term('f', 'a')),
      new lucene.PhraseQuery('f', 'a', 'b'),
    ]) {
      const policy = new lucene.UsageTrackingQueryCachingPolicy();
      record(
        query.toString(),
        Array.from({ length: 6 }, () => (policy.onUse(query), Number(policy.shouldCache(query)))).join(''),
      );
    }
  });

  section('errors', () => {
    record('no hits', () => searcher.search(all, 0));
    record('after the end', () => searcher.searchAfter(new lucene.ScoreDoc(999, float(1)), all, 1));
    record('threshold', () => new lucene.TopScoreDocCollectorManager(1, -1));
    for (const boost of [-1, NaN, Infinity]) record('boost', () => new BoostQuery(all, float(boost)));
    record('no query', () => new ConstantScoreQuery(null));
    record('tie breaker', () => best(1.5, all));
    record('no collector', () => MultiCollector.wrap(null, null));
    record('total', () => new lucene.TotalHits(long(-1), lucene.TotalHits.Relation.EQUAL_TO));
    record('skip factor', () => new lucene.LRUQueryCache(1, long(1), () => true, float(0.5)));
    record('clause limit', () => IndexSearcher.setMaxClauseCount(0));
    IndexSearcher.setMaxClauseCount(2);
    for (const words of [
      ['a', 'b', 'c'],
      ['a', 'b', 'c', 'd'],
    ]) {
      record('nested clauses', () => printed(searcher.rewrite(best(0, ...words.map((word) => term(word))))));
    }
    IndexSearcher.setMaxClauseCount(1024);
    record(
      'explanation',
      Explanation.noMatch(
        'none',
        Explanation.match(float(1e-4), 'tiny'),
        Explanation.match(long(3), 'whole'),
      ).toString(),
    );
  });
};

module.exports.differences = { 'collectors/replay finishes': 'Replay calls finish' };
