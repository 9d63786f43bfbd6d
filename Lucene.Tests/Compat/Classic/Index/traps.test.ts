import {
  CustomScoreQuery,
  Field,
  FieldCache,
  FieldScoreQuery,
  IndexReader,
  IndexSearcher,
  IndexWriter,
  MatchAllDocsQuery,
  NumericRangeQuery,
  NumericTokenStream,
  NumericUtils,
  RAMDirectory,
  Sort,
  SortField,
  Term,
  TermQuery,
  WhitespaceAnalyzer,
} from 'lucene-ts/compat';
import { build, docsOf, document, keyword, number, readerOf, text, warningsOf, writerOn } from './fixtures';

const all = new MatchAllDocsQuery();

test('a retrieved document keeps its untokenized id, so updates make no duplicates', () => {
  const writer = writerOn(
    build([document(keyword('id', 'A 1'), text('id', 'tokenized too'), number('n').setLongValue(2n ** 60n))]),
  );
  for (let round = 0; round < 3; round++) {
    const reader = writer.getReader();
    writer.updateDocument(new Term('id', 'A 1'), reader.document(reader.maxDoc() - 1));
  }
  const searcher = new IndexSearcher(writer.getReader());
  expect(searcher.getIndexReader().numDocs()).toBe(1);
  for (const query of [
    new TermQuery(new Term('id', 'too')),
    NumericRangeQuery.newLongRange('n', 2n ** 60n, 2n ** 60n, true, true),
  ]) {
    expect(searcher.search(query, 5).totalHits).toBe(1);
  }
  writer.deleteDocuments(new Term('n', NumericUtils.longToPrefixCoded(2n ** 60n)));
  expect(writer.getReader().numDocs()).toBe(0);
});

test('a field that documents index differently gives one result, whatever the order of segments', () => {
  const parts = {
    norms: () => text('f', 'a a b c'),
    noNorms: () => new Field('f', 'a b', Field.Store.NO, Field.Index.ANALYZED_NO_NORMS),
    stored: () => new Field('f', 'a', Field.Store.YES, Field.Index.NO),
    int: () => number('f').setIntValue(5),
    long: () => number('f').setLongValue(5),
    trie: () => new Field('f', new NumericTokenStream().setIntValue(6)),
  };
  const outcome = (names, merged) => {
    const writer = writerOn(new RAMDirectory());
    for (const name of names) {
      // A fresh writer's field has no history, as when segments come from other indexes.
      const own = readerOf([document(keyword('id', name), parts[name]())]);
      writer.addIndexes(own.directory());
    }
    if (merged) writer.optimize();
    const searcher = new IndexSearcher(writer.getReader());
    const found = (query) =>
      searcher
        .search(query, 9)
        .scoreDocs.map((hit) => [searcher.doc(hit.doc).get('id'), hit.score])
        .sort();
    return [
      new TermQuery(new Term('f', 'a')),
      NumericRangeQuery.newIntRange('f', 0, 99, true, true),
      NumericRangeQuery.newLongRange('f', 0, 99, true, true),
    ].map(found);
  };
  warningsOf(() => {
    const names = Object.keys(parts);
    for (const merged of [false, true]) {
      const expected = outcome(names, merged);
      expect(expected.map((hits) => hits.map(([id]) => id))).toEqual([['noNorms', 'norms'], ['int', 'trie'], ['long']]);
      for (let i = 1; i < names.length; i++)
        expect(outcome([...names.slice(i), ...names.slice(0, i)], merged)).toEqual(expected);
      expect(outcome(names.toReversed(), merged)).toEqual(expected);
    }
  });
});

test('one writer takes numbers of both widths in a field, even in one document', () => {
  const searcher = new IndexSearcher(
    readerOf([
      document(number('n').setIntValue(1), number('n').setLongValue(2)),
      document(number('n').setLongValue(3)),
      document(number('n').setIntValue(4)),
    ]),
  );
  expect(docsOf(searcher.search(NumericRangeQuery.newIntRange('n', 0, 9, true, true), 9))).toEqual([0, 2]);
  expect(docsOf(searcher.search(NumericRangeQuery.newLongRange('n', 0, 9, true, true), 9))).toEqual([0, 1]);
});

test('sorting a tokenized field takes the last term, with more terms than documents', () => {
  const reader = readerOf([
    document(text('f', 'a b c d y')),
    document(text('f', 'e f g z')),
    document(text('f', 'h x')),
  ]);
  expect(FieldCache.DEFAULT.getStrings(reader, 'f')).toEqual(['y', 'z', 'x']);
  expect(
    docsOf(new IndexSearcher(reader).search(all, null, 9, new Sort(new SortField('f', SortField.STRING)))),
  ).toEqual([2, 0, 1]);
});

test('custom scores may be negative, and sorted counts are exact past 1,000', () => {
  const searcher = new IndexSearcher(readerOf(Array.from({ length: 2500 }, (_, i) => document(keyword('n', -1 - i)))));
  const query = new CustomScoreQuery(all, new FieldScoreQuery('n', FieldScoreQuery.Type.INT));
  query.setStrict(true);
  const top = searcher.search(query, 2);
  expect([top.totalHits, top.scoreDocs.map((hit) => hit.score)]).toEqual([2500, [-1, -2]]);
  const sorted = searcher.search(all, null, 2, new Sort('n'));
  expect([sorted.totalHits, docsOf(sorted)]).toEqual([2500, [2499, 2498]]);
});

