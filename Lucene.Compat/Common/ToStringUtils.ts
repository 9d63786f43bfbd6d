import { boostSuffix } from './Scoring/boostSuffix';

/** Helps a custom query to print itself. Modern replacement: none needed, as `BoostQuery` prints the boost. */
export class ToStringUtils {
  private constructor() {}

  /** Such as `^2.0`; empty for a boost of 1. */
  static boost(boost: number): string {
    return boostSuffix(boost);
  }
}
