import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { PriorityQueue } from '../../Util/PriorityQueue';
import { ScoreDoc } from '../../../Common/Results/ScoreDoc';
import type { FieldComparator } from './FieldComparator';
import type { SortField } from './SortField';

/** A queue of hits whose values are in the slots of comparators. Modern replacement: `FieldValueHitQueue` of `lucene-ts`. */
export class FieldValueHitQueue<
  T extends FieldValueHitQueue.Entry = FieldValueHitQueue.Entry,
> extends PriorityQueue<T> {
  /** The criteria. */
  protected readonly fields: SortField[];
  /** The comparator of each criterion. */
  protected readonly comparators: FieldComparator[];
  /** For each criterion, -1 if it is reversed and else 1. */
  protected readonly reverseMul: number[];

  private constructor(fields: readonly SortField[], size: number) {
    super();
    if (fields.length === 0) throw new IllegalArgumentException('Sort must contain at least one field');
    this.fields = [...fields];
    this.comparators = fields.map((field, i) => field.getComparator(size, i));
    this.reverseMul = fields.map((field) => (field.getReverse() ? -1 : 1));
    this.initialize(size);
  }

  /** A queue of at most `size` hits, with the worst on top. */
  static create<T extends FieldValueHitQueue.Entry>(fields: readonly SortField[], size: number): FieldValueHitQueue<T> {
    return new FieldValueHitQueue(fields, size);
  }

  /** The comparator of each criterion. */
  getComparators(): FieldComparator[] {
    return this.comparators;
  }

  /** For each criterion, -1 if it is reversed and else 1. */
  getReverseMul(): number[] {
    return this.reverseMul;
  }

  protected lessThan(a: T, b: T): boolean {
    const { comparators } = this;
    for (let i = 0; i < comparators.length; i++) {
      const order = this.reverseMul[i] * comparators[i].compare(a.slot, b.slot);
      if (order !== 0) return order > 0;
    }
    return a.doc > b.doc;
  }
}

/** The classes nested in `FieldValueHitQueue`. */
export namespace FieldValueHitQueue {
  /** A hit in the queue. Modern replacement: `FieldValueHitQueue.Entry` of `lucene-ts`. */
  export class Entry extends ScoreDoc {
    /** The slot that holds its values. */
    slot: number;

    /** A hit with the given contents. */
    constructor(slot: number, doc: number, score: number) {
      super(doc, score);
      this.slot = slot;
    }

    override toString(): string {
      return `slot:${this.slot} ${super.toString()}`;
    }
  }
}
