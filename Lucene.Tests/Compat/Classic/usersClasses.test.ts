// Users' classes as Java let them be written, which need care in JavaScript.
import * as core from '../../../Lucene';
import * as lucene from '../../../Lucene.Compat/Classic';
import { indexOf, term } from './Search/support';

const { BooleanClause, BooleanQuery, DefaultSimilarity, IndexSearcher, IndexWriter, Term } = lucene;
const texts = Array.from({ length: 30 }, (_, i) => (i % 3 === 0 ? 'heron reed' : 'reed'));
const directory = indexOf(texts, 10);
const hitsOf = (top) => top.scoreDocs.map((hit) => [hit.doc, hit.score]);

// Assigned in constructors, since TypeScript would not have a field and a method of one name.
function scorers(maxDoc) {
  class Since29 extends lucene.Scorer {
    constructor() {
      super(null);
      Object.assign(this, { doc: -5, score: 0, freq: 1 });
    }
    docID() {
      return this.doc;
    }
    nextDoc() {
      this.score = this.doc += 5;
      return this.doc < maxDoc ? this.doc : lucene.DocIdSetIterator.NO_MORE_DOCS;
    }
    score() {
      return this.score + 1;
    }
  }
  class Until24 extends lucene.Scorer {
    constructor() {
      super(null);
      this.doc = -5;
    }
    doc() {
      return this.doc;
    }
    next() {
      return (this.doc += 5) < maxDoc;
    }
    score() {
      return this.doc + 1;
    }
  }
  return { Since29, Until24 };
}

test.each(['Since29', 'Until24'])(
  'a scorer may have fields named like methods, and a weight be a plain object: %s',
  (name) => {
    class EveryFifth extends lucene.Query {
      createWeight() {
        return {
          getQuery: () => this,
          getValue: () => 1,
          sumOfSquaredWeights: () => 1,
          normalize() {},
          scorer: (reader) => new (scorers(reader.maxDoc())[name])(),
          explain: () => new lucene.Explanation(1, 'fifth'),
        };
      }
      toString() {
        return 'fifth';
      }
    }
    const searcher = new IndexSearcher(directory);
    const expected = [5, 15, 25, 0, 10, 20].map((doc) => [doc, (doc % 10) + 1]);
    expect(hitsOf(searcher.search(new EveryFifth(), 9))).toEqual(expected);
    expect(searcher.search(new EveryFifth()).length()).toBe(6);
    expect(searcher.search(new EveryFifth(), null, 9, lucene.Sort.RELEVANCE).scoreDocs[0].doc).toBe(5);
    const both = new BooleanQuery();
    both.add(new EveryFifth(), BooleanClause.Occur.MUST);
    both.add(term('heron'), BooleanClause.Occur.MUST);
    expect(searcher.search(both, 9).scoreDocs.map((hit) => hit.doc)).toEqual([15, 0]);
    expect(searcher.explain(both, 15).toString()).toContain('fifth');
  },
);

test('a term enumeration may have a field named term', () => {
  class SameLength extends lucene.FilteredTermEnum {
    constructor(reader, model) {
      super();
      this.term = model;
      this.setEnum(reader.terms(new Term(model.field())));
    }
    termCompare(other) {
      return other.field() === this.term.field() && other.text().length === this.term.text().length;
    }
    difference() {
      return 1;
    }
    endEnum() {
      return false;
    }
  }
  class SameLengthQuery extends lucene.MultiTermQuery {
    getEnum(reader) {
      return new SameLength(reader, new Term('body', 'egret'));
    }
    toString() {
      return 'five letters';
    }
  }
  const query = new SameLengthQuery();
  for (const method of [
    'CONSTANT_SCORE_FILTER_REWRITE',
    'SCORING_BOOLEAN_QUERY_REWRITE',
    'CONSTANT_SCORE_AUTO_REWRITE_DEFAULT',
  ]) {
    query.setRewriteMethod(lucene.MultiTermQuery[method]);
    expect(new IndexSearcher(directory).search(query, 1).totalHits).toBe(10);
  }
});

