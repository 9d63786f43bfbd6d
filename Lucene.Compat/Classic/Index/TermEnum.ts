import { Closeable } from '../../../Lucene/Util/Closeable';
import type { Term } from './Term';

/** Walks terms in the order of `Term.compareTo`, across fields. Modern replacement: `TermsEnum`. */
export abstract class TermEnum extends Closeable {
  /** Moves to the next term and tells whether there is one. */
  abstract next(): boolean;

  /** The current term, or null before the first and after the last. */
  abstract term(): Term | null;

  /** The number of documents with the current term, deleted ones included. */
  abstract docFreq(): number;

  /** Moves on, by at least one term, to the first at or after `target`. Tells whether there is one. */
  skipTo(target: Term): boolean {
    while (this.next()) if (target.compareTo(this.term() as Term) <= 0) return true;
    return false;
  }
}
