import type { LeafReaderContext } from '../Index/LeafReaderContext';
import type { Explanation } from './Explanation';
import type { Matches } from './Matches';
import type { Query } from './Query';
import type { Scorer } from './Scorer';
import { Weight } from './Weight';

/** Passes calls to another weight. Every search goes through `scorer`, so overriding that is enough. */
export class FilterWeight extends Weight {
  /** The wrapped weight. */
  protected readonly in: Weight;

  /** Wraps `weight`, for its own query. */
  constructor(weight: Weight);
  /** Wraps `weight`, for `query`. */
  constructor(query: Query, weight: Weight);
  constructor(first: Query | Weight, weight?: Weight) {
    super(first instanceof Weight ? first.getQuery() : first);
    this.in = weight ?? (first as Weight);
  }

  explain(context: LeafReaderContext, doc: number): Explanation {
    return this.in.explain(context, doc);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    return this.in.scorer(context);
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    return this.in.matches(context, doc);
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.in.isCacheable(context);
  }
}
