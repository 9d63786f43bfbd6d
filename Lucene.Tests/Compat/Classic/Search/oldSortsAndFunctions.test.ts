import {
  CustomScoreProvider,
  CustomScoreQuery,
  Explanation,
  FieldCache,
  FieldScoreQuery,
  IndexSearcher,
  Locale,
  MatchAllDocsQuery,
  MultiSearcher,
  Sort,
  SortComparator,
  SortField,
  TopFieldDocCollector,
} from 'lucene-ts/compat';
import { docsOf, document, keyword, readerOf } from '../Index/fixtures';

const names = ['zebra', 'Äpfel', 'ox', 'Birne', 'apricot', 'fig'];
const docs = () =>
  names.map((name, i) =>
    document(keyword('name', name), keyword('n', (i * 5) % 6), keyword('ticks', 2n ** 60n - BigInt(i))),
  );
const reader = readerOf(docs().slice(0, 2), docs().slice(2));
const searcher = new IndexSearcher(reader);
const all = new MatchAllDocsQuery();
const model = (compare) => names.map((_, doc) => doc).sort((a, b) => compare(a, b) || a - b);

class ByLength extends SortComparator {
  getComparable(term) {
    return { length: term.length, compareTo: (other) => term.length - other.length };
  }
}

describe.each([
  ['AUTO ints', () => new SortField('n', true), model((a, b) => ((b * 5) % 6) - ((a * 5) % 6))],
  ['AUTO longs', () => new SortField('ticks'), model((a, b) => b - a)],
  ['a SortComparator', () => new SortField('name', new ByLength()), model((a, b) => names[a].length - names[b].length)],
  ['German', () => new SortField('name', Locale.GERMANY), [1, 4, 3, 5, 2, 0]],
  ['Swedish', () => new SortField('name', new Locale('sv')), [4, 3, 5, 2, 0, 1]],
])('sorting by %s', (_name, field, expected) => {
  test('in a searcher', () =>
    expect(docsOf(searcher.search(all, null, 4, new Sort(field())))).toEqual(expected.slice(0, 4)));

  test('in a TopFieldDocCollector', () => {
    const collector = new TopFieldDocCollector(reader, new Sort(field()), 4);
    searcher.search(all, collector);
    expect(docsOf(collector.topDocs())).toEqual(expected.slice(0, 4));
  });

  test('in a MultiSearcher', () => {
    const parts = [docs().slice(0, 3), docs().slice(3)].map((part) => new IndexSearcher(readerOf(part)));
    expect(docsOf(new MultiSearcher(parts).search(all, null, 4, new Sort(field())))).toEqual(expected.slice(0, 4));
  });
});

test('a SortComparatorSource is asked once, with the whole index', () => {
  const newComparator = jest.fn((whole, field) => {
    const values = FieldCache.DEFAULT.getInts(whole, field);
    return {
      compare: (a, b) => values[a.doc] - values[b.doc],
      sortValue: (hit) => values[hit.doc],
      sortType: () => SortField.CUSTOM,
    };
  });
  const sort = new Sort(new SortField('n', { newComparator }));
  for (const n of [2, 3])
    expect(searcher.search(all, null, n, sort).scoreDocs.map((hit) => hit.fields[0])).toEqual([0, 1, 2].slice(0, n));
  expect(newComparator.mock.calls).toEqual([[reader, 'n']]);
});

describe('an override of customScore', () => {
  const source = () => new FieldScoreQuery('n', FieldScoreQuery.Type.INT);
  const best = (query) => (query.setStrict(true), searcher.search(query, 1).scoreDocs[0].score);
  const forms = {
    value: (_doc, score, value) => (value === 5 ? 100 : 0) + score + value,
    indexed: (_doc, score, values) => 100 + score + values[0],
    destructured: (_doc, score, [value]) => 100 + score + value,
    looped: (_doc, score, values) => {
      for (const value of values) score += value;
      return 100 + score;
    },
  };

  test.each(Object.keys(forms))('gets the form it was written for: %s', (name) => {
    class OfLucene2 extends CustomScoreQuery {}
    class Provider extends CustomScoreProvider {}
    OfLucene2.prototype.customScore = Provider.prototype.customScore = forms[name];
    class OfLucene3 extends CustomScoreQuery {
      getCustomScoreProvider(segment) {
        return new Provider(segment);
      }
    }
    expect([best(new OfLucene2(all, source())), best(new OfLucene3(all, source()))]).toEqual([106, 106]);
  });

  test('for one value works with an array of one source, and may call super', () => {
    class Sum extends CustomScoreQuery {
      customScore(doc, score, value) {
        return super.customScore(doc, score, value) + value;
      }
      customExplain(_doc, score, value) {
        return new Explanation((score.getValue() + 1) * value.getValue(), 'sum');
      }
    }
    const query = new Sum(all, [source()]);
    expect([best(query), searcher.explain(query, 1).getValue()]).toEqual([10, 10]);
  });
});
