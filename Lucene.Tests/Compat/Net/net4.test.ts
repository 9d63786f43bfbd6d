import * as net3 from 'lucene-ts/compat/net3';
import * as net from 'lucene-ts/compat/net4';
import * as java from 'lucene-ts/compat/v4';
import { HelpDesk } from '../../Examples/net-4.8';

const { Field, Term, TermQuery } = net;
const VERSION = net.LuceneVersion.LUCENE_48;

function searcherOf(texts: string[]) {
  const config = new net.IndexWriterConfig(VERSION, new net.WhitespaceAnalyzer(VERSION));
  const writer = new net.IndexWriter(new net.RAMDirectory(), config);
  texts.forEach((text, i) => {
    const doc = new net.Document();
    doc.AddTextField('body', text, Field.Store.YES);
    doc.AddSingleField('price', 300.5 + i, Field.Store.YES);
    writer.AddDocument(doc);
  });
  return new net.IndexSearcher(writer.GetReader(true));
}

const TEXTS = ['red fox', 'red red red hen', 'blue fox jumps high'];
const red = () => new TermQuery(new Term('body', 'red'));
const hitsOf = (top) => top.scoreDocs.map((hit) => [hit.doc, hit.score]);

test('the example application', () => {
  const desk = new HelpDesk();
  const ticks = 638_000_000_000_000_001n;
  desk.Save({ id: 'a', text: 'PWD reset fails', team: 1, severity: 1, votes: 0, openedTicks: ticks });
  desk.Save({
    id: 'b',
    text: 'acct locked after three tries of the password',
    team: 2,
    severity: 4,
    votes: 90,
    openedTicks: ticks + 1n,
  });
  desk.Save({ id: 'c', text: 'password mail is never sent', team: 1, severity: 2, votes: 0, openedTicks: ticks + 2n });
  desk.Save({ id: 'd', text: 'printer jam', team: 3, severity: 3, votes: 9, openedTicks: ticks + 3n });
  expect(desk.Search('password')).toEqual(['b', 'a', 'c']);
  expect(desk.Search('pwd', 2)).toEqual(['b', 'c']);
  expect(desk.Near('password', 3)).toEqual(['c', 'b', 'a']);
  expect(desk.Route('password')).toEqual([1, 2]);
  expect(desk.OpenedAt('c')).toBe(ticks + 2n);
  expect(desk.CommonWords(2)).toEqual(['password']);
  desk.Dispose();
});

test('a search gives what the Java spelling gives', () => {
  const searcher = searcherOf(TEXTS);
  const expected = new java.IndexSearcher(searcher.IndexReader).search(
    new java.TermQuery(new java.Term('body', 'red')),
    9,
  );
  expect(searcher.Search(red(), 9).ScoreDocs.map((hit) => [hit.Doc, hit.Score])).toEqual(hitsOf(expected));
  const range = net.NumericRangeQuery.NewSingleRange('price', 301, null, true, true);
  expect(searcher.Search(range, 9).TotalHits).toBe(2);
  expect(net.SortFieldType.SINGLE).toBe(java.SortField.Type.FLOAT);
});

test('both .NET entries work on the classes that they share', () => {
  const old = new net3.WhitespaceTokenizer('ab');
  const oldTerm = old.AddAttribute(net3.ITermAttribute);
  const stream = new net.WhitespaceAnalyzer(VERSION).GetTokenStream('f', 'abc');
  const term = stream.AddAttribute(net.ICharTermAttribute);
  stream.Reset();
  expect([old.IncrementToken(), oldTerm.TermLength(), stream.IncrementToken(), term.Length]).toEqual([
    true,
    2,
    true,
    3,
  ]);
  expect([net3.DocIdSet.EMPTY_DOCIDSET.Iterator().DocID(), net.DocIdSetIterator.GetEmpty().DocID]).toEqual([-1, -1]);
});

test('field types have properties, and stored numbers convert', () => {
  const type = new net.FieldType();
  type.IsIndexed = true;
  type.NumericType = net.NumericType.INT64;
  expect([type.indexed(), type.IsStored, type.numericType()]).toEqual([true, false, java.FieldType.NumericType.LONG]);
  expect(type.DocValueType).toBe(net.DocValuesType.NONE);
  const doc = searcherOf(TEXTS).Doc(0);
  const [price, body] = [doc.GetField('price'), doc.GetField('body')];
  expect([price.GetSingleValue(), price.GetInt32Value(), price.GetInt64Value(), price.GetByteValue()]).toEqual([
    300.5,
    300,
    300n,
    44,
  ]);
  expect([body.GetInt32Value(), body.GetInt32ValueOrDefault(), body.GetStringValue()]).toEqual([null, 0, 'red fox']);
  expect([price.NumericType, body.NumericType]).toEqual([net.NumericFieldType.SINGLE, net.NumericFieldType.NONE]);
  expect(doc.Fields.map((field) => field.Name)).toEqual(['body', 'price']);
});

test('MoveNext is called and overridden', () => {
  const terms = searcherOf(TEXTS).IndexReader.Leaves[0].AtomicReader.GetTerms('body');
  class ShortTerms extends net.FilterAtomicReader.FilterTermsEnum {
    MoveNext() {
      while (super.MoveNext()) if (this.Term.Length === 3) return true;
      return false;
    }
  }
  const [byNet, byJava] = [new ShortTerms(terms.GetEnumerator()), new ShortTerms(terms.GetEnumerator())];
  const found: string[] = [];
  while (byNet.MoveNext()) found.push(byNet.Current.Term.Utf8ToString(), byJava.next().utf8ToString());
  expect([found, byJava.next()]).toEqual([['fox', 'fox', 'hen', 'hen', 'red', 'red'], null]);

  const each = terms.GetEnumerator();
  each.SeekExact(new net.BytesRef('red'));
  const docs = each.Docs(null, null, net.DocsFlags.FREQS);
  expect([docs.Advance(1), docs.DocID, docs.Freq]).toEqual([1, 1, 3]);
});

