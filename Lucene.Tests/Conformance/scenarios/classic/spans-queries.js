const generated = require('../core/_generated');

module.exports = ({ lucene, record, section, float }, scale = 1) => {
  const {
    Analyzer,
    AveragePayloadFunction,
    BooleanClause,
    BooleanQuery,
    CharTermAttribute,
    DefaultSimilarity,
    Document,
    Field,
  } = lucene;
  const {
    FieldMaskingSpanQuery,
    FuzzyQuery,
    IndexReader,
    IndexSearcher,
    IndexWriter,
    IndexWriterConfig,
    MaxPayloadFunction,
  } = lucene;
  const {
    MinPayloadFunction,
    MultiPhraseQuery,
    Payload,
    PayloadAttribute,
    PayloadNearQuery,
    PayloadSpanUtil,
    PayloadTermQuery,
  } = lucene;
  const {
    PhraseQuery,
    PrefixQuery,
    RAMDirectory,
    SpanMultiTermQueryWrapper,
    SpanNearPayloadCheckQuery,
    SpanNearQuery,
    SpanNotQuery,
  } = lucene;
  const {
    SpanOrQuery,
    SpanPayloadCheckQuery,
    SpanTermQuery,
    Term,
    TermQuery,
    TokenFilter,
    Version,
    WhitespaceTokenizer,
  } = lucene;
  const random = generated(22);

  /** Turns `a|7` into the term `a` with the payload 7. */
  class Splitting extends TokenFilter {
    constructor(input) {
      super(input);
      this.text = this.addAttribute(CharTermAttribute);
      this.payload = this.addAttribute(PayloadAttribute);
    }
    incrementToken() {
      if (!this.input.incrementToken()) return false;
      const [word, value] = this.text.toString().split('|');
      this.text.setLength(word.length);
      this.payload.setPayload(value ? new Payload(Uint8Array.of(Number(value))) : null);
      return true;
    }
  }
  class WithPayloads extends Analyzer {
    tokenStream(_field, reader) {
      return new Splitting(new WhitespaceTokenizer(Version.LUCENE_36, reader));
    }
  }
  const directory = new RAMDirectory();
  const writer = new IndexWriter(directory, new IndexWriterConfig(Version.LUCENE_36, new WithPayloads()));
  const text = () =>
    random.some(1, 14, () => random.pick([...'aaabbccde', 'ab']) + random.pick(['', '|1', '|2', '|7'])).join(' ');
  for (let id = 0; id < 24; id++) {
    const document = new Document();
    document.add(new Field('id', String(id), Field.Store.NO, Field.Index.NOT_ANALYZED));
    for (const field of ['body', 'other']) document.add(new Field(field, text(), Field.Store.NO, Field.Index.ANALYZED));
    writer.addDocument(document);
    if (id === 7) writer.commit();
  }
  writer.deleteDocuments(new Term('id', '9'));
  writer.close();
  const reader = IndexReader.open(directory);
  const searcher = new IndexSearcher(reader);

  const term = (word, field = 'body') => new SpanTermQuery(new Term(field, word));
  const hits = (query) => {
    const top = searcher.search(query, 4);
    return [top.totalHits, ...Array.from(top.scoreDocs).flatMap((hit) => [hit.doc, hit.score])];
  };
  const positions = (query) => {
    const spans = searcher.rewrite(query).getSpans(reader);
    let list = '';
    for (let more = spans.skipTo(5); more && spans.doc() < 12; more = spans.next())
      list += `${spans.doc()}:${spans.start()}-${spans.end()} `;
    return list;
  };
  const more = [
    () => new FieldMaskingSpanQuery(term('a', 'other'), 'body'),
    () =>
      new SpanMultiTermQueryWrapper(
        random.pick([new PrefixQuery(new Term('body', 'a')), new FuzzyQuery(new Term('body', 'abc'), 0.3)]),
      ),
  ];

  section('generated', () => {
    for (let i = 0; i < 120 * scale; i++) {
      const query = random.spanQuery(lucene, 1 + (i % 3), more);
      if (i % 4 === 0) query.setBoost(2.5);
      const both = new BooleanQuery();
      both.add(query, BooleanClause.Occur.MUST);
      both.add(new TermQuery(new Term('body', 'e')), BooleanClause.Occur.MUST);
      record(query.toString('body'), () => [positions(query), hits(query), hits(both)]);
    }
  });

  section('details', () => {
    const near = new SpanNearQuery([term('a'), term('b')], 2, false);
    for (const doc of [0, 1, 2]) record(`explain ${doc}`, searcher.explain(near, doc).toString());
    const copy = near.clone();
    record('equal clone', [copy.equals(near), copy.hashCode() === near.hashCode()]);
    copy.getClauses()[0].setBoost(3);
    record('changed clone', [copy.equals(near), copy.toString(), near.toString()]);
    record('few clauses', [hits(new SpanNearQuery([term('a')], 0, true)), hits(new SpanOrQuery([]))]);
    record('mixed near', () => new SpanNearQuery([term('a'), term('a', 'other')], 0, true));
    record('mixed or', () => new SpanOrQuery([term('a'), term('a', 'other')]));
    record('mixed not', () => new SpanNotQuery(term('a'), term('a', 'other')));
    record('not rewritten', () => more[1]().getSpans(reader));
  });

  section('payloads', () => {
    class ByFirstByte extends DefaultSimilarity {
      scorePayload(_doc, _field, _start, _end, payload, offset, _length) {
        return float(payload[offset]);
      }
    }
    searcher.setSimilarity(new ByFirstByte());
    const pair = () => [term(random.pick('abc')), term(random.pick('de'))];
    for (const Fold of [AveragePayloadFunction, MinPayloadFunction, MaxPayloadFunction]) {
      const queries = [true, false].flatMap((flag) => [
        new PayloadTermQuery(new Term('body', 'a'), new Fold(), flag),
        new PayloadNearQuery(pair(), 3, flag, new Fold()),
        new PayloadNearQuery([new PayloadNearQuery(pair(), 3, true, new Fold()), term('a')], 3, flag, new Fold()),
      ]);
      for (const query of queries) {
        const found = hits(query);
        record(query.toString(), [found, searcher.explain(query, found[1] ?? 0).toString()]);
      }
    }
    const bytes = (...values) => values.map((value) => Uint8Array.of(value));
    for (const query of [
      new SpanPayloadCheckQuery(term('a'), bytes(2)),
      new SpanNearPayloadCheckQuery(new SpanNearQuery(pair(), 5, true), bytes(7, 1)),
      new SpanNearPayloadCheckQuery(new SpanNearQuery(pair(), 5, false), bytes(2)),
    ]) {
      record(query.toString(), [positions(query), hits(query)]);
    }
    record('near is refused', () => new SpanPayloadCheckQuery(new SpanNearQuery(pair(), 1, true), bytes(1)));

    const phrase = new PhraseQuery();
    for (const word of 'ab') phrase.add(new Term('body', word));
    const choices = new MultiPhraseQuery();
    choices.add([new Term('body', 'c'), new Term('body', 'd')]);
    choices.add([new Term('body', 'a')], 2);
    const either = new BooleanQuery();
    either.add(phrase, BooleanClause.Occur.SHOULD);
    either.add(new TermQuery(new Term('body', 'c')), BooleanClause.Occur.MUST_NOT);
    for (const query of [new TermQuery(new Term('body', 'e')), phrase, choices, either]) {
      const payloads = Array.from(new PayloadSpanUtil(reader).getPayloadsForQuery(query), (payload) => payload[0]);
      record(`payloads of ${query}`, payloads.sort().join(''));
    }
  });
};
