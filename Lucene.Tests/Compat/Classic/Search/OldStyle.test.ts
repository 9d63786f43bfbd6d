// Classes as Lucene 1.4 to 2.4 had users write them, which 3.6 cannot record.
import {
  BitSet,
  BooleanClause,
  BooleanQuery,
  CachingWrapperFilter,
  ConstantScoreQuery,
  DateField,
  DateFilter,
  DefaultSimilarity,
  Explanation,
  Filter,
  FilterManager,
  IndexReader,
  IndexSearcher,
  MultiSearcher,
  PrefixFilter,
  Query,
  Scorer,
  Searcher,
  SimilarityDelegator,
  Term,
  Weight,
  Document,
  Field,
  IndexWriter,
  RAMDirectory,
  WhitespaceAnalyzer,
} from '../../../../Lucene.Compat/Classic';
import { indexOf, term } from './support';

const directory = indexOf(
  Array.from({ length: 30 }, (_, i) => (i % 2 === 0 ? 'heron reed' : 'reed')),
  10,
);
const searcher = new IndexSearcher(directory);
const idsOf = (hits) => [...hits].map((hit) => hit.getId());

class EveryFifthScorer extends Scorer {
  private current = -5;

  constructor(private readonly maxDoc: number) {
    super(null);
  }

  override doc() {
    return this.current;
  }

  override next() {
    return (this.current += 5) < this.maxDoc;
  }

  override skipTo(target: number) {
    while (this.next()) if (this.current >= target) return true;
    return false;
  }

  score() {
    return -1 - this.current;
  }
}

class EveryFifth extends Query {
  override createWeight(): Weight {
    return {
      getQuery: () => this,
      getValue: () => 1,
      sumOfSquaredWeights: () => 0,
      normalize() {},
      scorer: (reader: IndexReader) => new EveryFifthScorer(reader.maxDoc()),
      explain: () => new Explanation(),
    } as unknown as Weight;
  }

  toString() {
    return 'fifth';
  }
}

test('a scorer with next and skipTo works alone and as a clause, and may score below zero', () => {
  const top = searcher.search(new EveryFifth(), 9);
  expect(top.scoreDocs.map((hit) => [hit.doc, hit.score])).toEqual([
    [0, -1],
    [10, -1],
    [20, -1],
    [5, -6],
    [15, -6],
    [25, -6],
  ]);
  for (const [required, prohibited, count] of [
    [true, false, 3],
    [false, false, 15],
    [false, true, 12],
  ] as const) {
    const query = new BooleanQuery();
    query.add(term('heron'), true, false);
    query.add(new EveryFifth(), required, prohibited);
    expect(searcher.search(query).length()).toBe(count);
  }
});

test('a scorer inherits score(collector), and stock scorers answer to the old names', () => {
  const seen: number[][] = [];
  (new EveryFifthScorer(10) as Scorer).score({ collect: (doc, score) => seen.push([doc, score]) });
  expect(seen).toEqual([
    [0, -1],
    [5, -6],
  ]);
  const scorer = term('heron').weight(searcher).scorer(searcher.getIndexReader())!;
  expect([scorer.next(), scorer.doc(), scorer.skipTo(13), scorer.doc(), scorer.skipTo(29), scorer.next()]).toEqual([
    true,
    0,
    true,
    14,
    false,
    false,
  ]);
});

test('a filter with bits() gets the whole index once, also inside other classes', () => {
  const sizes: number[] = [];
  class Chosen extends Filter {
    override bits(reader: IndexReader) {
      sizes.push(reader.maxDoc());
      const bits = new BitSet(reader.maxDoc());
      for (const doc of [2, 3, 14, 28]) bits.set(doc);
      return bits;
    }
  }
  const cached = new CachingWrapperFilter(new Chosen());
  for (const filter of [new Chosen(), cached, cached])
    expect(idsOf(searcher.search(term('heron'), filter))).toEqual([2, 14, 28]);
  expect(idsOf(searcher.search(new ConstantScoreQuery(new Chosen())))).toEqual([2, 3, 14, 28]);
  expect(sizes).toEqual([30, 30, 30]);
  expect(new PrefixFilter(new Term('id', '2')).bits(searcher.getIndexReader()).cardinality()).toBe(11);
});

test('lengthNorm decides the norms, also through a delegator', () => {
  class Flat extends DefaultSimilarity {
    override lengthNorm() {
      return 0.25;
    }
  }
  class FlatDelegator extends SimilarityDelegator {
    override lengthNorm() {
      return 0.25;
    }
  }
  for (const similarity of [
    new Flat(),
    new SimilarityDelegator(new Flat()),
    new FlatDelegator(new DefaultSimilarity()),
  ]) {
    const index = new RAMDirectory();
    const writer = new IndexWriter(index, new WhitespaceAnalyzer(), true);
    writer.setSimilarity(similarity);
    const doc = new Document();
    doc.add(Field.Text('body', 'heron'));
    doc.setBoost(2);
    writer.addDocument(doc);
    writer.close();
    expect(DefaultSimilarity.decodeNorm(IndexReader.open(index).norms('body')![0])).toBe(0.5);
  }
});

test('a searcher of a user implements the forms with a Weight, and gets the rest', () => {
  class Forwarding extends Searcher {
    override search(query, ...rest): never {
      const target = query instanceof Query ? super.search.bind(this) : searcher.search.bind(searcher);
      return target(query, ...rest) as never;
    }
    docFreq = (wanted: Term) => searcher.docFreq(wanted);
    maxDoc = () => searcher.maxDoc();
    doc = (n: number) => searcher.doc(n);
    rewrite = (query: Query) => searcher.rewrite(query);
    close() {}
  }
  expect(new Forwarding().search(term('heron'), 3)).toEqual(searcher.search(term('heron'), 3));
  expect(new MultiSearcher(new Forwarding(), searcher).search(term('heron')).length()).toBe(30);
  expect(() => new Forwarding().explain(term('heron'), 0)).toThrow('Forwarding must implement explain');
});

test('DateFilter includes both ends', () => {
  const dated = new IndexSearcher(indexOf([1000, 2000, 3000].map((time) => `x ${DateField.timeToString(time)}`)));
  expect(idsOf(dated.search(term('x'), new DateFilter('body', new Date(1000), 2000)))).toEqual([0, 1]);
  expect(idsOf(dated.search(term('x'), DateFilter.Before('body', 1999)))).toEqual([0]);
});

test('FilterManager hands out one of equal filters, until it is evicted', () => {
  const manager = FilterManager.getInstance();
  const filterOf = (prefix: string) => new PrefixFilter(new Term('id', prefix));
  const first = manager.getFilter(filterOf('1'));
  expect(manager.getFilter(filterOf('1'))).toBe(first);
  manager.setCacheSize(1);
  manager.setCleanThreadSleepTime(0);
  manager.getFilter(filterOf('2'));
  expect(manager.getFilter(filterOf('1'))).not.toBe(first);
});

test('extractTerms keeps one of equal terms', () => {
  const query = new BooleanQuery();
  for (const word of ['a', 'b', 'a']) query.add(term(word), BooleanClause.Occur.SHOULD);
  const terms = new Set<Term>();
  query.extractTerms(terms);
  expect([...terms].map(String)).toEqual(['body:a', 'body:b']);
});
