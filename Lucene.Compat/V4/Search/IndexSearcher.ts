import type { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import type { Term } from '../../../Lucene/Index/Term';
import { leafOf } from '../../../Lucene/Search/Leaves';
import { IllegalArgumentException, NullPointerException } from '../../../Lucene/Util/Exceptions';
import type { Explanation } from '../../Common/Results/Explanation';
import type { ScoreDoc } from '../../Common/Results/ScoreDoc';
import { FieldDoc } from '../../Common/Results/FieldDoc';
import type { Document } from '../Documents/Document';
import { IndexReader } from '../Index/IndexReader';
import { type AtomicReaderContext, contextOf, IndexReaderContext, leafIn } from '../Index/ReaderContexts';
import type { StoredFieldVisitor } from '../Index/StoredFieldVisitor';
import type { TermContext } from '../Index/TermContext';
import type { Collector } from './Collectors/Collector';
import type { TopDocs, TopFieldDocs } from './Collectors/TopDocs';
import { TopScoreDocCollector } from './Collectors/TopDocsCollector';
import type { Filter } from './Filters/Filter';
import { segmentSearch } from './Filters/QueryWrapperFilter';
import { FilteredQuery } from './Queries/FilteredQuery';
import { Query } from './Query';
import { searchLeaves } from './searchLeaves';
import type { Similarity } from './Similarities/Similarity';
import { DefaultSimilarity } from './Similarities/TFIDFSimilarity';
import type { Sort } from './Sorting/Sort';
import { TopFieldCollector } from './Sorting/TopFieldCollector';
import { CollectionStatistics, TermStatistics } from './Statistics';
import type { Weight } from './Weight';

const MAX_REWRITES = 1024;
const DEFAULT_SIMILARITY = new DefaultSimilarity();

/** Searches a reader. Modern replacement: `IndexSearcher`, which takes no filters, and scores by BM25. */
export class IndexSearcher {
  /** The reader's top-level context. */
  protected readonly readerContext: IndexReaderContext;
  /** The segments. */
  protected readonly leafContexts: AtomicReaderContext[];
  #similarity: Similarity = DEFAULT_SIMILARITY;

  /** Creates a searcher of a reader or its context. An executor is ignored: a search runs on the calling thread. */
  constructor(reader: IndexReader | IndexReaderContext, _executor?: object | null) {
    if (!(reader instanceof IndexReader || reader instanceof IndexReaderContext))
      throw new IllegalArgumentException(
        `expected an IndexReader of lucene-ts/compat/v4, got ${String(reader)}; use DirectoryReader.open(directory)`,
      );
    this.readerContext = reader instanceof IndexReader ? reader.getContext() : reader;
    this.leafContexts = this.readerContext.leaves();
  }

  /** The model that searchers and writers start with. */
  static getDefaultSimilarity(): Similarity {
    return DEFAULT_SIMILARITY;
  }

  /** The reader. */
  getIndexReader(): IndexReader {
    return this.readerContext.reader();
  }

  /** The reader's top-level context. */
  getTopReaderContext(): IndexReaderContext {
    return this.readerContext;
  }

  /** Sets the scoring model. */
  setSimilarity(similarity: Similarity): void {
    this.#similarity = similarity;
  }

  /** The scoring model. */
  getSimilarity(): Similarity {
    return this.#similarity;
  }

  /** The stored fields of a document: all, or the named ones. */
  doc(docID: number, fieldsToLoad?: Iterable<string> | null): Document;
  /** Shows the stored fields of a document to a visitor. */
  doc(docID: number, fieldVisitor: StoredFieldVisitor): void;
  doc(docID: number, choice?: Iterable<string> | StoredFieldVisitor | null): Document | void {
    return this.getIndexReader().document(docID, choice as Iterable<string>);
  }

  /** The same as `doc`. */
  document(docID: number, fieldsToLoad: Iterable<string>): Document {
    return this.doc(docID, fieldsToLoad);
  }

  /** The best `n` hits. */
  search(query: Query, n: number): TopDocs;
  /** The first `n` hits in an order, without scores. */
  search(query: Query, n: number, sort: Sort): TopFieldDocs;
  /** Hands all hits to a collector. */
  search(query: Query, results: Collector): void;
  /** The best `n` hits that pass a filter. */
  search(query: Query, filter: Filter | null, n: number): TopDocs;
  /** The first `n` hits in an order that pass a filter, with scores if asked. */
  search(
    query: Query,
    filter: Filter | null,
    n: number,
    sort: Sort,
    doDocScores?: boolean,
    doMaxScore?: boolean,
  ): TopFieldDocs;
  /** Hands all hits that pass a filter to a collector. */
  search(query: Query, filter: Filter | null, results: Collector): void;
  search(query: Query, ...rest: unknown[]): TopDocs | void {
    return this.#run(null, query, rest);
  }

  /** The best `n` hits after the last of a page, by score or in an order. */
  searchAfter(after: ScoreDoc | null, query: Query, n: number, sort?: Sort): TopDocs;
  /** The same among the hits that pass a filter, with scores if asked. */
  searchAfter(
    after: ScoreDoc | null,
    query: Query,
    filter: Filter | null,
    n: number,
    sort?: Sort,
    doDocScores?: boolean,
    doMaxScore?: boolean,
  ): TopDocs;
  searchAfter(after: ScoreDoc | null, query: Query, ...rest: unknown[]): TopDocs {
    return this.#run(after ?? null, query, rest) as TopDocs;
  }

  /** Rewrites a query until it no longer changes. */
  rewrite(original: Query): Query {
    for (let round = 0, query = original; round < MAX_REWRITES; round++) {
      const before = query;
      if ((query = before.rewrite(this.getIndexReader())) === before) return query;
    }
    throw new IllegalArgumentException(
      `${original.toString()} never stops rewriting; rewrite must return this once done`,
    );
  }

  /** How a document gets its score. */
  explain(query: Query, doc: number): Explanation {
    const context = contextOf(leafOf(this.readerContext.$core.leaves(), doc));
    return this.createNormalizedWeight(query).explain(context, doc - context.docBase);
  }

  /** Rewrites a query, and makes its weight ready to score. */
  createNormalizedWeight(query: Query): Weight {
    if (!(query instanceof Query))
      throw new IllegalArgumentException(
        `expected a Query of lucene-ts/compat/v4, got ${String(query)}; parse text with QueryParser`,
      );
    // This throws if the reader is closed.
    this.getIndexReader().getContext();
    const weight = this.rewrite(query).createWeight(this);
    const norm = Math.fround(this.getSimilarity().queryNorm(Math.fround(weight.getValueForNormalization())));
    weight.normalize(Number.isFinite(norm) ? norm : 1, 1);
    return weight;
  }

  /** The statistics that a term is scored by. */
  termStatistics(term: Term, context: TermContext): TermStatistics {
    return new TermStatistics(term.bytes(), context.docFreq(), context.totalTermFreq());
  }

  /** The statistics that a field is scored by. */
  collectionStatistics(field: string): CollectionStatistics {
    let [docCount, tokens, postings] = [0, 0, 0];
    for (const context of this.leafContexts) {
      const terms = leafIn(context).terms(field);
      if (terms === null) continue;
      docCount += terms.getDocCount();
      postings += terms.getSumDocFreq();
      tokens += terms.hasFreqs() ? terms.getSumTotalTermFreq() : -Infinity;
    }
    return new CollectionStatistics(field, this.getIndexReader().maxDoc(), docCount, Math.max(-1, tokens), postings);
  }

  /** Describes the reader. */
  toString(): string {
    return `IndexSearcher(${this.getIndexReader().toString()}; executor=null)`;
  }

  /**
   * For the core's value sources.
   * @internal
   */
  getLeafContexts(): LeafReaderContext[] {
    return this.readerContext.$core.leaves();
  }

  /** Combines a query with a filter, which may be null. */
  protected wrapFilter(query: Query, filter: Filter | null): Query {
    return filter == null ? query : new FilteredQuery(query, filter);
  }

  #run(after: ScoreDoc | null, query: Query, rest: unknown[]): TopDocs | void {
    const filter =
      rest[0] == null || (typeof rest[0] === 'object' && 'getDocIdSet' in rest[0])
        ? (rest.shift() as Filter | null)
        : null;
    const [target, sort, doDocScores = false, doMaxScore = false] = rest as [
      number | Collector,
      Sort?,
      boolean?,
      boolean?,
    ];
    const weight = this.createNormalizedWeight(this.wrapFilter(query, filter));
    if (typeof target !== 'number') {
      if (typeof target?.collect === 'function') return searchLeaves(this.leafContexts, weight, target);
      throw new IllegalArgumentException(`search takes a number of hits or a Collector, got ${String(target)}`);
    }
    const limit = Math.max(1, this.getIndexReader().maxDoc());
    if (after !== null && after.doc >= limit)
      throw new IllegalArgumentException(
        `after.doc exceeds the number of documents in the reader: after.doc=${after.doc} limit=${limit}`,
      );
    const [n, inOrder] = [Math.min(target, limit), !weight.scoresDocsOutOfOrder()];
    if (sort === null) throw new NullPointerException('Sort must not be null');
    if (sort !== undefined && after !== null && !(after instanceof FieldDoc))
      throw new IllegalArgumentException(`after must be a FieldDoc; got ${after.toString()}`);
    const collector =
      sort === undefined
        ? TopScoreDocCollector.create(n, after, inOrder)
        : TopFieldCollector.create(sort, n, after as FieldDoc | null, true, doDocScores, doMaxScore, inOrder);
    searchLeaves(this.leafContexts, weight, collector);
    return collector.topDocs();
  }
}

segmentSearch.weigh = (query, segment) => new IndexSearcher(segment).createNormalizedWeight(query);
