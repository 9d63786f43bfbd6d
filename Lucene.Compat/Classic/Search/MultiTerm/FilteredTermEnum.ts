import type { Term } from '../../Index/Term';
import { TermEnum } from '../../Index/TermEnum';

/**
 * Walks those terms of another enumeration that `termCompare` accepts. It starts on the first of them.
 *
 * Modern replacement: `FilteredTermsEnum` of `lucene-ts`.
 */
export abstract class FilteredTermEnum extends TermEnum {
  /** The current term, or null after the last. */
  protected currentTerm: Term | null = null;
  /** The enumeration that is being filtered. */
  protected actualEnum: TermEnum | null = null;

  /** Whether `term` is wanted. */
  protected abstract termCompare(term: Term): boolean;

  /** How well the current term matches: the factor of its boost in a scoring rewrite. */
  abstract difference(): number;

  /** Whether no later term can be wanted. */
  protected abstract endEnum(): boolean;

  /** Starts filtering `actualEnum`, from its current term on. Call it last in the constructor. */
  protected setEnum(actualEnum: TermEnum): void {
    this.actualEnum = actualEnum;
    const first = actualEnum.term();
    if (first !== null && this.termCompare(first)) this.currentTerm = first;
    else this.next();
  }

  /** The number of documents with the current term, or -1 after the last. */
  docFreq(): number {
    return this.currentTerm === null || this.actualEnum === null ? -1 : this.actualEnum.docFreq();
  }

  next(): boolean {
    const source = this.actualEnum;
    this.currentTerm = null;
    while (source !== null && !this.endEnum() && source.next()) {
      const term = source.term() as Term;
      if (!this.termCompare(term)) continue;
      this.currentTerm = term;
      return true;
    }
    return false;
  }

  term(): Term | null {
    return this.currentTerm;
  }

  /** Closes the enumeration that is being filtered. */
  close(): void {
    this.actualEnum?.close();
    this.currentTerm = this.actualEnum = null;
  }
}
