import type { CompiledAutomaton } from '../../../Util/Automaton/CompiledAutomaton';
import type { BytesRef } from '../../../Util/BytesRef';
import type { TermsEnum } from '../TermsEnum';
import { DocValuesIterator } from './DocValuesIterator';
import { findOrdinal, intersectOrdinals, OrdinalTermsEnum } from './OrdinalTermsEnum';
import type { SortedDocValues } from './SortedDocValues';

/** A column with a set of terms per document. The distinct terms are numbered from 0 in sort order. */
export abstract class SortedSetDocValues extends DocValuesIterator {
  /** What `nextOrd()` returns after a document's last term. */
  static readonly NO_MORE_ORDS: number = -1;

  /** The number of the current document's next term, in increasing order. */
  abstract nextOrd(): number;

  /** How many terms the current document has; at least 1. */
  abstract docValueCount(): number;

  /** The term with that number. The next call may overwrite it. */
  abstract lookupOrd(ord: number): BytesRef;

  /** The number of distinct terms. */
  abstract getValueCount(): number;

  /** The number of `key`, or `-insertionPoint - 1` if no document has it. */
  lookupTerm(key: BytesRef): number {
    return findOrdinal(this, key);
  }

  /** Walks the distinct terms. It supports `ord()` and seeking by ordinal. */
  termsEnum(): TermsEnum {
    return new OrdinalTermsEnum(this);
  }

  /** Walks the terms that `automaton` accepts. */
  intersect(automaton: CompiledAutomaton): TermsEnum {
    return intersectOrdinals(this, automaton);
  }

  /**
   * The column that this one wraps if no document has several terms, else null.
   * @internal
   */
  singleton(): SortedDocValues | null {
    return null;
  }

  /**
   * Adds one to `counts[numbers[ord]]` for each term of the first `count` of `docs`, and returns how many have terms.
   * @internal
   */
  countOrds(docs: Int32Array, count: number, numbers: Int32Array, counts: Int32Array): number {
    let present = 0;
    for (let i = 0; i < count; i++) {
      if (!this.advanceExact(docs[i])) continue;
      present++;
      for (let left = this.docValueCount(); left > 0; left--) counts[numbers[this.nextOrd()]]++;
    }
    return present;
  }
}
