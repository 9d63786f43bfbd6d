const generated = require('./_generated');

module.exports = ({ lucene, record, section }, scale = 1) => {
  const { BooleanClause, DateTools, EnglishAnalyzer, MultiFieldQueryParser, MultiTermQuery, QueryParser } = lucene;
  const { StandardAnalyzer, Term, TermQuery, WhitespaceAnalyzer } = lucene;
  const random = generated(11);
  const analyzer = new StandardAnalyzer(EnglishAnalyzer.getDefaultStopSet());
  const parserWith = (change, parser = new QueryParser('body', analyzer)) => (change(parser), parser);
  const parseAll = (parser, texts) => texts.forEach((text) => record(text, () => parser.parse(text).toString()));
  const many = (count, make) => Array.from({ length: count * scale }, () => make());

  section('any text', () => parseAll(new QueryParser('body', analyzer), many(200, random.queryText)));

  section('settings', () => {
    const changes = {
      and: (parser) => parser.setDefaultOperator(QueryParser.Operator.AND),
      split: (parser) => parser.setSplitOnWhitespace(true),
      phrases: (parser) => (parser.setSplitOnWhitespace(true), parser.setAutoGeneratePhraseQueries(true)),
      loose: (parser) => {
        parser.setAllowLeadingWildcard(true);
        parser.setEnablePositionIncrements(false);
        parser.setPhraseSlop(3);
        parser.setFuzzyMinSim(0.7);
      },
    };
    for (const [name, change] of Object.entries(changes)) {
      section(name, () =>
        parseAll(parserWith(change), ['*a ?b *', '"a the b" c~ wi-fi', ...many(25, random.wellFormed)]),
      );
    }
    record('phrases need splitting', () => parserWith((parser) => parser.setAutoGeneratePhraseQueries(true)));
    record('splitting is needed', () => parserWith(changes.phrases).setSplitOnWhitespace(false));
    const scoring = parserWith((parser) => parser.setMultiTermRewriteMethod(MultiTermQuery.SCORING_BOOLEAN_REWRITE));
    for (const text of ['a*', 'a?', '/a/', '[a TO b]', 'a~']) {
      record(`rewrite of ${text}`, scoring.parse(text).getRewriteMethod() === MultiTermQuery.SCORING_BOOLEAN_REWRITE);
    }
    record(
      'prefix length',
      parserWith((parser) => parser.setFuzzyPrefixLength(2))
        .parse('heron~')
        .getPrefixLength(),
    );
  });

  section('errors', () => {
    const texts = [
      '',
      'a~1.5',
      'a~-1',
      'a~3',
      '*a',
      '\\*a*',
      'a\\',
      '\\u12',
      '\\u12g4',
      '/[/',
      'a^',
      'a^ 2',
      '"a',
      '(a',
      'a:',
      '\0 )',
    ];
    parseAll(new QueryParser('body', analyzer), texts);
    const words = Array.from({ length: 1025 }, (_, i) => `w${i}`).join(' ');
    try {
      new QueryParser('body', analyzer).parse(words);
    } catch (error) {
      record('too many clauses', [error.name, error.message.slice(-40)]);
    }
    record('escape', QueryParser.escape('a+b-c!(d):e^[f]"g"{h}~i*j?k\\l&&m||n/o p'));
  });

  section('dates', () => {
    const parser = parserWith((dated) => dated.setDateResolution('day', DateTools.Resolution.DAY));
    record('resolutions', [parser.getDateResolution('day'), parser.getDateResolution('body')]);
    parseAll(parser, ['[1/2/2004 TO 3/4/2005]', 'day:[a TO *]']);
    record('no field', () => parser.getDateResolution(null));
  });

  section('several fields', () => {
    const fields = ['title', 'body'];
    parseAll(new MultiFieldQueryParser(fields, analyzer), many(25, random.wellFormed));
    const boosted = new MultiFieldQueryParser(fields, analyzer, new Map([['title', 2.5]]));
    boosted.setDefaultOperator(QueryParser.Operator.AND);
    section('boosted', () => parseAll(boosted, ['a* b~ c?d /e/ [f TO g]', ...many(25, random.wellFormed)]));
    const { MUST, MUST_NOT } = BooleanClause.Occur;
    record('one each', MultiFieldQueryParser.parse(['a b', 'the'], fields, analyzer).toString());
    record('flags', MultiFieldQueryParser.parse('x y', fields, [MUST, MUST_NOT], analyzer).toString());
    record('both', MultiFieldQueryParser.parse(['x', 'y'], fields, [MUST, MUST_NOT], analyzer).toString());
    record('few queries', () => MultiFieldQueryParser.parse(['x'], fields, analyzer));
    record('few flags', () => MultiFieldQueryParser.parse('x', fields, [MUST], analyzer));
    record('few of both', () => MultiFieldQueryParser.parse(['x'], fields, [MUST], analyzer));
  });

  section('overrides', () => {
    const calls = [];
    class Watching extends QueryParser {
      getRangeQuery(...args) {
        calls.push(['range', ...args]);
        return new TermQuery(new Term(args[0], 'range'));
      }
    }
    for (const name of ['getFieldQuery', 'getWildcardQuery', 'getPrefixQuery', 'getFuzzyQuery', 'getRegexpQuery']) {
      Watching.prototype[name] = function (...args) {
        calls.push([name, ...args]);
        return QueryParser.prototype[name].apply(this, args);
      };
    }
    const text = 'one two f:a\\?b? c\\:* d~1 /e\\/f/ {g TO *] *:*';
    const parser = new Watching('body', new WhitespaceAnalyzer());
    record('query', () => parser.parse(text).toString());
    record('calls', calls);
  });
};
