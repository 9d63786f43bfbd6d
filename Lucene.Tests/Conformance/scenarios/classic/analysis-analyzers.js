const { SAMPLES } = require('../core/_analysis');
const { describeTokens, randomTexts } = require('../core/_analysisTexts');

module.exports = ({ lucene, record, section }) => {
  const { StandardAnalyzer, StringReader, Version } = lucene;
  const tokens = (analyzer, text, field = 'f') =>
    describeTokens(lucene, analyzer.reusableTokenStream(field, new StringReader(text)), false);

  for (const [name, versions] of Object.entries({
    StandardAnalyzer: [23, 24, 29, 31, 36],
    ClassicAnalyzer: [23, 36],
    UAX29URLEmailAnalyzer: [31, 36],
    WhitespaceAnalyzer: [30, 36],
    SimpleAnalyzer: [30, 36],
    StopAnalyzer: [24, 36],
  })) {
    for (const version of versions) {
      section(`${name} ${version}`, () => {
        const analyzer = new lucene[name](Version[`LUCENE_${version}`]);
        SAMPLES.forEach((text, i) => record(`sample ${i}`, () => tokens(analyzer, text)));
        record('addresses', tokens(analyzer, 'mailto:b@c.org http://[::1]:80/a?b=c#d x.xxx/y 漢\u0301'));
      });
    }
  }

  section('random', () => {
    for (const [name, version, kind] of [
      ['StandardAnalyzer', Version.LUCENE_36, 'mixed'],
      ['StandardAnalyzer', Version.LUCENE_24, 'addresses'],
      ['UAX29URLEmailAnalyzer', Version.LUCENE_36, 'addresses'],
    ]) {
      const analyzer = new lucene[name](version);
      randomTexts(kind, 40, 11).forEach((text, i) => record(`${name} ${version} ${i}`, tokens(analyzer, text)));
    }
  });

  section('settings', () => {
    const text = 'The grey herons fish';
    const analyzer = new StandardAnalyzer(Version.LUCENE_36, new Set(['grey']));
    record('own stop words', tokens(analyzer, text));
    analyzer.setMaxTokenLength(4);
    record('shorter', [analyzer.getMaxTokenLength(), tokens(analyzer, text)]);
    record('listed', tokens(new lucene.StopAnalyzer(Version.LUCENE_36, new StringReader('fish\n grey')), text));
    record('limited', tokens(new lucene.LimitTokenCountAnalyzer(new lucene.SimpleAnalyzer(), 2), text));
    const perField = new lucene.PerFieldAnalyzerWrapper(new lucene.WhitespaceAnalyzer());
    perField.addAnalyzer('id', new lucene.KeywordAnalyzer());
    record('per field', [tokens(perField, text), tokens(perField, text, 'id'), tokens(perField, '', 'id')]);
    analyzer.close();
    record('closed', () => tokens(analyzer, text));
    record(
      'types',
      ['Standard', 'Classic', 'UAX29URLEmail'].map((name) => lucene[`${name}Tokenizer`].TOKEN_TYPES),
    );
  });

  section('own analyzer', () => {
    let built = 0;
    class Stemming extends lucene.ReusableAnalyzerBase {
      createComponents(_field, reader) {
        built++;
        const source = new lucene.LowerCaseTokenizer(Version.LUCENE_36, reader);
        return new lucene.ReusableAnalyzerBase.TokenStreamComponents(source, new lucene.PorterStemFilter(source));
      }

      initReader(reader) {
        const map = new lucene.NormalizeCharMap();
        map.add('ß', 'ss');
        map.add('ph', 'f');
        return new lucene.MappingCharFilter(map, lucene.CharReader.get(reader));
      }
    }
    const analyzer = new Stemming();
    for (const text of ['Graphs of Straßen', 'fishing ponies ']) record(text, [tokens(analyzer, text), built]);
  });
};
