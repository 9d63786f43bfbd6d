import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { ConstantScoreScorer } from '../ConstantScoreScorer';
import { ConstantScoreWeight } from '../ConstantScoreWeight';
import type { Query } from '../Query';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import { ScorerSupplier } from '../ScorerSupplier';
import type { TwoPhaseIterator } from '../TwoPhaseIterator';

/** The matches of a segment, before the work of finding them is done. */
export interface MatchPlan {
  cost(): number;
  /** `stopsEarly` says that the matches alone make a top-n search, which needs only the first of them. */
  open(stopsEarly: boolean): DocIdSetIterator | TwoPhaseIterator;
}

class PlannedSupplier extends ScorerSupplier {
  private knownCost = -1;
  private isTopLevel = false;

  constructor(
    private readonly weight: LazyWeight,
    private readonly plan: MatchPlan,
  ) {
    super();
  }

  get(): Scorer {
    return this.weight.scorerOver(this.plan.open(this.isTopLevel && this.weight.mode === ScoreMode.TOP_SCORES));
  }

  override setTopLevelScoringClause(): void {
    this.isTopLevel = true;
  }

  cost(): number {
    return this.knownCost < 0 ? (this.knownCost = this.plan.cost()) : this.knownCost;
  }
}

/** A constant-score weight that can tell its cost without finding its matches. */
export abstract class LazyWeight extends ConstantScoreWeight {
  constructor(
    query: Query,
    readonly mode: ScoreMode,
    boost: number,
  ) {
    super(query, boost);
  }

  protected abstract plan(context: LeafReaderContext): MatchPlan | null;

  override $onlyScore(): number {
    return this.score();
  }

  scorerOver(matches: DocIdSetIterator | TwoPhaseIterator): Scorer {
    return new ConstantScoreScorer(this, this.score(), this.mode, matches);
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const plan = this.plan(context);
    return plan === null ? null : new PlannedSupplier(this, plan);
  }

  scorer(context: LeafReaderContext): Scorer | null {
    const plan = this.plan(context);
    return plan === null ? null : this.scorerOver(plan.open(false));
  }
}
