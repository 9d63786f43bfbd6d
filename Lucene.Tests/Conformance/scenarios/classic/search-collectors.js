module.exports = (context) => {
  const { lucene, record, section, double } = context;
  const { bool, buildIndex, collector, phrase, term, top } = require('./_search')(context);
  const { CachingCollector, MultiCollector, TopScoreDocCollector, TotalHitCountCollector } = lucene;
  const searcher = new lucene.IndexSearcher(buildIndex());
  const query = bool(['heron', 'mill', 'garden']);
  const summary = (topDocs) => [...top(topDocs), topDocs.getMaxScore()];

  section('own', () => {
    for (const each of [
      query,
      term('heron'),
      bool(['+river', '+stone', '+bridge', 'heron']),
      phrase('river stone', 2),
    ]) {
      const seen = [];
      searcher.search(
        each,
        collector((doc, scorer) => seen.push([doc, scorer.score(), scorer.freq()])),
      );
      record('in order', seen);
      const unordered = [];
      searcher.search(
        each,
        collector((doc, scorer) => unordered.push([doc, scorer.score()]), true),
      );
      record(
        'any order',
        unordered.sort((a, b) => a[0] - b[0]),
      );
    }
  });

  section('visitor', () => {
    const visits = new Set();
    class Visitor extends lucene.Scorer.ScorerVisitor {}
    for (const kind of ['Required', 'Optional', 'Prohibited']) {
      Visitor.prototype[`visit${kind}`] = (parent, child) => void visits.add(`${kind} ${child} in ${parent}`);
    }
    searcher.search(
      bool(['+river', 'stone', '-heron']),
      collector((_, scorer) => scorer.visitScorers(new Visitor())),
    );
    record('visits', visits);

    const clauses = [];
    class Keeper extends lucene.Scorer.ScorerVisitor {
      visitOptional(_parent, child, scorer) {
        clauses.push([child.toString(), scorer]);
      }
    }
    const freqs = [];
    const counting = new (class extends lucene.Collector {
      setScorer(scorer) {
        clauses.length = 0;
        scorer.visitScorers(new Keeper());
      }
      setNextReader() {}
      collect(doc) {
        freqs.push(
          clauses
            .filter(([, each]) => each.docID() === doc)
            .map(([name, each]) => `${name} ${each.freq()}`)
            .sort(),
        );
      }
      acceptsDocsOutOfOrder() {
        return false;
      }
    })();
    searcher.search(query, counting);
    record('frequencies of clauses', freqs);
  });

  section('pages', () => {
    for (const range of [[], [2], [1, 2], [5], [-1], [0, 0], [3, 9]]) {
      const best = TopScoreDocCollector.create(5, false);
      searcher.search(query, best);
      record(`ranks ${range}`, [best.getTotalHits(), summary(best.topDocs(...range))]);
    }
    for (const each of [query, new lucene.PrefixQuery(new lucene.Term('body', 'her'))]) {
      for (let after = null, more = true; more;) {
        const page = searcher.searchAfter(after, each, 15);
        record('after', summary(page));
        more = page.scoreDocs.length > 0;
        after = page.scoreDocs[page.scoreDocs.length - 1];
      }
    }
    record('all', searcher.search(query, 2 ** 31 - 1).scoreDocs.length);
    record('hit', searcher.search(query, 1).scoreDocs[0].toString());
    const merged = lucene.TopDocs.merge(
      null,
      5,
      ['heron', 'absent', 'mill'].map((word) => searcher.search(term(word), 4)),
    );
    record('merged', [summary(merged), Array.from(merged.scoreDocs, (hit) => hit.shardIndex)]);
  });

  section('wrappers', () => {
    const [count, best] = [new TotalHitCountCollector(), TopScoreDocCollector.create(2, true)];
    searcher.search(query, MultiCollector.wrap(count, null, best));
    record('multi', [count.getTotalHits(), top(best.topDocs())]);
    record('no collector', () => MultiCollector.wrap(null, null));

    const negative = term('heron');
    negative.setBoost(-3);
    const positive = new TotalHitCountCollector();
    searcher.search(bool(['mill', ['', negative]]), new lucene.PositiveScoresOnlyCollector(positive));
    record('positive', positive.getTotalHits());

    for (const [anyOrder, megabytes] of [
      [false, 1],
      [true, 1],
      [false, 0],
    ]) {
      const cache = CachingCollector.create(anyOrder, true, double(megabytes));
      searcher.search(query, cache);
      record('replay', () => {
        const replayed = TopScoreDocCollector.create(3, true);
        cache.replay(replayed);
        return top(replayed.topDocs());
      });
    }

    for (const greedy of [false, true]) {
      const clock = lucene.Counter.newCounter();
      const seen = [];
      const limited = new lucene.TimeLimitingCollector(
        collector((doc) => clock.addAndGet(seen.push(doc))),
        clock,
        5,
      );
      limited.setGreedy(greedy);
      try {
        searcher.search(query, limited);
      } catch (error) {
        record('time limit', [error.name, error.message, seen]);
      }
    }
  });
};
