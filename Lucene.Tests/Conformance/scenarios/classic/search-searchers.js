module.exports = (context) => {
  const { lucene, record, section, recordErrorName } = context;
  const { bool, buildIndex, collector, documentOf, openWriter, phrase, term, top } = require('./_search')(context);
  const { IndexSearcher, NRTManager, SearcherManager, Sort, SortField, Term } = lucene;

  for (const name of ['MultiSearcher', 'ParallelMultiSearcher']) {
    section(name, () => {
      const parts = [[30, 10], [0], [20]].map((sizes, seed) => new IndexSearcher(buildIndex({ sizes, seed })));
      const searcher = new lucene[name](...parts);
      record('numbers', [
        searcher.maxDoc(),
        ...[0, 39, 40, 59].map((doc) => [searcher.subSearcher(doc), searcher.subDoc(doc)]),
      ]);
      record('documents', [searcher.doc(45).get('id'), searcher.docFreq(new Term('body', 'heron'))]);
      const queries = [
        term('heron'),
        term('absent'),
        bool(['+river', 'stone', '-mill']),
        phrase('river stone', 2),
        new lucene.PrefixQuery(new Term('body', 'sto')),
        new lucene.FuzzyQuery(new Term('body', 'mill')),
      ];
      const sort = new Sort(new SortField('id', SortField.STRING, true), new SortField(null, SortField.DOC, true));
      for (const query of queries) {
        const hits = searcher.search(query, new lucene.TermRangeFilter('id', 'd002', null, true, true), 4);
        record(query.toString(), top(hits));
        record('highest score', hits.getMaxScore());
        const sorted = searcher.search(query, null, 40, sort);
        record('sorted', [sorted.totalHits, Array.from(sorted.scoreDocs, (hit) => [hit.doc, ...hit.fields]).slice(-6)]);
      }
      const seen = [];
      searcher.search(
        queries[0],
        collector((doc, scorer) => seen.push([doc, scorer.score()])),
      );
      record('collected', seen);
      record('explain', searcher.explain(queries[2], 45).toString());
      searcher.close();
    });
  }

  const count = (manager) => {
    const searcher = manager.acquire();
    try {
      return searcher.search(term('heron'), 1).totalHits;
    } finally {
      manager.release(searcher);
    }
  };

  section('SearcherManager', () => {
    const directory = buildIndex({ sizes: [10] });
    const writer = openWriter(directory);
    const [committed, live] = [new SearcherManager(directory, null), new SearcherManager(writer, true, null)];
    const held = committed.acquire();
    const state = () =>
      [committed, live].map((manager) => [manager.isSearcherCurrent(), manager.maybeRefresh(), count(manager)]);
    record('at first', state());
    writer.addDocument(documentOf(99, 'x', 'heron'));
    record('added', state());
    writer.commit();
    record('committed', [committed.isSearcherCurrent(), committed.maybeRefresh(), count(committed)]);
    record('held', [held.maxDoc(), held.getIndexReader().getRefCount()]);
    committed.release(held);
    record('released', held.getIndexReader().getRefCount());
    recordErrorName('closed reader', () => held.search(term('heron'), 1));
    committed.close();
    record('closed', () => committed.acquire());

    const lifetimes = new lucene.SearcherLifetimeManager();
    const first = live.acquire();
    const token = lifetimes.record(first);
    live.release(first);
    live.close();
    record('kept', lifetimes.acquire(token).maxDoc());
    lifetimes.release(first);
    lifetimes.prune({ doPrune: () => true });
    record('pruned', [lifetimes.acquire(token), first.getIndexReader().getRefCount()]);
    record('bad age', () => new lucene.SearcherLifetimeManager.PruneByAge(-1));
    writer.close();
  });

  section('NRTManager', () => {
    const writer = openWriter(buildIndex({ sizes: [10] }));
    const tracking = new NRTManager.TrackingIndexWriter(writer);
    const manager = new NRTManager(tracking, null);
    const changes = [
      () => tracking.addDocument(documentOf(99, 'x', 'heron')),
      () => tracking.updateDocument(new Term('id', 'd099'), documentOf(99, 'x', 'mill')),
      () => tracking.deleteDocuments(term('river')),
      () => tracking.deleteAll(),
    ];
    for (const change of changes) {
      const generation = change();
      record('before', [generation, manager.getCurrentSearchingGen(), count(manager)]);
      manager.maybeRefresh();
      manager.waitForGeneration(generation);
      record('after', [manager.getCurrentSearchingGen(), count(manager)]);
    }
    record('unknown generation', () => manager.waitForGeneration(99));
    record('bad staleness', () => new lucene.NRTManagerReopenThread(manager, 0.1, 1));
    manager.close();
    writer.close();
  });
};

module.exports.differences = {
  'ParallelMultiSearcher/highest score*': 'ParallelMultiSearcher is a MultiSearcher',
  'SearcherManager/closed reader': 'Searching a closed reader always throws',
};
