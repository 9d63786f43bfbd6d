import * as java from 'lucene-ts/compat';
import * as net from 'lucene-ts/compat/net3';
import { prepareClass } from '../../../Lucene/Util/prepareClass';
import { Catalogue } from '../../Examples/net-3.0.3';

const { Document, Field, IndexReader, IndexSearcher, IndexWriter, Sort, Term, TermQuery, Version } = net;

function indexOf(texts: string[], analyzer: net.Analyzer = new net.WhitespaceAnalyzer()) {
  const directory = new net.RAMDirectory();
  const writer = new IndexWriter(directory, analyzer, true, IndexWriter.MaxFieldLength.UNLIMITED);
  for (const text of texts) {
    const doc = new Document();
    doc.Add(new Field('body', text, Field.Store.YES, Field.Index.ANALYZED, Field.TermVector.WITH_POSITIONS));
    writer.AddDocument(doc);
  }
  writer.Dispose();
  return directory;
}

const TEXTS = ['red fox', 'red red red hen', 'blue fox jumps high'];
const red = () => new TermQuery(new Term('body', 'red'));
const hitsOf = (top) => top.scoreDocs.map((hit) => [hit.doc, hit.score]);

function termsOf(analyzer: net.Analyzer, text: string) {
  const stream = analyzer.ReusableTokenStream('body', new net.StringReader(text));
  const term = stream.AddAttribute(net.ITermAttribute);
  const terms: string[] = [];
  while (stream.IncrementToken()) terms.push(term.Term);
  return terms;
}

test('the example application', () => {
  const catalogue = new Catalogue();
  const part = { description: 'zinc plated', category: 'bolts', priceInCents: 10, stock: 5 };
  catalogue.Save([
    { ...part, sku: 'A', name: 'Hex bolt', size: 'M10', stock: 0, isPromoted: true },
    { ...part, sku: 'B', name: 'Bolt bolt bolt', size: 'M8', priceInCents: 90 },
    { ...part, sku: 'C', name: 'Old name', size: 'M4' },
  ]);
  catalogue.Save([
    { ...part, sku: 'C', name: 'Long carriage bolts with boxes', size: 'M8', isPromoted: true },
    { ...part, sku: 'D', name: 'Nut', description: 'fits any bolt in the range', category: 'nuts', size: 'M4' },
  ]);
  expect(catalogue.Search('BOLTS')).toEqual(['C', 'B', 'D', 'A']);
  expect(catalogue.Search('zinc bolt', 50)).toEqual(['C', 'A']);
  expect(catalogue.BySize('bolt')).toEqual(['D', 'C', 'B', 'A']);
  expect(Object.fromEntries(catalogue.CountCategories('bolt'))).toEqual({ bolts: 3, nuts: 1 });
  expect(catalogue.Complete('bo')).toEqual(['bolt', 'boxe']);
  catalogue.Dispose();
});

describe('one object, two spellings', () => {
  test('objects belong to the classes of both entries', () => {
    const query = new net.QueryParser(Version.LUCENE_30, 'body', new net.SimpleAnalyzer()).Parse('red^2');
    expect(query).toBeInstanceOf(net.TermQuery);
    expect(query).toBeInstanceOf(java.TermQuery);
    expect(red().constructor).toBe(java.TermQuery);
    expect(new net.WhitespaceTokenizer('a')).toBeInstanceOf(net.AttributeSource);
    expect(new net.WhitespaceTokenizer('a')).not.toBeInstanceOf(net.TokenFilter);
    query.Boost *= 2;
    expect([query.getBoost(), query.GetBoost(), query.ToString()]).toEqual([4, 4, 'body:red^4.0']);
  });

  test('a search gives what the Java spelling gives', () => {
    const directory = indexOf(TEXTS);
    const top = new IndexSearcher(directory, true).Search(red(), 10);
    const expected = new java.IndexSearcher(directory).search(new java.TermQuery(new java.Term('body', 'red')), 10);
    expect(top.ScoreDocs.map((hit) => [hit.Doc, hit.Score])).toEqual(hitsOf(expected));
    expect([top.TotalHits, top.MaxScore]).toEqual([2, expected.getMaxScore()]);
  });

  test('static properties and fields reach the class, and enums know their constants', () => {
    const before = java.BooleanQuery.getMaxClauseCount();
    net.BooleanQuery.MaxClauseCount = 7;
    expect(java.BooleanQuery.getMaxClauseCount()).toBe(7);
    net.BooleanQuery.SetMaxClauseCount(before);
    expect(net.Occur.Values()).toEqual(java.BooleanClause.Occur.values());
    expect(net.Search.Occur).toBe(net.BooleanClause.Occur);
    expect(net.FieldCache_Fields.DEFAULT).toBe(java.FieldCache.DEFAULT);
  });

  test('errors have their .NET class names', () => {
    expect(() => new Field('f', 'x', Field.Store.NO, Field.Index.NO)).toThrow(net.ArgumentException);
    expect(new net.IOException('disk full').Message).toBe('disk full');
  });

  test('a query is walked by an enumerator', () => {
    const query = new net.BooleanQuery();
    query.Add(red(), net.Occur.MUST);
    const clauses = query.GetEnumerator();
    expect([clauses.MoveNext(), clauses.Current.Occur, clauses.MoveNext()]).toEqual([true, net.Occur.MUST, false]);
    expect(() => clauses.Current).toThrow('MoveNext');
    expect([...query.GetEnumerator()]).toEqual(query.Clauses);
  });

  test('the Hits of 2.x', () => {
    const hits = new IndexSearcher(indexOf(TEXTS)).Search(red());
    const found: unknown[] = [];
    for (const each = hits.Iterator(); each.MoveNext();) found.push(each.Current.GetId());
    expect(found).toEqual([hits.Id(0), hits.Id(1)]);
    expect(hits.Length()).toBe(2);
    expect(() => hits.Iterator().Current).toThrow('MoveNext');
  });
});

