import {
  BinaryDocValuesField,
  BytesRef,
  DocIdSetIterator,
  DocValues,
  IndexSearcher,
  NumericDocValuesField,
  SortedDocValuesField,
  SortedNumericDocValuesField,
  SortedSetDocValuesField,
} from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { checkEveryStage, expectSame } from './modelIndex';

const COUNT = 2000;
const { NO_MORE_DOCS } = DocIdSetIterator;
const random = new SeededRandom(3);
const bits = (width) =>
  BigInt.asUintN(width, (BigInt(random.between(0, 2 ** 32 - 1)) << 32n) | BigInt(random.between(0, 2 ** 32 - 1)));
const PRESENCE = {
  all: () => true,
  most: () => random.fraction() < 0.7,
  few: () => random.fraction() < 0.12,
  early: (id) => id < 700,
};
const NUMBERS = {
  constant: () => -7n,
  ascending: (id) => BigInt(id) * 86_400_000n,
  extreme: () => random.pick([-(2n ** 63n), 2n ** 63n - 1n, 0n, 2n ** 53n + 1n, 2n ** 53n]),
  ticks: () => 638_000_000_000_000_000n + bits(20),
  widths: (id) => bits([1, 13, 25, 26, 32, 33, 41, 49, 53, 54][(id >> 8) % 10]) - 2n ** 31n,
  wider: (id) => -bits([52, 53, 54, 63][id >> 9]),
};
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** For each field, each document's values. */
function modelOf(makers, most) {
  const model = new Map();
  for (const [presence, has] of Object.entries(PRESENCE)) {
    for (const [name, make] of Object.entries<(id: number) => unknown>(makers)) {
      model.set(
        `${presence} ${name}`,
        Array.from({ length: COUNT }, (_, id) =>
          Array.from({ length: has(id) ? random.between(1, most) : 0 }, () => make(id)),
        ),
      );
    }
  }
  return model;
}

/** Moves over a column in every way, and compares what `read` gives with the model. */
function walk(open, expected, read) {
  for (const stride of [1, 9, 300]) {
    const values = open();
    for (let doc = -1; ;) {
      const way = stride === 1 ? 0 : random.between(0, 2);
      const target = way === 0 ? doc + 1 : doc + random.between(1, stride);
      if (way === 2 && target < expected.length) {
        expectSame(values.advanceExact((doc = target)), expected[doc].length > 0);
      } else {
        for (doc = target; doc < expected.length && expected[doc].length === 0;) doc++;
        expectSame(way === 0 ? values.nextDoc() : values.advance(target), doc < expected.length ? doc : NO_MORE_DOCS);
        if (doc >= expected.length) break;
      }
      if (expected[doc].length > 0) expectSame(read(values), expected[doc]);
    }
  }
}

function check(model, Type, wrap, checkField) {
  const fieldsOf = (id) =>
    [...model].flatMap(([name, values]) => values[id].map((value) => new Type(name, wrap(value))));
  checkEveryStage(random, COUNT, fieldsOf, (leaf, ids) => {
    const searcher = new IndexSearcher(leaf);
    const expectCount = (query, expected, test) => {
      const live = leaf.getLiveDocs();
      expectSame(
        searcher.count(query),
        expected.filter((values, doc) => (live?.get(doc) ?? true) && values.some(test)).length,
      );
    };
    for (const [name, values] of model)
      checkField(
        leaf,
        name,
        ids.map((id) => [...values[id]].sort(compare)),
        expectCount,
      );
  });
}

function checkNumberQueries(name, expected, expectCount) {
  const all = expected.flat();
  const [lower, upper] = [random.pick(all) ?? 0n, random.pick(all) ?? 0n].sort(compare);
  expectCount(
    NumericDocValuesField.newSlowRangeQuery(name, lower, upper),
    expected,
    (value) => value >= lower && value <= upper,
  );
  expectCount(
    NumericDocValuesField.newSlowSetQuery(name, lower, upper),
    expected,
    (value) => value === lower || value === upper,
  );
}

test('numeric', () => {
  check(modelOf(NUMBERS, 1), NumericDocValuesField, BigInt, (leaf, name, expected, expectCount) => {
    walk(
      () => DocValues.getNumeric(leaf, name),
      expected,
      (values) => values.longValue(),
    );
    checkNumberQueries(name, expected, expectCount);
    const docs = Int32Array.from(expected.keys()).filter(() => random.fraction() < 0.3);
    const numbers = new Float64Array(docs.length);
    DocValues.getNumeric(leaf, name).readNumbers(docs, docs.length, numbers, 0.5);
    expectSame(
      numbers,
      Array.from(docs, (doc) => Number(expected[doc][0] ?? 0.5)),
    );
  });
});

test('sorted numeric', () => {
  check(
    modelOf({ extreme: NUMBERS.extreme, small: () => bits(4) }, 4),
    SortedNumericDocValuesField,
    BigInt,
    (leaf, name, expected, expectCount) => {
      walk(
        () => DocValues.getSortedNumeric(leaf, name),
        expected,
        (values) => Array.from({ length: values.docValueCount() }, () => values.nextValue()),
      );
      checkNumberQueries(name, expected, expectCount);
    },
  );
});

const TEXTS = {
  few: () => random.pick(['', 'a', 'ab']),
  many: (id) => (id % 499 === 0 ? 'x'.repeat(32_000) : 'k') + bits(11),
};
const toBytes = (text) => new BytesRef(text);

test('binary', () => {
  check(modelOf(TEXTS, 1), BinaryDocValuesField, toBytes, (leaf, name, expected) => {
    walk(
      () => DocValues.getBinary(leaf, name),
      expected,
      (values) => values.binaryValue().utf8ToString(),
    );
  });
});

test.each([
  ['sorted', SortedDocValuesField, 1],
  ['sorted set', SortedSetDocValuesField, 4],
])('%s', (_name, Type, most) => {
  check(modelOf(TEXTS, most), Type, toBytes, (leaf, name, lists, expectCount) => {
    const terms = [...new Set<string>(lists.flat())].sort();
    const ords = new Map(terms.map((term, ord) => [term, ord]));
    const expected = lists.map((list) => [...new Set<string>(list)].map((term) => ords.get(term)));
    walk(
      () => DocValues.getSortedSet(leaf, name),
      expected,
      (values) => Array.from({ length: values.docValueCount() }, () => values.nextOrd()),
    );
    const column = DocValues.getSortedSet(leaf, name);
    expectSame(column.getValueCount(), terms.length);
    const all = column.termsEnum();
    terms.forEach((term, ord) => {
      expectSame(all.next().utf8ToString(), term);
      if (ord % 7 === 0)
        expectSame([column.lookupTerm(column.lookupOrd(ord)), column.lookupTerm(toBytes(`${term}!`))], [ord, -ord - 2]);
    });
    expectCount(
      Type.newSlowRangeQuery(name, toBytes('a'), toBytes('k15'), false, true),
      lists,
      (term) => term > 'a' && term <= 'k15',
    );
  });
});
