// A parts catalogue, as a Lucene.NET 3.0.3 program would search it. Only the syntax has changed from C#.
import {
  Analyzer,
  BooleanQuery,
  Collector,
  CustomScoreProvider,
  CustomScoreQuery,
  DefaultSimilarity,
  type Directory,
  Document,
  Field,
  FieldCache_Fields,
  FieldComparator,
  FieldComparatorSource,
  type IndexReader,
  IndexSearcher,
  IndexWriter,
  ITermAttribute,
  LowerCaseFilter,
  MultiFieldQueryParser,
  NumericField,
  NumericRangeQuery,
  Occur,
  type Query,
  QueryParser,
  RAMDirectory,
  type Scorer,
  Sort,
  SortField,
  StandardTokenizer,
  Term,
  type TextReader,
  TokenFilter,
  type TokenStream,
  type TopDocs,
  Version,
} from 'lucene-ts/compat/net3';

export interface Part {
  sku: string;
  name: string;
  description: string;
  category: string;
  size: string;
  priceInCents: number;
  stock: number;
  isPromoted?: boolean;
}

/** Makes "bolts" find "bolt". */
class SingularFilter extends TokenFilter {
  private readonly termAtt: ITermAttribute;

  constructor(input: TokenStream) {
    super(input);
    this.termAtt = this.AddAttribute(ITermAttribute);
  }

  override IncrementToken(): boolean {
    if (!this.input.IncrementToken()) return false;
    if (/[^s]s$/.test(this.termAtt.Term)) this.termAtt.SetTermLength(this.termAtt.TermLength() - 1);
    return true;
  }
}

class PartAnalyzer extends Analyzer {
  override TokenStream(_fieldName: string, reader: TextReader): TokenStream {
    return new SingularFilter(new LowerCaseFilter(new StandardTokenizer(Version.LUCENE_30, reader)));
  }
}

/** Saying a word twice does not make a part more relevant, and a long name does not make it less so. */
class CatalogueSimilarity extends DefaultSimilarity {
  override Tf(freq: number): number {
    return freq > 0 ? 1 : 0;
  }

  override LengthNorm(fieldName: string, numTerms: number): number {
    return fieldName === 'name' ? 1 : super.LengthNorm(fieldName, numTerms);
  }
}

class StockScoreProvider extends CustomScoreProvider {
  private readonly stock: Int32Array;

  constructor(reader: IndexReader) {
    super(reader);
    this.stock = FieldCache_Fields.DEFAULT.GetInts(reader, 'stock');
  }

  override CustomScore(doc: number, subQueryScore: number): number {
    return this.stock[doc] > 0 ? subQueryScore : subQueryScore / 100;
  }
}

/** Sinks the parts that are sold out. */
class InStockFirstQuery extends CustomScoreQuery {
  protected override GetCustomScoreProvider(reader: IndexReader): CustomScoreProvider {
    return new StockScoreProvider(reader);
  }
}

/** Orders thread sizes by their number: M4, M8, M10. */
class ThreadSizeComparator extends FieldComparator<number> {
  private readonly values: number[] = [];
  private sizes: (string | null)[] = [];
  private bottom = 0;

  constructor(private readonly field: string) {
    super();
  }

  private SizeOf(doc: number): number {
    return Number(this.sizes[doc]?.slice(1) ?? 0);
  }

  override Compare(slot1: number, slot2: number): number {
    return this.values[slot1] - this.values[slot2];
  }

  override SetBottom(slot: number): void {
    this.bottom = this.values[slot];
  }

  override CompareBottom(doc: number): number {
    return this.bottom - this.SizeOf(doc);
  }

  override Copy(slot: number, doc: number): void {
    this.values[slot] = this.SizeOf(doc);
  }

  override SetNextReader(reader: IndexReader): void {
    this.sizes = FieldCache_Fields.DEFAULT.GetStrings(reader, this.field);
  }

  // C#'s indexer, `this[int slot]`.
  override Value(slot: number): number {
    return this.values[slot];
  }
}

class ThreadSizeComparatorSource extends FieldComparatorSource {
  override NewComparator(fieldName: string): FieldComparator {
    return new ThreadSizeComparator(fieldName);
  }
}

