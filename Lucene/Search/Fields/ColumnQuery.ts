import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { DocValuesIterator, ValueBlocks } from '../../Codecs/Api/DocValues/DocValuesIterator';
import type { LeafReader } from '../../Index/LeafReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { requireNonNull } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { TwoPhaseIterator } from '../TwoPhaseIterator';
import type { Weight } from '../Weight';
import { LazyWeight, type MatchPlan } from './LazyWeight';

/** Confirms each document of a column by a test of its value. */
export class ValueCheck extends TwoPhaseIterator {
  constructor(
    candidates: DocIdSetIterator,
    private readonly test: () => boolean,
  ) {
    super(candidates);
  }

  matches(): boolean {
    return this.test();
  }

  matchCost(): number {
    return 2;
  }
}

class BlockSkipper extends DocIdSetIterator {
  private block = -1;
  /** Where the current block ends. */
  private end = 0;

  constructor(
    private readonly values: DocValuesIterator,
    private readonly blocks: ValueBlocks,
    private readonly lower: number,
    private readonly upper: number,
  ) {
    super();
  }

  docID(): number {
    return this.values.docID();
  }

  nextDoc(): number {
    return this.advance(this.values.docID() + 1);
  }

  advance(target: number): number {
    if (target < this.end) {
      // If this passes the block's end, it yields one needless candidate at most.
      return this.values.advance(target);
    }
    const { ends, min, max } = this.blocks;
    let block = this.block + 1;
    while (block < ends.length && (ends[block] <= target || max[block] < this.lower || min[block] > this.upper))
      block++;
    if (block >= ends.length) return this.values.advance(NO_MORE_DOCS);
    this.block = block;
    this.end = ends[block];
    return this.values.advance(block === 0 ? target : Math.max(target, ends[block - 1]));
  }

  cost(): number {
    return this.values.cost();
  }
}

/** The documents of a column, less runs of them that have no value from `lower` to `upper`. */
export function candidatesWithin(values: DocValuesIterator, lower: number, upper: number): DocIdSetIterator {
  const blocks = values.valueBlocks();
  return blocks === null ? values : new BlockSkipper(values, blocks, lower, upper);
}

class ColumnWeight extends LazyWeight {
  protected plan(context: LeafReaderContext): MatchPlan | null {
    const check = (this.getQuery() as ColumnQuery).check(context.reader());
    return check === null ? null : { cost: () => check.approximation().cost(), open: () => check };
  }

  isCacheable(context: LeafReaderContext): boolean {
    return DocValues.isCacheable(context, (this.getQuery() as ColumnQuery).field);
  }
}

/** A query that tests the doc values of each candidate. */
export abstract class ColumnQuery extends Query {
  readonly field: string;

  constructor(field: string) {
    super();
    this.field = requireNonNull(field, 'field must not be null');
  }

  /** The test for one segment, or null if nothing there can match. */
  abstract check(reader: LeafReader): TwoPhaseIterator | null;

  /** What, besides the field, tells queries of this class apart. */
  protected abstract identity(): unknown[];

  protected prefix(defaultField?: string | null): string {
    return defaultField === this.field ? '' : `${this.field}:`;
  }

  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new ColumnWeight(this, scoreMode, boost);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.field)) visitor.visitLeaf(this);
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && other.field === this.field && valuesEqual(this.identity(), other.identity());
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.field, this.identity());
  }
}
