import fc from 'fast-check';
import * as lucene from '../../Lucene/Analysis';
import {
  Analyzer,
  AttributeImpl,
  AttributeSource,
  CharTermAttribute,
  TokenStreamComponents,
} from '../../Lucene/Analysis';
import { describeTokens, randomTexts } from '../Conformance/scenarios/core/_analysisTexts';

function countTokens(stream: lucene.TokenStream): number {
  let count = 0;
  for (stream.reset(); stream.incrementToken();) count++;
  stream.end();
  stream.close();
  return count;
}

class Everything extends Analyzer {
  protected override initReader(_field: string, reader: lucene.Reader) {
    return new lucene.HTMLStripCharFilter(reader);
  }

  protected override createComponents() {
    const source = new lucene.WhitespaceTokenizer(20);
    const stems = new lucene.PorterStemFilter(new lucene.ASCIIFoldingFilter(new lucene.LowerCaseFilter(source), true));
    return new TokenStreamComponents(source, new lucene.ShingleFilter(new lucene.EdgeNGramTokenFilter(stems, 2, 3)));
  }
}

describe('attributes', () => {
  class Tag extends AttributeImpl {
    name = '';

    override clear() {
      this.name = '';
    }

    override copyTo(target: Tag) {
      target.name = this.name;
    }
  }

  test('a user-defined one is captured, cleared and reflected', () => {
    const source = new AttributeSource();
    const tag = source.addAttribute(Tag);
    tag.name = 'noun';
    const state = source.captureState();
    source.clearAttributes();
    expect(tag.name).toBe('');
    source.restoreState(state);
    expect(source.reflectAsString(true)).toBe('Tag#name=noun');
    expect(() => new AttributeSource().restoreState(state)).toThrow('type Tag that is not in this AttributeSource');
  });

  test('an interface class names its implementation', () => {
    abstract class Named {
      static implementation = Tag;
      abstract name: string;
    }
    const source = new AttributeSource();
    source.addAttribute(Named).name = 'verb';
    expect(source.cloneAttributes().getAttribute(Named).name).toBe('verb');
    expect(() => source.addAttribute(class Loose {})).toThrow('Cannot find implementing class for: Loose');
  });

  test('a term of any length prints whole', () => {
    const text = 'é\ud800x'.repeat(100_000);
    expect(new CharTermAttribute().append(text).toString() === text).toBe(true);
  });
});

test('an override of normalize for streams also serves strings', () => {
  class Folding extends lucene.StandardAnalyzer {
    override normalize(field: string, input: lucene.TokenStream): lucene.TokenStream {
      return new lucene.ASCIIFoldingFilter(super.normalize(field, input));
    }
  }
  const wrapped: Analyzer = new lucene.PerFieldAnalyzerWrapper(new Folding());
  expect((new Folding() as Analyzer).normalize('f', 'CAFÉ *').utf8ToString()).toBe('cafe *');
  expect(wrapped.normalize('f', 'ÉTÉ').utf8ToString()).toBe('ete');
});

test('a reader that yields one unit at a time gives the same tokens, and can be read by unit', () => {
  class Trickle extends lucene.Reader {
    #next = 0;

    constructor(readonly text: string) {
      super();
    }

    override read(buffer: Uint16Array, offset: number, _length: number) {
      if (this.#next === this.text.length) return -1;
      buffer[offset] = this.text.charCodeAt(this.#next++);
      return 1;
    }

    override close() {}
  }
  const analyzer = new lucene.StandardAnalyzer();
  const tokens = (text: string | lucene.Reader) => describeTokens(lucene, analyzer.tokenStream('f', text));
  for (const text of randomTexts('mixed', 50, 4)) expect(tokens(new Trickle(text))).toBe(tokens(text));
  const reader: lucene.Reader = new Trickle('a');
  expect([reader.read(), reader.read()]).toEqual([0x61, -1]);
});

test('any text yields offsets within it, and the same tokens after an abandoned run', () => {
  const pieces = fc.constantFrom(...randomTexts('html', 30, 1), ...randomTexts('mixed', 30, 1), '\ud800', '\udc00');
  const texts = fc.array(fc.oneof(pieces, fc.string({ unit: 'binary' })), { maxLength: 4 }).map((all) => all.join(''));
  for (const analyzer of [new Everything(), new lucene.EnglishAnalyzer(), new lucene.ClassicAnalyzer()]) {
    const check = (text: string, other: string) => {
      const first = describeTokens(lucene, analyzer.tokenStream('f', text));
      const abandoned = analyzer.tokenStream('f', other);
      abandoned.reset();
      abandoned.incrementToken();
      abandoned.close();
      expect(describeTokens(lucene, analyzer.tokenStream('f', text))).toBe(first);
      for (const [, end] of first.matchAll(/ \d+-(\d+) \+/g)) expect(Number(end)).toBeLessThanOrEqual(text.length);
    };
    fc.assert(fc.property(texts, texts, check), { seed: 3, numRuns: 100 });
  }
});

test('a token of 10 MB is cut, dropped or kept, as each analyzer has it', () => {
  const text = 'y'.repeat(10_000_000);
  expect(countTokens(new lucene.StandardAnalyzer().tokenStream('f', text))).toBe(Math.ceil(text.length / 255));
  expect(countTokens(new lucene.ClassicAnalyzer().tokenStream('f', text))).toBe(0);
  expect(countTokens(new lucene.PorterStemFilter(new lucene.KeywordAnalyzer().tokenStream('f', text)))).toBe(1);
});

test.each(['<a b="', '<?', '<!x', '<a <!--#', '&#1', '< '])('200,000 unclosed %j stay text', (piece) => {
  const html = piece.repeat(200_000) + ' ';
  const reader = new lucene.HTMLStripCharFilter(html);
  expect(reader.skip(html.length + 1)).toBe(piece.endsWith('<!--#') ? 3 : html.length);
});

test('the entries of a CharArrayMap can be walked and changed as in Java', () => {
  const map = new lucene.CharArrayMap(Object.entries({ Mice: 'mouse', geese: 'goose' }), true);
  const entries = map.entrySet().iterator();
  while (entries.hasNext()) entries.setValue(`${entries.nextKeyString()}>${entries.currentValue()}`);
  expect(map.toString()).toBe('{mice=mice>mouse, geese=geese>goose}');
  expect([...map.entrySet()].map((entry) => map.entrySet().contains(entry))).toEqual([true, true]);
  expect(() => entries.next()).toThrow('no more elements');
});

test('CharArrayMap agrees with a Map', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aAbBé'), maxLength: 4 });
  const property = fc.property(fc.array(word, { maxLength: 80 }), fc.boolean(), (words, ignoreCase) => {
    const map = new lucene.CharArrayMap<number>(0, ignoreCase);
    const model = new Map<string, number>();
    words.forEach((each, value) => {
      const key = ignoreCase ? each.toLowerCase() : each;
      expect(map.get([...`<${each}>`], 1, each.length)).toBe(model.get(key) ?? null);
      map.put(each, value);
      model.set(key, value);
    });
    expect([...map]).toEqual([...model]);
    expect(() => map.keySet().add('x')).toThrow('read-only');
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});
