// Documents with every kind of field that a cluster keeps, and searches with every kind of query and sort.
import * as L from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';

const { YES, NO } = L.Field.Store;
const { MUST, SHOULD, FILTER, MUST_NOT } = L.BooleanClause.Occur;
const WORDS = 'the a heron herons egret crane Crane stork reed delta wades grey white naïve 鷺'.split(' ');
const ODD_TERMS = ['', ' ', 'a b', '%', '%20', '%00', 'a|b', '|', 'Up*', '"q"\\', '😀', 'x'.repeat(300), 'line\nbreak'];
const LONGS = [-(2n ** 63n), -(2n ** 53n) - 1n, -1n, 0n, 7n, 2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 63n - 1n];
const FLOATS = [-3e38, -1.5, -0.1, -0, 0, 1e-45, 0.1, 2.5, 16777217];
const ODD_NAMES = ['a', 'a.b', '_id', '__proto__', 'constructor', '', ' x*', '%order', 'a%terms'];

class Canned extends L.TokenStream {
  term = this.addAttribute(L.CharTermAttribute);
  increment = this.addAttribute(L.PositionIncrementAttribute);
  next = 0;
  constructor(readonly tokens: [string, number][]) {
    super();
  }
  incrementToken() {
    this.clearAttributes();
    const [text, increment] = this.tokens[this.next++] ?? [];
    if (text === undefined) return false;
    this.term.append(text);
    this.increment.setPositionIncrement(increment!);
    return true;
  }
}

export const analyzer = () =>
  new L.PerFieldAnalyzerWrapper(
    new L.StandardAnalyzer(),
    new Map<string, L.Analyzer>([
      ['english', new L.EnglishAnalyzer()],
      ['stopped', new L.StandardAnalyzer(['the', 'a'])],
      ['cased', new L.WhitespaceAnalyzer()],
    ]),
  );

export function* documents() {
  const random = new SeededRandom(11);
  const some = <T>(most: number, make: () => T) => Array.from({ length: random.between(0, most) }, make);
  const text = () => some(9, () => random.pick(WORDS)).join(' ');
  const freqs = new L.FieldType(L.TextField.TYPE_NOT_STORED);
  freqs.setIndexOptions(L.IndexOptions.DOCS_AND_FREQS);
  for (let id = 0; id < 150; id++) {
    const tokens = some(8, () => [random.pick(ODD_TERMS), random.between(0, 2)] as [string, number]);
    const [rank, ratio] = [random.between(-5, 5), random.pick(FLOATS)];
    const fields = [
      new L.StringField('id', `d${id}`, YES),
      ...['body', 'english', 'stopped', 'cased'].flatMap((name) => some(2, () => new L.TextField(name, text(), YES))),
      new L.TextField('hidden', text(), NO),
      new L.Field('freqs', text(), freqs),
      new L.TextField('odd', new Canned([['first', 1], ...tokens])),
      ...some(2, () => new L.KeywordField('tag', random.pick(ODD_TERMS), YES)),
      ...some(2, () => new L.LongField('long', random.pick(LONGS), YES)),
      ...some(1, () => new L.IntField('int', random.between(-3, 3), NO)),
      ...some(2, () => new L.FloatField('float', random.pick(FLOATS), YES)),
      ...some(1, () => new L.DoubleField('double', random.pick(FLOATS), NO)),
      ...some(1, () => new L.InetAddressPoint('ip', random.pick(['10.0.0.1', '10.0.1.9', '::1']))),
      new L.IntPoint('rank', rank),
      new L.NumericDocValuesField('rank', -rank),
      new L.FloatDocValuesField('ratio', ratio),
      new L.TextField('title', text(), NO),
      new L.SortedDocValuesField('title', new L.BytesRef(random.pick(WORDS))),
      new L.StoredField('bytes', Uint8Array.of(id, 0, 255)),
      new L.StoredField('note', id % 2 ? NaN : `\ud800 ${'1'.repeat(20)}`),
      ...ODD_NAMES.map((name) => new L.StringField(name, `${name}${id % 3}`, YES)),
    ];
    const document = new L.Document();
    for (const field of fields) document.add(field);
    yield document;
  }
}

