import type { LeafReader } from '../../Index/LeafReader';
import type { CompiledAutomaton } from '../../Util/Automaton/CompiledAutomaton';
import type { TermAcceptor } from '../../Util/Automaton/TermAcceptor';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { AcceptedTermsEnum } from './AcceptedTermsEnum';
import { TermsEnum } from './TermsEnum';

/** The terms of one field, with their statistics. Deleted documents count until they are merged away. */
export abstract class Terms {
  /** The terms of `field`, empty if it has none. */
  static getTerms(reader: LeafReader, field: string): Terms {
    return reader.terms(field) ?? NO_TERMS;
  }

  /** A new enumeration of the terms, in byte order. */
  abstract iterator(): TermsEnum;

  /** The number of terms, or -1 if it is not known. */
  abstract size(): number;

  /** The number of tokens in the field, over all documents. */
  abstract getSumTotalTermFreq(): number;

  /** The sum of the document frequencies of all terms. */
  abstract getSumDocFreq(): number;

  /** The number of documents with at least one term. */
  abstract getDocCount(): number;

  /** Whether the postings have frequencies. */
  abstract hasFreqs(): boolean;

  /** Whether the postings have offsets. */
  abstract hasOffsets(): boolean;

  /** Whether the postings have positions. */
  abstract hasPositions(): boolean;

  /** Whether the postings have payloads. */
  abstract hasPayloads(): boolean;

  /** Enumerates the terms after `startTerm` that `compiled` accepts. The result cannot seek. */
  intersect(compiled: CompiledAutomaton, startTerm: BytesRef | null = null): TermsEnum {
    const { acceptor } = compiled;
    if (acceptor == null) throw new IllegalArgumentException('please use CompiledAutomaton.getTermsEnum instead');
    return this.intersectAcceptor(acceptor, startTerm);
  }

  /** @internal */
  intersectAcceptor(acceptor: TermAcceptor, startTerm: BytesRef | null = null): TermsEnum {
    return new AcceptedTermsEnum(this.iterator(), acceptor, startTerm);
  }

  /** The first term, or null. */
  getMin(): BytesRef | null {
    return this.iterator().next();
  }

  /** The last term, or null. */
  getMax(): BytesRef | null {
    const terms = this.iterator();
    if (terms.next() === null) return null;
    const reaches = (bytes: number[]): boolean => terms.seekCeil(new BytesRef(bytes)) !== TermsEnum.SeekStatus.END;
    // Each byte is the greatest that some term still reaches, found bit by bit.
    const last: number[] = [];
    while (reaches([...last, 0])) {
      let byte = 0;
      for (let bit = 128; bit > 0; bit >>= 1) if (reaches([...last, byte | bit])) byte |= bit;
      last.push(byte);
    }
    return new BytesRef(last);
  }

  /** A summary for debugging. */
  getStats(): unknown {
    return (
      `impl=${this.constructor.name},size=${this.size()},docCount=${this.getDocCount()}` +
      `,sumTotalTermFreq=${this.getSumTotalTermFreq()},sumDocFreq=${this.getSumDocFreq()}`
    );
  }
}

class EmptyTerms extends Terms {
  iterator(): TermsEnum {
    return TermsEnum.EMPTY;
  }

  size(): number {
    return 0;
  }

  getSumTotalTermFreq(): number {
    return 0;
  }

  getSumDocFreq(): number {
    return 0;
  }

  getDocCount(): number {
    return 0;
  }

  hasFreqs(): boolean {
    return false;
  }

  hasOffsets(): boolean {
    return false;
  }

  hasPositions(): boolean {
    return false;
  }

  hasPayloads(): boolean {
    return false;
  }
}

const NO_TERMS = new EmptyTerms();
