import { Closeable } from '../../Util/Closeable';
import type { ReferenceManager } from './ReferenceManager';

/** Gives the latest value for a document id, even before a refresh has made the document searchable. */
export abstract class LiveFieldValues<S, T> extends Closeable implements ReferenceManager.RefreshListener {
  readonly #manager: ReferenceManager<S>;
  readonly #missingValue: T;
  /** Changes since the latest refresh began. */
  #recent = new Map<string, T>();
  /** Changes that the refresh under way will make searchable. */
  #refreshing = new Map<string, T>();

  /** `missingValue` marks deleted ids, and must be no real value. */
  constructor(manager: ReferenceManager<S>, missingValue: T) {
    super();
    this.#manager = manager;
    this.#missingValue = missingValue;
    manager.addListener(this);
  }

  /** Looks an id up in the index. Returns null if it is not there. */
  protected abstract lookupFromSearcher(searcher: S, id: string): T | null;

  /** Records the value of a document that was just added or updated. */
  add(id: string, value: T): void {
    this.#recent.set(id, value);
  }

  /** Records that a document was just deleted. */
  delete(id: string): void {
    this.#recent.set(id, this.#missingValue);
  }

  /** The latest value for `id`, or null if there is no such document. */
  get(id: string): T | null {
    const changes = this.#recent.has(id) ? this.#recent : this.#refreshing;
    if (changes.has(id)) return changes.get(id) === this.#missingValue ? null : (changes.get(id) as T);
    const searcher = this.#manager.acquire();
    try {
      return this.lookupFromSearcher(searcher, id);
    } finally {
      this.#manager.release(searcher);
    }
  }

  /** The number of changes held in memory. */
  size(): number {
    return this.#recent.size + this.#refreshing.size;
  }

  beforeRefresh(): void {
    this.#refreshing = this.#recent;
    this.#recent = new Map();
  }

  afterRefresh(_didRefresh: boolean): void {
    this.#refreshing = new Map();
  }

  /** Stops following the manager. */
  close(): void {
    this.#manager.removeListener(this);
  }
}