describe('interfaces', () => {
  test("the engine's own implementations have the C# names", () => {
    const reader = IndexReader.Open(indexOf(TEXTS), true);
    const positions = reader.TermPositions(new Term('body', 'red'));
    expect([positions.SkipTo(1), positions.Doc, positions.Freq, positions.NextPosition()]).toEqual([true, 1, 3, 0]);
    positions.Dispose();
    const vector = reader.GetTermFreqVectors(0)[0];
    expect([vector.Field, vector.Size, vector.GetTerms()]).toEqual(['body', 2, ['fox', 'red']]);
    expect(vector instanceof net.TermPositionVector).toBe(true);
    expect([...vector.GetTermPositions(0)]).toEqual([1]);
    expect(net.ScoreDocComparator.INDEXORDER.SortType()).toBe(net.SortField.DOC);
  });

  test("a user's class or literal is called by the C# names", () => {
    const reader = IndexReader.Open(indexOf(['1', '22']), true);
    class LengthParser {
      ParseInt(term: string) {
        return term.length;
      }
    }
    expect([...net.FieldCache_Fields.DEFAULT.GetInts(reader, 'body', new LengthParser())]).toEqual([1, 2]);
    expect(reader.Document(0, { Accept: () => net.FieldSelectorResult.NO_LOAD }).GetFields()).toEqual([]);
    const byLength = new Sort(new net.SortField('body', { ParseInt: (term) => -term.length }));
    const top = new IndexSearcher(reader).Search(new net.MatchAllDocsQuery(), null, 2, byLength);
    expect(top.ScoreDocs.map((hit) => hit.Doc)).toEqual([1, 0]);
  });

  test('a field that hides the Java name is reported', () => {
    const selector = { accept: 3, Accept: () => net.FieldSelectorResult.LOAD };
    expect(() => IndexReader.Open(indexOf(TEXTS), true).Document(0, selector)).toThrow(/"accept".*rename it/);
  });
});

