import * as modern from 'lucene-ts';
import { FieldCache, UninvertingReader } from 'lucene-ts/compat/uninverting';
import * as v4 from 'lucene-ts/compat/v4';
import { SeededRandom } from '../../Framework/SeededRandom';

const { NO, YES } = v4.Field.Store;
const END = modern.DocIdSetIterator.NO_MORE_DOCS;
const { Type } = UninvertingReader;
const hitsOf = (top) => top.scoreDocs.map((hit) => [hit.doc, hit.score]);

function openWriter(directory) {
  return new v4.IndexWriter(
    directory,
    new v4.IndexWriterConfig(v4.Version.LATEST, new v4.WhitespaceAnalyzer()).setMaxBufferedDocs(2500),
  );
}

function valuesOf(column, read) {
  const found = [];
  while (column.nextDoc() !== END) found.push([column.docID(), read(column)]);
  return found;
}

describe('the block-wise paths agree with collecting one hit at a time', () => {
  const random = new SeededRandom(4);
  const below = (limit) => Math.floor(random.fraction() * limit);
  const word = () => `w${below(1 + below(1 + below(200)))}`;
  const rows = Array.from({ length: 6000 }, () => ({ number: below(900) - 300, name: word() }));
  const writer = openWriter(new v4.RAMDirectory());
  for (const { number, name } of rows) {
    const text = Array.from({ length: 1 + below(20) }, word).join(' ');
    writer.addDocument([
      new v4.TextField('body', text, NO),
      new v4.IntField('number', number, NO),
      new v4.StringField('name', name, NO),
    ]);
  }
  writer.deleteDocuments(new v4.Term('name', 'w9'));
  const searcher = new v4.IndexSearcher(v4.DirectoryReader.open(writer, true));
  const parser = new v4.QueryParser('body', new v4.WhitespaceAnalyzer());
  const part = () => ['', '', '', '+', '-'][below(5)] + (below(6) === 0 ? `"${word()} ${word()}"~2` : word());
  const queries = Array.from({ length: 40 }, () => parser.parse(Array.from({ length: 1 + below(5) }, part).join(' ')));

  function allHits(query) {
    const hits = [];
    let [scorer, base] = [null, 0];
    searcher.search(query, {
      setScorer: (given) => (scorer = given),
      setNextReader: (context) => (base = context.docBase),
      collect: (doc) => hits.push([base + doc, scorer.score()]),
      acceptsDocsOutOfOrder: () => true,
    });
    return hits;
  }

  test.each([new v4.DefaultSimilarity(), new v4.BM25Similarity()])('by score under %s', (similarity) => {
    searcher.setSimilarity(similarity);
    for (const query of queries) {
      const [top, all] = [searcher.search(query, 10), allHits(query)];
      expect([top.totalHits, hitsOf(top)]).toEqual([all.length, all.sort((a, b) => b[1] - a[1]).slice(0, 10)]);
    }
  });

  test.each([
    ['number', 'INT'],
    ['name', 'STRING'],
  ])('by %s', (field, type) => {
    queries.slice(0, 12).forEach((query, i) => {
      const sign = i % 2 === 0 ? 1 : -1;
      const docs = allHits(query)
        .map(([doc]) => doc)
        .sort((a, b) => sign * (Number(rows[a][field] > rows[b][field]) - Number(rows[a][field] < rows[b][field])));
      const top = searcher.search(query, 10, new v4.Sort(new v4.SortField(field, v4.SortField.Type[type], sign < 0)));
      expect([top.totalHits, top.scoreDocs.map((hit) => hit.doc)]).toEqual([docs.length, docs.slice(0, 10)]);
    });
  });
});

