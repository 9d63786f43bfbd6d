const generated = require('../core/_generated');

module.exports = ({ lucene, record, section }, scale = 1) => {
  const { Analyzer, BooleanClause, CharTermAttribute, DateTools, Locale, MultiFieldQueryParser, MultiTermQuery } =
    lucene;
  const { PositionIncrementAttribute, QueryParser, StandardAnalyzer, TokenFilter, Version, WhitespaceTokenizer } =
    lucene;
  const { LUCENE_24, LUCENE_30, LUCENE_36 } = Version;
  const random = generated(21);
  const analyzer = new StandardAnalyzer(LUCENE_36);
  const parserWith = (change, parser = new QueryParser(LUCENE_36, 'body', analyzer)) => (change(parser), parser);
  const parseAll = (parser, texts) => texts.forEach((text) => record(text, () => parser.parse(text).toString()));
  const many = (count, make) => Array.from({ length: count * scale }, () => make());

  section('any text', () => parseAll(new QueryParser(LUCENE_36, 'body', analyzer), many(200, random.queryText)));

  section('settings', () => {
    const parsers = {
      2.4: new QueryParser(LUCENE_24, 'body', analyzer),
      '3.0': new QueryParser(LUCENE_30, 'body', analyzer),
      and: parserWith((parser) => parser.setDefaultOperator(QueryParser.Operator.AND)),
      loose: parserWith((parser) => {
        parser.setAllowLeadingWildcard(true);
        parser.setLowercaseExpandedTerms(false);
        parser.setAutoGeneratePhraseQueries(true);
        parser.setPhraseSlop(3);
        parser.setFuzzyMinSim(0.7);
      }),
    };
    for (const [name, parser] of Object.entries(parsers)) {
      section(name, () => parseAll(parser, ['*A ?b *', '"x the y" C~ wi-fi', ...many(25, random.wellFormed)]));
    }
    const method = MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE;
    const scoring = parserWith((parser) => parser.setMultiTermRewriteMethod(method));
    for (const text of ['a*', 'a?', '[a TO b]', 'a~'])
      record(`rewrite of ${text}`, scoring.parse(text).getRewriteMethod() === method);
    record('escape', QueryParser.escape('a+b-c!(d):e^[f]"g"{h}~i*j?k\\l&&m||n/o p'));
    parseAll(scoring, ['', 'a~1', 'a~2', 'a\\', '\\u12', '\\u12g4', '[a b]', 'a^2~0.3', '(a^2)^3', '\0 )']);
  });

  section('stacked tokens', () => {
    class Doubling extends TokenFilter {
      constructor(input) {
        super(input);
        this.text = this.addAttribute(CharTermAttribute);
        this.increment = this.addAttribute(PositionIncrementAttribute);
        this.due = false;
      }
      incrementToken() {
        if (!this.due) {
          const found = this.input.incrementToken();
          this.due = found && this.text.toString() === 'big';
          return found;
        }
        this.due = false;
        this.text.setEmpty().append('large');
        this.increment.setPositionIncrement(0);
        return true;
      }
    }
    class WithSynonym extends Analyzer {
      tokenStream(_field, reader) {
        return new Doubling(new WhitespaceTokenizer(LUCENE_36, reader));
      }
    }
    for (const version of [LUCENE_24, LUCENE_36]) {
      const parser = new QueryParser(version, 'body', new WithSynonym());
      parser.setDefaultOperator(QueryParser.Operator.AND);
      parseAll(parser, ['big', '"big"', '"big bird"~2', 'big\\ bird']);
      record('coord', parser.parse('big').isCoordDisabled());
    }
  });

  section('dates', () => {
    // Years show no time zone, so the recording holds wherever it is replayed.
    const parser = parserWith((dated) => dated.setDateResolution(DateTools.Resolution.YEAR));
    parser.setDateResolution('month', DateTools.Resolution.MONTH);
    const ranges = [
      '[3/14/2004 TO 5/16/2005]',
      '{3/14/99 TO 15/16/04}',
      '[14.3.2004 TO 16.05.2005]',
      '[3/14/2004 TO x]',
      '[2004/03/14 TO 2004/05/16]',
    ];
    for (const locale of [Locale.US, Locale.GERMANY, Locale.JAPAN]) {
      parser.setLocale(locale);
      section(String(locale), () =>
        parseAll(parser, [
          ranges[0],
          ...ranges.slice(0, locale === Locale.US ? 4 : 5).map((range) => `month:${range}`),
        ]),
      );
    }
    record('no field', () => parser.getDateResolution(null));
  });

  section('several fields', () => {
    const fields = ['title', 'body'];
    const boosted = new MultiFieldQueryParser(LUCENE_36, fields, analyzer, new Map([['title', 2.5]]));
    parseAll(boosted, ['a* b~ c?d [f TO g]', ...many(40, random.wellFormed)]);
    record('coord', boosted.parse('x').isCoordDisabled());
    const { MUST, MUST_NOT } = BooleanClause.Occur;
    record('one each', MultiFieldQueryParser.parse(LUCENE_36, ['x y', 'the'], fields, analyzer).toString());
    record('flags', MultiFieldQueryParser.parse(LUCENE_36, 'x y', fields, [MUST, MUST_NOT], analyzer).toString());
    record('few queries', () => MultiFieldQueryParser.parse(LUCENE_36, ['x'], fields, analyzer));
    record('few flags', () => MultiFieldQueryParser.parse(LUCENE_36, 'x', fields, [MUST], analyzer));
    record('few of both', () => MultiFieldQueryParser.parse(LUCENE_36, ['x'], fields, [MUST], analyzer));
  });

  section('overrides', () => {
    const calls = [];
    class Watching extends QueryParser {}
    for (const name of [
      'getWildcardQuery',
      'getPrefixQuery',
      'getFuzzyQuery',
      'getRangeQuery',
      'newTermQuery',
      'newBooleanQuery',
    ]) {
      Watching.prototype[name] = function (...args) {
        calls.push([name, ...args.map(String)]);
        return QueryParser.prototype[name].apply(this, args);
      };
    }
    record(
      'query',
      new Watching(LUCENE_36, 'body', analyzer).parse('one f:A\\?b? c\\:* D~0.5 {G TO *} *:*').toString(),
    );
    record('calls', calls);
  });
};
