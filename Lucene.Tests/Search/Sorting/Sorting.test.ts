import * as lucene from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { bool, expectTotal, randomSearcher, term, walk } from '../fixtures';

const { Sort, SortField } = lucene;
const { INT, LONG, FLOAT, DOUBLE, STRING } = SortField.Type;
const { NO } = lucene.Field.Store;
const SIZE = 4000;
const random = new SeededRandom(11);

type Value = number | bigint | string;
interface Column {
  value(doc: number): Value | null;
  field(name: string, value: never): lucene.IndexableField;
  sortField(name: string, reverse: boolean): lucene.SortField;
  /** Each missing value to try, with what it sorts as. */
  missing: [unknown, Value][];
}

const sparse = (value: () => Value) => (doc: number) => (doc < SIZE / 2 || random.between(0, 3) > 0 ? value() : null);
const plain = (type: lucene.SortField.Type) => (name: string, reverse: boolean) => new SortField(name, type, reverse);
const multi = (type: lucene.SortField.Type) => (name: string, reverse: boolean) =>
  new lucene.SortedNumericSortField(name, type, reverse);
const numeric = (name: string, value: bigint) => new lucene.NumericDocValuesField(name, value);
const numbers: Column['missing'] = [
  [null, 0],
  [-7, -7],
  [2 ** 30, 2 ** 30],
];
const texts: Column['missing'] = [
  [SortField.STRING_FIRST, ''],
  [SortField.STRING_LAST, '~'],
];
const nearlyOne = () => random.pick([1, -1]) * (1 + random.between(0, 3000) * Number.EPSILON);

const COLUMNS: Record<string, Column> = {
  // Every document has these three, so that their points are walked.
  intPoints: {
    value: () => random.between(-300, 300),
    field: (name, value) => new lucene.IntField(name, value, NO),
    sortField: multi(INT),
    missing: numbers,
  },
  longPoints: {
    value: (doc) => BigInt(doc >> 9) << 33n,
    field: (name, value) => new lucene.LongField(name, value, NO),
    sortField: multi(LONG),
    missing: numbers,
  },
  doublePoints: {
    value: () => random.gaussian(),
    field: (name, value) => new lucene.DoubleField(name, value, NO),
    sortField: multi(DOUBLE),
    missing: numbers,
  },
  rising: { value: (doc) => doc + random.between(0, 3), field: numeric, sortField: plain(LONG), missing: numbers },
  fewValues: { value: sparse(() => random.between(-2, 2)), field: numeric, sortField: plain(INT), missing: numbers },
  ticks: {
    value: sparse(() => 638000000000000000n + BigInt(random.between(0, 2000))),
    field: numeric,
    sortField: plain(LONG),
    missing: [
      [null, 0],
      [2n ** 63n - 1n, 2n ** 63n - 1n],
    ],
  },
  positiveFloats: {
    value: () => Math.fround(random.fraction()),
    field: (name, value) => new lucene.FloatDocValuesField(name, value),
    sortField: plain(FLOAT),
    missing: numbers,
  },
  floats: {
    value: sparse(() => Math.fround(random.gaussian())),
    field: (name, value) => new lucene.FloatDocValuesField(name, value),
    sortField: plain(FLOAT),
    missing: numbers,
  },
  doubles: {
    value: sparse(nearlyOne),
    field: (name, value) => new lucene.DoubleDocValuesField(name, value),
    sortField: plain(DOUBLE),
    missing: numbers,
  },
  doubleField: {
    value: sparse(nearlyOne),
    field: (name, value) => new lucene.DoubleField(name, value, NO),
    sortField: multi(DOUBLE),
    missing: numbers,
  },
  floatField: {
    value: sparse(() => Math.fround(random.gaussian())),
    field: (name, value) => new lucene.FloatField(name, value, NO),
    sortField: multi(FLOAT),
    missing: numbers,
  },
  string: {
    value: sparse(() => `s${random.between(0, 4000)}`),
    field: (name, value: string) => new lucene.SortedDocValuesField(name, new lucene.BytesRef(value)),
    sortField: plain(STRING),
    missing: texts,
  },
  keyword: {
    value: (doc) => `k${1000 + (doc >> 4)}`,
    field: (name, value: string) => new lucene.KeywordField(name, value, NO),
    sortField: (name, reverse) => new lucene.SortedSetSortField(name, reverse),
    missing: texts,
  },
};

