import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { bitsOf, docIdSetOf } from './bitsOf';
import { docsOfFilter } from '../Lowering/FilterBinding';

/**
 * Combines filters from left to right, each by its own operator.
 *
 * Modern replacement: a `BooleanQuery` as a `FILTER` clause of `lucene-ts`.
 */
export class ChainedFilter extends Filter {
  /** Adds the filter's documents. */
  static readonly OR: number = 0;
  /** Keeps only the filter's documents. */
  static readonly AND: number = 1;
  /** Removes the filter's documents. */
  static readonly ANDNOT: number = 2;
  /** Flips the filter's documents. */
  static readonly XOR: number = 3;
  /** The operator where none is given. */
  static DEFAULT: number = ChainedFilter.OR;

  private readonly $chain: readonly Filter[];
  private readonly $logic: number | ArrayLike<number> | undefined;

  /** `logic` is one operator for all of `chain`, or one for each. A first `AND` or `ANDNOT` starts from all documents. */
  constructor(chain: readonly Filter[], logic?: number | ArrayLike<number>) {
    super();
    this.$chain = chain;
    this.$logic = logic;
  }

  override getDocIdSet(reader: IndexReader): DocIdSet {
    const logic = this.$logic ?? ChainedFilter.DEFAULT;
    if (typeof logic !== 'number' && logic.length !== this.$chain.length) {
      throw new IllegalArgumentException('Invalid number of elements in logic array');
    }
    const { AND, ANDNOT, XOR } = ChainedFilter;
    const maxDoc = reader.maxDoc();
    const result = bitsOf(null, maxDoc);
    this.$chain.forEach((filter, i) => {
      const operator = typeof logic === 'number' ? logic : logic[i];
      const bits = bitsOf(docsOfFilter(filter, reader), maxDoc);
      if (i === 0 && (operator === AND || operator === ANDNOT)) result.set(0, maxDoc);
      if (operator === AND) result.and(bits);
      else if (operator === ANDNOT) result.andNot(bits);
      else if (operator === XOR) result.xor(bits);
      else result.or(bits);
    });
    return docIdSetOf(result);
  }

  /** @internal */
  override spansIndex(): boolean {
    return this.$chain.some((filter) => filter.spansIndex());
  }

  override toString(): string {
    return `ChainedFilter: [${this.$chain.map((filter) => `${filter.toString()} `).join('')}]`;
  }
}