class CategoryCollector extends Collector {
  readonly Counts = new Map<string, number>();
  private categories: (string | null)[] = [];

  override SetScorer(_scorer: Scorer): void {}

  override SetNextReader(reader: IndexReader): void {
    this.categories = FieldCache_Fields.DEFAULT.GetStrings(reader, 'category');
  }

  override Collect(doc: number): void {
    const category = this.categories[doc] ?? 'other';
    this.Counts.set(category, (this.Counts.get(category) ?? 0) + 1);
  }

  override get AcceptsDocsOutOfOrder(): boolean {
    return true;
  }
}

export class Catalogue {
  private readonly directory: Directory = new RAMDirectory();
  private readonly analyzer = new PartAnalyzer();

  /** Adds the parts, in place of any with the same SKU. */
  Save(parts: Part[]): void {
    using writer = new IndexWriter(this.directory, this.analyzer, IndexWriter.MaxFieldLength.UNLIMITED);
    writer.SetSimilarity(new CatalogueSimilarity());
    for (const part of parts) {
      const doc = new Document();
      doc.Add(new Field('sku', part.sku, Field.Store.YES, Field.Index.NOT_ANALYZED));
      doc.Add(new Field('name', part.name, Field.Store.YES, Field.Index.ANALYZED));
      doc.Add(new Field('description', part.description, Field.Store.NO, Field.Index.ANALYZED));
      doc.Add(new Field('category', part.category, Field.Store.NO, Field.Index.NOT_ANALYZED_NO_NORMS));
      doc.Add(new Field('size', part.size, Field.Store.NO, Field.Index.NOT_ANALYZED_NO_NORMS));
      doc.Add(new NumericField('price').SetIntValue(part.priceInCents));
      doc.Add(new NumericField('stock').SetIntValue(part.stock));
      if (part.isPromoted) doc.Boost = 2;
      writer.UpdateDocument(new Term('sku', part.sku), doc);
    }
  }

  /** The SKUs of the best matches that cost at most `maxPrice`. */
  Search(text: string, maxPrice: number | null = null): string[] {
    const query = new BooleanQuery();
    query.Add(new InStockFirstQuery(this.Parse(text)), Occur.MUST);
    query.Add(NumericRangeQuery.NewIntRange('price', null, maxPrice, true, true), Occur.MUST);
    using searcher = this.OpenSearcher();
    return this.SkusOf(searcher, searcher.Search(query, 10));
  }

  /** The SKUs of the matches, by thread size and then by price. */
  BySize(text: string): string[] {
    const sort = new Sort(
      new SortField('size', new ThreadSizeComparatorSource()),
      new SortField('price', SortField.INT),
    );
    using searcher = this.OpenSearcher();
    return this.SkusOf(searcher, searcher.Search(this.Parse(text), null, 10, sort));
  }

  CountCategories(text: string): Map<string, number> {
    const collector = new CategoryCollector();
    using searcher = this.OpenSearcher();
    searcher.Search(this.Parse(text), collector);
    return collector.Counts;
  }

  /** The words of part names that start with `prefix`. */
  Complete(prefix: string): string[] {
    using searcher = this.OpenSearcher();
    using terms = searcher.IndexReader.Terms(new Term('name', prefix));
    const words: string[] = [];
    for (let term = terms.Term; term?.Field === 'name' && term.Text.startsWith(prefix); term = terms.Term) {
      words.push(term.Text);
      if (!terms.Next()) break;
    }
    return words;
  }

  Dispose(): void {
    this.analyzer.Dispose();
    this.directory.Dispose();
  }

  private Parse(text: string): Query {
    const parser = new MultiFieldQueryParser(Version.LUCENE_30, ['name', 'description'], this.analyzer);
    parser.DefaultOperator = QueryParser.Operator.AND;
    return parser.Parse(text);
  }

  private OpenSearcher(): IndexSearcher {
    const searcher = new IndexSearcher(this.directory, true);
    searcher.Similarity = new CatalogueSimilarity();
    return searcher;
  }

  private SkusOf(searcher: IndexSearcher, topDocs: TopDocs): string[] {
    return topDocs.ScoreDocs.map((hit) => searcher.Doc(hit.Doc).Get('sku') ?? '');
  }
}
