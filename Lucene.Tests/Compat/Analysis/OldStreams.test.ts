import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as lucene from 'lucene-ts/compat';
import { Payload, type Reader, StringReader, Token, TokenFilter, Tokenizer, type TokenStream } from 'lucene-ts/compat';

/** Lucene 1.4: reads unit by unit, and makes a new Token each time. */
class CommaTokenizer extends Tokenizer {
  #offset = 0;

  override next(): Token | null {
    let text = '';
    for (let c; (c = this.input.read()) >= 0 && c !== 0x2c;) text += String.fromCharCode(c);
    const start = this.#offset;
    this.#offset += text.length + 1;
    return text === '' ? null : new Token(text, start, start + text.length, 'item');
  }

  override reset(): void {
    this.#offset = 0;
  }
}

/** Lucene 2.4: fills in the token it is given. */
class LengthPayloads extends TokenFilter {
  override next(reusable: Token): Token | null {
    reusable.clear();
    const token = this.input.next(reusable);
    token?.setPayload(new Payload([token.termLength()]));
    return token;
  }
}

/** Lucene 2.9. */
class Marking extends TokenFilter {
  readonly #term = this.addAttribute(lucene.TermAttribute);

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    this.#term.setTermBuffer(`${this.#term.term()}_`);
    return true;
  }
}

const chain = (reader: Reader | string) =>
  new Marking(
    new LengthPayloads(new lucene.StopFilter(true, new lucene.LowerCaseFilter(new CommaTokenizer(reader)), ['the'])),
  );

function drain(stream: TokenStream): Token[] {
  const tokens = [];
  for (let token; (token = stream.next());) tokens.push(token);
  return tokens;
}
const terms = (stream: TokenStream) => drain(stream).map((token) => token.termText());

test('streams of three eras share a chain, read in the oldest way', () => {
  const parts = (t: Token) => [
    t.termText(),
    t.startOffset(),
    t.type(),
    t.getPositionIncrement(),
    t.getPayload()?.byteAt(0),
  ];
  expect(drain(chain('Grey,THE,Heron')).map(parts)).toEqual([
    ['grey_', 0, 'item', 1, 4],
    ['heron_', 9, 'item', 2, 5],
  ]);
  expect(terms(new LengthPayloads(new CommaTokenizer('a,b')))).toEqual(['a', 'b']);
});

test('such a chain is indexed, with positions and payloads, and parsed', () => {
  const analyzer = new (class extends lucene.Analyzer {
    override tokenStream(_field: string, reader: Reader) {
      return chain(reader);
    }
  })();
  const directory = new lucene.RAMDirectory();
  const writer = new lucene.IndexWriter(directory, analyzer, true);
  const doc = new lucene.Document();
  doc.add(new lucene.Field('f', 'Grey,THE,Heron', lucene.Field.Store.NO, lucene.Field.Index.TOKENIZED));
  writer.addDocument(doc);
  writer.close();
  const reader = lucene.IndexReader.open(directory);
  const positions = reader.termPositions(new lucene.Term('f', 'heron_'));
  expect([positions.next(), positions.nextPosition(), positions.getPayload(new Uint8Array(1), 0)?.[0]]).toEqual([
    true,
    2,
    5,
  ]);
  reader.close();
  expect(new lucene.QueryParser('f', analyzer).parse('HERON').toString()).toBe('f:heron_');
});

test('next() may be overridden in a subclass of a stock stream', () => {
  class Shouting extends lucene.WhitespaceTokenizer {
    override next(): Token | null {
      const token = super.next();
      token?.setTermText(token.termText().toUpperCase());
      return token;
    }
  }
  expect(terms(new Marking(new Shouting('a b')))).toEqual(['A_', 'B_']);
});

test('an override of either reset leaves the other working', () => {
  const tokenizer: Tokenizer = new CommaTokenizer('a');
  drain(tokenizer);
  tokenizer.reset(new StringReader('b,c'));
  expect(drain(tokenizer).map((token) => token.startOffset())).toEqual([0, 2]);

  class Assigning extends lucene.KeywordTokenizer {
    override reset(input: Reader): void {
      this.input = input;
    }
  }
  const assigning: Tokenizer = new Assigning('kept');
  assigning.reset();
  expect(terms(assigning)).toEqual(['kept']);
});

test('a stream that implements no way of advancing says so', () => {
  class Empty extends lucene.TokenStream {}
  expect(() => new Empty().incrementToken()).toThrow('Empty does not implement any of');
  expect(() => new Empty().next()).toThrow('Empty does not implement any of');
  expect(() => new Empty().getAttribute(lucene.TermAttribute)).toThrow("does not have the attribute 'TermAttribute'");
});

test('the tee of Lucene 2.4 fills its sink', () => {
  const sink = new lucene.SinkTokenizer();
  expect(terms(new lucene.LowerCaseFilter(new lucene.TeeTokenFilter(new CommaTokenizer('A,B'), sink)))).toEqual([
    'a',
    'b',
  ]);
  expect(terms(new Marking(sink))).toEqual(['A_', 'B_']);
});

test('stop words come from an array or a file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lucene-ts-'));
  try {
    writeFileSync(join(folder, 'stop.txt'), 'grey\r\nété\n');
    for (const words of [['grey', 'été'], join(folder, 'stop.txt')]) {
      expect(terms(new lucene.StandardAnalyzer(words).tokenStream('f', 'The Grey Été'))).toEqual(['the']);
    }
    expect(() => new lucene.StopAnalyzer(join(folder, 'none'))).toThrow(lucene.FileNotFoundException);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('the process-wide switches of Lucene 2.4 give the behaviour of the neighbouring versions', () => {
  const tokens = (analyzer: lucene.Analyzer) =>
    drain(analyzer.tokenStream('f', new StringReader('the example.com. a b')));
  const as = (version: lucene.Version) =>
    tokens(new lucene.StandardAnalyzer(version)).map((t) => t.reflectAsString(false));
  const unversioned = () => tokens(new lucene.StandardAnalyzer()).map((t) => t.reflectAsString(false));
  const [in23, in24, in29] = [lucene.Version.LUCENE_23, lucene.Version.LUCENE_24, lucene.Version.LUCENE_29].map(as);
  expect(new Set([in23, in24, in29].map(String)).size).toBe(3);
  try {
    lucene.StandardAnalyzer.setDefaultReplaceInvalidAcronym(false);
    expect(unversioned()).toEqual(in23);
    lucene.StandardAnalyzer.setDefaultReplaceInvalidAcronym(true);
    lucene.StopFilter.setEnablePositionIncrementsDefault(true);
    expect(unversioned()).toEqual(in29);
  } finally {
    lucene.StandardAnalyzer.setDefaultReplaceInvalidAcronym(true);
    lucene.StopFilter.setEnablePositionIncrementsDefault(false);
  }
  expect(unversioned()).toEqual(in24);
});
