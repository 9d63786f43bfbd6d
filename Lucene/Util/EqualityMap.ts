import type { Equatable } from './Objects';

/** A map whose keys are compared by `equals` and `hashCode`. It iterates in order of insertion. */
export class EqualityMap<K extends Equatable, V> {
  private readonly keysByHash = new Map<number, K[]>();
  private readonly byIdentity = new Map<K, V>();

  get size(): number {
    return this.byIdentity.size;
  }

  private storedKey(key: K): K | undefined {
    return this.keysByHash.get(key.hashCode())?.find((stored) => stored === key || stored.equals(key));
  }

  has(key: K): boolean {
    return this.storedKey(key) !== undefined;
  }

  get(key: K): V | undefined {
    const stored = this.storedKey(key);
    return stored === undefined ? undefined : this.byIdentity.get(stored);
  }

  set(key: K, value: V): void {
    const stored = this.storedKey(key);
    if (stored === undefined) {
      const hash = key.hashCode();
      this.keysByHash.set(hash, [...(this.keysByHash.get(hash) ?? []), key]);
    }
    this.byIdentity.set(stored ?? key, value);
  }

  delete(key: K): boolean {
    const stored = this.storedKey(key);
    if (stored === undefined) return false;
    const hash = key.hashCode();
    const others = (this.keysByHash.get(hash) as K[]).filter((other) => other !== stored);
    if (others.length > 0) this.keysByHash.set(hash, others);
    else this.keysByHash.delete(hash);
    return this.byIdentity.delete(stored);
  }

  clear(): void {
    this.keysByHash.clear();
    this.byIdentity.clear();
  }

  keys(): IterableIterator<K> {
    return this.byIdentity.keys();
  }

  values(): IterableIterator<V> {
    return this.byIdentity.values();
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.byIdentity.entries();
  }
}
