const { describeTokens, SAMPLES, tokensOf } = require('./_analysis');
const { randomTexts } = require('./_analysisTexts');

module.exports = ({ lucene, record, section }) => {
  const { Analyzer, CharArraySet, EnglishAnalyzer, KeywordAnalyzer, StandardAnalyzer, StringReader } = lucene;
  const tokens = (analyzer, text, field = 'f') => describeTokens(lucene, analyzer.tokenStream(field, text));

  const analyzers = {
    standard: new StandardAnalyzer(),
    'standard, stop words': new StandardAnalyzer(new StringReader('the\n fi \n\nx')),
    classic: new lucene.ClassicAnalyzer(),
    english: new EnglishAnalyzer(EnglishAnalyzer.getDefaultStopSet(), new CharArraySet(['snake_case'], false)),
    whitespace: new lucene.WhitespaceAnalyzer(),
    simple: new lucene.SimpleAnalyzer(),
    stop: new lucene.StopAnalyzer(EnglishAnalyzer.ENGLISH_STOP_WORDS_SET),
    keyword: new KeywordAnalyzer(),
    limited: new lucene.LimitTokenCountAnalyzer(new StandardAnalyzer(), 3),
    'limited, consuming': new lucene.LimitTokenCountAnalyzer(new StandardAnalyzer(), 3, true),
    shingles: new lucene.ShingleAnalyzerWrapper(new lucene.ClassicAnalyzer(), 2, 3, '+', false, true, '?'),
  };
  for (const [name, analyzer] of Object.entries(analyzers)) {
    section(name, () => {
      SAMPLES.forEach((text, i) => record(`sample ${i}`, () => tokens(analyzer, text)));
      record('normalize', () => analyzer.normalize('f', 'Grey HERONS’ É*').utf8ToString());
      record('gaps', [analyzer.getPositionIncrementGap('f'), analyzer.getOffsetGap('f')]);
    });
  }

  section('random', () => {
    for (const [name, kind, count] of [
      ['standard', 'mixed', 49],
      ['classic', 'addresses', 40],
      ['english', 'suffixes', 49],
    ]) {
      randomTexts(kind, count, 7).forEach((text, i) => record(`${name} ${i}`, () => tokens(analyzers[name], text)));
    }
  });

  section('token length', () => {
    for (const analyzer of [new StandardAnalyzer(), new lucene.ClassicAnalyzer()]) {
      for (const length of [255, 4, 0]) {
        analyzer.setMaxTokenLength(length);
        record(`${length}`, () => tokens(analyzer, "herons don't fish 1,000 rivers"));
      }
    }
    record('too long', () => new lucene.StandardTokenizer().setMaxTokenLength(2 ** 21));
    record('whitespace', () => tokens(new lucene.WhitespaceAnalyzer(0), 'a'));
    record('types', [lucene.StandardTokenizer.TOKEN_TYPES, lucene.ClassicTokenizer.TOKEN_TYPES]);
  });

  section('own analyzer', () => {
    let built = 0;
    class Folding extends Analyzer {
      createComponents() {
        built++;
        const source = new lucene.LetterTokenizer();
        return new Analyzer.TokenStreamComponents(source, new lucene.ASCIIFoldingFilter(source));
      }

      initReader(field, reader) {
        return field === 'html' ? new lucene.HTMLStripCharFilter(reader) : reader;
      }

      getPositionIncrementGap(field) {
        return field.length;
      }
    }
    for (const strategy of [Analyzer.GLOBAL_REUSE_STRATEGY, Analyzer.PER_FIELD_REUSE_STRATEGY]) {
      const analyzer = new Folding(strategy);
      for (const field of ['f', 'html', 'f']) record(field, tokens(analyzer, '<b>Caf&eacute;</b> Été', field));
      record('chains built', built);
    }
    const perField = new lucene.PerFieldAnalyzerWrapper(new KeywordAnalyzer(), new Map([['html', new Folding()]]));
    for (const field of ['html', 'other']) {
      record(`per field ${field}`, [tokens(perField, '<p>É b', field), perField.getPositionIncrementGap(field)]);
      record(`wrapped ${field}`, tokens(new lucene.LimitTokenCountAnalyzer(perField, 1), '<p>É b', field));
    }
  });

  section('contract', () => {
    const open = () => new StandardAnalyzer().tokenStream('f', 'a b');
    record('no reset', () => open().incrementToken());
    record('no reset, whitespace', () => new lucene.WhitespaceAnalyzer().tokenStream('f', 'a').incrementToken());
    record('two resets', () => {
      const stream = open();
      stream.reset();
      stream.reset();
      return stream.incrementToken();
    });
    record('no close', () => {
      const analyzer = new StandardAnalyzer();
      analyzer.tokenStream('f', 'a').reset();
      return tokens(analyzer, 'b');
    });
    record('closed analyzer', () => {
      const analyzer = new StandardAnalyzer();
      analyzer.close();
      return tokens(analyzer, 'b');
    });
    record('null reader', () => new lucene.WhitespaceTokenizer().setReader(null));
  });

  section('tokenizers', () => {
    const run = (tokenizer, text = 'ab,c𝒳d 12') => tokensOf(lucene, text, undefined, tokenizer);
    record('n-grams', run(new lucene.NGramTokenizer()));
    record('edge n-grams', run(new lucene.EdgeNGramTokenizer(2, 5)));
    record('n-grams of 0', () => new lucene.NGramTokenizer(0, 1));
    record('n-grams reversed', () => new lucene.NGramTokenizer(3, 2));
    record('split', run(new lucene.PatternTokenizer(/[, ]+/, -1)));
    record('match', run(new lucene.PatternTokenizer(/[a-z]+/, 0)));
    record('group', run(new lucene.PatternTokenizer(/(\w)(\w)/, 2)));
    record('no such group', () => new lucene.PatternTokenizer(/(a)/, 2));
    record('token chars', run(lucene.CharTokenizer.fromTokenCharPredicate((c) => c > 0x60)));
    record('separators', run(lucene.CharTokenizer.fromSeparatorCharPredicate((c) => c === 0x2c)));
    record('keyword buffer', () => new lucene.KeywordTokenizer(0));
  });
};
