// A job board, as a Lucene 4.10 program would write it. Only the syntax has changed from Java.
import {
  Analyzer,
  type AtomicReaderContext,
  BM25Similarity,
  BoostedQuery,
  BytesRef,
  CharTermAttribute,
  Collector,
  ControlledRealTimeReopenThread,
  type Directory,
  Document,
  DocValues,
  DoubleDocValuesField,
  Field,
  FieldCache,
  FieldComparator,
  FieldComparatorSource,
  type IndexReader,
  IndexSearcher,
  IndexWriter,
  IndexWriterConfig,
  IntField,
  IntFieldSource,
  LowerCaseFilter,
  NumericDocValuesField,
  NumericRangeQuery,
  type Query,
  QueryParser,
  type Reader,
  ReciprocalFloatFunction,
  type Scorer,
  SearcherFactory,
  SearcherManager,
  Sort,
  type SortedSetDocValues,
  SortedSetDocValuesField,
  SortField,
  StringField,
  Term,
  TextField,
  TokenFilter,
  TokenStreamComponents,
  type TopDocs,
  TrackingIndexWriter,
  Version,
  WhitespaceTokenizer,
} from 'lucene-ts/compat/v4';

export interface Job {
  id: string;
  text: string;
  skills: string[];
  salary: number;
  daysOld: number;
  x: number;
  y: number;
}

const SPELLINGS = new Map([
  ['c#', 'csharp'],
  ['js', 'javascript'],
]);

/** Strips punctuation that ends a word, and gives each technology one spelling. */
class SpellingFilter extends TokenFilter {
  private readonly term = this.addAttribute(CharTermAttribute);

  incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    const word = this.term.toString().replace(/[.,]$/, '');
    this.term.setEmpty().append(SPELLINGS.get(word) ?? word);
    return true;
  }
}

class JobAnalyzer extends Analyzer {
  protected createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const source = new WhitespaceTokenizer(reader);
    return new TokenStreamComponents(source, new SpellingFilter(new LowerCaseFilter(source)));
  }
}

/** Reads `salary:[50 TO 80]` as numbers. */
class JobParser extends QueryParser {
  protected override getRangeQuery(
    field: string,
    low: string | null,
    high: string | null,
    withLow: boolean,
    withHigh: boolean,
  ): Query | null {
    if (field !== 'salary') return super.getRangeQuery(field, low, high, withLow, withHigh);
    return NumericRangeQuery.newIntRange(
      field,
      low === null ? null : Number(low),
      high === null ? null : Number(high),
      withLow,
      withHigh,
    );
  }
}

class DistanceComparator extends FieldComparator<number> {
  private readonly distances: number[] = [];
  private xs = FieldCache.Doubles.EMPTY;
  private ys = FieldCache.Doubles.EMPTY;
  private bottom = 0;
  private top = 0;

  constructor(
    private readonly x: number,
    private readonly y: number,
  ) {
    super();
  }

  setNextReader(context: AtomicReaderContext): FieldComparator<number> {
    this.xs = FieldCache.DEFAULT.getDoubles(context.reader(), 'x', false);
    this.ys = FieldCache.DEFAULT.getDoubles(context.reader(), 'y', false);
    return this;
  }

  compare(slot1: number, slot2: number): number {
    return this.distances[slot1] - this.distances[slot2];
  }

  setBottom(slot: number): void {
    this.bottom = this.distances[slot];
  }

  setTopValue(value: number): void {
    this.top = value;
  }

  compareBottom(doc: number): number {
    return this.bottom - this.distance(doc);
  }

  compareTop(doc: number): number {
    return this.top - this.distance(doc);
  }

  copy(slot: number, doc: number): void {
    this.distances[slot] = this.distance(doc);
  }

  value(slot: number): number {
    return this.distances[slot];
  }

  private distance(doc: number): number {
    return Math.hypot(this.xs.get(doc) - this.x, this.ys.get(doc) - this.y);
  }
}

class NearestFirst extends FieldComparatorSource {
  constructor(
    private readonly x: number,
    private readonly y: number,
  ) {
    super();
  }

  newComparator(): FieldComparator<number> {
    return new DistanceComparator(this.x, this.y);
  }
}

