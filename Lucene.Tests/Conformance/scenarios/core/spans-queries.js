const generated = require('./_generated');

module.exports = ({ lucene, record, section, float }, scale = 1) => {
  const { Analyzer, AveragePayloadFunction, BooleanClause, BooleanQuery, BoostQuery, ByteBuffersDirectory, BytesRef } =
    lucene;
  const {
    DelimitedPayloadTokenFilter,
    DirectoryReader,
    Document,
    Field,
    FieldMaskingSpanQuery,
    FuzzyQuery,
    IdentityEncoder,
  } = lucene;
  const {
    IndexSearcher,
    IndexWriter,
    IndexWriterConfig,
    MaxPayloadFunction,
    MinPayloadFunction,
    NoMergePolicy,
    PayloadDecoder,
  } = lucene;
  const {
    PayloadScoreQuery,
    PrefixQuery,
    ScoreMode,
    SpanContainingQuery,
    SpanMultiTermQueryWrapper,
    SpanNearQuery,
    SpanNotQuery,
  } = lucene;
  const { SpanOrQuery, SpanPayloadCheckQuery, SpanTermQuery, SpanWeight, SpanWithinQuery, Spans, StringField } = lucene;
  const { SumPayloadFunction, Term, TextField, WhitespaceTokenizer } = lucene;
  const random = generated(15);

  class WithPayloads extends Analyzer {
    createComponents() {
      const source = new WhitespaceTokenizer();
      return new Analyzer.TokenStreamComponents(
        source,
        new DelimitedPayloadTokenFilter(source, '|', new IdentityEncoder()),
      );
    }
  }
  const directory = new ByteBuffersDirectory();
  const writer = new IndexWriter(
    directory,
    new IndexWriterConfig(new WithPayloads()).setMergePolicy(NoMergePolicy.INSTANCE),
  );
  const text = () =>
    random.some(1, 14, () => random.pick([...'aaabbccde', 'ab']) + random.pick(['', '|1', '|2', '|7'])).join(' ');
  for (let id = 0; id < 24; id++) {
    const document = new Document();
    document.add(new StringField('id', String(id), Field.Store.NO));
    for (const field of ['body', 'other']) document.add(new TextField(field, text(), Field.Store.NO));
    writer.addDocument(document);
    if (id === 7) writer.commit();
  }
  writer.deleteDocuments(new Term('id', '9'));
  writer.close();
  const searcher = new IndexSearcher(DirectoryReader.open(directory));

  const term = (word, field = 'body') => new SpanTermQuery(new Term(field, word));
  const hits = (query) => [
    searcher.count(query),
    ...Array.from(searcher.search(query, 4).scoreDocs).flatMap((hit) => [hit.doc, hit.score]),
  ];
  const weightOf = (query) => searcher.rewrite(query).createWeight(searcher, ScoreMode.COMPLETE, 1);
  const [firstLeaf] = searcher.getIndexReader().leaves();
  const positions = (query) => {
    const spans = weightOf(query).getSpans(firstLeaf, SpanWeight.Postings.POSITIONS);
    let list = '';
    while (spans !== null && spans.nextDoc() !== Spans.NO_MORE_DOCS) {
      list += ` ${spans.docID()}:`;
      while (spans.nextStartPosition() !== Spans.NO_MORE_POSITIONS)
        list += `${spans.startPosition()}-${spans.endPosition()},`;
    }
    return list;
  };
  const more = [
    (inner) => new SpanNotQuery(inner(), inner(), random.below(4) - 1, random.below(4) - 1),
    (inner) => new SpanContainingQuery(new SpanNearQuery([inner(), inner()], 4, true), inner()),
    (inner) => new SpanWithinQuery(new SpanNearQuery([inner(), inner()], 4, false), inner()),
    () => new FieldMaskingSpanQuery(term('a', 'other'), 'body'),
    () =>
      new SpanMultiTermQueryWrapper(
        random.pick([new PrefixQuery(new Term('body', 'a')), new FuzzyQuery(new Term('body', 'ab'), 1, 0, 2, true)]),
      ),
    (inner) => {
      const builder = SpanNearQuery.newOrderedNearQuery('body').setSlop(random.below(3));
      if (random.below(4) === 0) builder.addGap(1);
      builder.addClause(inner()).addGap(1 + random.below(2));
      return (random.below(4) === 0 ? builder : builder.addClause(inner())).build();
    },
  ];

  section('generated', () => {
    for (let i = 0; i < 120 * scale; i++) {
      const query = random.spanQuery(lucene, 1 + (i % 3), more);
      const both = new BooleanQuery.Builder()
        .add(new BoostQuery(query, 2), BooleanClause.Occur.MUST)
        .add(term('e'), BooleanClause.Occur.MUST);
      record(query.toString('body'), () => [positions(query), hits(query), hits(both.build())]);
    }
  });

  section('payloads', () => {
    const { PayloadType, MatchOperation } = SpanPayloadCheckQuery;
    const pair = () => new SpanNearQuery([term(random.pick('abc')), term(random.pick('abc'))], 2, true);
    for (const Fold of [SumPayloadFunction, AveragePayloadFunction, MinPayloadFunction, MaxPayloadFunction]) {
      for (const inner of [term('a'), pair(), new SpanOrQuery(term('b'), pair())]) {
        const query = new PayloadScoreQuery(inner, new Fold(), PayloadDecoder.FLOAT_DECODER, random.below(2) > 0);
        record(query.toString(), hits(query));
      }
    }
    const halved = {
      computePayloadFactor: (payload) => float(payload === null ? -60 : payload.bytes[payload.offset] / 2),
    };
    const scored = new PayloadScoreQuery(term('e'), new SumPayloadFunction(), halved, false);
    record(
      'own decoder',
      Array.from(searcher.search(scored, 30).scoreDocs, (hit) => hit.score),
    );
    const explained = new PayloadScoreQuery(term('a'), new MaxPayloadFunction(), PayloadDecoder.FLOAT_DECODER);
    record('explain', searcher.explain(explained, searcher.search(explained, 1).scoreDocs[0].doc).toString());
    for (const operation of MatchOperation.values()) {
      const query = new SpanPayloadCheckQuery(term('a'), [new BytesRef('2')], PayloadType.STRING, operation);
      record(query.toString(), [positions(query), hits(query)]);
    }
    record('pair', hits(new SpanPayloadCheckQuery(pair(), [new BytesRef('1'), null])));
    record('too few payloads', hits(new SpanPayloadCheckQuery(pair(), [new BytesRef('1')])));
  });

  section('details', () => {
    const near = new SpanNearQuery([term('a'), term('b')], 2, false);
    for (const doc of [0, 1, 2]) record(`explain ${doc}`, searcher.explain(near, doc).toString());
    const { doc } = searcher.search(near, 20).scoreDocs.find((hit) => hit.doc < 8);
    const matches = weightOf(near).matches(firstLeaf, doc).getMatches('body');
    while (matches.next()) {
      const parts = [];
      for (const inner = matches.getSubMatches(); inner.next();)
        parts.push(`${inner.getQuery()}@${inner.startPosition()}`);
      record('match', [matches.startPosition(), matches.endPosition(), parts]);
    }
    const nothing = new SpanMultiTermQueryWrapper(new PrefixQuery(new Term('body', 'zz')));
    record('empty clause', [
      hits(nothing),
      hits(new SpanNearQuery([nothing, term('a')], 1, true)),
      hits(new SpanNotQuery(term('a'), nothing)),
    ]);
    record('equality', [
      near.equals(new SpanNearQuery(near.getClauses(), 2, false)),
      near.equals(new SpanNearQuery(near.getClauses(), 2, true)),
    ]);
    record('mixed near', () => new SpanNearQuery([term('a'), term('a', 'other')], 0, true));
    record('mixed or', () => new SpanOrQuery(term('a'), term('a', 'other')));
    record('mixed not', () => new SpanNotQuery(term('a'), term('a', 'other')));
    record('mixed within', () => new SpanWithinQuery(term('a'), term('a', 'other')));
    record('mixed builder', () => SpanNearQuery.newOrderedNearQuery('body').addClause(term('a', 'other')));
    record('unordered gap', () => SpanNearQuery.newUnorderedNearQuery('body').addGap(1));
    record('one clause', () => hits(new SpanNearQuery([term('a')], 0, true)));
    record('no positions', () => hits(term('1', 'id')));
    record('not rewritten', () => nothing.createWeight(searcher, ScoreMode.COMPLETE, 1));
  });
};
