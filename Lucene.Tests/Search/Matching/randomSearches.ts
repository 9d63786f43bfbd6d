import * as lucene from 'lucene-ts';
import { SeededRandom } from '../../Framework/SeededRandom';
import { NaiveSearcher } from './naiveScoring';

const { MUST, FILTER, SHOULD, MUST_NOT } = lucene.BooleanClause.Occur;
const ALL_HITS = 2 ** 31 - 1;

const zipfWord = (random: SeededRandom) => `w${Math.floor(3000 ** random.fraction())}`;

function randomIndex(random: SeededRandom, size: number, similarity: lucene.Similarity) {
  const config = new lucene.IndexWriterConfig(new lucene.WhitespaceAnalyzer()).setMergePolicy(
    lucene.NoMergePolicy.INSTANCE,
  );
  const writer = new lucene.IndexWriter(new lucene.ByteBuffersDirectory(), config.setSimilarity(similarity));
  const docs: string[][] = [];
  const deleted = new Set<number>();
  const deletes = random.between(0, 1) === 0;
  for (let doc = 0; doc < size; doc++) {
    const words = Array.from({ length: random.between(0, 2 ** random.between(1, 5)) }, () => zipfWord(random));
    if (doc % 5000 < 400) words.push('burst');
    if (random.between(0, 400) === 0) words.push(...Array(random.between(2, 300)).fill(zipfWord(random)));
    if (deletes && random.between(0, 9) === 0) deleted.add(doc);
    docs.push(words);
    writer.addDocument([
      new lucene.TextField('f', words.join(' '), lucene.Field.Store.NO),
      new lucene.StringField('state', deleted.has(doc) ? 'gone' : 'live', lucene.Field.Store.NO),
    ]);
    if (doc === size >> 3 || doc === (size >> 3) + 90) writer.flush();
  }
  writer.deleteDocuments(new lucene.Term('state', 'gone'));
  return { reader: lucene.DirectoryReader.open(writer), naive: new NaiveSearcher(docs, deleted) };
}

function randomPhrase(random: SeededRandom, maxSlop: number) {
  const words = Array.from(
    { length: random.pick([2, 2, 2, 3]) },
    () => `w${random.between(1, random.pick([1, 3, 3, 300]))}`,
  );
  return new lucene.PhraseQuery(random.between(0, maxSlop), 'f', words);
}

function randomQuery(random: SeededRandom, depth: number, maxSlop: number): lucene.Query {
  const kind = random.between(depth === 0 ? 6 : 0, depth < 2 ? 19 : 12);
  if (kind < 8)
    return new lucene.TermQuery(new lucene.Term('f', random.between(0, 15) === 0 ? 'burst' : zipfWord(random)));
  if (kind <= 10) return randomPhrase(random, maxSlop);
  if (kind === 11) return new lucene.BoostQuery(randomQuery(random, depth + 1, maxSlop), random.pick([0.1, 2.5, 40]));
  if (kind === 12) return new lucene.ConstantScoreQuery(randomQuery(random, depth + 1, maxSlop));
  const roles = random.pick([
    [SHOULD],
    [SHOULD],
    [MUST],
    [MUST, SHOULD],
    [SHOULD, SHOULD, FILTER],
    [MUST, FILTER, SHOULD, SHOULD, MUST_NOT],
  ]);
  const builder = new lucene.BooleanQuery.Builder().setMinimumNumberShouldMatch(
    roles.includes(SHOULD) ? random.pick([0, 0, 0, 0, 1, 2]) : 0,
  );
  for (let left = random.pick([2, 2, 3, 4, roles.length === 1 ? 12 : 5]); left > 0; left--)
    builder.add(randomQuery(random, depth + 1, maxSlop), random.pick(roles));
  return builder.build();
}

/** All hits by the scorer's iterator, which shares no loop with the bulk scorers. Each score is checked against its bound. */
function byIterator(searcher: lucene.IndexSearcher, query: lucene.Query) {
  const weight = searcher.createWeight(query, lucene.ScoreMode.TOP_SCORES, 1);
  const hits: [number, number][] = [];
  for (const leaf of searcher.getLeafContexts()) {
    const scorer = weight.scorer(leaf);
    const docs = scorer?.iterator() ?? lucene.DocIdSetIterator.empty();
    for (let upTo = -1, bound = 0; docs.nextDoc() !== lucene.DocIdSetIterator.NO_MORE_DOCS;) {
      if (docs.docID() > upTo) bound = scorer!.getMaxScore((upTo = scorer!.advanceShallow(docs.docID())));
      if (scorer!.score() > bound) throw new Error(`${query} scores ${scorer!.score()}, above its bound ${bound}`);
      if (leaf.reader().getLiveDocs()?.get(docs.docID()) ?? true)
        hits.push([leaf.docBase + docs.docID(), scorer!.score()]);
    }
  }
  return hits.sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}

/** Runs random queries on a random index, pruned and in full. Without `similarity`, a naive BM25 says what is right. */
export function checkRandomSearches(seed: number, size: number, queries: number, similarity?: lucene.Similarity) {
  const random = new SeededRandom(seed);
  const { reader, naive } = randomIndex(random, size, similarity ?? new lucene.BM25Similarity());
  const searcher = new lucene.IndexSearcher(reader);
  if (similarity !== undefined) searcher.setSimilarity(similarity);
  const top = (query: lucene.Query, count: number, threshold: number) => {
    const collector = lucene.TopScoreDocCollector.create(count, threshold);
    searcher.search(query, collector);
    return collector.topDocs();
  };
  const pairs = (hits: lucene.TopDocs) => hits.scoreDocs.map((hit) => [hit.doc, hit.score]);
  let pruned = 0;
  for (let i = 0; i < queries; i++) {
    const original = randomQuery(random, 0, similarity === undefined ? 0 : 3);
    const query = searcher.rewrite(original);
    const named = (value: unknown) => `${original}: ${JSON.stringify(value)}`;
    const expected = byIterator(searcher, query);
    if (similarity === undefined) {
      expect(named(expected)).toBe(named(naive.search(query)));
      expect(named(expected.length)).toBe(named(naive.search(original).length));
    }
    expect(named(pairs(top(query, size, ALL_HITS)))).toBe(named(expected));
    expect(named(searcher.count(original))).toBe(named(expected.length));
    for (const [count, threshold] of [
      [1, 0],
      [10, 0],
      [10, 1000],
      [random.between(2, 300), 50],
    ]) {
      const hits = top(query, count, threshold);
      expect(named(pairs(hits))).toBe(named(expected.slice(0, count)));
      const isExact = hits.totalHits.relation === lucene.TotalHits.Relation.EQUAL_TO;
      expect(
        named(
          isExact
            ? hits.totalHits.value === expected.length
            : hits.totalHits.value > threshold && hits.totalHits.value <= expected.length,
        ),
      ).toBe(named(true));
      if (hits.totalHits.value < expected.length) pruned++;
    }
  }
  expect(pruned).toBeGreaterThan(queries / 2);
}