test('an override of idf gets terms and a searcher if it was written for them', () => {
  const phrase = new lucene.PhraseQuery();
  for (const text of ['heron', 'reed']) phrase.add(new Term('body', text));
  const idfsOf = (Similarity) => {
    const searcher = new IndexSearcher(directory);
    searcher.setSimilarity(new Similarity());
    return [term('heron'), phrase].map((query) =>
      Number(/([\d.]+) = idf/.exec(searcher.explain(query, 0).toString())[1]),
    );
  };
  const [heron, sum] = idfsOf(DefaultSimilarity);
  class ByTerm extends DefaultSimilarity {
    idf(word, searcher) {
      return word.text() === 'reed' ? searcher.docFreq(word) : super.idf(word, searcher);
    }
  }
  class ByPhrase extends DefaultSimilarity {
    idf(words, searcher) {
      return words.length * super.idf(words, searcher);
    }
  }
  class Either extends DefaultSimilarity {
    idf(first, second) {
      return first instanceof Term ? 2 * super.idf(first, second) : first;
    }
  }
  class ByNumbers extends DefaultSimilarity {
    idf(docFreq, numDocs) {
      return numDocs / docFreq;
    }
  }
  expect(idfsOf(ByTerm)).toEqual([heron, expect.closeTo(heron + 30, 4)]);
  expect(idfsOf(ByPhrase)).toEqual([heron, expect.closeTo(2 * sum, 4)]);
  expect(idfsOf(Either)).toEqual([20, 80]);
  expect(idfsOf(ByNumbers)).toEqual([3, 4]);
});

test('an override of getFieldQuery gets the calls of the overload that it names', () => {
  const calls = [];
  const callsOf = (Parser) => {
    const parsed = new Parser('f', new lucene.WhitespaceAnalyzer()).parse('A "B C"~2 [d TO e]').toString('f');
    return [parsed, ...calls.splice(0)];
  };
  const plain = 'A "B C"~2 [d TO e]';
  for (const { QueryParser, WhitespaceAnalyzer } of [lucene, core]) {
    class BySlop extends QueryParser {
      getFieldQuery(field, text, slop) {
        calls.push(slop);
        return super.getFieldQuery(field, text, slop);
      }
    }
    class ByQuoted extends QueryParser {
      getFieldQuery(field, text, quoted) {
        calls.push(quoted);
        return super.getFieldQuery(field, text, quoted);
      }
    }
    for (const Parser of [BySlop, ByQuoted])
      expect(new Parser('f', new WhitespaceAnalyzer()).parse(plain).toString('f')).toBe(plain);
    expect(calls.splice(0)).toEqual([2, false, true]);
  }
  class Both extends lucene.QueryParser {
    getFieldQuery(field, text, slop) {
      calls.push(slop === undefined ? text : slop);
      return super.getFieldQuery(field, text, slop);
    }
  }
  class Phrases14 extends lucene.QueryParser {
    getFieldQuery(field, analyzer, text, slop) {
      calls.push(slop);
      return super.getFieldQuery(field, new lucene.SimpleAnalyzer(), text, slop);
    }
    getRangeQuery(field, analyzer, low, high, inclusive) {
      return super.getRangeQuery(field, analyzer, low + low, high, inclusive);
    }
  }
  class Texts14 extends lucene.QueryParser {
    getFieldQuery(field, analyzer, text) {
      calls.push(text);
      return super.getFieldQuery(field, analyzer, text);
    }
  }
  expect(callsOf(Both)).toEqual([plain, 'A', 2, 'B C']);
  expect(callsOf(Phrases14)).toEqual(['A "b c"~2 [dd TO e]', 2]);
  expect(callsOf(Texts14)).toEqual([plain, 'A', 'B C']);
});

test('an IndexModifier adds and deletes in turn', () => {
  const own = new lucene.RAMDirectory(directory);
  const modifier = new lucene.IndexModifier(own, new lucene.WhitespaceAnalyzer(), false);
  modifier.setMaxFieldLength(1);
  modifier.deleteDocument(0);
  expect(modifier.deleteDocuments(new Term('body', 'heron'))).toBe(9);
  const doc = new lucene.Document();
  doc.add(lucene.Field.Text('body', 'heron egret'));
  modifier.addDocument(doc);
  modifier.optimize();
  expect([modifier.docCount(), modifier.getMaxFieldLength()]).toEqual([21, 1]);
  modifier.flush();
  const searcher = new IndexSearcher(own);
  expect(['heron', 'egret'].map((text) => searcher.search(term(text), 1).totalHits)).toEqual([1, 0]);
  modifier.close();
  expect(() => modifier.docCount()).toThrow('Index is closed');
  expect(new lucene.CheckIndex(own).checkIndex().clean).toBe(true);
});

