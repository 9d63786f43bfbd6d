import type { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import { BulkScorer } from '../../../Lucene/Search/BulkScorer';
import { FilterWeight } from '../../../Lucene/Search/FilterWeight';
import type { LeafCollector } from '../../../Lucene/Search/LeafCollector';
import type { ScoreMode } from '../../../Lucene/Search/ScoreMode';
import type { Scorer } from '../../../Lucene/Search/Scorer';
import { ScorerSupplier } from '../../../Lucene/Search/ScorerSupplier';
import type { Weight } from '../../../Lucene/Search/Weight';
import type { Bits } from '../../../Lucene/Util/Bits';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import type { Random } from '../Random';
import { fail } from '../verdicts';
import { AssertingLeafCollector } from './AssertingCollector';
import { AssertingScorer } from './AssertingScorer';

class AssertingSupplier extends ScorerSupplier {
  #used = false;

  constructor(
    private readonly inner: ScorerSupplier,
    private readonly random: Random,
    private readonly mode: ScoreMode,
  ) {
    super();
  }

  get(leadCost: number): Scorer {
    if (this.#used) fail('a ScorerSupplier was asked for a second scorer');
    if (!(leadCost >= 0)) fail(`a ScorerSupplier was given the lead cost ${leadCost}`);
    this.#used = true;
    return AssertingScorer.wrap(this.random, this.inner.get(leadCost), this.mode) ?? fail('a ScorerSupplier gave null');
  }

  cost(): number {
    const cost = this.inner.cost();
    return cost >= 0 ? cost : fail(`the cost of a ScorerSupplier is ${cost}`);
  }

  override setTopLevelScoringClause(): void {
    this.inner.setTopLevelScoringClause();
  }
}

/** Scores a range in random pieces, as a search with a timeout does. */
class AssertingBulkScorer extends BulkScorer {
  constructor(
    private readonly inner: BulkScorer,
    private readonly random: Random,
    private readonly mode: ScoreMode,
    private readonly maxDoc: number,
  ) {
    super();
  }

  score(collector: LeafCollector, live: Bits | null, min = 0, max: number = NO_MORE_DOCS): number {
    const inPieces = this.random.nextBoolean();
    let next = min;
    do {
      const end = inPieces && next < this.maxDoc ? Math.min(max, next + 1 + this.random.nextInt(this.maxDoc)) : max;
      const checked = new AssertingLeafCollector(collector, this.mode, live, next, Math.min(end, this.maxDoc));
      const from = next;
      next = this.inner.score(checked, live, from, end);
      if (!(next >= end)) fail(`a BulkScorer that scored from ${from} to ${end} returned ${next}`);
    } while (next < max);
    return next;
  }

  cost(): number {
    return this.inner.cost();
  }
}

/** Wraps all that a weight makes, and picks at random among the ways to get the same matches. */
export class AssertingWeight extends FilterWeight {
  constructor(
    private readonly random: Random,
    weight: Weight,
    private readonly mode: ScoreMode,
  ) {
    super(weight);
  }

  override scorer(context: LeafReaderContext): Scorer | null {
    if (this.random.nextBoolean()) return this.scorerSupplier(context)?.get(Number.MAX_SAFE_INTEGER) ?? null;
    return AssertingScorer.wrap(this.random, this.in.scorer(context), this.mode);
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const supplier = this.in.scorerSupplier(context);
    return supplier == null ? null : new AssertingSupplier(supplier, this.random, this.mode);
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    const scorer = this.random.nextBoolean() ? this.in.bulkScorer(context) : super.bulkScorer(context);
    return scorer == null ? null : new AssertingBulkScorer(scorer, this.random, this.mode, context.reader().maxDoc());
  }

  override count(context: LeafReaderContext): number {
    const count = this.in.count(context);
    const numDocs = context.reader().numDocs();
    return count >= -1 && count <= numDocs ? count : fail(`${this.getQuery()} counts ${count} of ${numDocs} documents`);
  }
}
