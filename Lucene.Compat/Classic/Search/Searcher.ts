import { Closeable } from '../../../Lucene/Util/Closeable';
import {
  IllegalArgumentException,
  requireNonNull,
  UnsupportedOperationException,
} from '../../../Lucene/Util/Exceptions';
import type { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import type { IndexReader } from '../Index/IndexReader';
import type { Term } from '../Index/Term';
import type { Collector } from './Collector';
import './DefaultSimilarity';
import type { Explanation } from '../../Common/Results/Explanation';
import type { Filter } from './Filter';
import { asCollector, type HitCollector } from './HitCollector';
import { Hits } from './Hits';
import { Query } from './Query';
import type { Searchable } from './Searchable';
import { Similarity } from './Similarity';
import type { Sort } from './Sorting/Sort';
import type { TopFieldDocs } from './Sorting/TopFieldDocs';
import type { TopDocs } from './TopDocs';
import type { Weight } from './Weight';
import { expectFilter, expectSimilarity } from './arguments';
import { expecting } from '../../../Lucene/Util/Arguments';

const fround = Math.fround;

type Argument = Filter | Sort | Collector | HitCollector | number | null | undefined;

/**
 * Runs queries. A direct subclass overrides `search` and `explain` for the forms that take a `Weight`, and leaves
 * those that take a `Query` to this class.
 *
 * Modern replacement: `IndexSearcher` of `lucene-ts`.
 */
export abstract class Searcher extends Closeable implements Searchable {
  #similarity = Similarity.getDefault();

  /** All matches by score, fetched as they are read. */
  search(query: Query, filter?: Filter | null): Hits;
  /** All matches in the order of `sort`, fetched as they are read. */
  search(query: Query, sort: Sort | null): Hits;
  /** All matches that pass `filter` in the order of `sort`, fetched as they are read. */
  search(query: Query, filter: Filter | null, sort: Sort | null): Hits;
  /** The `n` matches with the highest scores. */
  search(query: Query, n: number): TopDocs;
  /** The first `n` matches in the order of `sort`. */
  search(query: Query, n: number, sort: Sort): TopFieldDocs;
  /** Passes every match to `collector`. */
  search(query: Query, collector: Collector | HitCollector): void;
  /** Passes every match that passes `filter` to `collector`. */
  search(query: Query | Weight, filter: Filter | null, collector: Collector | HitCollector): void;
  /** The `n` matches with the highest scores among those that pass `filter`. */
  search(query: Query | Weight, filter: Filter | null, n: number): TopDocs;
  /** The first `n` matches that pass `filter` in the order of `sort`. */
  search(query: Query | Weight, filter: Filter | null, n: number, sort: Sort): TopFieldDocs;
  search(query: Query | Weight, second?: Argument, third?: Argument, fourth?: Argument): Hits | TopDocs | void {
    const hasFilter = second == null || (typeof second === 'object' && ('getDocIdSet' in second || 'bits' in second));
    const filter = hasFilter ? ((second == null ? null : expectFilter(second)) as Filter | null) : null;
    const target = hasFilter ? third : second;
    const weight = this.#weightOf(query);
    if (typeof target === 'number') {
      const sort = ((hasFilter ? fourth : third) ?? null) as Sort | null;
      if (sort !== null) expecting(sort, 'getSort', 'a Sort', 'use new Sort(sortField)');
      return this.runTop(weight, filter, target, sort);
    }
    if (target == null || (typeof target === 'object' && 'getSort' in target)) {
      return new Hits(this, weight, filter, target ?? null);
    }
    if (typeof target === 'object' && 'collect' in target)
      return this.runCollector(weight, filter, asCollector(target));
    throw new IllegalArgumentException(
      `search takes a Filter, a number of hits, a Sort or a collector after the query, got ${String(target)}`,
    );
  }

  /** How the score of `doc` comes about. This costs as much as a search. */
  explain(query: Query | Weight, doc: number): Explanation {
    return this.runExplain(this.#weightOf(query), doc);
  }

  /** Sets the scoring factors of later searches. */
  setSimilarity(similarity: Similarity): void {
    this.#similarity = expectSimilarity(similarity);
  }

  /** The scoring factors. */
  getSimilarity(): Similarity {
    return this.#similarity;
  }

  /** Rewrites `query`, makes its weight and applies the query norm. */
  createNormalizedWeight(query: Query): Weight {
    const rewritten = this.rewrite(query);
    const weight = rewritten.createWeight(this);
    const norm = fround(rewritten.getSimilarity(this).queryNorm(fround(weight.sumOfSquaredWeights())));
    weight.normalize(Number.isFinite(norm) ? norm : 1);
    return weight;
  }

  /** The older name of `createNormalizedWeight`. */
  protected createWeight(query: Query): Weight {
    return this.createNormalizedWeight(query);
  }

  /** `docFreq` of each of `terms`. */
  docFreqs(terms: readonly Term[]): Int32Array {
    return Int32Array.from(terms, (term) => this.docFreq(term));
  }

  /** How many documents have `term`, deleted ones included. */
  abstract docFreq(term: Term): number;

  /** One more than the greatest document number. */
  abstract maxDoc(): number;

  /** The stored fields of document `n`, or those that `fieldSelector` picks. */
  abstract doc(n: number, fieldSelector?: FieldSelector | null): Document;

  /** Rewrites `query` until it can be searched. */
  abstract rewrite(query: Query): Query;

  /**
   * The segments whose dictionaries add up to `docFreq`, or null if only that method knows.
   * @internal
   */
  statisticsSegments(): readonly IndexReader[] | null {
    return null;
  }

  // The stock searchers override the next three. In a user's searcher they lead to its own search and explain.

  /** @internal */
  runTop(weight: Weight, filter: Filter | null, n: number, sort: Sort | null): TopDocs {
    this.#requireOverride('search');
    return sort === null ? this.search(weight, filter, n) : this.search(weight, filter, n, sort);
  }

  /** @internal */
  runCollector(weight: Weight, filter: Filter | null, collector: Collector): void {
    this.#requireOverride('search');
    this.search(weight, filter, collector);
  }

  /** @internal */
  runExplain(weight: Weight, doc: number): Explanation {
    this.#requireOverride('explain');
    return this.explain(weight, doc);
  }

  #requireOverride(method: 'search' | 'explain'): void {
    if (this[method] !== Searcher.prototype[method]) return;
    throw new UnsupportedOperationException(`${this.constructor.name} must implement ${method} for a Weight`);
  }

  #weightOf(query: Query | Weight): Weight {
    if (query instanceof Query) return this.createWeight(query);
    if (typeof requireNonNull(query, 'query must not be null').sumOfSquaredWeights === 'function') return query;
    throw new IllegalArgumentException(
      `Expected a Query of lucene-ts/compat, got ${query.constructor.name} "${String(query)}"; ` +
        'parse text with QueryParser, and run queries of lucene-ts with its own IndexSearcher',
    );
  }
}
