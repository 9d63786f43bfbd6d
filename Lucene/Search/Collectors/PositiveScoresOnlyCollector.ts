import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { LeafCollector } from '../LeafCollector';
import type { Scorable } from '../Scorable';
import { FilterCollector, FilterLeafCollector } from './FilterCollector';
import { ScoreCachingWrappingScorer } from './ScoreCachingWrappingScorer';

/** Passes on only the matches that score above 0. */
export class PositiveScoresOnlyCollector extends FilterCollector {
  override getLeafCollector(context: LeafReaderContext): LeafCollector {
    return ScoreCachingWrappingScorer.wrap(new PositiveLeaf(super.getLeafCollector(context)));
  }
}

class PositiveLeaf extends FilterLeafCollector {
  private scorer: Scorable | null = null;

  override setScorer(scorer: Scorable): void {
    super.setScorer((this.scorer = scorer));
  }

  override collect(doc: number): void {
    if ((this.scorer as Scorable).score() > 0) super.collect(doc);
  }
}
