import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { MAX_INT } from '../../../Lucene/Util/JavaNumbers';
import { PriorityQueue as CoreQueue } from '../../../Lucene/Util/PriorityQueue';

/**
 * A bounded heap with its least element on top. A subclass calls `initialize` from its constructor.
 * Modern replacement: `PriorityQueue` of `lucene-ts`.
 */
export abstract class PriorityQueue<T> extends CoreQueue<T> {
  #maxSize = 0;

  /** A queue without room, until `initialize`. */
  constructor() {
    super(MAX_INT);
  }

  /** Empties the queue and makes room for `maxSize` elements, which are sentinels if the subclass has them. */
  protected initialize(maxSize: number): void {
    if (!(maxSize >= 0)) throw new IllegalArgumentException(`maxSize must be >= 0, got ${maxSize}`);
    this.clear();
    this.#maxSize = maxSize;
    for (let sentinel; this.size() < maxSize && (sentinel = this.getSentinelObject()) != null;) this.add(sentinel);
  }

  /** A new element that is less than any real one, with which the queue starts full; or null. */
  protected getSentinelObject(): T | null {
    return null;
  }

  override add(element: T): T {
    if (this.size() >= this.#maxSize)
      throw new ArrayIndexOutOfBoundsException(`the queue is full at ${this.#maxSize}; use insertWithOverflow`);
    return super.add(element);
  }

  /** Adds an element. If the queue was full, returns the least of all, which no longer fits; else null. */
  override insertWithOverflow(element: T): T | null {
    if (this.size() < this.#maxSize) return super.insertWithOverflow(element);
    const least = this.top();
    if (least === null || this.lessThan(element, least)) return element;
    this.updateTop(element);
    return least;
  }

  /** The name of `add` up to Lucene 2.9. */
  put(element: T): void {
    this.add(element);
  }

  /** Adds an element unless the queue is full of greater ones, and tells whether it did. */
  insert(element: T): boolean {
    return this.insertWithOverflow(element) !== element;
  }

  /** The name of `updateTop` up to Lucene 2.9. */
  adjustTop(): void {
    this.updateTop();
  }
}
