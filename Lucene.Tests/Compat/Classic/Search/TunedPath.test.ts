// The pruned, block-at-a-time search against a naive one.
import * as core from '../../../../Lucene';
import {
  BooleanClause,
  BooleanQuery,
  CachingWrapperFilter,
  ConstantScoreQuery,
  FuzzyTermEnum,
  IndexReader,
  IndexSearcher,
  MultiCollector,
  PhraseQuery,
  PrefixQuery,
  Query,
  DisjunctionMaxQuery,
  Term,
  TopScoreDocCollector,
  TotalHitCountCollector,
  QueryWrapperFilter,
} from '../../../../Lucene.Compat/Classic';
import { indexOf, seeded, term } from './support';

const { below, next } = seeded(11);
const { MUST, SHOULD, MUST_NOT } = BooleanClause.Occur;
const word = () => `w${Math.floor(next() ** 4 * 300)}`;
const texts = Array.from({ length: 9000 }, () => Array.from({ length: 1 + below(20) }, word).join(' '));
const reader = IndexReader.open(
  indexOf(texts, 6000, () => (below(50) === 0 ? 3 : 1)),
  false,
);
for (let doc = 6000; doc < 9000; doc += 1 + below(20)) reader.deleteDocument(doc);
const searcher = new IndexSearcher(reader);
const wordsByDoc = texts.map((text) => text.split(' '));

/** Hides the stock weight from the searcher, which then has to walk its scorer a document at a time. */
class Opaque extends Query {
  constructor(private readonly query: Query) {
    super();
  }

  override createWeight(by: IndexSearcher) {
    const weight = by.rewrite(this.query).createWeight(by);
    const { scorer } = weight;
    return Object.assign(weight, { scorer: (segment: IndexReader) => scorer.call(weight, segment) });
  }

  toString() {
    return 'opaque';
  }
}

/** A query, and what it says of a document's words. */
function generate(depth: number): [Query, (words: string[]) => boolean] {
  const [a, b] = [word(), word()];
  if (depth === 0) {
    const kind = below(10);
    if (kind > 1) return [term(a), (words) => words.includes(a)];
    if (kind === 1)
      return [new PrefixQuery(new Term('body', `${a}1`)), (words) => words.some((each) => each.startsWith(`${a}1`))];
    const phrase = new PhraseQuery();
    for (const each of [a, b]) phrase.add(new Term('body', each));
    return [phrase, (words) => words.some((each, i) => each === a && words[i + 1] === b)];
  }
  if (below(6) === 0) {
    const parts = Array.from({ length: 2 + below(3) }, () => generate(depth - 1));
    return [
      new DisjunctionMaxQuery(
        parts.map(([part]) => part),
        0.3,
      ),
      (words) => parts.some(([, test]) => test(words)),
    ];
  }
  const query = new BooleanQuery(below(5) === 0);
  const occurs = below(2) === 0 ? [SHOULD] : [SHOULD, MUST, MUST, SHOULD, MUST_NOT];
  const clauses = Array.from({ length: 2 + below(4) }, () => {
    const [clause, test] = generate(below(4) === 0 ? depth - 1 : 0);
    const occur = occurs[below(occurs.length)];
    clause.setBoost([1, 1, 0.2, 4][below(4)]);
    query.add(clause, occur);
    return { test, occur };
  });
  query.setMinimumNumberShouldMatch([0, 0, 0, 1, 2][below(5)]);
  const [required, optional, prohibited] = [MUST, SHOULD, MUST_NOT].map((occur) =>
    clauses.filter((each) => each.occur === occur),
  );
  const minimum = Math.max(query.getMinimumNumberShouldMatch(), required.length === 0 ? 1 : 0);
  const test = (words: string[]) =>
    required.every((each) => each.test(words)) &&
    !prohibited.some((each) => each.test(words)) &&
    optional.filter((each) => each.test(words)).length >= minimum;
  return [below(12) === 0 ? new ConstantScoreQuery(query) : query, test];
}

