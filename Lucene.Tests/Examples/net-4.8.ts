// A help desk's ticket search, as a Lucene.NET 4.8 program would write it. Only the syntax has changed from C#.
import {
  Analyzer,
  type AtomicReaderContext,
  BM25Similarity,
  BooleanQuery,
  CustomScoreProvider,
  CustomScoreQuery,
  Document,
  Field,
  FieldCache,
  FieldComparer,
  FieldComparerSource,
  ICharTermAttribute,
  type ICollector,
  type IndexSearcher,
  IndexWriter,
  IndexWriterConfig,
  Int32Field,
  Int64Field,
  LowerCaseFilter,
  LuceneVersion,
  MultiFields,
  NumericRangeQuery,
  Occur,
  OpenMode,
  Operator,
  type Query,
  QueryParser,
  RAMDirectory,
  type Scorer,
  SearcherManager,
  Sort,
  SortField,
  SortFieldType,
  StandardTokenizer,
  StringField,
  Term,
  TextField,
  TokenFilter,
  type TokenStream,
  TokenStreamComponents,
  type TopDocs,
} from 'lucene-ts/compat/net4';

const MatchVersion = LuceneVersion.LUCENE_48;

export interface Ticket {
  id: string;
  text: string;
  team: number;
  severity: number;
  votes: number;
  /** `DateTime.Ticks`, which is beyond 2^53. */
  openedTicks: bigint;
}

/** Spells out the help desk's abbreviations. */
class JargonFilter extends TokenFilter {
  private static readonly Words = new Map([
    ['pwd', 'password'],
    ['acct', 'account'],
  ]);

  private readonly termAtt: ICharTermAttribute;

  constructor(input: TokenStream) {
    super(input);
    this.termAtt = this.AddAttribute(ICharTermAttribute);
  }

  override IncrementToken(): boolean {
    if (!this.m_input.IncrementToken()) return false;
    const word = JargonFilter.Words.get(this.termAtt.ToString());
    if (word !== undefined) this.termAtt.SetEmpty().Append(word);
    return true;
  }
}

class VotesProvider extends CustomScoreProvider {
  private readonly votes: FieldCache.Int32s;

  constructor(context: AtomicReaderContext) {
    super(context);
    this.votes = FieldCache.DEFAULT.GetInt32s(context.AtomicReader, 'votes', false);
  }

  override CustomScore(doc: number, subQueryScore: number): number {
    return subQueryScore * (1 + Math.log1p(this.votes.Get(doc)));
  }
}

/** Raises the tickets that many users have voted for. */
class PopularFirstQuery extends CustomScoreQuery {
  protected override GetCustomScoreProvider(context: AtomicReaderContext): CustomScoreProvider {
    return new VotesProvider(context);
  }
}

/** Orders tickets by how far their severity is from a wanted one. */
class ClosenessComparer extends FieldComparer<number> {
  private readonly values: number[] = [];
  private current = FieldCache.Int32s.EMPTY;
  private bottom = 0;
  private top = 0;

  constructor(
    private readonly field: string,
    private readonly wanted: number,
  ) {
    super();
  }

  private DistanceOf(doc: number): number {
    return Math.abs(this.current.Get(doc) - this.wanted);
  }

  override Compare(slot1: number, slot2: number): number {
    return this.values[slot1] - this.values[slot2];
  }

  override SetBottom(slot: number): void {
    this.bottom = this.values[slot];
  }

  override SetTopValue(value: number): void {
    this.top = value;
  }

  override CompareBottom(doc: number): number {
    return this.bottom - this.DistanceOf(doc);
  }

  override CompareTop(doc: number): number {
    return this.top - this.DistanceOf(doc);
  }

  override Copy(slot: number, doc: number): void {
    this.values[slot] = this.DistanceOf(doc);
  }

  override SetNextReader(context: AtomicReaderContext): FieldComparer<number> {
    this.current = FieldCache.DEFAULT.GetInt32s(context.AtomicReader, this.field, false);
    return this;
  }

  // C#'s indexer, `this[int slot]`.
  override GetValue(slot: number): number {
    return this.values[slot];
  }
}

class ClosenessComparerSource extends FieldComparerSource {
  constructor(private readonly wanted: number) {
    super();
  }

  override NewComparer(fieldName: string): FieldComparer {
    return new ClosenessComparer(fieldName, this.wanted);
  }
}

/** Finds each team's best score. */
class TeamCollector implements ICollector {
  readonly BestScores = new Map<number, number>();
  private teams = FieldCache.Int32s.EMPTY;
  private scorer: Scorer | null = null;

  SetScorer(scorer: Scorer): void {
    this.scorer = scorer;
  }

