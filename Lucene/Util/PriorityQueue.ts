import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from './Exceptions';

/** A bounded binary heap with its least element on top. Memory grows with the contents, not with the bound. */
export abstract class PriorityQueue<T> {
  readonly #heap: T[] = [];
  readonly #maxSize: number;

  /** A queue of at most `maxSize` elements. With `sentinel` it starts full of what that returns. */
  constructor(maxSize: number, sentinel?: () => T | null) {
    if (!(maxSize >= 0)) throw new IllegalArgumentException(`maxSize must be >= 0 and < 2147483631; got: ${maxSize}`);
    this.#maxSize = maxSize;
    for (let i = 0; i < maxSize; i++) {
      const element = sentinel?.();
      if (element == null) break;
      this.#heap.push(element);
    }
  }

  /** Whether `a` comes out before `b`. */
  protected abstract lessThan(a: T, b: T): boolean;

  /** Adds an element and returns the top. The queue must have room. */
  add(element: T): T {
    if (this.#heap.length >= this.#maxSize) {
      throw new ArrayIndexOutOfBoundsException(`the queue is full at ${this.#maxSize}; use insertWithOverflow`);
    }
    this.#rise(this.#heap.push(element) - 1);
    return this.#heap[0];
  }

  /** Adds each of `elements`. */
  addAll(elements: Iterable<T>): void {
    for (const element of elements) this.add(element);
  }

  /** Adds an element. If the queue was full, returns the least of all, which no longer fits; else null. */
  insertWithOverflow(element: T): T | null {
    if (this.#heap.length < this.#maxSize) {
      this.add(element);
      return null;
    }
    const least = this.top();
    if (least === null || !this.lessThan(least, element)) return element;
    this.updateTop(element);
    return least;
  }

  /** The least element, or null. */
  top(): T | null {
    return this.#heap.length > 0 ? this.#heap[0] : null;
  }

  /** Removes and returns the least element, or null. */
  pop(): T | null {
    const least = this.top();
    if (least !== null) this.#removeAt(0);
    return least;
  }

  /** Restores the order after the top has changed, or replaces the top. Returns the new top. */
  updateTop(newTop?: T): T {
    if (newTop !== undefined) this.#heap[0] = newTop;
    if (this.#heap.length > 1) this.#sink(0);
    return this.#heap[0];
  }

  /** Removes `element`, found by identity, and tells whether it was there. */
  remove(element: T): boolean {
    const index = this.#heap.indexOf(element);
    if (index >= 0) this.#removeAt(index);
    return index >= 0;
  }

  /** The number of elements. */
  size(): number {
    return this.#heap.length;
  }

  /** Removes all elements. */
  clear(): void {
    this.#heap.length = 0;
  }

  /** The elements, in no particular order. */
  [Symbol.iterator](): Iterator<T> {
    return this.#heap[Symbol.iterator]();
  }

  #removeAt(index: number): void {
    const last = this.#heap.pop() as T;
    if (index === this.#heap.length) return;
    this.#heap[index] = last;
    this.#sink(index);
    this.#rise(index);
  }

  #rise(index: number): void {
    const heap = this.#heap;
    const element = heap[index];
    for (let parent = (index - 1) >> 1; index > 0 && this.lessThan(element, heap[parent]); parent = (index - 1) >> 1) {
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = element;
  }

  #sink(index: number): void {
    const heap = this.#heap;
    const element = heap[index];
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && this.lessThan(heap[child + 1], heap[child])) child++;
      if (!this.lessThan(heap[child], element)) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = element;
  }
}

/** A `PriorityQueue` ordered by a function. */
export class OrderedQueue<T> extends PriorityQueue<T> {
  constructor(
    maxSize: number,
    private readonly comesFirst: (a: T, b: T) => boolean,
  ) {
    super(maxSize);
  }

  protected lessThan(a: T, b: T): boolean {
    return this.comesFirst(a, b);
  }
}
