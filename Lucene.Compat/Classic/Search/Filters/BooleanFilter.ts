import type { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { bitsOf, docIdSetOf } from './bitsOf';
import { docsOfFilter } from '../Lowering/FilterBinding';
import { BooleanClause } from '../Queries/BooleanClause';

/**
 * One part of a `BooleanFilter`.
 *
 * Modern replacement: `BooleanClause` of `lucene-ts`.
 */
export class FilterClause {
  private readonly $filter: Filter;
  private readonly $occur: BooleanClause.Occur;

  /** A clause in which `filter` occurs as `occur` says. */
  constructor(filter: Filter, occur: BooleanClause.Occur) {
    this.$filter = filter;
    this.$occur = occur;
  }

  /** The filter. */
  getFilter(): Filter {
    return this.$filter;
  }

  /** How the filter occurs. */
  getOccur(): BooleanClause.Occur {
    return this.$occur;
  }

  /** Whether `other` has an equal filter that occurs in the same way. */
  equals(other: unknown): boolean {
    return other instanceof FilterClause && other.$occur === this.$occur && this.$filter.equals(other.$filter);
  }

  /** A hash on which equal clauses agree. */
  hashCode(): number {
    return hashOf(this.$filter, this.$occur);
  }

  /** The filter after its `+` or `-`. */
  toString(): string {
    return this.$occur.toString() + this.$filter.toString();
  }
}

/**
 * Combines filters. A document must pass all `MUST` clauses, no `MUST_NOT` clause and, if there are any, one `SHOULD`.
 *
 * Modern replacement: a `BooleanQuery` as a `FILTER` clause of `lucene-ts`.
 */
export class BooleanFilter extends Filter implements Iterable<FilterClause> {
  private readonly $clauses: FilterClause[] = [];

  /** Adds a clause. */
  add(filterClause: FilterClause): void;
  /** Adds `filter` as a clause. */
  add(filter: Filter, occur: BooleanClause.Occur): void;
  add(first: FilterClause | Filter, occur?: BooleanClause.Occur): void {
    this.$clauses.push(first instanceof FilterClause ? first : new FilterClause(first, occur as BooleanClause.Occur));
  }

  /** The clauses themselves. */
  clauses(): FilterClause[] {
    return this.$clauses;
  }

  /** Walks the clauses. */
  iterator(): IterableIterator<FilterClause> {
    return this.$clauses.values();
  }

  /** Walks the clauses. */
  [Symbol.iterator](): Iterator<FilterClause> {
    return this.iterator();
  }

  override getDocIdSet(reader: IndexReader): DocIdSet | null {
    const maxDoc = reader.maxDoc();
    const clauses = this.$clauses;
    const setsOf = function* (occur: BooleanClause.Occur): Generator<FixedBitSet> {
      for (const clause of clauses) {
        if (clause.getOccur() === occur) yield bitsOf(docsOfFilter(clause.getFilter(), reader), maxDoc);
      }
    };
    const { MUST, SHOULD, MUST_NOT } = BooleanClause.Occur;
    const result = bitsOf(null, maxDoc);
    if (clauses.length > 0 && !clauses.some((clause) => clause.getOccur() === SHOULD)) result.set(0, maxDoc);
    for (const bits of setsOf(SHOULD)) result.or(bits);
    for (const bits of setsOf(MUST)) result.and(bits);
    for (const bits of setsOf(MUST_NOT)) result.andNot(bits);
    return docIdSetOf(result);
  }

  /** @internal */
  override spansIndex(): boolean {
    return this.$clauses.some((clause) => clause.getFilter().spansIndex());
  }

  override toString(): string {
    return `BooleanFilter(${this.$clauses.join(' ')})`;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof BooleanFilter &&
      other.constructor === this.constructor &&
      valuesEqual(this.$clauses, other.$clauses)
    );
  }

  override hashCode(): number {
    return hashOf(this.$clauses);
  }
}
