import type { IndexReader } from '../../Index/IndexReader';
import { LoweredFilter } from '../Lowering/LoweredFilter';
import type { MultiTermQuery } from './MultiTermQuery';
import type { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';

/**
 * Lets the documents pass that have any term of a `MultiTermQuery`.
 *
 * Modern replacement: the query itself, as a `FILTER` clause of `lucene-ts`.
 */
export class MultiTermQueryWrapperFilter<Q extends MultiTermQuery = MultiTermQuery> extends LoweredFilter {
  /** The query whose terms select the documents. */
  protected readonly query: Q;

  /** A filter by the terms of `query`. */
  constructor(query: Q) {
    super();
    this.query = query;
  }

  /** How many terms were visited since the count was last cleared. */
  getTotalNumberOfTerms(): number {
    return this.query.getTotalNumberOfTerms();
  }

  /** Resets the count of visited terms. */
  clearTotalNumberOfTerms(): void {
    this.query.clearTotalNumberOfTerms();
  }

  /** @internal */
  override matchingDocs(reader: IndexReader): CoreIterator | null {
    return this.query.matchingDocs(reader);
  }

  override toString(): string {
    return this.query.toString('');
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof MultiTermQueryWrapperFilter &&
      other.constructor === this.constructor &&
      this.query.equals(other.query)
    );
  }

  override hashCode(): number {
    return this.query.hashCode();
  }
}
