module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { SpanNearQuery, Term } = lucene;
  const { bool, boosted, openReader, phrase, range, seeded, top } = require('./_index')(context);

  /** Gives each token but `stone` its length as a payload. */
  class Lengths extends lucene.TokenFilter {
    constructor(input) {
      super(input);
      this.parts = [this.addAttribute(lucene.CharTermAttribute), this.addAttribute(lucene.PayloadAttribute)];
    }
    incrementToken() {
      if (!this.input.incrementToken()) return false;
      const [text, payload] = this.parts;
      payload.setPayload(text.toString() === 'stone' ? null : new lucene.BytesRef(Uint8Array.of(text.length())));
      return true;
    }
  }
  const analyzer = new (class extends lucene.Analyzer {
    createComponents(_field, reader) {
      const source = new lucene.WhitespaceTokenizer(reader);
      return new lucene.Analyzer.TokenStreamComponents(source, new Lengths(source));
    }
  })();
  const reader = openReader({ analyzer });
  const searcher = new lucene.IndexSearcher(reader);
  searcher.setSimilarity(
    new (class extends lucene.DefaultSimilarity {
      scorePayload(_doc, start, _end, payload) {
        return float(payload.bytes[payload.offset] / (start + 2));
      }
    })(),
  );
  const word = (text, field = 'body') => new lucene.SpanTermQuery(new Term(field, text));
  const words = (text) => text.split(' ').map((part) => word(part));

  function spansOf(query) {
    const [segment] = reader.leaves();
    const rewritten = searcher.rewrite(query);
    const terms = new Map();
    const spans = rewritten.getSpans(segment, segment.reader().getLiveDocs(), terms);
    const found = [];
    while (found.length < 12 && (found.length === 5 ? spans.skipTo(spans.doc() + 2) : spans.next()))
      found.push(`${spans.doc()}:${spans.start()}-${spans.end()}`);
    return found.join(' ');
  }

  function check(query, explains) {
    const hits = searcher.search(query, 4);
    record(query.toString(), [spansOf(query), top(hits), top(searcher.search(bool([['+', query], '+bridge']), 2))]);
    if (explains)
      record(
        `explain ${query.toString()}`,
        searcher
          .explain(query, hits.scoreDocs[0]?.doc ?? 1)
          .toString()
          .replace(/\[\S*\], result/g, '[], result'),
      );
  }

  section('spans', () => {
    for (const query of [
      boosted(word('heron'), 2),
      word('absent'),
      new lucene.SpanOrQuery(...words('heron mill')),
      new SpanNearQuery(words('river stone'), 2, true),
      new SpanNearQuery(words('river stone bridge'), 4, false),
      new lucene.SpanFirstQuery(word('river'), 2),
      new lucene.SpanPositionRangeQuery(word('river'), 2, 5),
      new lucene.SpanNotQuery(word('river'), word('stone'), 1, 2),
      new SpanNearQuery([word('river'), new lucene.FieldMaskingSpanQuery(word('river', 'title'), 'body')], 1, false),
      boosted(new lucene.SpanMultiTermQueryWrapper(new lucene.PrefixQuery(new Term('body', 'sto'))), 2),
      new lucene.SpanMultiTermQueryWrapper(new lucene.FuzzyQuery(new Term('body', 'hill'), 1)),
      new lucene.SpanPayloadCheckQuery(new lucene.SpanOrQuery(...words('mill garden')), [Uint8Array.of(4)]),
      new lucene.SpanNearPayloadCheckQuery(new SpanNearQuery(words('river bridge'), 1, true), [
        Uint8Array.of(6),
        Uint8Array.of(5),
      ]),
    ])
      check(query, true);
    record('two fields', () => new SpanNearQuery([word('a'), word('b', 'title')], 1, true));
    record('no positions', () => searcher.search(word('d1', 'id'), 1));
  });

  section('generated', () => {
    const random = seeded(3);
    function generate(depth) {
      const parts = () => range(2 + random.below(2)).map(() => generate(depth + 1));
      const kind = depth === 2 ? 0 : random.below(depth === 0 ? 4 : 9) + 1;
      if (kind === 1) return new lucene.SpanOrQuery(...parts());
      if (kind === 2) return new lucene.SpanNotQuery(generate(depth + 1), generate(depth + 1), random.below(2));
      if (kind === 3 || kind === 4) return new SpanNearQuery(parts(), random.below(6), kind === 3);
      return word(random.pick(['river', 'river', 'stone', 'bridge', 'heron']));
    }
    for (let i = 0; i < 80; i++) check(generate(0), false);
  });

  section('payloads', () => {
    for (const name of ['Average', 'Max', 'Min']) {
      const fold = new lucene[`${name}PayloadFunction`]();
      check(new lucene.PayloadTermQuery(new Term('body', 'river'), fold, name !== 'Max'), true);
      check(new lucene.PayloadNearQuery(words('river bridge'), 3, name !== 'Min', fold), name === 'Average');
    }
    check(new lucene.PayloadTermQuery(new Term('body', 'stone'), new lucene.MaxPayloadFunction()), false);
    const found = new lucene.PayloadSpanUtil(reader.getContext()).getPayloadsForQuery(
      bool(['mill', ['', phrase('river bridge')]]),
    );
    record('gathered', found.map((payload) => payload[0]).sort());
  });
};

module.exports.differences = { 'payloads/explain payloadNear*': 'Explanation of PayloadNearQuery' };
