import { IllegalArgumentException, requireNonNull } from '../Util/Exceptions';
import { JavaEnum } from '../Util/JavaEnum';
import { hashOf } from '../Util/Objects';

/** How many documents match: exactly, or at least. */
export class TotalHits {
  /** The number of hits. */
  readonly value: number;
  /** Whether `value` is exact or a lower bound. */
  readonly relation: TotalHits.Relation;

  /** A count and how to read it. */
  constructor(value: number, relation: TotalHits.Relation) {
    if (value < 0) throw new IllegalArgumentException(`value must be >= 0, got ${value}`);
    this.value = value;
    this.relation = requireNonNull(relation, 'relation must not be null');
  }

  /** Whether `other` has the same value and relation. */
  equals(other: unknown): boolean {
    return other instanceof TotalHits && other.value === this.value && other.relation === this.relation;
  }

  /** A hash of the value and relation. */
  hashCode(): number {
    return hashOf(this.value, this.relation);
  }

  /** Such as `12 hits` or `1001+ hits`. */
  toString(): string {
    return `${this.value}${this.relation === TotalHits.Relation.EQUAL_TO ? '' : '+'} hits`;
  }
}

/** The classes nested in `TotalHits`. */
export namespace TotalHits {
  /** How the true number of hits relates to `value`. */
  export class Relation extends JavaEnum {
    /** The count is exact. */
    static readonly EQUAL_TO: Relation = new Relation('EQUAL_TO');
    /** Counting stopped early. */
    static readonly GREATER_THAN_OR_EQUAL_TO: Relation = new Relation('GREATER_THAN_OR_EQUAL_TO');
  }
}