test('the forms of Lucene 4.8', () => {
  const writer = openWriter(new v4.RAMDirectory());
  writer.addDocument([
    new v4.StringField('name', 'heron', YES),
    new v4.IntField('number', 7, NO),
    new v4.StoredField('ratio', 2, v4.FieldType.NumericType.FLOAT),
  ]);
  const reader = v4.DirectoryReader.open(writer, true);
  const result = new v4.BytesRef();
  v4.FieldCache.DEFAULT.getTermsIndex(reader.leaves()[0].reader(), 'name').get(0, result);
  result.append(new v4.BytesRef('s'));
  expect(result.utf8ToString()).toBe('herons');
  v4.NumericUtils.intToPrefixCoded(7, 0, result);
  expect(reader.docFreq(new v4.Term('number', result))).toBe(1);
  expect(reader.document(0).get('ratio')).toBe('2.0');
});

test('ordered clauses overlap only on request, as in Lucene 4.8', () => {
  const writer = openWriter(new v4.RAMDirectory());
  writer.addDocument([new v4.TextField('body', 'a b c', NO)]);
  const [a, b, c] = ['a', 'b', 'c'].map((word) => new v4.SpanTermQuery(new v4.Term('body', word)));
  const count = (overlap) =>
    new v4.IndexSearcher(v4.DirectoryReader.open(writer, true)).search(
      new v4.SpanNearQuery([new v4.SpanNearQuery([a, c], 1, true), b], 0, true, true, overlap),
      1,
    ).totalHits;
  expect([count(undefined), count(true)]).toEqual([0, 1]);
});

test('objects of another API are refused by name', () => {
  const writer = openWriter(new v4.RAMDirectory());
  expect(() => writer.addDocument([new modern.StringField('a', 'b', modern.Field.Store.NO)])).toThrow('compat/v4');
  expect(() => new v4.IndexSearcher(v4.DirectoryReader.open(writer)).search(new modern.MatchAllDocsQuery(), 1)).toThrow(
    'compat/v4',
  );
  expect(() => new v4.IndexWriterConfig(new v4.StandardAnalyzer())).toThrow('Version');
  expect(writer.maxDoc()).toBe(0);
});

