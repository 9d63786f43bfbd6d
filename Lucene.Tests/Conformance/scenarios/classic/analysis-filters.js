const { describeTokens } = require('../core/_analysisTexts');

module.exports = ({ lucene, record, section, long, float, double }) => {
  const { CharTermAttribute, Payload, StopFilter, StringReader, TeeSinkTokenFilter, Token, Version } = lucene;
  const V36 = Version.LUCENE_36;
  const describe = (stream) => describeTokens(lucene, stream, false);
  const words = (text = 'The herons fishing a Café Æsop ponies a ') =>
    new lucene.WhitespaceTokenizer(V36, new StringReader(text));

  section('filters', () => {
    const stop = new Set(['the', 'a']);
    const streams = {
      'stop 24': () => new StopFilter(Version.LUCENE_24, words(), stop),
      'stop, any case': () => new StopFilter(V36, words(), stop, true),
      'stop with gaps': () => new StopFilter(true, words(), StopFilter.makeStopSet(V36, 'herons', 'a')),
      length: () => new lucene.LengthFilter(words(), 4, 6),
      'length with gaps': () => new lucene.LengthFilter(true, words(), 4, 6),
      types: () =>
        new lucene.TypeTokenFilter(
          true,
          new lucene.StandardTokenizer(V36, new StringReader('b 1 c')),
          new Set(['<NUM>']),
        ),
      folding: () => new lucene.ASCIIFoldingFilter(words()),
      latin1: () => new lucene.ISOLatin1AccentFilter(words('Café Æsop Łódź ﬁn')),
      keywords: () => new lucene.PorterStemFilter(new lucene.KeywordMarkerFilter(words(), new Set(['herons']))),
      limit: () => new lucene.LimitTokenCountFilter(words(), 2),
    };
    for (const [name, create] of Object.entries(streams)) record(name, () => describe(create()));
    const cache = new lucene.CachingTokenFilter(words('b c '));
    record('cache', [describe(cache), describe(cache)]);
  });

  section('tee', () => {
    class Long extends TeeSinkTokenFilter.SinkFilter {
      accept(source) {
        return source.getAttribute(CharTermAttribute).length() > 5;
      }
    }
    const [first, second] = [new TeeSinkTokenFilter(words()), new TeeSinkTokenFilter(words('another text'))];
    const [all, some] = [first.newSinkTokenStream(), first.newSinkTokenStream(new Long())];
    second.addSinkTokenStream(some);
    for (const tee of [first, second]) {
      tee.consumeAllTokens();
      tee.end();
    }
    record('sinks', [describe(all), describe(some)]);
    record('sink read first', () => {
      const tee = new TeeSinkTokenFilter(words());
      tee.newSinkTokenStream().incrementToken();
      return tee.incrementToken();
    });
  });

  section('numeric', () => {
    const stream = new lucene.NumericTokenStream(16);
    record('unset', () => stream.incrementToken());
    record('int', describe(stream.setIntValue(-5)));
    record('long', describe(stream.setLongValue(long(2n ** 62n + 1n))));
    record('float', describe(stream.setFloatValue(float(0.1))));
    record('double', describe(stream.setDoubleValue(double(-2.5))));
    record('toString', stream.toString());
    record('bad step', () => new lucene.NumericTokenStream(0));
  });

  section('token', () => {
    const parts = (t) => [t.term(), t.startOffset(), t.endOffset(), t.type(), t.getFlags(), t.getPositionIncrement()];
    const chars = Uint16Array.from('herons', (char) => char.charCodeAt(0));
    for (const args of [
      [],
      [1, 2],
      [1, 2, 'x'],
      [1, 2, 7],
      ['a', 2, 1],
      ['a', 1, 2, 'x'],
      ['a', 1, 2, 7],
      [chars, 1, 3, 4, 5],
    ]) {
      record('new', parts(new Token(...args)));
    }
    const token = new Token('grey', 1, 2, 'colour');
    token.setPayload(new Payload(Uint8Array.of(1, 2, 3), 1, 2));
    const copy = token.clone();
    record('clone', [copy.equals(token), copy.getPayload().toByteArray(), copy.getPayload() === token.getPayload()]);
    record('clone with text', parts(token.clone(chars, 0, 5, 8, 9)));
    record('reinit', [parts(copy.reinit('herons', 1, 2, 3, 4)), copy.getPayload(), parts(copy.reinit('b', 5, 6, 'y'))]);
    copy.reinit(token, 'other');
    record('reinit from token', [parts(copy), copy.toString(), copy.getPayload().byteAt(1)]);
    record('negative increment', () => token.setPositionIncrement(-1));
  });

  section('own streams', () => {
    class Digits extends lucene.CharTokenizer {
      isTokenChar(char) {
        const c = typeof char === 'string' ? char.charCodeAt(0) : char; // The bridge hands over a Java char as a string.
        return c >= 0x30 && c <= 0x39;
      }
    }
    class Tagging extends lucene.TokenFilter {
      constructor(input) {
        super(input);
        this.term = this.addAttribute(lucene.TermAttribute);
        this.payload = this.addAttribute(lucene.PayloadAttribute);
      }

      incrementToken() {
        if (!this.input.incrementToken()) return false;
        this.payload.setPayload(new Payload(Uint8Array.of(this.term.termLength())));
        this.term.setTermBuffer(`#${this.term.term()}:${this.payload.getPayload().byteAt(0)}`);
        this.addAttribute(lucene.OffsetAttribute).setOffset(9, 1);
        return true;
      }
    }
    record('chain', describe(new Tagging(new Digits(Version.LUCENE_30, new StringReader('a12 b345')))));
  });

  section('words', () => {
    const has = (set) => [set.size(), ...['a', 'b c', '#d', ''].map((word) => set.contains(word))];
    const list = () => new StringReader(' a \n\nb c\r\n#d');
    record('list', has(lucene.WordlistLoader.getWordSet(list(), V36)));
    record('comments', has(lucene.WordlistLoader.getWordSet(list(), '#', V36)));
    record('any case', has(lucene.CharArraySet.copy(V36, new lucene.CharArraySet(V36, ['A', 'B c'], true))));
    const map = new lucene.NormalizeCharMap();
    map.add('a', 'b');
    record('mapped twice', () => map.add('a', 'c'));
  });
};
