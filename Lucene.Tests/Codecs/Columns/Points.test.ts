import {
  BooleanClause,
  BooleanQuery,
  ByteBuffersDirectory,
  DirectoryReader,
  DoublePoint,
  IndexWriter,
  IndexWriterConfig,
  Field,
  IndexSearcher,
  InetAddressPoint,
  IntField,
  IntPoint,
  IntRange,
  LongPoint,
  PointRangeQuery,
  PointValues,
} from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { checkEveryStage, expectSame } from './modelIndex';

const COUNT = 4000;
const random = new SeededRandom(4);
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const wide = () => random.between(-(2 ** 31), 2 ** 31 - 1);

function matcher(leaf, values) {
  const searcher = new IndexSearcher(leaf);
  searcher.setQueryCache(null);
  const live = leaf.getLiveDocs();
  return (query, test) => {
    const expected = [...values.keys()].filter((doc) => (live?.get(doc) ?? true) && values[doc].some(test));
    expectSame(
      searcher.search(query, COUNT).scoreDocs.map((hit) => hit.doc),
      expected,
    );
    expectSame(searcher.count(query), expected.length);
  };
}

test.each([
  ['distinct ints', IntPoint, [wide], [1, 1]],
  ['few ints, several to a document', IntPoint, [() => random.between(-2, 2)], [0, 3]],
  ['sparse longs', LongPoint, [() => BigInt(wide()) << BigInt(random.between(0, 32))], [0, 1]],
  ['doubles in two dimensions', DoublePoint, [() => random.gaussian(), () => random.between(0, 3)], [0, 2]],
  ['ints in three dimensions', IntPoint, [wide, () => 5, () => random.between(0, 999)], [1, 1]],
])('%s', (_name, Type: typeof IntPoint, dimensions: (() => number)[], [fewest, most]) => {
  const model = Array.from({ length: COUNT }, () =>
    Array.from({ length: random.between(fewest, most) }, () => dimensions.map((make) => make())),
  );
  const all = model.flat();
  checkEveryStage(
    random,
    COUNT,
    (id) => model[id].map((point) => new Type('p', point)),
    (leaf, ids) => {
      const values = ids.map((id) => model[id]);
      const expectMatches = matcher(leaf, values);
      for (let round = 0; round < 15; round++) {
        const [a, b] = [random.pick(all), round % 2 ? random.pick(all) : dimensions.map((make) => make())];
        const [lower, upper] = [0, 1].map((side) => a.map((value, dim) => [value, b[dim]].sort(compare)[side]));
        expectMatches(Type.newRangeQuery('p', lower, upper), (point) =>
          point.every((value, dim) => value >= lower[dim] && value <= upper[dim]),
        );
        if (dimensions.length === 1)
          expectMatches(Type.newSetQuery('p', a[0], b[0]), ([value]) => value === a[0] || value === b[0]);
      }
      const seen = [];
      const points = leaf.getPointValues('p');
      points?.intersect({
        compare: () => PointValues.Relation.CELL_CROSSES_QUERY,
        visit: (doc, packed) =>
          seen.push(
            `${doc}:${dimensions.map((_, dim) => Type.decodeDimension(packed, dim * points.getBytesPerDimension()))}`,
          ),
      });
      expectSame(seen.sort(), values.flatMap((list, doc) => list.map((point) => `${doc}:${point}`)).sort());
      expectSame(points?.getDocCount() ?? 0, values.filter((list) => list.length > 0).length);
    },
  );
});

test('ranges are found by each relation', () => {
  const box = (size) => {
    const min = [random.between(0, 100), random.between(0, 100)];
    return [min, min.map((value) => value + random.between(0, size))];
  };
  const model = Array.from({ length: COUNT }, () => [box(30)]);
  checkEveryStage(
    random,
    COUNT,
    (id) => [new IntRange('r', model[id][0][0], model[id][0][1])],
    (leaf, ids) => {
      const expectMatches = matcher(
        leaf,
        ids.map((id) => model[id]),
      );
      for (const size of [3, 60, 200]) {
        const [from, to] = box(size);
        const intersects = ([min, max]) => [0, 1].every((dim) => min[dim] <= to[dim] && max[dim] >= from[dim]);
        const within = ([min, max]) => [0, 1].every((dim) => min[dim] >= from[dim] && max[dim] <= to[dim]);
        expectMatches(IntRange.newIntersectsQuery('r', from, to), intersects);
        expectMatches(IntRange.newWithinQuery('r', from, to), within);
        expectMatches(IntRange.newCrossesQuery('r', from, to), (range) => intersects(range) && !within(range));
        expectMatches(IntRange.newContainsQuery('r', from, to), ([min, max]) =>
          [0, 1].every((dim) => min[dim] <= from[dim] && max[dim] >= to[dim]),
        );
      }
    },
  );
});

test('a field of points and doc values matches alike whichever of them is used', () => {
  const model = Array.from({ length: COUNT }, () => [random.between(0, 999)]);
  checkEveryStage(
    random,
    COUNT,
    (id) => [new IntField('n', model[id][0], Field.Store.NO)],
    (leaf, ids) => {
      const query = new BooleanQuery.Builder()
        .add(IntField.newRangeQuery('n', 100, 900), BooleanClause.Occur.FILTER)
        .add(IntField.newSetQuery('n', 5, 100, 500, 901), BooleanClause.Occur.MUST);
      matcher(
        leaf,
        ids.map((id) => model[id]),
      )(query.build(), (value) => value === 100 || value === 500);
    },
  );
});

test.each([
  ['points and doc values', (value) => new IntField('n', value, Field.Store.NO)],
  ['points alone', (value) => new IntPoint('n', value)],
])('the top hits of a dense range over %s are its first documents', (_name, fieldOf) => {
  const model = Array.from({ length: 20_000 }, (_, id) => (id < 1000 ? 0 : random.between(0, 99)));
  const writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig());
  for (const value of model) writer.addDocument([fieldOf(value)]);
  const hits = new IndexSearcher(DirectoryReader.open(writer)).search(
    IntField.newRangeQuery('n', 10, 95),
    50,
  ).scoreDocs;
  expect(hits.map((hit) => hit.doc)).toEqual(
    [...model.keys()].filter((id) => model[id] >= 10 && model[id] <= 95).slice(0, 50),
  );
  writer.rollback();
});

test('a subclass of PointRangeQuery prints its bounds through toString, as in Java', () => {
  class Hours extends PointRangeQuery {
    toString(_dimension, value) {
      return `${value[0]}h`;
    }
  }
  expect(`${new Hours('open', [9], [17], 1)}`).toBe('open:[9h TO 17h]');
});

test('IP addresses are given as text', () => {
  expect(`${InetAddressPoint.newPrefixQuery('ip', '192.0.2.77', 28)}`).toBe('ip:[192.0.2.64 TO 192.0.2.79]');
  expect(`${InetAddressPoint.newSetQuery('ip', '2001:db8::1', '::ffff:192.0.2.1')}`).toBe(
    'ip:{192.0.2.1 2001:db8:0:0:0:0:0:1}',
  );
  for (const text of ['example', '1.2.3.256', '1::2::3', '1:2:3', ':::', ''])
    expect(() => new InetAddressPoint('ip', text)).toThrow('expected an IPv4');
});