describe('uninverting', () => {
  const NUMBERS = [5, -3.5, null, 2 ** 20, -40, 0];
  const directory = new modern.ByteBuffersDirectory();
  const writer = new modern.IndexWriter(directory, new modern.IndexWriterConfig(new modern.WhitespaceAnalyzer()));
  const keyword = (name, value) => new modern.StringField(name, value, modern.Field.Store.NO);

  /** A number as Lucene 4 wrote it: its exact term and a coarser one, without points. */
  function trie(name, sortable) {
    return [0, 8].map((shift) => {
      const term = new v4.BytesRef();
      v4.NumericUtils[typeof sortable === 'bigint' ? 'longToPrefixCoded' : 'intToPrefixCoded'](sortable, shift, term);
      return keyword(name, term);
    });
  }

  for (const number of NUMBERS) {
    const whole = Math.trunc(number);
    writer.addDocument(
      number === null
        ? []
        : [
            new modern.IntPoint('INTEGER_POINT', whole),
            new modern.LongPoint('LONG_POINT', whole),
            new modern.FloatPoint('FLOAT_POINT', number),
            new modern.DoublePoint('DOUBLE_POINT', number),
            ...trie('LEGACY_INTEGER', whole),
            ...trie('LEGACY_LONG', BigInt(whole)),
            ...trie('LEGACY_FLOAT', v4.NumericUtils.floatToSortableInt(number)),
            ...trie('LEGACY_DOUBLE', v4.NumericUtils.doubleToSortableLong(number)),
            keyword('SORTED', `n${whole}`),
            keyword('BINARY', `n${whole}`),
            keyword('SORTED_SET_BINARY', 'all'),
            keyword('SORTED_SET_BINARY', number < 0 ? 'low' : 'high'),
            ...trie('SORTED_SET_INTEGER', whole),
            ...trie('SORTED_SET_INTEGER', 1),
          ],
    );
  }
  writer.commit();
  const reader = UninvertingReader.wrap(modern.DirectoryReader.open(directory), (field) => Type.valueOf(field));
  const leaf = reader.leaves()[0].reader();
  const expected = (valueOf) => NUMBERS.flatMap((number, doc) => (number === null ? [] : [[doc, valueOf(number)]]));

  test.each(
    ['INTEGER', 'LONG', 'FLOAT', 'DOUBLE'].flatMap((name) => [
      [`${name}_POINT`, name],
      [`LEGACY_${name}`, name],
    ]),
  )('the core sorts by %s', (field, name) => {
    const criterion = new modern.SortField(field, modern.SortField.Type[name === 'INTEGER' ? 'INT' : name]);
    criterion.setMissingValue(name === 'LONG' ? 9n : 9);
    const top = new modern.IndexSearcher(reader).search(new modern.MatchAllDocsQuery(), 9, new modern.Sort(criterion));
    expect(top.scoreDocs.map((hit) => Number(hit.fields[0]))).toEqual([
      -40,
      name === 'INTEGER' || name === 'LONG' ? -3 : -3.5,
      0,
      5,
      9,
      2 ** 20,
    ]);
  });

  test('terms become binary, sorted and sorted set doc values', () => {
    const all = (decode) => (sets) =>
      Array.from({ length: sets.docValueCount() }, () => decode(sets.lookupOrd(sets.nextOrd())));
    const names = expected((number) => `n${Math.trunc(number)}`);
    expect(valuesOf(leaf.getBinaryDocValues('BINARY'), (column) => column.binaryValue().utf8ToString())).toEqual(names);
    expect(
      valuesOf(leaf.getSortedDocValues('SORTED'), (column) => column.lookupOrd(column.ordValue()).utf8ToString()),
    ).toEqual(names);
    expect(
      valuesOf(
        leaf.getSortedSetDocValues('SORTED_SET_BINARY'),
        all((term) => term.utf8ToString()),
      ),
    ).toEqual(expected((number) => ['all', number < 0 ? 'low' : 'high']));
    expect(valuesOf(leaf.getSortedSetDocValues('SORTED_SET_INTEGER'), all(v4.NumericUtils.prefixCodedToInt))).toEqual(
      expected((number) => [Math.trunc(number), 1].sort((a, b) => a - b)),
    );
  });

  test("a parser of the user's, and parsers that do not fit", () => {
    const plain = leaf.getDelegate();
    const parser = {
      termsEnum: (terms) => terms.iterator(),
      parseValue: (term) => Number(term.utf8ToString().slice(1)),
    };
    expect(valuesOf(FieldCache.DEFAULT.getNumerics(plain, 'SORTED', parser), (column) => column.longValue())).toEqual(
      expected((number) => BigInt(Math.trunc(number))),
    );
    expect(() => FieldCache.DEFAULT.getNumerics(plain, 'INTEGER_POINT', FieldCache.LONG_POINT_PARSER)).toThrow(
      'Type mismatch',
    );
    expect(() => FieldCache.DEFAULT.getNumerics(plain, 'LEGACY_LONG', FieldCache.LEGACY_INT_PARSER)).toThrow(
      'Invalid shift',
    );
  });

  test('numbers of the old APIs can be uninverted, reopening keeps the wrapper, and closing frees the cache', () => {
    const own = new v4.RAMDirectory();
    const old = openWriter(own);
    const add = (number) => {
      old.addDocument([new v4.FloatField('price', number, NO)]);
      old.commit();
    };
    add(2.5);
    const first = UninvertingReader.wrap(modern.DirectoryReader.open(own), new Map([['price', Type.LEGACY_FLOAT]]));
    add(-1);
    const second = modern.DirectoryReader.openIfChanged(first);
    const top = new modern.IndexSearcher(second).search(
      new modern.MatchAllDocsQuery(),
      2,
      new modern.Sort(new modern.SortField('price', modern.SortField.Type.FLOAT)),
    );
    expect(top.scoreDocs.map((hit) => hit.fields[0])).toEqual([-1, 2.5]);
    const cached = () => FieldCache.DEFAULT.getCacheEntries().some((entry) => entry.getFieldName() === 'price');
    expect(cached()).toBe(true);
    for (const closeable of [first, second, old]) closeable.close();
    expect(cached()).toBe(false);
  });
});
