import * as lucene from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { bool, expectScores, randomSearcher, term, walk } from '../fixtures';

const { DoubleValuesSource, FunctionScoreQuery } = lucene;
const { fround } = Math;
const random = new SeededRandom(5);

const rows: Record<string, number | undefined>[] = [];
const searcher = randomSearcher(random, 4000, (doc) => {
  const row = (rows[doc] = {
    votes: random.between(-20, 1000),
    share: doc % 3 === 0 ? undefined : fround(random.fraction() / 2),
    signed: random.gaussian(),
  });
  const fields = [
    new lucene.NumericDocValuesField('votes', row.votes),
    new lucene.DoubleDocValuesField('signed', row.signed),
  ];
  return row.share === undefined ? fields : [...fields, new lucene.FloatDocValuesField('share', row.share)];
});

const SOURCES = {
  votes: DoubleValuesSource.fromIntField('votes'),
  share: DoubleValuesSource.fromFloatField('share'),
  signed: DoubleValuesSource.fromDoubleField('signed'),
};
const INNER = [
  term('w1'),
  term('w20'),
  bool(['SHOULD', term('w1')], ['SHOULD', term('w6')]),
  bool(['MUST', term('w1')], ['MUST', term('w2')]),
  new lucene.PhraseQuery(2, 'body', 'w1', 'w2'),
  new lucene.MatchAllDocsQuery(),
];

const mapScores = (scores: Map<number, number>, change: (score: number, doc: number) => number) =>
  new Map([...scores].map(([doc, score]) => [doc, change(score, doc)]));

/** Checks a query alone, and as a required and an optional clause. */
function expectEverywhere(query: lucene.Query, expected: Map<number, number>) {
  expectScores(searcher, query, expected);
  const other = walk(searcher, term('w3'));
  const sums = mapScores(new Map([...expected, ...other]), (_, doc) =>
    fround((expected.get(doc) ?? 0) + (other.get(doc) ?? 0)),
  );
  expectScores(searcher, bool(['SHOULD', query], ['SHOULD', term('w3')]), sums);
  const both = new Map([...sums].filter(([doc]) => expected.has(doc) && other.has(doc)));
  expectScores(searcher, bool(['MUST', query], ['MUST', term('w3')]), both);
}

test.each(Object.entries(SOURCES))('function scores by %s equal the formula', (name, source) => {
  for (const inner of INNER) {
    const scores = walk(searcher, inner);
    const boost = random.pick([0.25, 3]);
    const product = mapScores(scores, (score, doc) => fround(Math.max(0, score * (rows[doc][name] ?? 1)) * boost));
    expectEverywhere(new lucene.BoostQuery(FunctionScoreQuery.boostByValue(inner, source), boost), product);
    expectScores(
      searcher,
      new FunctionScoreQuery(inner, source),
      mapScores(scores, (_, doc) => fround(Math.max(0, rows[doc][name] ?? 0))),
    );
  }
});

test('boostByQuery multiplies only what both match', () => {
  const favoured = walk(searcher, INNER[4]);
  const expected = mapScores(walk(searcher, INNER[0]), (score, doc) => (favoured.has(doc) ? score * 4 : score));
  expectEverywhere(FunctionScoreQuery.boostByQuery(INNER[0], INNER[4], 4), expected);
});

test.each([0, 0.25])('DisjunctionMaxQuery with tie breaker %d equals the formula', (tie) => {
  const many = Array.from({ length: 20 }, (_, i) => term(`w${i + 4}`));
  for (const parts of [INNER.slice(0, 2), INNER.slice(1, 5), [term('w2'), term('absent')], many.slice(0, 5), many]) {
    const all = parts.map((part) => walk(searcher, part));
    const expected = mapScores(new Map(all.flatMap((scores) => [...scores])), (_, doc) => {
      const [best, ...rest] = all.map((scores) => scores.get(doc) ?? 0).sort((a, b) => b - a);
      return fround(best + tie * rest.reduce((sum, score) => sum + score, 0));
    });
    expectEverywhere(new lucene.DisjunctionMaxQuery(parts, tie), expected);
  }
});

test('similarityToQueryVector compares with the function of the field', () => {
  const { EUCLIDEAN } = lucene.VectorSimilarityFunction;
  const vectors = randomSearcher(random, 4, (doc) =>
    doc === 1 ? [] : [new lucene.KnnFloatVectorField('v', [doc, 0], EUCLIDEAN)],
  );
  const [leaf] = vectors.getLeafContexts();
  const values = DoubleValuesSource.similarityToQueryVector(leaf, [1, 0], 'v');
  expect([0, 1, 2].map((doc) => values.advanceExact(doc) && values.doubleValue())).toEqual([0.5, false, 0.5]);
  expect(() => DoubleValuesSource.similarityToQueryVector(leaf, Int8Array.of(1, 0), 'v')).toThrow(
    /expected vector encoding: BYTE/,
  );
});
