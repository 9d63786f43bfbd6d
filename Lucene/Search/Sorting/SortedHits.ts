import type { FieldComparator } from './FieldComparator';
import { FieldDoc } from './FieldDoc';
import { Pruning } from './Pruning';
import type { SortField } from './SortField';

/** The first hits so far. Their values are in the comparators' slots; this is a heap of slots, the last hit on top. */
export class SortedHits {
  readonly comparators: FieldComparator[] = [];
  /** For each comparator, -1 if its order is reversed, else 1. */
  readonly signs: number[] = [];
  private readonly heap: number[] = [];
  private readonly docs: number[] = [];

  constructor(
    fields: readonly SortField[],
    readonly capacity: number,
  ) {
    const leading = fields.length > 1 ? Pruning.GREATER_THAN : Pruning.GREATER_THAN_OR_EQUAL_TO;
    for (let i = 0; i < fields.length; i++) {
      this.comparators.push(fields[i].getComparator(capacity, i === 0 ? leading : Pruning.NONE));
      this.signs.push(fields[i].getReverse() ? -1 : 1);
    }
    if (fields.length === 1) this.comparators[0].setSingleSort();
  }

  size(): number {
    return this.heap.length;
  }

  isFull(): boolean {
    return this.heap.length === this.capacity;
  }

  /** The slot of the last hit. */
  bottom(): number {
    return this.heap[0];
  }

  /** Adds the hit whose values were copied to slot `size()`. */
  add(doc: number): void {
    const { heap } = this;
    const slot = heap.length;
    this.docs.push(doc);
    let at = slot;
    heap.push(slot);
    for (let parent = (at - 1) >> 1; at > 0 && this.isAfter(slot, heap[parent]); parent = (at - 1) >> 1) {
      heap[at] = heap[parent];
      at = parent;
    }
    heap[at] = slot;
  }

  /** Replaces the last hit with the one whose values were copied to its slot. */
  replaceBottom(doc: number): void {
    this.docs[this.heap[0]] = doc;
    this.sink(this.heap[0]);
  }

  /** Removes the last hit. */
  pop(): FieldDoc {
    const slot = this.heap[0];
    const moved = this.heap.pop() as number;
    if (this.heap.length > 0) this.sink(moved);
    const values: unknown[] = [];
    for (let i = 0; i < this.comparators.length; i++) values.push(this.comparators[i].value(slot));
    return new FieldDoc(this.docs[slot], NaN, values);
  }

  private sink(slot: number): void {
    const { heap } = this;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.isAfter(heap[child + 1], heap[child])) child++;
      if (!this.isAfter(heap[child], slot)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = slot;
  }

  private isAfter(a: number, b: number): boolean {
    const { comparators } = this;
    for (let i = 0; i < comparators.length; i++) {
      const order = comparators[i].compare(a, b);
      if (order !== 0) return order * this.signs[i] > 0;
    }
    return this.docs[a] > this.docs[b];
  }
}
