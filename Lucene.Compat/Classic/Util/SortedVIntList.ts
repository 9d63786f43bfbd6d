import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { DocIdSet } from '../Search/DocIdSet';
import { DocIdSetIterator } from '../Search/DocIdSetIterator';
import { BitSet } from './BitSet';
import { DocIdBitSet } from './DocIdBitSet';
import { OpenBitSet } from './OpenBitSet';

class ListIterator extends DocIdSetIterator {
  private index = -1;

  constructor(private readonly docs: Int32Array) {
    super();
  }

  override docID(): number {
    return this.index < 0 ? -1 : this.index < this.docs.length ? this.docs[this.index] : NO_MORE_DOCS;
  }

  override nextDoc(): number {
    this.index++;
    return this.docID();
  }
}

function listed(source: DocIdSetIterator | BitSet | OpenBitSet): number[] {
  const set = source instanceof BitSet ? new DocIdBitSet(source) : source;
  const iterator = set instanceof DocIdSetIterator ? set : set.iterator();
  const docs: number[] = [];
  for (let doc = iterator.nextDoc(); doc !== NO_MORE_DOCS; doc = iterator.nextDoc()) docs.push(doc);
  return docs;
}

/** A small set of documents, as a sorted list. Modern replacement: an `Int32Array` behind a `DocIdSetIterator`. */
export class SortedVIntList extends DocIdSet {
  readonly #docs: Int32Array;

  /** The first `inputSize` of these increasing numbers, by default all. */
  constructor(sortedInts: ArrayLike<number>, inputSize?: number);
  /** These increasing numbers. */
  constructor(...sortedInts: number[]);
  /** The documents of a set or an unused iterator. */
  constructor(source: BitSet | OpenBitSet | DocIdSetIterator);
  constructor(...args: (number | undefined | ArrayLike<number> | BitSet | OpenBitSet | DocIdSetIterator)[]) {
    super();
    const [first, size] = args;
    if (typeof first !== 'object') this.#docs = Int32Array.from(args as number[]);
    else if (first instanceof BitSet || first instanceof OpenBitSet || first instanceof DocIdSetIterator) {
      this.#docs = Int32Array.from(listed(first));
    } else this.#docs = Int32Array.from(first).slice(0, size as number | undefined);
    if (this.#docs.some((doc, i, docs) => doc < (i === 0 ? 0 : docs[i - 1]))) {
      throw new IllegalArgumentException('Input not sorted or first element negative.');
    }
  }

  /** The number of documents. */
  size(): number {
    return this.#docs.length;
  }

  /** The memory that the list takes. */
  getByteSize(): number {
    return this.#docs.byteLength;
  }

  iterator(): DocIdSetIterator {
    return new ListIterator(this.#docs);
  }

  override isCacheable(): boolean {
    return true;
  }
}