export const term = (field: string, text: string) => new L.TermQuery(new L.Term(field, text));

export function bool(clauses: [L.Query, L.BooleanClause.Occur][], minimum = 0) {
  const builder = new L.BooleanQuery.Builder().setMinimumNumberShouldMatch(minimum);
  for (const clause of clauses) builder.add(...clause);
  return builder.build();
}

function textSearches(field: string) {
  const t = (text: string) => new L.Term(field, text);
  const span = (text: string) => new L.SpanTermQuery(t(text));
  const near = new L.SpanNearQuery([span('grey'), span('crane')], 3, true);
  const gapped = new L.PhraseQuery.Builder().add(t('grey'), 3).add(t('crane'), 5).build();
  const prefix = new L.SpanMultiTermQueryWrapper(new L.PrefixQuery(t('her')));
  return [
    ...['heron', 'Crane', 'the', '鷺'].map((word) => term(field, word)),
    new L.PhraseQuery(field, 'grey', 'heron'),
    new L.PhraseQuery(3, field, 'grey', 'reed', 'grey'),
    gapped,
    new L.MultiPhraseQuery.Builder()
      .add([t('grey'), t('reed')])
      .add([t('heron'), t('crane')])
      .setSlop(1)
      .build(),
    new L.SynonymQuery.Builder(field).addTerm(t('heron')).addTerm(t('egret')).build(),
    new L.PrefixQuery(t('Cr')),
    ...['*', 'Cr?n*', '*e'].map((pattern) => new L.WildcardQuery(t(pattern))),
    new L.RegexpQuery(t('(h|C).*&.*[ne]')),
    new L.RegexpQuery(t('CRANE'), L.RegExp.NONE, L.RegExp.ASCII_CASE_INSENSITIVE, 1000),
    L.TermRangeQuery.newStringRange(field, 'Crane', 'delta', false, true),
    L.TermRangeQuery.newStringRange(field, null, null, true, true),
    new L.TermInSetQuery(field, [new L.BytesRef('reed'), new L.BytesRef('Crane')]),
    new L.FieldExistsQuery(field),
    { query: new L.FuzzyQuery(t('hreon'), 1), ranks: false },
    span('reed'),
    new L.BoostQuery(near, 2),
    new L.SpanOrQuery(near, span('stork')),
    new L.SpanNotQuery(span('grey'), span('reed'), 1, 2),
    new L.SpanFirstQuery(span('grey'), 2),
    new L.SpanContainingQuery(near, span('reed')),
    new L.SpanWithinQuery(near, span('reed')),
    L.SpanNearQuery.newOrderedNearQuery(field).addClause(span('grey')).addGap(1).addClause(span('reed')).build(),
    new L.SpanNearQuery(
      [span('grey'), new L.FieldMaskingSpanQuery(new L.SpanTermQuery(new L.Term('hidden', 'reed')), field)],
      2,
      false,
    ),
    { query: new L.SpanNearQuery([span('grey'), prefix], 2, false), ranks: false },
  ];
}

function sorts() {
  const { Type } = L.SortField;
  const [numeric, set] = [L.SortedNumericSelector.Type, L.SortedSetSelector.Type];
  const missing = (field: L.SortField, value: unknown) => (field.setMissingValue(value), field);
  const byColumnAlone = (field: L.SortField) => (field.setOptimizeSortWithPoints(false), field);
  return [false, true].flatMap((reverse) =>
    [
      L.KeywordField.newSortField('tag', reverse, set.MIN),
      missing(L.KeywordField.newSortField('tag', reverse, set.MAX), L.SortField.STRING_LAST),
      new L.SortField('title', Type.STRING, reverse),
      L.LongField.newSortField('long', reverse, numeric.MAX),
      missing(L.LongField.newSortField('long', reverse, numeric.MIN), 2n ** 63n - 2n),
      L.IntField.newSortField('int', reverse, numeric.MIN),
      missing(L.FloatField.newSortField('float', reverse, numeric.MAX), -Infinity),
      L.DoubleField.newSortField('double', reverse, numeric.MIN),
      byColumnAlone(new L.SortField('rank', Type.INT, reverse)),
      new L.SortField('ratio', Type.FLOAT, reverse),
      new L.SortField('absent', Type.LONG, reverse),
      new L.SortField('absent', Type.STRING, reverse),
    ].map((field) => new L.Sort(field)),
  );
}

