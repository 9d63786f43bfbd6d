import * as lucene from 'lucene-ts';
import type { SeededRandom } from '../Framework/SeededRandom';

export const ALL_HITS = 2 ** 31 - 1;

export const term = (word: string) => new lucene.TermQuery(new lucene.Term('body', word));

export function bool(...clauses: [keyof typeof OCCUR, lucene.Query][]) {
  return clauses
    .reduce((builder, [occur, query]) => builder.add(query, OCCUR[occur]), new lucene.BooleanQuery.Builder())
    .build();
}

const { MUST, SHOULD, FILTER, MUST_NOT } = lucene.BooleanClause.Occur;
const OCCUR = { MUST, SHOULD, FILTER, MUST_NOT };

export function newWriter() {
  const config = new lucene.IndexWriterConfig(new lucene.WhitespaceAnalyzer());
  return new lucene.IndexWriter(
    new lucene.ByteBuffersDirectory(),
    config.setMergePolicy(lucene.NoMergePolicy.INSTANCE),
  );
}

/** Three segments of texts over the words w1 (commonest) to w29, with deletions in the last two. */
export function randomSearcher(random: SeededRandom, size: number, fieldsOf: (doc: number) => lucene.IndexableField[]) {
  const writer = newWriter();
  for (let doc = 0; doc < size; doc++) {
    const words = Array.from({ length: random.between(1, 9) }, () => `w${Math.floor(30 ** random.fraction())}`);
    if (doc > size / 2 && random.between(0, 9) === 0) words.push('doomed');
    writer.addDocument([new lucene.TextField('body', words.join(' '), lucene.Field.Store.NO), ...fieldsOf(doc)]);
    if (doc === size >> 1 || doc === size - 300) writer.flush();
  }
  writer.deleteDocuments(new lucene.Term('body', 'doomed'));
  const searcher = new lucene.IndexSearcher(lucene.DirectoryReader.open(writer));
  searcher.setQueryCache(null);
  writer.close();
  return searcher;
}

/** The score of each live match, found by walking the query's scorers one document at a time. */
export function walk(searcher: lucene.IndexSearcher, query: lucene.Query) {
  const weight = searcher.createWeight(searcher.rewrite(query), lucene.ScoreMode.COMPLETE, 1);
  const scores = new Map<number, number>();
  for (const leaf of searcher.getLeafContexts()) {
    const scorer = weight.scorer(leaf);
    const docs = scorer?.iterator() ?? lucene.DocIdSetIterator.empty();
    for (let doc = docs.nextDoc(); doc !== lucene.DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
      if (leaf.reader().getLiveDocs()?.get(doc) !== false) scores.set(leaf.docBase + doc, scorer!.score());
    }
  }
  return scores;
}

/** Checks a query's iterator, its count and its pruned top hits against the scores that it should give. */
export function expectScores(searcher: lucene.IndexSearcher, query: lucene.Query, expected: Map<number, number>) {
  const ranked = [...expected].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  expect([...walk(searcher, query)].join()).toBe([...expected].sort((a, b) => a[0] - b[0]).join());
  expect(searcher.count(query)).toBe(expected.size);
  for (const n of [1, 10, 1500]) {
    const top = searcher.search(query, n);
    expect(top.scoreDocs.map((hit) => [hit.doc, hit.score]).join()).toBe(ranked.slice(0, n).join());
    expectTotal(top, expected.size);
  }
}

export function expectTotal({ totalHits }: lucene.TopDocs, matches: number) {
  if (totalHits.relation === lucene.TotalHits.Relation.EQUAL_TO) return expect(totalHits.value).toBe(matches);
  expect(totalHits.value).toBeGreaterThanOrEqual(1000);
  expect(totalHits.value).toBeLessThanOrEqual(matches);
}
