module.exports = (context) => {
  const { lucene, record, section } = context;
  const { bool, buildIndex, docsOf, phrase, term, top } = require('./_search')(context);
  const { BooleanClause, CachingWrapperFilter, ChainedFilter, Filter, QueryWrapperFilter, Term, TermRangeFilter } =
    lucene;
  const directory = buildIndex();
  const reader = lucene.IndexReader.open(directory);
  const searcher = new lucene.IndexSearcher(reader);
  const having = (word) => new QueryWrapperFilter(term(word));
  const near = () => {
    const clauses = ['river', 'stone'].map((word) => new lucene.SpanTermQuery(new Term('body', word)));
    return new lucene.SpanQueryFilter(new lucene.SpanNearQuery(clauses, 1, true));
  };

  function combined(clauses) {
    const filter = new lucene.BooleanFilter();
    for (const [occur, word] of clauses) filter.add(having(word), BooleanClause.Occur[occur]);
    return filter;
  }

  function listed() {
    const filter = new lucene.TermsFilter();
    for (const [field, text] of [
      ['id', 'd003'],
      ['body', 'mill'],
      ['id', 'd007'],
      ['none', 'x'],
    ])
      filter.addTerm(new Term(field, text));
    return filter;
  }

  const chain = () => ['heron', 'stone', 'bridge'].map(having);
  const filters = {
    query: () => new QueryWrapperFilter(phrase('river stone', 1)),
    caching: () => new CachingWrapperFilter(having('heron')),
    prefix: () => new lucene.PrefixFilter(new Term('body', 'gar')),
    range: () => new TermRangeFilter('id', 'd035', 'd045', false, true),
    less: () => TermRangeFilter.Less('id', 'd009'),
    more: () => TermRangeFilter.More('id', 'd075'),
    nothing: () => having('absent'),
    span: near,
    cachingSpan: () => new lucene.CachingSpanFilter(near()),
    should: () =>
      combined([
        ['SHOULD', 'mill'],
        ['SHOULD', 'hill'],
        ['MUST', 'stone'],
      ]),
    absentShould: () =>
      combined([
        ['SHOULD', 'absent'],
        ['MUST', 'stone'],
      ]),
    not: () => combined([['MUST_NOT', 'river']]),
    noClauses: () => combined([]),
    ...Object.fromEntries(
      ['OR', 'AND', 'ANDNOT', 'XOR'].map((name) => [name, () => new ChainedFilter(chain(), ChainedFilter[name])]),
    ),
    mixedChain: () => new ChainedFilter(chain(), [ChainedFilter.ANDNOT, ChainedFilter.AND, ChainedFilter.XOR]),
  };
  for (const [name, make] of Object.entries(filters)) {
    section(name, () => {
      const filter = make();
      record('text', filter.toString());
      record('equal', filter.equals(make()));
      record('set', docsOf(filter.getDocIdSet(reader)));
      record('hits', top(searcher.search(bool(['river', 'heron', 'garden']), filter, 4)));
      record('constant', top(searcher.search(new lucene.ConstantScoreQuery(filter), 2)));
    });
  }
  record('terms', [docsOf(listed().getDocIdSet(reader)), listed().equals(listed())]);
  for (const modes of [[], [2, 1], [1, 2], [2, 2]]) {
    const filter = new lucene.DuplicateFilter('title', ...modes);
    record('duplicates', [docsOf(filter.getDocIdSet(reader)), top(searcher.search(term('river'), filter, 3))]);
  }
  record('bad chain', () => new ChainedFilter(chain(), [0]).getDocIdSet(reader));
  record('span positions', () =>
    near()
      .bitSpans(reader)
      .getPositions()
      .map((info) => [info.getDoc(), info.getPositions().map((at) => [at.getStart(), at.getEnd()])]),
  );
  record('dynamic spans', () => new lucene.CachingSpanFilter(near(), CachingWrapperFilter.DeletesMode.DYNAMIC));

  section('own', () => {
    const sizes = [];
    class Even extends lucene.FilteredDocIdSet {
      match(doc) {
        return doc % 2 === 0;
      }
    }
    class EvenRivers extends Filter {
      getDocIdSet(segment) {
        sizes.push(segment.maxDoc());
        return segment.maxDoc() === 25 ? null : new Even(having('river').getDocIdSet(segment));
      }
    }
    const cached = new CachingWrapperFilter(new EvenRivers());
    for (const filter of [new EvenRivers(), cached, cached])
      record('hits', top(searcher.search(term('stone'), filter, 5)));
    record('asked for', sizes);
  });

  section('deletions', () => {
    for (const mode of ['IGNORE', 'RECACHE', 'DYNAMIC']) {
      const index = buildIndex({ sizes: [20], deleteEvery: 0 });
      const filter = new CachingWrapperFilter(
        TermRangeFilter.Less('id', 'd003'),
        CachingWrapperFilter.DeletesMode[mode],
      );
      const before = lucene.IndexReader.open(index);
      filter.getDocIdSet(before.getSequentialSubReaders()[0]);
      const deleter = lucene.IndexReader.open(index, false);
      deleter.deleteDocument(1);
      deleter.close();
      const after = lucene.IndexReader.openIfChanged(before);
      record(mode, docsOf(filter.getDocIdSet(after.getSequentialSubReaders()[0])));
      record(`${mode} search`, top(new lucene.IndexSearcher(after).search(new lucene.ConstantScoreQuery(filter), 9)));
    }
  });
};

module.exports.differences = {
  'not/constant': 'A search never returns a deleted document',
  'ANDNOT/constant': 'A search never returns a deleted document',
  'deletions/IGNORE search': 'A search never returns a deleted document',
};
