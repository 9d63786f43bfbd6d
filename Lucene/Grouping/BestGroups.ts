import { hashOf, valuesEqual } from '../Util/Objects';

/** The comparators of a sort, in any of the APIs, for the current segment. */
export interface SortSlots {
  compare(slot1: number, slot2: number): number;
  setBottom(slot: number): void;
  compareBottom(doc: number): number;
  copy(slot: number, doc: number): void;
  value(slot: number): unknown;
}

/** A group that made the top, with the sort values of its best document. */
export class SearchGroup<T> {
  /** The value that its documents share, or null for those without one. */
  groupValue: T | null = null;
  /** The sort values of its best document. */
  sortValues: unknown[] | null = null;

  /** Whether `other` is a group of the same value. */
  equals(other: unknown): boolean {
    return other instanceof SearchGroup && valuesEqual(other.groupValue, this.groupValue);
  }

  /** A hash of the value. */
  hashCode(): number {
    return hashOf(this.groupValue);
  }
}

interface Entry<T> {
  key: string | null;
  value: T | null;
  slot: number;
  doc: number;
}

/** Keeps the groups whose best documents are best. It needs a slot for each, and one more. */
export class BestGroups<T> {
  private readonly byKey = new Map<string | null, Entry<T>>();
  /** In order once it is full. */
  private readonly entries: Entry<T>[] = [];
  private slots: readonly SortSlots[] = [];

  /** A sign is -1 for a reversed sort field. */
  constructor(
    private readonly size: number,
    private readonly signs: readonly number[],
    private spare = size,
  ) {}

  startSegment(slots: readonly SortSlots[]): void {
    this.slots = slots;
    if (this.entries.length === this.size) this.markBottom();
  }

  /** Whether a document could enter, or lift its group. Ask before finding out its group. */
  competes(doc: number): boolean {
    if (this.entries.length < this.size) return true;
    for (let i = 0; i < this.slots.length; i++) {
      const order = this.signs[i] * this.slots[i].compareBottom(doc);
      if (order !== 0) return order > 0;
    }
    return false;
  }

  offer(doc: number, docBase: number, key: string | null, valueOf: () => T | null): void {
    const { entries, byKey } = this;
    const isFull = entries.length === this.size;
    let rival = byKey.get(key);
    const slot = rival === undefined && !isFull ? entries.length : this.spare;
    for (const comparator of this.slots) comparator.copy(slot, doc);
    const entry: Entry<T> = { key, value: rival?.value ?? null, slot, doc: docBase + doc };
    if (rival !== undefined && this.compare(entry, rival) >= 0) return;
    if (rival === undefined) entry.value = valueOf();

    if (!isFull && rival !== undefined) {
      this.spare = rival.slot;
      Object.assign(rival, entry);
      return;
    }
    if (isFull) {
      rival ??= entries[this.size - 1];
      byKey.delete(rival.key);
      entries.splice(this.placeOf(rival), 1);
      entries.splice(this.placeOf(entry), 0, entry);
      this.spare = rival.slot;
    } else if (entries.push(entry) === this.size) {
      entries.sort((a, b) => this.compare(a, b));
    }
    byKey.set(key, entry);
    if (entries.length === this.size) this.markBottom();
  }

  /** The groups from a rank on, or null if there are none. */
  from(offset: number, withSortValues: boolean): SearchGroup<T>[] | null {
    if (this.entries.length <= offset) return null;
    return this.entries
      .toSorted((a, b) => this.compare(a, b))
      .slice(offset)
      .map(({ value, slot }) =>
        Object.assign(new SearchGroup<T>(), {
          groupValue: value,
          sortValues: withSortValues ? this.slots.map((each) => each.value(slot)) : null,
        }),
      );
  }

  /** The best document of each group. */
  heads(): number[] {
    return this.entries.map(({ doc }) => doc);
  }

  private compare(a: Entry<T>, b: Entry<T>): number {
    for (let i = 0; i < this.slots.length; i++) {
      const order = this.signs[i] * this.slots[i].compare(a.slot, b.slot);
      if (order !== 0) return order;
    }
    return a.doc - b.doc;
  }

  private placeOf(entry: Entry<T>): number {
    let low = 0;
    for (let high = this.entries.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.compare(this.entries[middle], entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private markBottom(): void {
    for (const comparator of this.slots) comparator.setBottom(this.entries[this.size - 1].slot);
  }
}
