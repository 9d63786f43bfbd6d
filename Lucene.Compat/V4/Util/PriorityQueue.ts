import { PriorityQueue as CorePriorityQueue } from '../../../Lucene/Util/PriorityQueue';

/** A heap whose top is its least element. Modern replacement: `PriorityQueue`, which takes a function for sentinels. */
export abstract class PriorityQueue<T> extends CorePriorityQueue<T> {
  /** Creates a queue, filled with sentinels if `getSentinelObject` gives any. */
  constructor(maxSize: number, prepopulate = true) {
    super(maxSize);
    for (let sentinel; prepopulate && this.size() < maxSize && (sentinel = this.getSentinelObject()) != null;)
      this.add(sentinel);
  }

  /** An element that any real one beats, or null. */
  protected getSentinelObject(): T | null {
    return null;
  }
}