describe('a directory of a user', () => {
  class BlobInput extends lucene.BufferedIndexInput {
    position = 0;
    constructor(readonly blob) {
      super();
    }
    readInternal(target, offset, length) {
      target.set(this.blob.slice(this.position, (this.position += length)), offset);
    }
    seekInternal(position) {
      this.position = position;
    }
    length() {
      return this.blob.length;
    }
    close() {}
  }
  class BlobOutput extends lucene.BufferedIndexOutput {
    constructor(readonly blob) {
      super();
    }
    flushBuffer(bytes, offset, length) {
      for (let i = 0; i < length; i++) this.blob.push(bytes[offset + i]);
    }
  }
  class Since30 extends lucene.Directory {
    blobs = new Map();
    listAll() {
      return [...this.blobs.keys()].reverse();
    }
    fileLength(name) {
      return this.openInput(name).length();
    }
    createOutput(name) {
      return new BlobOutput(this.blobs.set(name, []).get(name));
    }
    openInput(name) {
      if (!this.blobs.has(name)) throw new lucene.FileNotFoundException(name);
      return new BlobInput(this.blobs.get(name));
    }
    deleteFile(name) {
      this.blobs.delete(name);
    }
  }
  class Until24 extends Since30 {
    calls = [];
    list() {
      return super.listAll();
    }
    renameFile(from, to) {
      this.calls.push('rename');
      this.blobs.set(to, this.blobs.get(from)).delete(from);
    }
    makeLock() {
      const { calls } = this;
      return new (class extends lucene.Lock {
        obtain() {
          return !this.isLocked() && calls.push('obtain') > 0;
        }
        release() {
          calls.push('release');
        }
        isLocked() {
          return calls.lastIndexOf('obtain') > calls.lastIndexOf('release');
        }
      })();
    }
  }
  Until24.prototype.listAll = lucene.Directory.prototype.listAll;

  test.each([Since30, Until24])('holds an index: %p', (Own) => {
    const own = new Own();
    const writer = new IndexWriter(own, new lucene.WhitespaceAnalyzer(), true);
    writer.addIndexes([directory]);
    const secondWriter = new lucene.IndexWriterConfig(lucene.Version.LUCENE_36, null).setWriteLockTimeout(0);
    expect(() => new IndexWriter(own, secondWriter)).toThrow(lucene.LockObtainFailedException);
    const long = new lucene.Document();
    long.add(lucene.Field.UnIndexed('long', Array.from({ length: 20_000 }, (_, i) => i * 7919).join()));
    writer.addDocument(long);
    writer.optimize();
    writer.close();
    const reader = lucene.IndexReader.open(own, false);
    expect(reader.document(30).get('long')).toBe(long.get('long'));
    reader.deleteDocuments(new Term('id', '3'));
    reader.close();
    expect(new IndexSearcher(own).search(term('heron'), 1).totalHits).toBe(9);
    expect(new IndexSearcher(new lucene.RAMDirectory(own)).maxDoc()).toBe(31);
    expect(own.listAll().filter((name) => name.startsWith('commit'))).toHaveLength(1);
    if (own instanceof Until24) expect(new Set(own.calls)).toEqual(new Set(['obtain', 'rename', 'release']));
  });

  test('has files that clone, slice and end', () => {
    const output = new BlobOutput([]);
    for (let i = 0; i < 5000; i++) output.writeInt(i);
    output.close();
    const input = new BlobInput(output.blob);
    input.seek(4 * 255);
    const clone = input.clone();
    expect([input.readInt(), input.readInt(), clone.readInt()]).toEqual([255, 256, 255]);
    expect(input.slice('last', 4 * 4999, 4).readInt()).toBe(4999);
    input.seek(output.getFilePointer());
    expect(() => input.readByte()).toThrow(lucene.EOFException);
  });

  test('is told what it lacks', () => {
    class Empty extends lucene.Directory {}
    expect(() => new IndexSearcher(new Empty())).toThrow('Empty must implement listAll() or list()');
  });
});

test('spans, custom scores and filters are refused past the nesting limit', () => {
  const wrappers = [
    (query) => new lucene.SpanFirstQuery(query, 9),
    (query) => new lucene.SpanOrQuery([query]),
    (query) => new lucene.CustomScoreQuery(query),
    (query) => new lucene.ConstantScoreQuery(new lucene.QueryWrapperFilter(query)),
  ];
  for (const wrap of wrappers) {
    const count = (depth) => {
      let query = new lucene.SpanTermQuery(new Term('body', 'heron'));
      for (let i = 0; i < depth; i++) query = wrap(query);
      return new IndexSearcher(directory).search(query, 1).totalHits;
    };
    expect(count(500)).toBe(10);
    expect(() => count(2000)).toThrow('nested more than 512 levels');
  }
});

test('a reader prints as in Java, and the parser prints a query', () => {
  const field = new lucene.Field('body', new lucene.StringReader('heron'));
  expect(field.toString()).toMatch(/^indexed,tokenized<body:StringReader@[0-9a-f]+>$/);
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  lucene.QueryParser.main(['Heron AND t:reed']);
  expect(log.mock.calls).toEqual([['+heron +t:reed']]);
  log.mockRestore();
});