test('the best hits and the count equal those of scoring every match, one at a time', () => {
  for (let round = 0; round < 80; round++) {
    const [query, matches] = generate([0, 1, 1, 2][round % 4]);
    const wanted = round % 2 === 0 ? 'w1' : 'w200';
    const plain = round % 5 < 2 ? new QueryWrapperFilter(term(wanted)) : null;
    const filter = plain && round % 5 === 0 ? new CachingWrapperFilter(plain) : plain;
    const expectedCount = wordsByDoc.filter(
      (words, doc) => matches(words) && (!filter || words.includes(wanted)) && !reader.isDeleted(doc),
    ).length;
    const counter = new TotalHitCountCollector();
    searcher.search(query, filter, counter);
    expect([query.toString(), counter.getTotalHits()]).toEqual([query.toString(), expectedCount]);
    for (const inOrder of [true, false]) {
      const n = [1, 10, 100][round % 3];
      const [tuned, naive] = [TopScoreDocCollector.create(n, inOrder), TopScoreDocCollector.create(n, inOrder)];
      searcher.search(query, filter, tuned);
      if (inOrder) searcher.search(new Opaque(query), filter, naive);
      else searcher.search(query, filter, MultiCollector.wrap(naive, new TotalHitCountCollector()));
      expect(tuned.getTotalHits()).toBe(expectedCount);
      expect([query.toString(), tuned.topDocs().scoreDocs.join()]).toEqual([
        query.toString(),
        naive.topDocs().scoreDocs.join(),
      ]);
    }
  }
});

test('pruning holds after setNorm, and on the norms of the modern API', () => {
  const changed = IndexReader.open(indexOf(texts.slice(0, 3000), 3000), false);
  for (let doc = 2000; doc < 3000; doc += 37) changed.setNorm(doc, 'body', 50);
  const directory = new core.ByteBuffersDirectory();
  const writer = new core.IndexWriter(directory, new core.IndexWriterConfig(new core.WhitespaceAnalyzer()));
  for (const text of texts.slice(0, 3000)) writer.addDocument([new core.TextField('body', text, core.Field.Store.NO)]);
  writer.close();
  for (const each of [new IndexSearcher(changed), new IndexSearcher(directory)]) {
    for (const query of [term('w0'), term('w1'), term('w2')]) {
      const best = each.search(query, 10);
      expect(best.scoreDocs).toHaveLength(10);
      expect(best).toEqual(each.search(new Opaque(query), 10));
    }
  }
});

test('the pruned fuzzy walk finds what comparing every term does', () => {
  const letters = ['a', 'b', 'c', 'é', '語', '𝒜'];
  const randomWord = (alphabet: number) =>
    Array.from({ length: 1 + below(7) }, () => letters[below(alphabet)]).join('');
  const words = Array.from({ length: 2500 }, () => randomWord(6));
  const dictionary = IndexReader.open(indexOf([words.slice(0, 2000).join(' '), words.slice(2000).join(' ')], 1));
  const distance = (a: string, b: string) => {
    let row = Array.from({ length: b.length + 1 }, (_, i) => i);
    for (let i = 0; i < a.length; i++) {
      const nextRow = [i + 1];
      for (let j = 0; j < b.length; j++)
        nextRow.push(Math.min(row[j + 1] + 1, nextRow[j] + 1, row[j] + +(a[i] !== b[j])));
      row = nextRow;
    }
    return row[b.length];
  };
  for (let round = 0; round < 30; round++) {
    const [text, minimum, prefix] = [randomWord(5), [0, 0.25, 0.5, 0.75][below(4)], below(3)];
    const isAlike = (each: string) =>
      each.startsWith(text.slice(0, prefix)) && 1 - distance(text, each) / Math.min(text.length, each.length) > minimum;
    const found: string[] = [];
    const terms = new FuzzyTermEnum(dictionary, new Term('body', text), minimum, prefix);
    for (; terms.term() !== null; terms.next()) found.push(terms.term()!.text());
    expect(found).toEqual([...new Set(words)].filter(isAlike).sort());
  }
});
