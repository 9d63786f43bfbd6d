import fc from 'fast-check';
import {
  Field,
  FieldCache,
  FilterIndexReader,
  IndexSearcher,
  NumericRangeQuery,
  NumericTokenStream,
} from 'lucene-ts/compat';
import { docsOf, document, number, readerOf } from '../Classic/Index/fixtures';

const long = fc.oneof(fc.bigInt(-300n, 300n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
const values = fc.sample(long, { seed: 2, numRuns: 200 });
const point = (value) => number('n').setLongValue(value);
const trie = (step) => (value) => new Field('n', new NumericTokenStream(step).setLongValue(value));

class Opaque extends FilterIndexReader {
  docFreq(term) {
    return super.docFreq(term);
  }
}

describe.each([
  ['points', point, (reader) => reader],
  ['a filter over points', point, (reader) => new Opaque(reader)],
  ['trie terms', trie(4), (reader) => reader],
  ['trie terms of another step', trie(6), (reader) => reader],
  ['points and trie terms', (value, i) => (i % 2 ? point : trie(4))(value), (reader) => reader],
])('numbers held as %s', (_name, field, wrap) => {
  const reader = wrap(readerOf(values.map((value, i) => document(field(value, i)))));

  test('match the ranges that hold them', () => {
    const searcher = new IndexSearcher(reader);
    const property = fc.property(
      fc.option(long),
      fc.option(long),
      fc.boolean(),
      fc.constantFrom(4, 6, 8, 64),
      (min, max, inclusive, step) => {
        const holds = (value) =>
          (min === null || value > min || (inclusive && value === min)) &&
          (max === null || value < max || (inclusive && value === max));
        const found = docsOf(
          searcher.search(NumericRangeQuery.newLongRange('n', step, min, max, inclusive, inclusive), 999),
        );
        expect(found).toEqual(values.flatMap((value, doc) => (holds(value) ? [doc] : [])));
      },
    );
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test('load into the FieldCache', () => expect([...FieldCache.DEFAULT.getLongs(reader, 'n')]).toEqual(values));
});