describe('overriding', () => {
  test('super calls pass through every level, in either spelling', () => {
    class Twice extends net.DefaultSimilarity {
      Tf(freq) {
        return 2 * super.Tf(freq);
      }
      StockCoord() {
        return super.Coord(1, 2);
      }
    }
    class JavaSpelled extends Twice {
      tf(freq) {
        return super.tf(freq) + 1;
      }
    }
    class Tenfold extends JavaSpelled {
      Tf(freq) {
        return 10 * super.Tf(freq);
      }
      Coord() {
        return 7;
      }
    }
    const last = new Tenfold();
    expect([last.Tf(4), last.tf(4), new JavaSpelled().Tf(4), new Twice().tf(4)]).toEqual([50, 50, 5, 4]);
    expect([last.StockCoord(), last.Coord(1, 2), last.coord(1, 2), new Twice().Coord(1, 2)]).toEqual([0.5, 7, 7, 0.5]);
    expect(new net.DefaultSimilarity().Tf(4)).toBe(2);
  });

  test('fast paths step aside for an override', () => {
    const directory = indexOf(TEXTS);
    class NetLinear extends net.DefaultSimilarity {
      Tf(freq) {
        return freq;
      }
    }
    class JavaLinear extends java.DefaultSimilarity {
      tf(freq) {
        return freq;
      }
    }
    const [actual, expected, stock] = [new NetLinear(), new JavaLinear(), new net.DefaultSimilarity()].map((each) => {
      const searcher = new IndexSearcher(directory, true);
      searcher.Similarity = each;
      return hitsOf(searcher.Search(red(), 10));
    });
    expect(actual).toEqual(expected);
    expect(actual).not.toEqual(stock);

    const seen: number[] = [];
    class Watching extends net.TotalHitCountCollector {
      Collect(doc) {
        seen.push(doc);
        super.Collect(doc);
      }
    }
    const collector = new Watching();
    new IndexSearcher(directory, true).Search(red(), collector);
    expect([seen, collector.TotalHits]).toEqual([[0, 1], 2]);

    class Shouting extends net.WhitespaceTokenizer {
      Normalize(c) {
        return super.Normalize(c) & ~32;
      }
    }
    class ShoutingAnalyzer extends net.StandardAnalyzer {
      TokenStream(_field, reader) {
        return new Shouting(reader);
      }
    }
    const reader = IndexReader.Open(indexOf(TEXTS, new ShoutingAnalyzer(Version.LUCENE_30)), true);
    expect(reader.DocFreq(new Term('body', 'RED'))).toBe(2);
  });

  test('a property is overridden by an accessor, by a 2.x method, or if abstract by a field', () => {
    class Doubled extends TermQuery {
      get Boost() {
        return 2 * super.Boost;
      }
    }
    class Tripled extends TermQuery {
      GetBoost() {
        return 3 * super.Boost;
      }
    }
    for (const [query, boost] of [
      [new Doubled(new Term('f', 'x')), 10],
      [new Tripled(new Term('f', 'x')), 15],
    ]) {
      query.Boost = 5;
      expect([query.Boost, query.GetBoost(), query.getBoost()]).toEqual([boost, boost, boost]);
    }
    class AnyOrder extends net.Collector {
      AcceptsDocsOutOfOrder = true;
    }
    expect(new AnyOrder().acceptsDocsOutOfOrder()).toBe(true);
  });

  test('Dispose(disposing) runs on every way of closing', () => {
    const calls: boolean[] = [];
    class Tracked extends net.SimpleAnalyzer {
      Dispose(disposing) {
        calls.push(disposing);
        super.Dispose(disposing);
      }
    }
    for (const name of ['Dispose', 'Close', 'close', Symbol.dispose]) {
      const analyzer = new Tracked();
      analyzer[name]();
      expect(() => termsOf(analyzer, 'a')).toThrow(net.AlreadyClosedException);
    }
    expect(calls).toEqual([true, true, true, true]);
  });

  test('overriding one overload leaves the others', () => {
    let resets = 0;
    class Counting extends net.WhitespaceTokenizer {
      Reset() {
        resets++;
        super.Reset();
      }
    }
    const tokenizer = new Counting('a');
    tokenizer.Reset(new net.StringReader('b'));
    tokenizer.IncrementToken();
    expect([tokenizer.GetAttribute(net.ITermAttribute).Term, resets]).toEqual(['b', 1]);
  });

  test('a stream of 2.x, which has only Next', () => {
    class Reversing extends net.TokenFilter {
      Next() {
        const token = this.input.Next();
        return token && new net.Token([...token.TermText()].reverse().join(''), token.StartOffset, token.EndOffset);
      }
    }
    class ReversingAnalyzer extends net.Analyzer {
      TokenStream(_field, reader) {
        return new Reversing(new net.WhitespaceTokenizer(reader));
      }
    }
    expect(termsOf(new ReversingAnalyzer(), 'red fox')).toEqual(['der', 'xof']);
  });

  test("a user's own query, weight, scorer and attribute", () => {
    class EvenScorer extends net.Scorer {
      #doc = -2;
      constructor(
        similarity,
        private readonly limit,
        private readonly value,
      ) {
        super(similarity);
      }
      DocID() {
        return Math.max(-1, this.#doc);
      }
      NextDoc() {
        return (this.#doc = this.#doc + 2 < this.limit ? this.#doc + 2 : net.DocIdSetIterator.NO_MORE_DOCS);
      }
      Score() {
        return this.value + this.#doc;
      }
    }
    class EvenQuery extends net.Query {
      ToString() {
        return 'even';
      }
      CreateWeight(searcher) {
        const query = this as net.Query;
        return new (class extends net.Weight {
          get Query() {
            return query;
          }
          get Value() {
            return 1;
          }
          GetSumOfSquaredWeights() {
            return 1;
          }
          Normalize() {}
          Scorer(reader) {
            return new EvenScorer(searcher.Similarity, reader.MaxDoc, this.Value);
          }
        })();
      }
    }
    const query = new EvenQuery();
    expect(hitsOf(new IndexSearcher(indexOf(TEXTS), true).Search(query, 5))).toEqual([
      [2, 3],
      [0, 1],
    ]);
    expect(`${query}`).toBe('even');

    class CountAttribute extends net.Attribute {
      Count = 0;
      Clear() {
        this.Count = 0;
      }
    }
    const stream = new net.WhitespaceTokenizer('a');
    stream.AddAttribute(CountAttribute).Count = 3;
    stream.ClearAttributes();
    expect(stream.GetAttribute(CountAttribute).Count).toBe(0);
  });

  test('an object that is made without its constructor, as on a worker thread', () => {
    class Flat extends net.DefaultSimilarity {
      Tf() {
        return 1;
      }
    }
    prepareClass(Flat);
    expect(Object.create(Flat.prototype).tf(9)).toBe(1);
  });

  test('mistakes are named', () => {
    class AsInJava extends net.Collector {
      AcceptsDocsOutOfOrder() {
        return true;
      }
    }
    expect(() => new AsInJava()).toThrow('write it as get AcceptsDocsOutOfOrder()');
    class Empty extends net.Collector {}
    expect(() => new IndexSearcher(indexOf(TEXTS), true).Search(red(), new Empty())).toThrow(
      /Empty must implement [AS]/,
    );
  });
});
