import type { BytesRef } from '../../../Lucene/Util/BytesRef';

/** A field's statistics over the index. Modern replacement: `CollectionStatistics`, in which none is 0 or -1. */
export class CollectionStatistics {
  readonly #field: string;
  readonly #counts: number[];

  /** Creates the statistics; -1 stands for unknown. */
  constructor(field: string, maxDoc: number, docCount: number, sumTotalTermFreq: number, sumDocFreq: number) {
    this.#field = field;
    this.#counts = [maxDoc, docCount, sumTotalTermFreq, sumDocFreq];
  }

  /** The field. */
  field(): string {
    return this.#field;
  }

  /** The number of documents, deleted ones included. */
  maxDoc(): number {
    return this.#counts[0];
  }

  /** How many have a term in the field. */
  docCount(): number {
    return this.#counts[1];
  }

  /** The number of tokens, or -1. */
  sumTotalTermFreq(): number {
    return this.#counts[2];
  }

  /** The number of postings. */
  sumDocFreq(): number {
    return this.#counts[3];
  }
}

/** A term's statistics over the index. Modern replacement: `TermStatistics`, which exist only for terms that occur. */
export class TermStatistics {
  readonly #term: BytesRef;
  readonly #docFreq: number;
  readonly #totalTermFreq: number;

  /** Creates the statistics. */
  constructor(term: BytesRef, docFreq: number, totalTermFreq: number) {
    this.#term = term;
    this.#docFreq = docFreq;
    this.#totalTermFreq = totalTermFreq;
  }

  /** The term. */
  term(): BytesRef {
    return this.#term;
  }

  /** How many documents have it. */
  docFreq(): number {
    return this.#docFreq;
  }

  /** How often it occurs, or -1. */
  totalTermFreq(): number {
    return this.#totalTermFreq;
  }
}
