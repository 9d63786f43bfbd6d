/** A cached value, and what it was made for. */
export interface CacheSlot<V> {
  readonly field: string;
  /** What kind of value it is. */
  readonly kind: unknown;
  /** The parser or comparator that made it, or null. */
  readonly custom: unknown;
  value: V;
}

/** Values per reader and field. A reader's values go when its key is no longer referenced, or is purged. */
export class ReaderCache<V> {
  private slots = new WeakMap<object, Map<string, CacheSlot<V>[]>>();
  private readonly keys = new Set<WeakRef<object>>();
  private weakened = new WeakSet<object>();
  /**
   * A `WeakRef` pins its target until the program next yields, so a synchronous loop of reopens would keep them all.
   * Keys wait here until then, and most are purged first.
   */
  private young: Set<object> | null = null;
  private readonly reaper = new FinalizationRegistry<WeakRef<object>>((key) => this.keys.delete(key));

  /** `sameCustom` says whether two parsers are interchangeable. */
  constructor(private readonly sameCustom: (a: unknown, b: unknown) => boolean) {}

  /** Whether anything was ever put under `key` since the last `clear`. */
  knows(key: object): boolean {
    return this.slots.has(key);
  }

  find(key: object, field: string, kind: unknown, custom: unknown): CacheSlot<V> | undefined {
    return this.slots
      .get(key)
      ?.get(field)
      ?.find((slot) => slot.kind === kind && this.sameCustom(slot.custom, custom));
  }

  put(key: object, field: string, kind: unknown, custom: unknown, value: V): void {
    const existing = this.find(key, field, kind, custom);
    if (existing !== undefined) {
      existing.value = value;
      return;
    }
    let byField = this.slots.get(key);
    if (byField === undefined) this.slots.set(key, (byField = new Map()));
    if (!this.weakened.has(key)) {
      if (this.young === null) void Promise.resolve().then(() => this.weaken());
      (this.young ??= new Set()).add(key);
    }
    byField.set(field, [...(byField.get(field) ?? []), { field, kind, custom, value }]);
  }

  private weaken(): void {
    for (const key of this.young ?? []) {
      const reference = new WeakRef(key);
      this.weakened.add(key);
      this.keys.add(reference);
      this.reaper.register(key, reference);
    }
    this.young = null;
  }

  purge(key: object): void {
    this.young?.delete(key);
    this.slots.get(key)?.clear();
  }

  clear(): void {
    this.slots = new WeakMap();
    this.weakened = new WeakSet();
    this.keys.clear();
    this.young?.clear();
  }

  *entries(): Generator<[key: object, slot: CacheSlot<V>]> {
    for (const key of [...Array.from(this.keys, (reference) => reference.deref()), ...(this.young ?? [])]) {
      if (key === undefined) continue;
      for (const slots of this.slots.get(key)?.values() ?? []) for (const slot of slots) yield [key, slot];
    }
  }
}
