import type { StoredFields } from '../Codecs/Api/StoredFields';
import type { Document } from '../Documents/Document';
import type { StoredFieldVisitor } from '../Documents/StoredFieldVisitor';
import type { IndexReader } from '../Index/IndexReader';
import type { IndexReaderContext } from '../Index/IndexReaderContext';
import type { LeafReaderContext } from '../Index/LeafReaderContext';
import type { QueryTimeout } from '../Index/QueryTimeout';
import type { Term } from '../Index/Term';
import { NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import { IllegalArgumentException, IllegalStateException, requireNonNull } from '../Util/Exceptions';
import { rethrowUnlessTerminated } from './CollectionTerminatedException';
import { CollectionStatistics } from './CollectionStatistics';
import type { Collector, CollectorManager } from './Collector';
import { scoreUntilTimeout } from './Collectors/scoreUntilTimeout';
import { TotalHitCountCollector } from './Collectors/TotalHitCountCollector';
import { Explanation } from './Explanation';
import type { LeafCollector } from './LeafCollector';
import { groupLeaves, leafOf, LeafSlice as Slice } from './Leaves';
import type { Query } from './Query';
import type { QueryCache, QueryCachingPolicy } from './Caching/QueryCache';
import { rewriteFully, rewriteUnscored } from './rewriteFully';
import type { ScoreDoc } from './ScoreDoc';
import { ScoreMode } from './ScoreMode';
import { searcherDefaults } from './searcherDefaults';
import type { Similarity } from './Similarities/Similarity';
import { FieldDoc } from './Sorting/FieldDoc';
import { Sort } from './Sorting/Sort';
import { TopFieldCollector } from './Sorting/TopFieldCollector';
import { TermStatistics } from './TermStatistics';
import * as limits from './TooManyClauses';
import type { TopDocs, TopFieldDocs } from './TopDocs';
import { TopScoreDocCollector } from './TopScoreDocCollector';
import type { Weight } from './Weight';
import { connectSearcher } from './connectSearcher';
import { describe, expecting } from '../Util/Arguments';

/** Hits are counted exactly up to this many; then documents that cannot reach the top may be skipped. */
const TOTAL_HITS_THRESHOLD = 1000;

/** Runs queries against one reader. It is cheap to make, has nothing to close, and is meant to be reused. */
export class IndexSearcher {
  /** The top-level context of the reader. */
  protected readonly readerContext: IndexReaderContext;
  /** The segments of the reader. */
  protected readonly leafContexts: readonly LeafReaderContext[];
  readonly #reader: IndexReader;
  readonly #executor: object | null;
  #similarity: Similarity = searcherDefaults.similarity;
  #queryCache: QueryCache | null = searcherDefaults.queryCache;
  #cachingPolicy: QueryCachingPolicy = searcherDefaults.cachingPolicy;
  #timeout: QueryTimeout | null = null;
  #timedOut = false;
  #fieldStatistics: Map<string, CollectionStatistics> | null = null;

  /** Searches `reader`. With an `executor` a `CollectorManager` is run slice by slice, but on the calling thread. */
  constructor(reader: IndexReader | IndexReaderContext, executor?: object | null) {
    if (reader == null || typeof reader.leaves !== 'function') {
      throw new IllegalArgumentException(
        `an IndexSearcher needs an IndexReader, got ${String(reader)}; open one with DirectoryReader.open(directory)`,
      );
    }
    this.readerContext = 'getContext' in reader ? reader.getContext() : reader;
    this.#reader = this.readerContext.reader();
    if (!this.readerContext.isTopLevel) {
      throw new IllegalArgumentException(`IndexSearcher's ReaderContext must be topLevel for reader ${this.#reader}`);
    }
    this.leafContexts = this.readerContext.leaves();
    this.#executor = executor ?? null;
  }

  /** The similarity of new searchers and writers: BM25. */
  static getDefaultSimilarity(): Similarity {
    return searcherDefaults.similarity;
  }

  /** The query cache of new searchers, or null. */
  static getDefaultQueryCache(): QueryCache | null {
    return searcherDefaults.queryCache;
  }

  /** Sets the query cache of new searchers; null for none. */
  static setDefaultQueryCache(cache: QueryCache | null): void {
    searcherDefaults.queryCache = cache ?? null;
  }

  /** The caching policy of new searchers. */
  static getDefaultQueryCachingPolicy(): QueryCachingPolicy {
    return searcherDefaults.cachingPolicy;
  }

  /** Sets the caching policy of new searchers. */
  static setDefaultQueryCachingPolicy(policy: QueryCachingPolicy): void {
    searcherDefaults.cachingPolicy = requireNonNull(policy, 'the caching policy must not be null');
  }

  /** The most clauses that a query may have: 1024 unless changed. */
  static getMaxClauseCount(): number {
    return limits.getMaxClauseCount();
  }

  /** Sets the most clauses that a query may have, for the whole process. */
  static setMaxClauseCount(value: number): void {
    limits.setMaxClauseCount(value);
  }

  /** Groups segments, largest first, closing a group once it passes either bound. */
  static slices(
    leaves: readonly LeafReaderContext[],
    maxDocsPerSlice: number,
    maxSegmentsPerSlice: number,
  ): IndexSearcher.LeafSlice[] {
    return groupLeaves(leaves, maxDocsPerSlice, maxSegmentsPerSlice);
  }

  /** The reader that is searched. */
  getIndexReader(): IndexReader {
    return this.#reader;
  }

  /** The top-level context of the reader. */
  getTopReaderContext(): IndexReaderContext {
    return this.readerContext;
  }

  /** The segments of the reader. */
  getLeafContexts(): readonly LeafReaderContext[] {
    return this.leafContexts;
  }

  /** The executor given to the constructor, or null. */
  getExecutor(): object | null {
    return this.#executor;
  }

  /** The groups of segments that each get one collector from a `CollectorManager`. */
  getSlices(): IndexSearcher.LeafSlice[] {
    if (this.#executor !== null) return this.slices(this.leafContexts);
    return this.leafContexts.length === 0 ? [] : [new Slice(this.leafContexts)];
  }

  /** How segments are grouped when there is an executor. */
  protected slices(leaves: readonly LeafReaderContext[]): IndexSearcher.LeafSlice[] {
    return groupLeaves(leaves, 250_000, 5);
  }

  /** The scoring model. */
  getSimilarity(): Similarity {
    return this.#similarity;
  }

  /** Sets the scoring model. */
  setSimilarity(similarity: Similarity): void {
    this.#similarity = expecting(
      similarity,
      'scorer',
      'a Similarity of lucene-ts',
      'use new BM25Similarity() or another',
    );
  }

  /** Where the matches of queries that need no scores are kept, or null. */
  getQueryCache(): QueryCache | null {
    return this.#queryCache;
  }

  /** Sets the query cache; null turns caching off. */
  setQueryCache(queryCache: QueryCache | null): void {
    this.#queryCache = queryCache ?? null;
  }

  /** What decides which queries are cached. */
  getQueryCachingPolicy(): QueryCachingPolicy {
    return this.#cachingPolicy;
  }

  /** Sets what decides which queries are cached. */
  setQueryCachingPolicy(policy: QueryCachingPolicy): void {
    this.#cachingPolicy = requireNonNull(policy, 'the caching policy must not be null');
  }

  /** What ends searches early, or null. */
  getTimeout(): QueryTimeout | null {
    return this.#timeout;
  }

  /** Makes searches stop, and return what they have, once `queryTimeout` says so. */
  setTimeout(queryTimeout: QueryTimeout | null): void {
    this.#timeout = queryTimeout ?? null;
  }

  /** Whether any search by this searcher was cut short. */
  timedOut(): boolean {
    return this.#timedOut;
  }

  /** The stored fields of the reader's documents. */
  storedFields(): StoredFields {
    return this.#reader.storedFields();
  }

  /** The stored fields of a document: all, or those named. */
  doc(docID: number, fieldsToLoad?: Set<string>): Document;
  /** Shows the stored fields of a document to `visitor`. */
  doc(docID: number, visitor: StoredFieldVisitor): void;
  doc(docID: number, selection?: Set<string> | StoredFieldVisitor): Document | void {
    const stored = this.#reader.storedFields();
    return selection == null ? stored.document(docID) : stored.document(docID, selection as Set<string>);
  }

  /** The best `n` hits by score. */
  search(query: Query, n: number): TopDocs;
  /** The first `n` hits in the order of `sort`. Their scores are NaN unless `doDocScores` is true. */
  search(query: Query, n: number, sort: Sort, doDocScores?: boolean): TopFieldDocs;
  /** Passes every match to `collector`. */
  search(query: Query, collector: Collector): void;
  /** Runs the collectors of `manager` and returns their combined result. */
  search<C extends Collector, T>(query: Query, manager: CollectorManager<C, T>): T;
  /** Passes the matches of `weight` in some segments to `collector`. */
  search(leaves: readonly LeafReaderContext[], weight: Weight, collector: Collector): void;
  search(
    query: Query | readonly LeafReaderContext[],
    target: number | Collector | CollectorManager<Collector, unknown> | Weight,
    sort?: Sort | Collector,
    doDocScores = false,
  ): unknown {
    if (typeof target === 'number') return this.#top(null, query as Query, target, sort as Sort, doDocScores);
    if (Array.isArray(query)) return this.#searchLeaves(query, target as Weight, sort as Collector);
    if (typeof target === 'object' && target !== null) {
      if ('getLeafCollector' in target) return this.#collect(query as Query, target);
      if ('newCollector' in target) return this.#collectSlices(query as Query, target);
    }
    throw new IllegalArgumentException(
      `search needs a number of hits, a Collector or a CollectorManager after the query, got ${String(target)}`,
    );
  }

  /** The best `n` hits that rank below `after`, the last hit of the page before. */
  searchAfter(after: ScoreDoc | null, query: Query, n: number): TopDocs;
  /** The first `n` hits that sort after `after`, the last hit of the page before. */
  searchAfter(after: ScoreDoc | null, query: Query, n: number, sort: Sort, doDocScores?: boolean): TopFieldDocs;
  searchAfter(after: ScoreDoc | null, query: Query, n: number, sort?: Sort, doDocScores = false): TopDocs {
    return this.#top(after ?? null, query, n, sort, doDocScores);
  }

  #top(after: ScoreDoc | null, query: Query, n: number, sort: Sort | undefined, doDocScores: boolean): TopDocs {
    if (!Number.isInteger(n) && n !== Infinity) {
      throw new IllegalArgumentException(`the number of hits must be an integer, got ${String(n)}`);
    }
    if (after !== null && typeof after.doc !== 'number') {
      throw new IllegalArgumentException(`after must be the last ScoreDoc of the page before, got ${describe(after)}`);
    }
    const limit = this.#reader.maxDoc() || 1;
    if (after !== null && after.doc >= limit) {
      throw new IllegalArgumentException(
        `after.doc exceeds the number of documents in the reader: after.doc=${after.doc} limit=${limit}`,
      );
    }
    const numHits = n < limit ? n : limit;
    if (sort !== undefined) return this.#sorted(after, query, numHits, sort, doDocScores);
    const collector = TopScoreDocCollector.create(numHits, after, TOTAL_HITS_THRESHOLD);
    this.#collect(query, collector);
    return collector.topDocs();
  }

  #sorted(after: ScoreDoc | null, query: Query, numHits: number, sort: Sort, doDocScores: boolean): TopFieldDocs {
    if (!(requireNonNull(sort, 'sort must not be null; leave it out to rank by score') instanceof Sort)) {
      throw new IllegalArgumentException(`sort must be a Sort, got ${String(sort)}; use new Sort(sortField)`);
    }
    if (after !== null && !(after instanceof FieldDoc)) {
      throw new IllegalArgumentException(`after must be a FieldDoc; got ${after}`);
    }
    const collector = TopFieldCollector.create(sort.rewrite(this), numHits, after, TOTAL_HITS_THRESHOLD);
    this.#collect(query, collector);
    const result = collector.topDocs();
    if (doDocScores) TopFieldCollector.populateScores(result.scoreDocs, this, query);
    return result;
  }

  /** The exact number of matches. */
  count(query: Query): number {
    const counter = new TotalHitCountCollector();
    this.#collect(query, counter);
    return counter.getTotalHits();
  }

  #weightFor(query: Query, mode: ScoreMode): Weight {
    return this.createWeight(mode.needsScores() ? this.rewrite(query) : rewriteUnscored(this, query), mode, 1);
  }

  #collect(query: Query, collector: Collector): void {
    this.#searchLeaves(this.leafContexts, this.#weightFor(query, collector.scoreMode()), collector);
  }

  #collectSlices<C extends Collector, T>(query: Query, manager: CollectorManager<C, T>): T {
    const first = manager.newCollector();
    const weight = this.#weightFor(query, first.scoreMode());
    const slices = this.getSlices();
    const collectors = [first, ...slices.slice(1).map(() => manager.newCollector())];
    if (collectors.some((collector) => collector.scoreMode() !== first.scoreMode())) {
      throw new IllegalStateException('CollectorManager does not always produce collectors with the same score mode');
    }
    slices.forEach((slice, i) => this.#searchLeaves(slice.leaves, weight, collectors[i]));
    return manager.reduce(collectors);
  }

  #searchLeaves(leaves: readonly LeafReaderContext[], weight: Weight, collector: Collector): void {
    collector.setWeight?.(weight);
    for (let i = 0; i < leaves.length; i++) this.searchLeaf(leaves[i], weight, collector);
  }

  /** Passes the matches of `weight` in one segment to `collector`. Every search goes through here. */
  protected searchLeaf(context: LeafReaderContext, weight: Weight, collector: Collector): void {
    if (collector.settleLeaf?.(context, weight)) return;
    let leafCollector: LeafCollector;
    try {
      leafCollector = collector.getLeafCollector(context);
    } catch (error) {
      return rethrowUnlessTerminated(error);
    }
    const scorer = weight.bulkScorer(context);
    if (scorer != null) {
      const live = context.reader().getLiveDocs();
      try {
        if (this.#timeout !== null) {
          if (!scoreUntilTimeout(scorer, leafCollector, live, this.#timeout)) this.#timedOut = true;
        } else if (!leafCollector.collectSegment?.(scorer, live)) {
          scorer.score(leafCollector, live, 0, NO_MORE_DOCS);
        }
      } catch (error) {
        rethrowUnlessTerminated(error);
      }
    }
    leafCollector.finish?.();
  }

  /** The query rewritten until it can be run. Throws if that has too many clauses. */
  rewrite(original: Query): Query {
    return rewriteFully(this, original);
  }

  /** Prepares a rewritten query. If it needs no scores, it may be answered from the query cache. */
  createWeight(query: Query, scoreMode: ScoreMode, boost: number): Weight {
    const weight = query.createWeight(this, scoreMode, boost);
    const cache = this.#queryCache;
    return cache === null || scoreMode.needsScores() ? weight : cache.doCache(weight, this.#cachingPolicy);
  }

  /** How the score of `doc` comes about. It costs about as much as a search. */
  explain(query: Query | Weight, doc: number): Explanation {
    const weight = query != null && 'bulkScorer' in query ? query : this.#weightFor(query, ScoreMode.COMPLETE);
    const leaf = leafOf(this.leafContexts, doc);
    if (
      leaf
        .reader()
        .getLiveDocs()
        ?.get(doc - leaf.docBase) === false
    ) {
      return Explanation.noMatch(`Document ${doc} is deleted`);
    }
    return weight.explain(leaf, doc - leaf.docBase);
  }

  /** The statistics by which a term is scored. Override it to score by those of a larger collection. */
  termStatistics(term: Term, docFreq: number, totalTermFreq: number): TermStatistics {
    return new TermStatistics(term.bytes(), docFreq, totalTermFreq);
  }

  /** The statistics by which a field is scored, or null if it has no terms. Override it with `termStatistics`. */
  collectionStatistics(field: string): CollectionStatistics | null {
    const known = this.#fieldStatistics?.get(field);
    if (known !== undefined) return known;
    let [docCount, tokens, postings] = [0, 0, 0];
    for (const leaf of this.leafContexts) {
      const terms = leaf.reader().terms(field);
      if (terms == null) continue;
      docCount += terms.getDocCount();
      tokens += terms.getSumTotalTermFreq();
      postings += terms.getSumDocFreq();
    }
    if (docCount === 0) return null;
    const statistics = new CollectionStatistics(field, this.#reader.maxDoc(), docCount, tokens, postings);
    (this.#fieldStatistics ??= new Map()).set(field, statistics);
    return statistics;
  }

  /** The class and its reader. */
  toString(): string {
    return `IndexSearcher(${this.#reader})`;
  }
}

/** The classes nested in `IndexSearcher`. */
export namespace IndexSearcher {
  /** A query has more clauses than `IndexSearcher.getMaxClauseCount()`. */
  export const TooManyClauses: typeof limits.TooManyClauses = limits.TooManyClauses;
  /** A query has more clauses than `IndexSearcher.getMaxClauseCount()`. */
  export type TooManyClauses = limits.TooManyClauses;
  /** The clauses at all levels of a query together exceed `IndexSearcher.getMaxClauseCount()`. */
  export const TooManyNestedClauses: typeof limits.TooManyNestedClauses = limits.TooManyNestedClauses;
  /** The clauses at all levels of a query together exceed `IndexSearcher.getMaxClauseCount()`. */
  export type TooManyNestedClauses = limits.TooManyNestedClauses;
  /** Segments that share a collector. */
  export const LeafSlice: typeof Slice = Slice;
  /** Segments that share a collector. */
  export type LeafSlice = Slice;
}

connectSearcher(IndexSearcher);