test('NewAnonymous', () => {
  const searcher = searcherOf(TEXTS);
  const filter = net.Filter.NewAnonymous((context, acceptDocs) => {
    const bits = new net.FixedBitSet(context.Reader.MaxDoc);
    for (let doc = 1; doc < bits.Length; doc++) if (acceptDocs?.Get(doc) ?? true) bits.Set(doc);
    return net.DocIdSet.NewAnonymous(() => bits.GetIterator());
  });
  const seen: number[] = [];
  const collector = net.Collector.NewAnonymous(
    () => {},
    (doc) => seen.push(doc),
    () => {},
    () => false,
  );
  searcher.Search(new net.MatchAllDocsQuery(), filter, collector);
  expect(seen).toEqual([1, 2]);
  const javaBits = { get: (doc) => doc === 2, length: () => 3 };
  expect(filter.getDocIdSet(searcher.IndexReader.Leaves[0], javaBits).iterator().nextDoc()).toBe(2);

  const cacheable = net.DocIdSet.NewAnonymous(
    () => null,
    () => true,
  );
  const random = net.DocIdSet.NewAnonymous(
    () => null,
    () => ({ Get: () => true, Length: 7 }),
  );
  expect([cacheable.IsCacheable, cacheable.Bits, random.IsCacheable, random.bits().length()]).toEqual([
    true,
    null,
    false,
    7,
  ]);

  const analyzer = net.Analyzer.NewAnonymous(
    (_field, reader) => new net.TokenStreamComponents(new net.KeywordTokenizer(reader)),
    (field) => new net.StringReader(field),
    net.Analyzer.PER_FIELD_REUSE_STRATEGY,
  );
  expect(new net.QueryParser(VERSION, 'title', analyzer).Parse('x').ToString()).toBe('title:title');
  expect(analyzer.Strategy).toBe(java.Analyzer.PER_FIELD_REUSE_STRATEGY);
});

test('fast paths step aside for an override', () => {
  class NetLinear extends net.DefaultSimilarity {
    Tf(freq) {
      return super.Tf(freq) ** 2;
    }
  }
  class JavaLinear extends java.DefaultSimilarity {
    tf(freq) {
      return super.tf(freq) ** 2;
    }
  }
  const searcher = searcherOf(TEXTS);
  const [actual, expected, stock] = [new NetLinear(), new JavaLinear(), new net.DefaultSimilarity()].map((each) => {
    searcher.Similarity = each;
    return hitsOf(searcher.Search(red(), 10));
  });
  expect(actual).toEqual(expected);
  expect(actual).not.toEqual(stock);
});

test('an ICollector nests in a stock collector, and a value source is overridden', () => {
  const scores: number[] = [];
  class Recording {
    SetScorer(scorer) {
      this.scorer = scorer;
    }
    SetNextReader() {}
    Collect() {
      scores.push(this.scorer.GetScore());
    }
    AcceptsDocsOutOfOrder = false;
  }
  class Squares extends net.ValueSource {
    GetValues() {
      return new (class extends net.FunctionValues {
        SingleVal(doc) {
          return doc * doc;
        }
      })();
    }
    GetDescription() {
      return 'squares';
    }
  }
  const top = net.TopScoreDocCollector.Create(1, true);
  const query = new net.FunctionQuery(new Squares());
  searcherOf(TEXTS).Search(query, net.MultiCollector.Wrap(new Recording(), top));
  expect([scores, top.GetTopDocs().ScoreDocs[0].Doc, query.ToString()]).toEqual([[0, 1, 4], 2, 'squares']);
});

test('highlighting, suggesting and grouping', () => {
  const analyzer = new net.WhitespaceAnalyzer(VERSION);
  const formatter = { HighlightTerm: (text, group) => (group.TotalScore > 0 ? `[${text}]` : text) };
  const highlighter = new net.Highlighter(formatter, new net.QueryScorer(red()));
  expect(highlighter.GetBestFragment(analyzer, 'body', 'a red fox')).toBe('a [red] fox');

  class Cities {
    #left = ['Paris', 'Parma', 'Rome'];
    Weight = 0;
    Payload = null;
    HasPayloads = false;
    Contexts = null;
    HasContexts = false;
    MoveNext() {
      this.Current = new net.BytesRef(this.#left[this.Weight++] ?? '');
      return this.Weight <= this.#left.length;
    }
  }
  const suggester = new net.AnalyzingInfixSuggester(VERSION, new net.RAMDirectory(), analyzer);
  suggester.Build(new Cities());
  expect(suggester.DoLookup('Par', false, 5).map((result) => result.Key)).toEqual(['Parma', 'Paris']);

  const groups = new net.GroupingSearch('body').Search(searcherOf(['a', 'b', 'a']), new net.MatchAllDocsQuery(), 0, 5);
  expect(groups.Groups.map((group) => [group.GroupValue.Utf8ToString(), group.TotalHits])).toEqual([
    ['a', 2],
    ['b', 1],
  ]);
});
