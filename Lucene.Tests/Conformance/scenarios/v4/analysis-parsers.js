const { randomTexts } = require('../core/_analysisTexts');

module.exports = (context) => {
  const { lucene, record, section, float } = context;
  const { MultiFieldQueryParser, QueryParser, Version } = lucene;
  const { documentOf, openWriter, range, seeded } = require('./_index')(context);

  function tokens(analyzer, text) {
    const stream = analyzer.tokenStream('f', text);
    const [term, offsets, increment, type] = ['CharTerm', 'Offset', 'PositionIncrement', 'Type'].map((name) =>
      stream.addAttribute(lucene[`${name}Attribute`]),
    );
    const place = () => `${offsets.startOffset()}-${offsets.endOffset()}+${increment.getPositionIncrement()}`;
    const found = [];
    stream.reset();
    while (stream.incrementToken()) found.push(`${term.toString().slice(0, 20)} ${place()}${type.type()}`);
    stream.end();
    found.push(place());
    stream.close();
    return found.join(' | ');
  }

  section('analyzers', () => {
    const sample = `The Quick fox's U.S.A. e-mail a@b.com 3.14 ９４６ צה"ל ג' 漢字 ひら カタ 한글 ไทย ${'x'.repeat(300)} running the`;
    const own = new (class extends lucene.Analyzer {
      initReader(_field, reader) {
        return new lucene.HTMLStripCharFilter(reader);
      }
      createComponents(_field, reader) {
        const source = new lucene.LowerCaseTokenizer(Version.LUCENE_48, reader);
        const words = new lucene.StopFilter(
          Version.LUCENE_48,
          new lucene.LengthFilter(Version.LUCENE_48, source, 2, 9),
          lucene.StopFilter.makeStopSet(Version.LUCENE_48, 'fox', 'the'),
        );
        return new lucene.Analyzer.TokenStreamComponents(
          source,
          new lucene.EdgeNGramTokenFilter(Version.LUCENE_48, words, 2, 3),
        );
      }
    })();
    for (const text of ['<b>Grey</b> fox &amp; heron', 'again the same']) record('own', tokens(own, text));
    for (const name of ['Standard', 'Simple', 'Stop', 'Whitespace', 'Keyword', 'English', 'Classic'])
      record(name, tokens(new lucene[`${name}Analyzer`](), sample));
    for (const version of ['30', '31', '36', '40', '46', '47', '48'])
      record(version, tokens(new lucene.StandardAnalyzer(Version[`LUCENE_${version}`]), sample.replace(/x{300}/, '')));
    const texts = randomTexts('mixed', 120, 4);
    for (const analyzer of [new lucene.StandardAnalyzer(Version.LUCENE_46), new lucene.StandardAnalyzer()])
      for (const text of texts) if (text.length < 100) record('random', tokens(analyzer, text));

    const directory = new lucene.RAMDirectory();
    const writer = openWriter(directory, { analyzer: new lucene.StandardAnalyzer() });
    writer.addDocument(
      documentOf(...[sample, 'last'].map((text) => new lucene.TextField('f', text, lucene.Field.Store.NO))),
    );
    writer.close();
    const terms = lucene.MultiFields.getTerms(lucene.DirectoryReader.open(directory), 'f').iterator(null);
    while (terms.next() !== null) {
      const positions = terms.docsAndPositions(null, null);
      positions.nextDoc();
      record('indexed', [terms.term().utf8ToString(), positions.nextPosition()]);
    }
  });

  section('parser', () => {
    const analyzer = new lucene.StandardAnalyzer();
    const parser = new QueryParser(Version.LUCENE_48, 'f', analyzer);
    const several = new MultiFieldQueryParser(['f', 'g'], analyzer, new Map([['g', float(2.5)]]));
    several.setDefaultOperator(QueryParser.Operator.AND);
    for (const text of [
      '',
      'the',
      'Grey heron',
      'a AND b OR c NOT d',
      '+x -y^2 (z w)^0.5',
      'e-mail',
      '"grey the heron"~2^3',
      'Her* H?r*n *:* g:/[A-C]+/',
      '*on',
      'heron~ heron~1 heron~0.5',
      'x~1.5',
      '[A TO c} {* TO "x y"]',
      'x\\*y\\?* a\\/b',
      'x - y',
      'g:(x y) 漢字',
    ]) {
      for (const each of [parser, several]) record(text, () => each.parse(text));
    }
    const random = seeded(9);
    const pieces = [
      'x',
      'Yy',
      'the',
      ' ',
      ' ',
      ' ',
      ' AND ',
      ' OR ',
      '-',
      '+',
      '!',
      '(',
      ')',
      '"',
      '*',
      '?',
      '~',
      '~1',
      '^2',
      'g:',
      '[',
      ']',
      '}',
      ' TO ',
      '/',
      '\\',
    ];
    for (let i = 0; i < 300; i++) {
      const text = range(1 + random.below(6))
        .map(() => random.pick(pieces))
        .join('');
      record(`random ${text}`, () => parser.parse(text));
    }
    record('escape', QueryParser.escape('a+b/c:(d)'));
    record(
      'static',
      MultiFieldQueryParser.parse(
        Version.LUCENE_48,
        'x y',
        ['f', 'g'],
        [lucene.BooleanClause.Occur.MUST, lucene.BooleanClause.Occur.MUST_NOT],
        analyzer,
      ),
    );
    class Numbers extends QueryParser {
      getRangeQuery(field, low, high, withLow, withHigh) {
        return lucene.NumericRangeQuery.newIntRange(field, Number(low), Number(high), withLow, withHigh);
      }
    }
    record('subclass', new Numbers('f', analyzer).parse('x n:[1 TO 5}'));
    const builder = new lucene.QueryBuilder(analyzer);
    record('builder', [
      builder.createPhraseQuery('f', 'x the y', 1),
      builder.createMinShouldMatchQuery('f', 'x y z', float(0.7)),
      builder.createBooleanQuery('f', 'the'),
    ]);
  });
};
