const generated = require('./_generated');

module.exports = ({ lucene, record, section }, scale = 1) => {
  const { Analyzer, BooleanClause, EnglishAnalyzer, LowerCaseFilter, QueryBuilder, QueryParser, SimpleQueryParser } =
    lucene;
  const {
    SolrSynonymParser,
    StandardAnalyzer,
    StopFilter,
    StringReader,
    SynonymGraphFilter,
    WhitespaceAnalyzer,
    WhitespaceTokenizer,
  } = lucene;
  const { MUST, MUST_NOT, SHOULD } = BooleanClause.Occur;
  const random = generated(12);

  section('synonyms', () => {
    const rules = new SolrSynonymParser(true, true, new WhitespaceAnalyzer());
    rules.parse(
      new StringReader('big, large\nny, new york\nusa, united states of america, the states\ntv => telly, set'),
    );
    const synonyms = rules.build();
    class WithSynonyms extends Analyzer {
      createComponents() {
        const source = new WhitespaceTokenizer();
        const expanded = new SynonymGraphFilter(new LowerCaseFilter(source), synonyms, false);
        return new Analyzer.TokenStreamComponents(
          source,
          new StopFilter(expanded, EnglishAnalyzer.getDefaultStopSet()),
        );
      }
    }
    const analyzer = new WithSynonyms();
    const builder = new QueryBuilder(analyzer);
    const parser = new QueryParser('f', analyzer);
    for (let i = 0; i < 40 * scale; i++) {
      const text = random
        .some(1, 4, () => random.pick(['big', 'ny', 'new york', 'usa', 'tv', 'the', 'cat', 'dog']))
        .join(' ');
      builder.setEnableGraphQueries(random.below(5) > 0);
      builder.setEnablePositionIncrements(random.below(3) > 0);
      builder.setAutoGenerateMultiTermSynonymsPhraseQuery(random.below(3) === 0);
      record(`any of ${text}`, () => builder.createBooleanQuery('f', text));
      record(`all of ${text}`, () => builder.createBooleanQuery('f', text, MUST));
      record(`phrase ${text}`, () => builder.createPhraseQuery('f', text, i % 3));
      record(`most of ${text}`, () => builder.createMinShouldMatchQuery('f', text, 0.7));
      record(`parsed ${text}`, () => parser.parse(`${text} "${text}"~1`));
    }
    record('bad operator', () => builder.createBooleanQuery('f', 'a', MUST_NOT));
    record('bad fraction', () => builder.createMinShouldMatchQuery('f', 'a', 1.5));
  });

  section('simple', () => {
    const analyzer = new StandardAnalyzer(EnglishAnalyzer.getDefaultStopSet());
    const pieces = [...'    ()()""~*+|-\\\t', 'Heron', 'b', 'cd', 'the', 'wi-fi', '1', '~2', '"x y"'];
    const weights = new Map([['title', 2.5]]);
    for (let i = 0; i < 250 * scale; i++) {
      const flags = i % 3 === 0 ? random.below(1024) : -1;
      const parser =
        i % 5 === 0 || flags >= 0
          ? new SimpleQueryParser(analyzer, weights, flags)
          : new SimpleQueryParser(analyzer, 'body');
      parser.setDefaultOperator(i % 2 === 0 ? SHOULD : MUST);
      const text = random.noise(pieces, 14);
      record(`${flags} ${text}`, () => parser.parse(text));
    }
    record('star', new SimpleQueryParser(analyzer, 'body').parse(' * '));
    record('bad operator', () => new SimpleQueryParser(analyzer, 'body').setDefaultOperator(MUST_NOT));
  });
};
