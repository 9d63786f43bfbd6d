import type { Collator } from '../../Util/Collator';
import { MultiTermQueryWrapperFilter } from '../MultiTerm/MultiTermQueryWrapperFilter';
import { TermRangeQuery } from '../MultiTerm/TermRangeQuery';

/**
 * Lets the documents pass that have a term between two bounds.
 *
 * Modern replacement: `TermRangeQuery` as a `FILTER` clause of `lucene-ts`.
 */
export class TermRangeFilter extends MultiTermQueryWrapperFilter<TermRangeQuery> {
  /** A null bound is open. With a `collator`, every term of the field has to be looked at. */
  constructor(
    fieldName: string,
    lowerTerm: string | null,
    upperTerm: string | null,
    includeLower: boolean,
    includeUpper: boolean,
    collator: Collator | null = null,
  ) {
    super(new TermRangeQuery(fieldName, lowerTerm, upperTerm, includeLower, includeUpper, collator));
  }

  /** A filter for the terms up to and with `upperTerm`. */
  static Less(fieldName: string, upperTerm: string): TermRangeFilter {
    return new this(fieldName, null, upperTerm, false, true);
  }

  /** A filter for the terms from `lowerTerm` on. */
  static More(fieldName: string, lowerTerm: string): TermRangeFilter {
    return new this(fieldName, lowerTerm, null, true, false);
  }

  /** The field. */
  getField(): string {
    return this.query.getField();
  }

  /** The lower bound, or null. */
  getLowerTerm(): string | null {
    return this.query.getLowerTerm();
  }

  /** The upper bound, or null. */
  getUpperTerm(): string | null {
    return this.query.getUpperTerm();
  }

  /** Whether the lower bound itself passes. */
  includesLower(): boolean {
    return this.query.includesLower();
  }

  /** Whether the upper bound itself passes. */
  includesUpper(): boolean {
    return this.query.includesUpper();
  }

  /** What orders the terms, or null. */
  getCollator(): Collator | null {
    return this.query.getCollator();
  }
}

/**
 * The name of `TermRangeFilter` in Lucene 1.9 to 2.9.
 *
 * Modern replacement: `TermRangeQuery` as a `FILTER` clause of `lucene-ts`.
 */
export class RangeFilter extends TermRangeFilter {}
