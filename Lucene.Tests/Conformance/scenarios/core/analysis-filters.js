const { describeTokens, tokensOf } = require('./_analysis');
const { randomTexts } = require('./_analysisTexts');

module.exports = ({ lucene, record, section }) => {
  const { CharArraySet, CharsRef, CharsRefBuilder, ShingleFilter, StringReader, SynonymMap } = lucene;
  const StopFilter = lucene['analysis.StopFilter'];
  const run = (text, wrap, tokenizer) => tokensOf(lucene, text, wrap, tokenizer);
  const gaps = (tokens) => new StopFilter(tokens, StopFilter.makeStopSet(['THE', 'a'], true));
  const stem = (tokens) => new lucene.PorterStemFilter(tokens);

  const filters = {
    stop: gaps,
    length: (tokens) => new lucene.LengthFilter(tokens, 2, 5),
    'negative length': (tokens) => new lucene.LengthFilter(tokens, -1, 5),
    'reversed length': (tokens) => new lucene.LengthFilter(tokens, 5, 2),
    folding: (tokens) => new lucene.ASCIIFoldingFilter(tokens, true),
    keywords: (tokens) => stem(new lucene.SetKeywordMarkerFilter(tokens, new CharArraySet(['herons'], false))),
    'keyword pattern': (tokens) => stem(new lucene.PatternKeywordMarkerFilter(tokens, /f|f.*g/)),
    possessive: (tokens) => new lucene.EnglishPossessiveFilter(tokens),
    'no tokens': (tokens) => new lucene.LimitTokenCountFilter(tokens, 0),
    'replace first': (tokens) => new lucene.PatternReplaceFilter(tokens, /([aeiou])/, '<$1\\$$10>', false),
    'remove all': (tokens) => new lucene.PatternReplaceFilter(tokens, /[aeiou]/, null, true),
    'n-grams': (tokens) => new lucene.NGramTokenFilter(gaps(tokens), 5, 6, true),
    'edge n-grams': (tokens) => new lucene.EdgeNGramTokenFilter(gaps(tokens), 6),
    shingles: (tokens) => new ShingleFilter(gaps(tokens), 3),
    'typed shingles': (tokens) => new ShingleFilter(tokens, 'pair'),
    'shingles of 1': (tokens) => new ShingleFilter(tokens, 1),
    'shingles reversed': (tokens) => new ShingleFilter(tokens, 3, 2),
  };
  section('filters', () => {
    const text = "The herons fishing a the Café’s Æsop's ponies a";
    for (const [name, wrap] of Object.entries(filters)) record(name, () => run(text, wrap));
    for (const keeps of [false, true]) {
      const byType = (tokens) => new lucene.TypeTokenFilter(tokens, new Set(['<NUM>']), keeps);
      record('types', run('b 1 c 2', byType, new lucene.StandardTokenizer()));
    }
    record(
      'trim',
      run(' \tb c\u00a0 ', (tokens) => new lucene.TrimFilter(tokens), new lucene.KeywordTokenizer()),
    );
  });

  section('synonyms', () => {
    const parse = (rules, expand = true) => {
      const parser = new lucene.SolrSynonymParser(true, expand, new lucene.ClassicAnalyzer());
      parser.parse(new StringReader(rules));
      return parser.build();
    };
    const rules = '# birds\nb c, x, y z w\n\nb c d => q\nd => e f, d\nc, k\\,l\nf f f => g h';
    const builder = new SynonymMap.Builder(false);
    const phrase = SynonymMap.Builder.join(['b', 'c'], new CharsRefBuilder());
    for (const keeps of [true, false]) builder.add(phrase, new CharsRef('x'), keeps);
    const maps = { expanded: parse(rules), contracted: parse(rules, false), built: builder.build() };
    for (const [name, map] of Object.entries(maps)) {
      const graph = (tokens) => new lucene.SynonymGraphFilter(gaps(tokens), map, name !== 'built');
      record(`${name} context`, map.maxHorizontalContext);
      for (const text of ['B c d b c the a x', ...randomTexts('words', 4, 3)]) {
        record(`${name} ${text}`, run(text, graph));
        record(
          `${name} flat ${text}`,
          run(text, (tokens) => new lucene.FlattenGraphFilter(graph(tokens))),
        );
      }
    }
    record('two arrows', () => parse('b, c\nb => c => d'));
    record('only a stop word', () => parse('the, b'));
    record('empty input', () => builder.add(new CharsRef(''), new CharsRef('x'), true));
  });

  section('payloads', () => {
    const payloads = (text, encoder) => {
      const source = new lucene.WhitespaceTokenizer();
      source.setReader(new StringReader(text));
      const stream = new lucene.DelimitedPayloadTokenFilter(source, '|', encoder);
      const [term, payload] = [lucene.CharTermAttribute, lucene.PayloadAttribute].map((a) => stream.getAttribute(a));
      const found = [];
      for (stream.reset(); stream.incrementToken();) found.push(`${term.toString()}=${payload.getPayload()}`);
      return found;
    };
    record('float', payloads('a|2.5 b c|-1e3', new lucene.FloatEncoder()));
    record('int', payloads('a|25 b c|-1', new lucene.IntegerEncoder()));
    record('identity', payloads('a|é|b c| |d', new lucene.IdentityEncoder()));
    record('bad float', () => payloads('a|x', new lucene.FloatEncoder()));
    record('round trip', lucene.PayloadHelper.decodeFloat(lucene.PayloadHelper.encodeFloat(0.1)));
  });

  section('replay', () => {
    const source = () => {
      const tokenizer = new lucene.WhitespaceTokenizer();
      tokenizer.setReader(new StringReader('b the c a '));
      return gaps(tokenizer);
    };
    const cache = new lucene.CachingTokenFilter(source());
    for (let i = 0; i < 2; i++) record('cache', [cache.isCached(), describeTokens(lucene, cache)]);
    const tee = new lucene.TeeSinkTokenFilter(source());
    const sinks = [tee.newSinkTokenStream(), tee.newSinkTokenStream()];
    for (const stream of [tee, ...sinks]) record('tee', describeTokens(lucene, stream));
  });

  section('char filters', () => {
    const html = (text, kept = new Set()) => new lucene.HTMLStripCharFilter(new StringReader(text), kept);
    const page =
      '<!DOCTYPE html><p class="a>b">Grey&nbsp;h<b>er</b>ons<br/>caf&eacute; &#x1F600; 1 < 2 &amp <!-- c -->' +
      '<script>if (a<b) "</p>"</script><![CDATA[<raw>]]><?pi?>end<i';
    record('page', run(html(page)));
    record('page, tags kept', run(html(page, new Set(['B', 'script']))));
    randomTexts('html', 49, 5).forEach((text, i) => record(`html ${i}`, run(html(text))));

    const builder = new lucene.NormalizeCharMap.Builder();
    for (const [from, to] of Object.entries({ ß: 'ss', ph: 'f', phy: 'v', '-': '', é: 'e' })) builder.add(from, to);
    record('duplicate', () => builder.add('ph', 'g'));
    record('empty', () => builder.add('', 'g'));
    const map = builder.build();
    record('mapping', run(new lucene.MappingCharFilter(map, new StringReader('Straße -phy-sics graph- p'))));
    record('chained', run(new lucene.MappingCharFilter(map, html('<b>gra</b>ph &szlig;&eacute; x'))));
    record('pattern', run(new lucene.PatternReplaceCharFilter(/(\d+)-(\d)/, '$2 to $1', new StringReader('a 12-3 b'))));
  });
};
