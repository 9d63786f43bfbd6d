import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import type { LeafCollector } from '../LeafCollector';
import { Scorable } from '../Scorable';
import { FilterLeafCollector } from './FilterCollector';

/** Computes each document's score once, however often it is asked for. */
export class ScoreCachingWrappingScorer extends Scorable {
  private scoredDoc = -1;
  private value = NaN;

  private constructor(private readonly source: Scorable) {
    super();
  }

  /** A scorer that remembers the latest score of `scorer`. */
  static wrap(scorer: Scorable): Scorable;
  /** A collector that hands `collector` such a scorer. */
  static wrap(collector: LeafCollector): LeafCollector;
  static wrap(target: Scorable | LeafCollector): Scorable | LeafCollector {
    if (target instanceof ScoreCachingWrappingScorer || target instanceof ScoreCachingLeafCollector) return target;
    return 'collect' in target ? new ScoreCachingLeafCollector(target) : new ScoreCachingWrappingScorer(target);
  }

  score(): number {
    const doc = this.source.docID();
    if (doc !== this.scoredDoc) this.value = this.source.score();
    this.scoredDoc = doc;
    return this.value;
  }

  docID(): number {
    return this.source.docID();
  }

  override setMinCompetitiveScore(minScore: number): void {
    this.source.setMinCompetitiveScore(minScore);
  }

  override getChildren(): Scorable.ChildScorable[] {
    return [new Scorable.ChildScorable(this.source, 'CACHED')];
  }
}

class ScoreCachingLeafCollector extends FilterLeafCollector {
  override setScorer(scorer: Scorable): void {
    this.in.setScorer(ScoreCachingWrappingScorer.wrap(scorer));
  }

  competitiveIterator(): DocIdSetIterator | null {
    return this.in.competitiveIterator?.() ?? null;
  }
}
