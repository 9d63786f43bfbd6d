import * as lucene from '../../Lucene';
import * as classic from '../../Lucene.Compat/Classic';
import { Border } from '../../Lucene/Workers/Crossing/Border';
import { coreCatalog } from '../../Lucene/Workers/Crossing/coreCatalog';
import { APIS, CATALOGS, type Class, exportsOf, through } from './catalogs';

/** These analyzers cross only as exports of the user's module. */
const STAY = /^(Custom|CollationKey)Analyzer$/;

test.each(APIS)('no query, filter, sort, similarity or field of %s has #private state', (api) => {
  const all = exportsOf(api);
  const bases = [
    'Query',
    'Filter',
    'SortField',
    'Similarity',
    'ValueSource',
    'DoubleValuesSource',
    'Field',
    ...(api === 'core' ? ['Analyzer', 'MergePolicy'] : []),
  ];
  const isValue = (type: Class) =>
    bases.some((base) => base in all && (type === all[base] || type?.prototype instanceof all[base]));
  const values = Object.values(all).filter((type) => isValue(type) && !STAY.test(type.name));
  expect(values.length).toBeGreaterThan(50);
  expect(
    values.filter((type) => /\.#\w/.test(Function.prototype.toString.call(type))).map((type) => type.name),
  ).toEqual([]);
});

test('plain data keeps its values, its sharing and its cycles', () => {
  const shared = { ['__proto__']: 1, 'a"b': [NaN, -0, 2n ** 70n, undefined, null, '\ud800'] };
  const value = {
    shared,
    again: shared,
    map: new Map([[1, [[2]]]]),
    set: new Set(['x']),
    floats: Float32Array.of(1, 2, 3).subarray(1),
    self: {},
  };
  value.self = value;
  const copy = through(new Border(coreCatalog), value);
  expect(Object.entries(copy.shared)).toEqual(Object.entries(shared));
  expect([copy.again === copy.shared, copy.self === copy]).toEqual([true, true]);
  expect([copy.map, copy.set, [...copy.floats]]).toEqual([value.map, value.set, [2, 3]]);
});

test('hits keep what a program has done to them', () => {
  const top = (...hits: object[]) =>
    new lucene.TopDocs(new lucene.TotalHits(9, lucene.TotalHits.Relation.EQUAL_TO), hits as lucene.ScoreDoc[]);
  const hit = (changes = {}) => Object.assign(new lucene.ScoreDoc(7, NaN, 2), changes);
  const tops = [
    top(),
    top(hit(), hit({ doc: 8, score: 1.5 })),
    top(hit({ score: 0.1 })),
    top(hit(), hit({ note: 'x' })),
  ];
  tops.push(top(hit(), new lucene.FieldDoc(1, 2, ['a'])));
  expect(through(new Border(coreCatalog), tops)).toStrictEqual(tops);
});

test('errors keep their class, message and cause', () => {
  const copy = through(
    new Border(coreCatalog),
    new lucene.CorruptIndexException('bad page', 'seg-1.lts', new RangeError('why')),
  );
  expect(copy).toBeInstanceOf(lucene.CorruptIndexException);
  expect([copy.message, copy.getResourceDescription(), String(copy.cause)]).toEqual([
    'bad page (resource=seg-1.lts)',
    'seg-1.lts',
    'RangeError: why',
  ]);
});

test('a query too deep to cross is refused', () => {
  let query: lucene.Query = new lucene.MatchAllDocsQuery();
  for (let i = 0; i < 50_000; i++) query = new lucene.BoostQuery(query, 2);
  expect(() => new Border(coreCatalog).packer.pack(query)).toThrow(/nested over \d+ levels/);
});

test('every analyzer that needs no arguments gives the same tokens after crossing', () => {
  const border = new Border(coreCatalog);
  const tokens = (analyzer: lucene.Analyzer) => {
    const stream = analyzer.tokenStream('f', "The herons' Häuser, les maisons, 東京都 x-ray");
    const term = stream.addAttribute(lucene.CharTermAttribute);
    const all: string[] = [];
    for (stream.reset(); stream.incrementToken();) all.push(term.toString());
    stream.close();
    return all;
  };
  const analyzers = Object.values(exportsOf('core')).filter(
    (type) =>
      type?.prototype instanceof lucene.Analyzer && /^(?!Custom|Collat|Limit|Language).+Analyzer$/.test(type.name),
  );
  expect(analyzers.length).toBeGreaterThan(6);
  const perField = new lucene.PerFieldAnalyzerWrapper(
    new lucene.KeywordAnalyzer(),
    new Map([['f', new lucene.StandardAnalyzer(['x'])]]),
  );
  for (const analyzer of [...analyzers.map((Type) => new Type() as unknown as lucene.Analyzer), perField]) {
    const expected = tokens(analyzer);
    expect(tokens(through(border, analyzer))).toEqual(expected);
  }
});

test('a collated range keeps its collator', () => {
  const collator = classic.Collator.getInstance(classic.Locale.forLanguageTag('sv'));
  const query = new classic.TermRangeQuery('f', 'a', 'ö', true, true, collator);
  expect(collator.compare('z', 'ä')).toBeLessThan(0);
  const copy = through(new Border(CATALOGS.classic), query);
  expect([copy.equals(query), copy.getCollator()?.compare('z', 'ä')]).toEqual([true, -1]);
});