test('numbers parse and print without the locale', () => {
  const spies = [jest.spyOn(Number.prototype, 'toLocaleString'), jest.spyOn(Intl, 'NumberFormat')];
  const reader = readerOf([
    document(keyword('point', '1234.5'), keyword('comma', '1234,5'), number('n').setFloatValue(1234.5)),
  ]);
  expect([FieldCache.DEFAULT.getFloats(reader, 'point')[0], reader.document(0).get('n')]).toEqual([1234.5, '1234.5']);
  expect(() => FieldCache.DEFAULT.getFloats(reader, 'comma')).toThrow(
    expect.objectContaining({ name: 'NumberFormatException' }),
  );
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  jest.restoreAllMocks();
});

test('updating by a field that is not indexed matches nothing, and warns once', () => {
  const writer = writerOn(new RAMDirectory());
  const update = () =>
    writer.updateDocument(new Term('key', '1'), document(new Field('key', '1', Field.Store.YES, Field.Index.NO)));
  expect(warningsOf(() => [update(), update(), update()])).toEqual([expect.stringMatching(/"key".*not indexed/)]);
  expect(writer.getReader().numDocs()).toBe(3);
  expect(warningsOf(() => writer.updateDocument(new Term('id', '1'), document(keyword('id', 1))))).toEqual([]);
});

test('a range of the wrong numeric type matches nothing, and warns once', () => {
  const searcher = new IndexSearcher(
    readerOf([document(number('ticks').setLongValue(5))], [document(number('ticks').setLongValue(6))]),
  );
  const count = (field) => searcher.search(NumericRangeQuery.newIntRange(field, 0, 9, true, true), 5).totalHits;
  expect(warningsOf(() => expect([count('ticks'), count('ticks'), count('absent')]).toEqual([0, 0, 0]))).toEqual([
    expect.stringMatching(/INT.*"ticks"/),
  ]);
});

test('the implied limit of 10,000 tokens warns, and a chosen one does not', () => {
  const long = () => document(text('long', Array.from({ length: 10010 }, (_, i) => `w${i}`).join(' ')));
  const chosen = new IndexWriter(new RAMDirectory(), new WhitespaceAnalyzer(), IndexWriter.MaxFieldLength.LIMITED);
  expect(warningsOf(() => chosen.addDocument(long()))).toEqual([]);
  const implied = new IndexWriter(new RAMDirectory(), new WhitespaceAnalyzer(), true);
  expect(warningsOf(() => implied.addDocument(long()))).toEqual([
    expect.stringMatching(/10000 tokens of field "long"/),
  ]);
  expect(['w9999', 'w10000'].map((word) => implied.getReader().docFreq(new Term('long', word)))).toEqual([1, 0]);
});

describe('the FieldCache', () => {
  const cache = FieldCache.DEFAULT;

  test('returns the same array, and loads only new segments after reopening', () => {
    const directory = build([document(keyword('n', 1)), document(keyword('n', 2))]);
    const parsed = [];
    const parser = { parseInt: (term) => (parsed.push(term), Number(term)) };
    const reader = IndexReader.open(directory);
    expect(cache.getInts(reader, 'n', parser)).toBe(cache.getInts(reader, 'n', parser));
    expect(cache.getStringIndex(reader, 'n')).toBe(cache.getStringIndex(reader, 'n'));
    const writer = writerOn(directory);
    writer.addDocument(document(keyword('n', 3)));
    writer.deleteDocuments(new Term('n', '1'));
    writer.close();
    const reopened = reader.reopen();
    reader.close();
    expect([...cache.getInts(reopened, 'n', parser)]).toEqual([0, 2, 3]);
    expect(parsed).toEqual(['1', '2', '3']);
  });

  test('gives an older reader the value of a document that a newer one has deleted', () => {
    const writer = writerOn(build([document(keyword('n', 1)), document(keyword('n', 2))]));
    const older = writer.getReader();
    writer.deleteDocuments(new Term('n', '1'));
    const [before, after] = [older, older.reopen()].map((reader) => reader.getSequentialSubReaders()[0]);
    expect(before.getCoreCacheKey()).toBe(after.getCoreCacheKey());
    expect([[...cache.getInts(after, 'n')], [...cache.getInts(before, 'n')]]).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });

  test('ranks many long terms, of which only late ones are not ASCII', () => {
    const terms = Array.from({ length: 1500 }, (_, i) => `${(i * 7919) % 1500}${'x'.repeat(i % 200)}`).concat(
      'z\uff21',
      'z\u{1f333}',
      '',
    );
    const { order, lookup } = cache.getStringIndex(readerOf(terms.map((term) => document(keyword('f', term)))), 'f');
    expect(lookup).toEqual([null, ...terms.toSorted()]);
    expect(Array.from(order, (rank) => lookup[rank])).toEqual(terms);
  });

  test('reports a field that is cached twice over', () => {
    const reader = readerOf([document(keyword('twice', 1))]);
    const lines = [];
    cache.setInfoStream({ println: (line) => lines.push(line) });
    cache.getInts(reader, 'twice');
    expect(lines).toEqual([]);
    cache.getStrings(reader, 'twice');
    cache.setInfoStream(null);
    expect(lines).toEqual([expect.stringMatching(/VALUEMISMATCH.*twice/)]);
  });
});
