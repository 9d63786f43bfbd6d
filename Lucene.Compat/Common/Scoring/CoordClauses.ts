import type { Scorer } from '../../../Lucene/Search/Scorer';

/**
 * The clauses of a boolean query in one segment. A match scores `(required sum + optional sum) * coord[matches]`,
 * rounded to float at each of those steps. Lucene's releases differ only in how they add up each sum.
 */
export interface CoordClauses {
  readonly required: Scorer[];
  readonly optional: Scorer[];
  readonly prohibited: Scorer[];
  /** How many optional clauses must match: no more than there are, and at least 1 if none is required. */
  readonly minShouldMatch: number;
  /** By the number of matching clauses. */
  readonly coord: Float32Array;
  /** The order in which the required scores add up in float, asked for at the first match. Null adds in double. */
  readonly requiredOrder: (() => readonly number[]) | null;
  /** Whether, in batches and with no required clause, the optional scores add up in float in their order. */
  readonly optionalInFloat: boolean;
  /** Whether, with no required clause, the sum meets coord as a double, as in Lucene 4's out-of-order scorer. */
  readonly roundsOnce?: boolean;
  /** Unused twins of `optional`, for adding up again in order what a pruned search found in another. */
  readonly reopenOptional: () => Scorer[];
  readonly maxDoc: number;
}