  SetNextReader(context: AtomicReaderContext): void {
    this.teams = FieldCache.DEFAULT.GetInt32s(context.AtomicReader, 'team', false);
  }

  Collect(doc: number): void {
    const team = this.teams.Get(doc);
    this.BestScores.set(team, Math.max(this.BestScores.get(team) ?? 0, this.scorer?.GetScore() ?? 0));
  }

  get AcceptsDocsOutOfOrder(): boolean {
    return true;
  }
}

export class HelpDesk {
  private readonly analyzer = Analyzer.NewAnonymous((_fieldName, reader) => {
    const source = new StandardTokenizer(MatchVersion, reader);
    return new TokenStreamComponents(source, new JargonFilter(new LowerCaseFilter(MatchVersion, source)));
  });

  private readonly directory = new RAMDirectory();
  private readonly writer: IndexWriter;
  private readonly searchers: SearcherManager;

  constructor() {
    const config = new IndexWriterConfig(MatchVersion, this.analyzer);
    config.OpenMode = OpenMode.CREATE;
    config.Similarity = new BM25Similarity();
    this.writer = new IndexWriter(this.directory, config);
    this.searchers = new SearcherManager(this.writer, true, null);
  }

  /** Adds a ticket or replaces it. Searches see it at once. */
  Save(ticket: Ticket): void {
    const doc = new Document();
    doc.Add(new StringField('id', ticket.id, Field.Store.YES));
    doc.Add(new TextField('text', ticket.text, Field.Store.NO));
    doc.Add(new Int32Field('team', ticket.team, Field.Store.NO));
    doc.Add(new Int64Field('opened', ticket.openedTicks, Field.Store.YES));
    doc.AddInt32Field('severity', ticket.severity, Field.Store.NO);
    doc.AddInt32Field('votes', ticket.votes, Field.Store.NO);
    this.writer.UpdateDocument(new Term('id', ticket.id), doc);
    this.searchers.MaybeRefresh();
  }

  /** The ids of the best matches of at least the given severity. */
  Search(text: string, minSeverity = 0): string[] {
    const query = new BooleanQuery();
    query.Add(new PopularFirstQuery(this.Parse(text)), Occur.MUST);
    query.Add(NumericRangeQuery.NewInt32Range('severity', minSeverity, null, true, true), Occur.MUST);
    return this.Use((searcher) => this.IdsOf(searcher, searcher.Search(query, 10)));
  }

  /** The ids of the matches that are nearest to a severity, the newest first. */
  Near(text: string, severity: number): string[] {
    const sort = new Sort(
      new SortField('severity', new ClosenessComparerSource(severity)),
      new SortField('opened', SortFieldType.INT64, true),
    );
    return this.Use((searcher) => this.IdsOf(searcher, searcher.Search(this.Parse(text), 10, sort)));
  }

  /** The teams that have seen such a problem, the most relevant first. */
  Route(text: string): number[] {
    const collector = new TeamCollector();
    this.Use((searcher) => searcher.Search(this.Parse(text), collector));
    return [...collector.BestScores].sort((a, b) => b[1] - a[1]).map(([team]) => team);
  }

  OpenedAt(id: string): bigint | null {
    return this.Use((searcher) => {
      const [hit] = searcher.Search(new QueryParser(MatchVersion, 'id', this.analyzer).Parse(id), 1).ScoreDocs;
      return hit === undefined ? null : (searcher.Doc(hit.Doc).GetField('opened')?.GetInt64Value() ?? null);
    });
  }

  /** The words that occur in at least `minTickets` tickets. */
  CommonWords(minTickets: number): string[] {
    return this.Use((searcher) => {
      const words: string[] = [];
      const terms = MultiFields.GetTerms(searcher.IndexReader, 'text')?.GetEnumerator();
      while (terms?.MoveNext()) if (terms.DocFreq >= minTickets) words.push(terms.Term.Utf8ToString());
      return words;
    });
  }

  Dispose(): void {
    this.searchers.Dispose();
    this.writer.Dispose();
    this.directory.Dispose();
  }

  private Parse(text: string): Query {
    const parser = new QueryParser(MatchVersion, 'text', this.analyzer);
    parser.DefaultOperator = Operator.AND;
    return parser.Parse(text);
  }

  private Use<T>(action: (searcher: IndexSearcher) => T): T {
    const searcher = this.searchers.Acquire();
    try {
      searcher.Similarity = new BM25Similarity();
      return action(searcher);
    } finally {
      this.searchers.Release(searcher);
    }
  }

  private IdsOf(searcher: IndexSearcher, topDocs: TopDocs): string[] {
    return topDocs.ScoreDocs.map((hit) => searcher.Doc(hit.Doc).Get('id') ?? '');
  }
}