class SkillCounter extends Collector {
  readonly counts = new Map<string, number>();
  private skills!: SortedSetDocValues;

  setScorer(_scorer: Scorer): void {}

  setNextReader(context: AtomicReaderContext): void {
    this.skills = DocValues.getSortedSet(context.reader(), 'skill');
  }

  collect(doc: number): void {
    this.skills.setDocument(doc);
    for (let ord = this.skills.nextOrd(); ord >= 0; ord = this.skills.nextOrd()) {
      const skill = this.skills.lookupOrd(ord).utf8ToString();
      this.counts.set(skill, (this.counts.get(skill) ?? 0) + 1);
    }
  }

  acceptsDocsOutOfOrder(): boolean {
    return true;
  }
}

class BM25Searchers extends SearcherFactory {
  override newSearcher(reader: IndexReader): IndexSearcher {
    const searcher = new IndexSearcher(reader);
    searcher.setSimilarity(new BM25Similarity());
    return searcher;
  }
}

export class JobBoard {
  private readonly analyzer = new JobAnalyzer();
  private readonly writer: TrackingIndexWriter;
  private readonly searchers: SearcherManager;
  private readonly reopener: ControlledRealTimeReopenThread<IndexSearcher>;

  constructor(directory: Directory) {
    const config = new IndexWriterConfig(Version.LUCENE_4_10_4, this.analyzer).setSimilarity(new BM25Similarity());
    this.writer = new TrackingIndexWriter(new IndexWriter(directory, config));
    this.searchers = new SearcherManager(this.writer.getIndexWriter(), true, new BM25Searchers());
    this.reopener = new ControlledRealTimeReopenThread(this.writer, this.searchers, 5, 0.025);
    this.reopener.start();
  }

  /** Adds or replaces a job, and returns once searches find it. */
  post(job: Job): void {
    const doc = new Document();
    doc.add(new StringField('id', job.id, Field.Store.YES));
    doc.add(new TextField('text', job.text, Field.Store.NO));
    doc.add(new IntField('salary', job.salary, Field.Store.YES));
    doc.add(new NumericDocValuesField('daysOld', job.daysOld));
    doc.add(new DoubleDocValuesField('x', job.x));
    doc.add(new DoubleDocValuesField('y', job.y));
    for (const skill of job.skills) doc.add(new SortedSetDocValuesField('skill', new BytesRef(skill)));
    this.reopener.waitForGeneration(this.writer.updateDocument(new Term('id', job.id), doc));
  }

  /** Makes a job count as new, without indexing it again. */
  renew(id: string): void {
    this.writer.getIndexWriter().updateNumericDocValue(new Term('id', id), 'daysOld', 0);
    this.searchers.maybeRefreshBlocking();
  }

  /** The best matches, with the new ahead. */
  search(text: string): string[] {
    const freshness = new ReciprocalFloatFunction(new IntFieldSource('daysOld'), 1, 10, 10);
    return this.withSearcher((searcher) =>
      idsOf(searcher, searcher.search(new BoostedQuery(this.parse(text), freshness), 10)),
    );
  }

  /** The matches by distance from a place, in pages. */
  nearest(text: string, x: number, y: number, pageSize: number): string[][] {
    const sort = new Sort(new SortField('place', new NearestFirst(x, y)));
    return this.withSearcher((searcher) => {
      const pages: string[][] = [];
      let page: TopDocs = searcher.search(this.parse(text), pageSize, sort);
      while (page.scoreDocs.length > 0) {
        pages.push(idsOf(searcher, page));
        page = searcher.searchAfter(page.scoreDocs[page.scoreDocs.length - 1], this.parse(text), pageSize, sort);
      }
      return pages;
    });
  }

  skills(text: string): Map<string, number> {
    const counter = new SkillCounter();
    this.withSearcher((searcher) => searcher.search(this.parse(text), counter));
    return counter.counts;
  }

  close(): void {
    this.reopener.close();
    this.searchers.close();
    this.writer.getIndexWriter().close();
  }

  private parse(text: string): Query {
    return new JobParser('text', this.analyzer).parse(text);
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

function idsOf(searcher: IndexSearcher, hits: TopDocs): string[] {
  return hits.scoreDocs.map((hit) => searcher.doc(hit.doc).get('id') ?? '');
}
