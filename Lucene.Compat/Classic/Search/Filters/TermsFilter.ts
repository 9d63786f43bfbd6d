import type { DocIdSetIterator as CoreIterator } from '../../../../Lucene/Util/DocIdSetIterator';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { LoweredFilter } from '../Lowering/LoweredFilter';
import { unionOfTerms } from '../../../Common/Queries/TermUnion';
import { keyOf } from '../../../Common/Queries/termText';

/**
 * Lets the documents pass that have any of a set of terms, of any size.
 *
 * Modern replacement: `TermInSetQuery` as a `FILTER` clause of `lucene-ts`.
 */
export class TermsFilter extends LoweredFilter {
  private readonly $terms = new Map<string, Term>();

  /** Adds a term to the set. */
  addTerm(term: Term): void {
    this.$terms.set(keyOf(term), term);
  }

  /** @internal */
  override matchingDocs(reader: IndexReader): CoreIterator | null {
    return unionOfTerms(reader.coreLeaf(), this.$terms.values());
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof TermsFilter) || other.constructor !== this.constructor) return false;
    return other.$terms.size === this.$terms.size && [...this.$terms.keys()].every((key) => other.$terms.has(key));
  }

  override hashCode(): number {
    return [...this.$terms.values()].reduce((hash, term) => (hash + term.hashCode()) | 0, 0);
  }
}
