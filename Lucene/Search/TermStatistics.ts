import { Term } from '../Index/Term';
import type { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException, requireNonNull } from '../Util/Exceptions';

/** How common a term is in the whole index. Deleted documents count until they are merged away. */
export class TermStatistics {
  private readonly bytes: BytesRef;
  private readonly documents: number;
  private readonly occurrences: number;

  /** Statistics of a term that occurs at least once. */
  constructor(term: BytesRef, docFreq: number, totalTermFreq: number) {
    if (!(docFreq > 0)) throw new IllegalArgumentException(`docFreq must be positive, docFreq: ${docFreq}`);
    if (!(totalTermFreq >= docFreq)) {
      throw new IllegalArgumentException(
        totalTermFreq > 0
          ? `totalTermFreq must be at least docFreq, totalTermFreq: ${totalTermFreq}, docFreq: ${docFreq}`
          : `totalTermFreq must be positive, totalTermFreq: ${totalTermFreq}`,
      );
    }
    this.bytes = requireNonNull(term, 'term must not be null');
    this.documents = docFreq;
    this.occurrences = totalTermFreq;
  }

  /** The term. */
  term(): BytesRef {
    return this.bytes;
  }

  /** The number of documents that have the term. */
  docFreq(): number {
    return this.documents;
  }

  /** The number of times the term occurs. */
  totalTermFreq(): number {
    return this.occurrences;
  }

  /** The term and its figures. */
  toString(): string {
    return `term="${Term.toString(this.bytes)}",docFreq=${this.documents},totalTermFreq=${this.occurrences}`;
  }
}
