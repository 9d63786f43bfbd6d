import type { CompiledAutomaton } from '../../../Util/Automaton/CompiledAutomaton';
import type { BytesRef } from '../../../Util/BytesRef';
import type { TermsEnum } from '../TermsEnum';
import { DocValuesIterator } from './DocValuesIterator';
import { findOrdinal, intersectOrdinals, OrdinalTermsEnum } from './OrdinalTermsEnum';

/** A column with one term per document. The distinct terms are numbered from 0 in sort order. */
export abstract class SortedDocValues extends DocValuesIterator {
  /** The number of the current document's term. */
  abstract ordValue(): number;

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
   * Reads `ordValue()`, or else `missing`, for increasing documents, and stays on the last.
   * @internal
   */
  readOrds(docs: Int32Array, count: number, values: Float64Array, missing: number): void {
    for (let i = 0; i < count; i++) values[i] = this.advanceExact(docs[i]) ? this.ordValue() : missing;
  }
}
