const { describeTokens } = require('../core/_analysisTexts');

// The forms of Lucene 4.8 that take a version, a side or a flag.
module.exports = ({ lucene, record, section }) => {
  const version = lucene.Version.LUCENE_4_10_4;
  const reader = (text) => new lucene.StringReader(text);
  const words = (text) => new lucene.WhitespaceTokenizer(version, reader(text));
  const tokens = (stream) => describeTokens(lucene, stream, true);

  section('filters', () => {
    const { EdgeNGramTokenFilter, LengthFilter, TypeTokenFilter } = lucene;
    for (const side of [EdgeNGramTokenFilter.Side.FRONT, 'front', EdgeNGramTokenFilter.Side.BACK])
      record(`${side}`, () => tokens(new EdgeNGramTokenFilter(version, words('grey heron'), side, 2, 3)));
    for (const flag of [true, false]) {
      record(`length ${flag}`, () => tokens(new LengthFilter(version, flag, words('a grey heron'), 2, 4)));
      record(`type ${flag}`, () => tokens(new TypeTokenFilter(version, flag, words('a b'), new Set(['word']), true)));
    }
    record('sink', () => {
      const tee = new lucene.TeeSinkTokenFilter(words('a grey heron waits'));
      const long = new (class extends lucene.TeeSinkTokenFilter.SinkFilter {
        accept(source) {
          return source.getAttribute(lucene.CharTermAttribute).length() > 4;
        }
      })();
      const sink = tee.newSinkTokenStream(long);
      return [tokens(tee), tokens(sink)];
    });
  });

  section('words', () => {
    const { WordlistLoader } = lucene;
    const has = (set) => ['heron', '#egret', 'ibis'].map((word) => set.contains(word));
    record('plain', () => has(WordlistLoader.getWordSet(reader('heron\n#egret'), version)));
    record('comments', () => has(WordlistLoader.getWordSet(reader('heron\n#egret'), '#', version)));
    record('Snowball', () => has(WordlistLoader.getSnowballWordSet(reader('heron | ibis'), version)));
    const map = new lucene.CharArrayMap(version, new Map([['Heron', 'grey']]), true);
    record('map', () => lucene.CharArrayMap.copy(version, map).get('HERON'));
  });

  section('slices', () => {
    const packed = [...lucene.CompressionTools.compressString('grey heron')];
    const padded = Uint8Array.of(1, 2, ...packed, 3);
    record('decompressed', () => lucene.CompressionTools.decompressString(padded, 2, packed.length));
  });
};
