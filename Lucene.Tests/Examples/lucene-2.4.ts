// A shop's catalogue, as a Lucene 2.4 program would write it. Only the syntax has changed from Java.
import {
  Analyzer,
  BooleanClause,
  BooleanQuery,
  CachingWrapperFilter,
  CustomScoreQuery,
  type Directory,
  Document,
  Field,
  FieldCache,
  FieldScoreQuery,
  HitCollector,
  IndexReader,
  IndexSearcher,
  IndexWriter,
  LowerCaseFilter,
  MultiFieldQueryParser,
  NumberTools,
  type Query,
  RangeFilter,
  type Reader,
  type ScoreDoc,
  type ScoreDocComparator,
  Sort,
  type SortComparatorSource,
  SortField,
  StandardTokenizer,
  Term,
  TermQuery,
  type Token,
  TokenFilter,
  type TokenStream,
  TopDocCollector,
} from 'lucene-ts/compat';

export interface Product {
  sku: string;
  name: string;
  description: string;
  category: string;
  cents: number;
  stars: number;
}

const SYNONYMS = new Map([
  ['sofa', 'couch'],
  ['lamp', 'light'],
]);

/** Puts a synonym at the position of its word. */
class SynonymFilter extends TokenFilter {
  private pending: Token | null = null;

  override next(reusableToken: Token): Token | null {
    const pending = this.pending;
    this.pending = null;
    if (pending !== null) return pending;
    const token = this.input.next(reusableToken);
    const synonym = token === null ? undefined : SYNONYMS.get(token.term());
    if (token !== null && synonym !== undefined) {
      this.pending = token.clone();
      this.pending.setTermBuffer(synonym);
      this.pending.setPositionIncrement(0);
    }
    return token;
  }
}

class CatalogueAnalyzer extends Analyzer {
  tokenStream(_fieldName: string, reader: Reader): TokenStream {
    return new SynonymFilter(new LowerCaseFilter(new StandardTokenizer(reader)));
  }
}

/** Each star adds a fifth to the score. */
class RatedQuery extends CustomScoreQuery {
  constructor(query: Query) {
    super(query, new FieldScoreQuery('stars', FieldScoreQuery.Type.FLOAT));
    this.setStrict(true);
  }

  override customScore(_doc: number, subQueryScore: number, valSrcScore: number): number {
    return subQueryScore * (1 + valSrcScore / 5);
  }
}

/** Sorts by how far the price is from a budget. */
class NearBudget implements SortComparatorSource {
  constructor(private readonly cents: number) {}

  newComparator(reader: IndexReader, fieldName: string): ScoreDocComparator {
    const prices = FieldCache.DEFAULT.getStrings(reader, fieldName);
    const distance = (hit: ScoreDoc): number =>
      Math.abs(Number(NumberTools.stringToLong(prices[hit.doc] ?? '')) - this.cents);
    return { compare: (a, b) => distance(a) - distance(b), sortValue: distance, sortType: () => SortField.CUSTOM };
  }
}

class CategoryCounter extends HitCollector {
  readonly counts = new Map<string | null, number>();
  private readonly index: FieldCache.StringIndex;

  constructor(reader: IndexReader) {
    super();
    this.index = FieldCache.DEFAULT.getStringIndex(reader, 'category');
  }

  collect(doc: number): void {
    const category = this.index.lookup[this.index.order[doc]];
    this.counts.set(category, (this.counts.get(category) ?? 0) + 1);
  }
}

export class Catalogue {
  private readonly analyzer = new CatalogueAnalyzer();
  private readonly writer: IndexWriter;
  private reader: IndexReader;

  constructor(directory: Directory) {
    this.writer = new IndexWriter(directory, this.analyzer, IndexWriter.MaxFieldLength.UNLIMITED);
    this.writer.commit();
    this.reader = IndexReader.open(directory, true);
  }

  save(products: Product[]): void {
    for (const product of products) {
      const doc = new Document();
      doc.add(new Field('sku', product.sku, Field.Store.YES, Field.Index.NOT_ANALYZED_NO_NORMS));
      doc.add(new Field('name', product.name, Field.Store.YES, Field.Index.ANALYZED));
      doc.add(new Field('description', product.description, Field.Store.COMPRESS, Field.Index.ANALYZED));
      doc.add(new Field('category', product.category, Field.Store.NO, Field.Index.NOT_ANALYZED));
      doc.add(new Field('price', NumberTools.longToString(product.cents), Field.Store.NO, Field.Index.NOT_ANALYZED));
      doc.add(new Field('stars', String(product.stars), Field.Store.NO, Field.Index.NOT_ANALYZED));
      this.writer.updateDocument(new Term('sku', product.sku), doc);
    }
    this.writer.commit();
    const reopened = this.reader.reopen();
    if (reopened !== this.reader) this.reader.close();
    this.reader = reopened;
  }

  /** The best matches up to a price, with the well rated ahead. */
  search(text: string, maxCents: number): string[] {
    const affordable = new CachingWrapperFilter(RangeFilter.Less('price', NumberTools.longToString(maxCents)));
    const collector = new TopDocCollector(10);
    new IndexSearcher(this.reader).search(new RatedQuery(this.parse(text)), affordable, collector);
    return this.skusOf(collector.topDocs().scoreDocs);
  }

  /** The matches in a category, by nearness to a budget. */
  nearBudget(text: string, category: string, cents: number): string[] {
    const query = new BooleanQuery();
    query.add(this.parse(text), BooleanClause.Occur.MUST);
    query.add(new TermQuery(new Term('category', category)), BooleanClause.Occur.MUST);
    const sort = new Sort(new SortField('price', new NearBudget(cents)));
    return this.skusOf(new IndexSearcher(this.reader).search(query, null, 10, sort).scoreDocs);
  }

  categories(text: string): Map<string | null, number> {
    const counter = new CategoryCounter(this.reader);
    new IndexSearcher(this.reader).search(this.parse(text), counter);
    return counter.counts;
  }

  close(): void {
    this.reader.close();
    this.writer.close();
  }

  private parse(text: string): Query {
    return new MultiFieldQueryParser(['name', 'description'], this.analyzer, new Map([['name', 2]])).parse(text);
  }

  private skusOf(hits: ScoreDoc[]): string[] {
    return hits.map((hit) => this.reader.document(hit.doc).get('sku') ?? '');
  }
}
