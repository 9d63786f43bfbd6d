import { NoSuchElementException, UnsupportedOperationException } from '../../Util/Exceptions';

/** Java's `Iterator` over a list. It also works with `for...of`. */
export class ListCursor<T> implements Iterable<T> {
  readonly #items: readonly T[];
  #next = 0;

  /** @internal */
  constructor(items: readonly T[]) {
    this.#items = items;
  }

  /** Whether there is another element. */
  hasNext(): boolean {
    return this.#next < this.#items.length;
  }

  /** The next element. */
  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException('there are no more elements; ask hasNext() first');
    return this.#items[this.#next++];
  }

  /** Refused, as in Lucene. */
  remove(): never {
    throw new UnsupportedOperationException('elements cannot be removed through this iterator');
  }

  /** The elements that are left. */
  *[Symbol.iterator](): IterableIterator<T> {
    while (this.hasNext()) yield this.next();
  }
}