export const SORTS = sorts();

export function searches() {
  const [heron, reed, grey] = ['heron', 'reed', 'grey'].map((word) => term('body', word));
  return [
    ...['body', 'english', 'stopped', 'cased', 'hidden'].flatMap(textSearches),
    term('freqs', 'heron'),
    ...ODD_TERMS.flatMap((text) => [term('odd', text), term('tag', text), new L.PhraseQuery(1, 'odd', 'first', text)]),
    ...ODD_NAMES.map((name) => term(name, `${name}1`)),
    ...[term('absent', 'x'), term('rank', '1'), new L.MatchAllDocsQuery(), new L.MatchNoDocsQuery(), bool([])],
    bool([[heron, MUST_NOT]]),
    bool([[heron, SHOULD]], 2),
    bool([
      [heron, SHOULD],
      [reed, FILTER],
    ]),
    bool(
      [
        [heron, SHOULD],
        [reed, SHOULD],
        [grey, SHOULD],
        [term('body', 'stork'), MUST_NOT],
      ],
      2,
    ),
    bool([
      [new L.BoostQuery(heron, 0.3), MUST],
      [new L.PrefixQuery(new L.Term('body', 're')), SHOULD],
      [L.IntField.newExactQuery('int', 1), SHOULD],
    ]),
    new L.DisjunctionMaxQuery([heron, new L.BoostQuery(new L.ConstantScoreQuery(reed), 0.5)], 0.25),
    new L.WildcardQuery(new L.Term('tag', 'Up\\*')),
    new L.PrefixQuery(new L.Term('tag', '')),
    L.KeywordField.newSetQuery('tag', new L.BytesRef('%'), new L.BytesRef('')),
    L.SortedDocValuesField.newSlowRangeQuery('title', new L.BytesRef('crane'), new L.BytesRef('heron'), true, false),
    L.SortedDocValuesField.newSlowSetQuery('title', new L.BytesRef('crane'), new L.BytesRef('a')),
    ...LONGS.flatMap((value) => [
      L.LongField.newExactQuery('long', value),
      L.LongField.newRangeQuery('long', value, 7),
    ]),
    L.LongField.newSetQuery('long', LONGS[5], LONGS[7]),
    ...[...FLOATS, Infinity, -Infinity].flatMap((value) => [
      L.FloatField.newRangeQuery('float', value, Infinity),
      L.DoubleField.newRangeQuery('double', -Infinity, value),
      L.FloatField.newSetQuery('float', value),
    ]),
    L.IntPoint.newRangeQuery('rank', 2, 4),
    L.NumericDocValuesField.newSlowRangeQuery('rank', 2, 2n ** 62n),
    L.NumericDocValuesField.newSlowSetQuery('rank', 1, -3),
    L.SortedNumericDocValuesField.newSlowRangeQuery('int', -(2n ** 40n), 1),
    L.InetAddressPoint.newPrefixQuery('ip', '10.0.0.0', 24),
    L.InetAddressPoint.newSetQuery('ip', '::1'),
    ...['long', 'tag', 'ratio', 'absent'].map((field) => new L.FieldExistsQuery(field)),
    ...SORTS.map((sort) => ({ query: heron, sort })),
  ];
}

export const valuesOf = (document: L.Document) =>
  document
    .getFields()
    .map((field) => [
      field.name(),
      `${field.storedValue()!.getType()}`,
      field.binaryValue()?.toString() ?? field.stringValue(),
    ]);
