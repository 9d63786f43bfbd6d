const { tokensOf } = require('./_analysis');

module.exports = ({ lucene, record, section }) => {
  const { AttributeSource, CharArrayMap, CharArraySet, CharTermAttribute, StringReader, WordlistLoader } = lucene;
  const { FlagsAttribute, OffsetAttribute, PositionIncrementAttribute, TypeAttribute } = lucene;
  const KINDS = ['CharTerm', 'Offset', 'PositionIncrement', 'PositionLength', 'Type', 'TermFrequency'];

  for (const [name, source] of [
    ['source', new AttributeSource()],
    ['stream', new lucene.WhitespaceTokenizer()],
  ]) {
    section(name, () => {
      const all = [...KINDS, 'Flags', 'Keyword', 'Payload'].map((kind) => lucene[`${kind}Attribute`]);
      record(
        'present',
        all.map((type) => source.hasAttribute(type)),
      );
      record('absent', source.getAttribute(FlagsAttribute));
      const [term, offsets, increment, length, type, frequency, flags] = all.map((each) => source.addAttribute(each));
      record('defaults', source.reflectAsString(false));
      term.append('grey').append(' herons', 0, 6);
      offsets.setOffset(3, 9);
      type.setType('bird');
      flags.setFlags(5);
      const [state, copy] = [source.captureState(), source.cloneAttributes()];
      record('equal', [copy.equals(source), term.length(), term.charAt(1), term.subSequence(5, 8).toString()]);
      source.endAttributes();
      record('ended', [source.reflectAsString(false), copy.equals(source)]);
      source.restoreState(state);
      record('restored', source.reflectAsString(false));
      source.clearAttributes();
      copy.copyTo(source);
      const keys = [];
      source.reflectWith((_, key) => keys.push(key));
      record('copied', [term.toString(), keys]);
      record('backward offsets', () => offsets.setOffset(2, 1));
      record('negative increment', () => increment.setPositionIncrement(-1));
      record('no length', () => length.setPositionLength(0));
      record('no frequency', () => frequency.setTermFrequency(0));
      record('past the end', () => term.charAt(10));
      record('bad range', () => term.subSequence(3, 11));
    });
  }

  section('own filter', () => {
    class Doubling extends lucene.TokenFilter {
      constructor(input) {
        super(input);
        this.pending = null;
      }

      incrementToken() {
        if (this.pending === null) return this.input.incrementToken() && (this.pending = this.captureState()) !== null;
        this.restoreState(this.pending);
        this.pending = null;
        this.addAttribute(CharTermAttribute).setLength(1).append('!');
        this.addAttribute(PositionIncrementAttribute).setPositionIncrement(0);
        this.addAttribute(TypeAttribute).setType(`at ${this.addAttribute(OffsetAttribute).startOffset()}`);
        return true;
      }
    }
    record(
      'tokens',
      tokensOf(lucene, 'grey heron', (tokens) => new Doubling(tokens)),
    );
  });

  section('words', () => {
    for (const ignoreCase of [false, true]) {
      const set = new CharArraySet(['Heron', 'İ', '𐐀'], ignoreCase);
      record('add', [set.add('heron'), set.add('heron'), set.size()]);
      record(
        'contains',
        ['HERON', 'i', '𐐨', ''].map((word) => CharArraySet.copy(set).contains(word)),
      );
      const map = new CharArrayMap(2, ignoreCase);
      record('put', [map.put('Heron', 'a'), map.put('heron', 'b'), map.get('Heron'), map.get('x'), map.size()]);
    }
    const has = (set) => [set.size(), ...['a', 'b c', 'b', '#d', ''].map((word) => set.contains(word))];
    const list = ' a \n\nb c\r\n#d | e';
    record('list', has(WordlistLoader.getWordSet(new StringReader(list))));
    record('comments', has(WordlistLoader.getWordSet(new StringReader(list), '#')));
    record('snowball', has(WordlistLoader.getSnowballWordSet(new StringReader(list))));
    record(
      'stems',
      WordlistLoader.getStemDict(new StringReader('mice\tmouse'), new CharArrayMap(1, false)).get('mice'),
    );
  });
};