const rows: Record<string, Value | null>[] = [];
const searcher = randomSearcher(random, SIZE, (doc) => {
  rows[doc] = {};
  return Object.entries(COLUMNS).flatMap(([name, column]) => {
    const value = (rows[doc][name] = column.value(doc));
    return value === null ? [] : [column.field(name, value as never)];
  });
});
const queries = [
  new lucene.MatchAllDocsQuery(),
  term('w1'),
  term('w25'),
  bool(['SHOULD', term('w2')], ['SHOULD', term('w3')]),
  bool(['MUST', term('w1')], ['MUST_NOT', term('w4')]),
  new lucene.PhraseQuery(3, 'body', 'w1', 'w2'),
].map((query) => ({ query, scores: walk(searcher, query) }));

function randomKey(name: string, scores: Map<number, number>) {
  const reverse = random.between(0, 1) === 0;
  const sign = reverse ? -1 : 1;
  if (name === 'doc')
    return { sortField: new SortField(null, SortField.Type.DOC, reverse), sign, of: (doc: number): Value => doc };
  if (name === 'score')
    return {
      sortField: new SortField(null, SortField.Type.SCORE, reverse),
      sign,
      of: (doc: number): Value => -scores.get(doc)!,
    };
  const sortField = COLUMNS[name].sortField(name, reverse);
  const [missing, standIn] = random.pick(COLUMNS[name].missing);
  sortField.setMissingValue(missing);
  return { sortField, sign, of: (doc: number) => rows[doc][name] ?? standIn };
}

const NAMES = [...Object.keys(COLUMNS), 'doc', 'score'];

test.each(NAMES)('pages sorted by %s equal a full sort of the matches', (name) => {
  for (let round = 0; round < (name.endsWith('Points') ? 48 : 12); round++) {
    const { query, scores } = queries[round % queries.length];
    const keys = [name, ...(round % 4 === 3 ? [random.pick(NAMES)] : [])].map((key) => randomKey(key, scores));
    // Stable sorts, from the last key to the first.
    let expected = [...scores.keys()];
    for (const { of, sign } of keys.toReversed()) {
      const keyed = expected.map((doc) => ({ doc, key: of(doc) }));
      expected = keyed.sort((a, b) => (a.key < b.key ? -sign : a.key > b.key ? sign : 0)).map(({ doc }) => doc);
    }
    const sort = new Sort(keys.map((key) => key.sortField));
    let after: lucene.ScoreDoc | null = null;
    let start = 0;
    for (const size of [random.pick([1, 10]), random.pick([3, 200, 1200]), 10]) {
      const page: lucene.TopFieldDocs = searcher.searchAfter(after, query, size, sort);
      const context = `${query} by ${sort} from ${start}: `;
      expect(context + page.scoreDocs.map((hit) => hit.doc)).toBe(context + expected.slice(start, start + size));
      expectTotal(page, expected.length);
      after = page.scoreDocs.at(-1) ?? after;
      start += size;
    }
  }
});

test('blocks that cannot compete are skipped, unless every match is to be counted', () => {
  const { query, scores } = queries[0];
  const sort = new Sort(new SortField('rising', LONG));
  expect(searcher.search(query, 10, sort).totalHits.value).toBeLessThan(1500);
  expect(searcher.search(query, new lucene.TopFieldCollectorManager(sort, 10, 2 ** 31 - 1)).totalHits.value).toBe(
    scores.size,
  );
});

test('a leaf comparator may supply its own values', () => {
  class OtherColumn extends lucene.LongComparator.LongLeafComparator {
    readonly #name = 'rising';
    protected override getNumericDocValues(context: lucene.LeafReaderContext) {
      return super.getNumericDocValues(context, this.#name);
    }
  }
  class Comparator extends lucene.LongComparator {
    override getLeafComparator(context: lucene.LeafReaderContext) {
      return new OtherColumn(this, context);
    }
  }
  const source = {
    newComparator: (field: string, n: number, pruning: lucene.Pruning, reverse: boolean) =>
      new Comparator(n, field, null, reverse, pruning),
  };
  const { query, scores } = queries[1];
  const greatest = Math.max(...[...scores.keys()].map((doc) => rows[doc].rising as number));
  expect(searcher.search(query, 1, new Sort(new SortField('ticks', source, true))).scoreDocs[0].fields).toEqual([
    BigInt(greatest),
  ]);
});

test('values of the wrong type are refused by name', () => {
  const after = new lucene.FieldDoc(0, NaN, [638000000000000000]);
  expect(() => searcher.searchAfter(after, term('w1'), 1, new Sort(new SortField('ticks', LONG)))).toThrow(
    /"ticks".*bigint/,
  );
  expect(() => new SortField('n', INT).setMissingValue(0.5)).toThrow(/Type.INT must be a 32-bit integer, got 0.5/);
  expect(() => new Sort('price' as never)).toThrow(/got price; use new SortField/);
});
