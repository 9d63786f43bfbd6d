// A news site's search, as a Lucene 3.6 program would write it. Only the syntax has changed from Java.
import {
  ASCIIFoldingFilter,
  CharTermAttribute,
  Collector,
  CustomScoreProvider,
  CustomScoreQuery,
  type Directory,
  Document,
  Field,
  FieldCache,
  FieldComparator,
  FieldComparatorSource,
  FilteringTokenFilter,
  type IndexReader,
  type IndexSearcher,
  IndexWriter,
  IndexWriterConfig,
  LowerCaseFilter,
  NumericField,
  NumericRangeFilter,
  PorterStemFilter,
  type Query,
  QueryParser,
  type Reader,
  ReusableAnalyzerBase,
  type Scorer,
  SearcherManager,
  Sort,
  SortField,
  StandardTokenizer,
  Term,
  type TokenStream,
  TokenStreamComponents,
  type TopDocs,
  Version,
} from 'lucene-ts/compat';

export interface Article {
  id: string;
  section: string;
  day: number;
  headline: string;
  text: string;
}

const VERSION = Version.LUCENE_36;
const SECTIONS = ['world', 'business', 'sport'];

class NoBareNumbers extends FilteringTokenFilter {
  private readonly term = this.addAttribute(CharTermAttribute);

  constructor(input: TokenStream) {
    super(true, input);
  }

  protected accept(): boolean {
    return !/^\d+$/.test(this.term.toString());
  }
}

class NewsAnalyzer extends ReusableAnalyzerBase {
  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const source = new StandardTokenizer(VERSION, reader);
    const words = new NoBareNumbers(new ASCIIFoldingFilter(new LowerCaseFilter(VERSION, source)));
    return new TokenStreamComponents(source, new PorterStemFilter(words));
  }
}

/** Halves the score for each week of age. */
class FreshQuery extends CustomScoreQuery {
  constructor(
    query: Query,
    private readonly today: number,
  ) {
    super(query);
  }

  protected override getCustomScoreProvider(reader: IndexReader): CustomScoreProvider {
    const days = FieldCache.DEFAULT.getInts(reader, 'day');
    const today = this.today;
    return new (class extends CustomScoreProvider {
      override customScore(doc: number, subQueryScore: number): number {
        return subQueryScore * 0.5 ** ((today - days[doc]) / 7);
      }
    })(reader);
  }
}

/** Sorts sections as the paper prints them. */
class SectionComparator extends FieldComparator<number> {
  private readonly values: number[] = [];
  private sections: (string | null)[] = [];
  private bottom = 0;

  constructor(private readonly field: string) {
    super();
  }

  compare(slot1: number, slot2: number): number {
    return this.values[slot1] - this.values[slot2];
  }

  setBottom(slot: number): void {
    this.bottom = this.values[slot];
  }

  compareBottom(doc: number): number {
    return this.bottom - this.rankOf(doc);
  }

  copy(slot: number, doc: number): void {
    this.values[slot] = this.rankOf(doc);
  }

  setNextReader(reader: IndexReader): void {
    this.sections = FieldCache.DEFAULT.getStrings(reader, this.field);
  }

  value(slot: number): number {
    return this.values[slot];
  }

  private rankOf(doc: number): number {
    return SECTIONS.indexOf(this.sections[doc] ?? '');
  }
}

class SectionOrder extends FieldComparatorSource {
  newComparator(fieldName: string): FieldComparator<number> {
    return new SectionComparator(fieldName);
  }
}

class WeeklyCounter extends Collector {
  readonly counts = new Map<number, number>();
  private days: Int32Array = new Int32Array(0);

  setScorer(_scorer: Scorer): void {}

  setNextReader(reader: IndexReader): void {
    this.days = FieldCache.DEFAULT.getInts(reader, 'day');
  }

  collect(doc: number): void {
    const week = Math.floor(this.days[doc] / 7);
    this.counts.set(week, (this.counts.get(week) ?? 0) + 1);
  }

  acceptsDocsOutOfOrder(): boolean {
    return true;
  }
}

export class NewsSearch {
  private readonly analyzer = new NewsAnalyzer();
  private readonly writer: IndexWriter;
  private readonly searchers: SearcherManager;

  constructor(directory: Directory) {
    this.writer = new IndexWriter(directory, new IndexWriterConfig(VERSION, this.analyzer).setRAMBufferSizeMB(48));
    this.searchers = new SearcherManager(this.writer, true, null);
  }

  publish(article: Article): void {
    const doc = new Document();
    const headline = new Field('text', article.headline, Field.Store.YES, Field.Index.ANALYZED);
    headline.setBoost(2);
    doc.add(headline);
    doc.add(new Field('text', article.text, Field.Store.NO, Field.Index.ANALYZED));
    doc.add(new Field('id', article.id, Field.Store.YES, Field.Index.NOT_ANALYZED_NO_NORMS));
    doc.add(new Field('section', article.section, Field.Store.NO, Field.Index.NOT_ANALYZED_NO_NORMS));
    doc.add(new NumericField('day').setIntValue(article.day));
    this.writer.updateDocument(new Term('id', article.id), doc);
    this.searchers.maybeRefresh();
  }

  /** The best matches, with the fresh ahead. */
  latest(text: string, today: number): string[] {
    return this.ids((searcher) => searcher.search(new FreshQuery(this.parse(text), today), 10));
  }

  /** The matches since a day, by section and then the newest first. */
  digest(text: string, since: number): string[] {
    const recent = NumericRangeFilter.newIntRange('day', since, null, true, true);
    const sort = new Sort(new SortField('section', new SectionOrder()), new SortField('day', SortField.INT, true));
    return this.ids((searcher) => searcher.search(this.parse(text), recent, 10, sort));
  }

  perWeek(text: string): Map<number, number> {
    const counter = new WeeklyCounter();
    this.withSearcher((searcher) => searcher.search(this.parse(text), counter));
    return counter.counts;
  }

  close(): void {
    this.searchers.close();
    this.writer.close();
  }

  private parse(text: string): Query {
    return new QueryParser(VERSION, 'text', this.analyzer).parse(text);
  }

  private ids(search: (searcher: IndexSearcher) => TopDocs): string[] {
    return this.withSearcher((searcher) =>
      search(searcher).scoreDocs.map((hit) => searcher.doc(hit.doc).get('id') ?? ''),
    );
  }

  private withSearcher<T>(action: (searcher: IndexSearcher) => T): T {
    const searcher = this.searchers.acquire();
    try {
      return action(searcher);
    } finally {
      this.searchers.release(searcher);
    }
  }
}
