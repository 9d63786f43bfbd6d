import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { FixedBitSet } from '../../Util/FixedBitSet';

/** The documents of any of several unused iterators, by a heap of their numbers. */
export class Union extends DocIdSetIterator {
  private readonly heap: number[];
  private readonly docs: number[];
  private readonly current: number[] = [];

  constructor(private readonly iterators: readonly DocIdSetIterator[]) {
    super();
    this.heap = iterators.map((_, i) => i);
    this.docs = iterators.map(() => -1);
  }

  docID(): number {
    return this.docs[this.heap[0]];
  }

  cost(): number {
    return this.iterators.reduce((sum, iterator) => sum + iterator.cost(), 0);
  }

  nextDoc(): number {
    const doc = this.docID();
    return doc === NO_MORE_DOCS ? doc : this.advance(doc + 1);
  }

  advance(target: number): number {
    const { heap, docs, iterators } = this;
    for (let top = heap[0]; docs[top] < target; top = heap[0]) {
      docs[top] = docs[top] + 1 === target ? iterators[top].nextDoc() : iterators[top].advance(target);
      this.sink(0);
    }
    return docs[heap[0]];
  }

  override intoBitSet(upTo: number, bitSet: FixedBitSet, offset: number): void {
    const { heap, docs, iterators } = this;
    for (let top = heap[0]; docs[top] < upTo; top = heap[0]) {
      iterators[top].intoBitSet(upTo, bitSet, offset);
      docs[top] = iterators[top].docID();
      this.sink(0);
    }
  }

  private sink(index: number): void {
    const { heap, docs } = this;
    const moving = heap[index];
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && docs[heap[child + 1]] < docs[heap[child]]) child++;
      if (docs[heap[child]] >= docs[moving]) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = moving;
  }

  /** The numbers of the iterators that are on the current document, in no order, in an array that is reused. */
  onCurrentDoc(): readonly number[] {
    const { heap, docs, current } = this;
    const doc = this.docID();
    current.length = 0;
    current.push(0);
    for (let i = 0; i < current.length; i++) {
      const child = 2 * current[i] + 1;
      if (child < heap.length && docs[heap[child]] === doc) current.push(child);
      if (child + 1 < heap.length && docs[heap[child + 1]] === doc) current.push(child + 1);
      current[i] = heap[current[i]];
    }
    return current;
  }
}
