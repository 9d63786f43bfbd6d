import type { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import type { Term } from '../Index/Term';
import type { Collector } from './Collector';
import type { Explanation } from '../../Common/Results/Explanation';
import type { Filter } from './Filter';
import type { Query } from './Query';
import type { Sort } from './Sorting/Sort';
import type { TopFieldDocs } from './Sorting/TopFieldDocs';
import type { TopDocs } from './TopDocs';
import type { Weight } from './Weight';

/**
 * An index as a `MultiSearcher` needs it.
 *
 * Modern replacement: an `IndexReader` within a `MultiReader` of `lucene-ts`.
 */
export interface Searchable {
  /** Passes every match to `collector`. */
  search(weight: Weight, filter: Filter | null, collector: Collector): void;
  /** The `n` matches with the highest scores. */
  search(weight: Weight, filter: Filter | null, n: number): TopDocs;
  /** The first `n` matches in the order of `sort`. */
  search(weight: Weight, filter: Filter | null, n: number, sort: Sort): TopFieldDocs;
  /** Releases what this object opened. */
  close(): void;
  /** How many documents have `term`, deleted ones included. */
  docFreq(term: Term): number;
  /** `docFreq` of each of `terms`. */
  docFreqs(terms: readonly Term[]): Int32Array;
  /** One more than the greatest document number. */
  maxDoc(): number;
  /** The stored fields of document `n`, or those that `fieldSelector` picks. */
  doc(n: number, fieldSelector?: FieldSelector | null): Document;
  /** Rewrites `query` until it can be searched. */
  rewrite(query: Query): Query;
  /** How the score of `doc` comes about. */
  explain(weight: Weight, doc: number): Explanation;
}
