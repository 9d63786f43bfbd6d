import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { varargs } from '../../Util/Arrays';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { collectionTerminated, rethrowUnlessTerminated } from '../CollectionTerminatedException';
import type { Collector, CollectorManager } from '../Collector';
import { FilterScorable } from '../FilterScorer';
import type { LeafCollector } from '../LeafCollector';
import type { Scorable } from '../Scorable';
import { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { ScoreCachingWrappingScorer } from './ScoreCachingWrappingScorer';

/** Runs several collectors in one search. */
export class MultiCollector implements Collector {
  private constructor(private readonly collectors: Collector[]) {}

  /** A collector that feeds all of `collectors`, leaving out nulls. A single one is returned as it is. */
  static wrap(...collectors: (Collector | null | Iterable<Collector | null>)[]): Collector {
    const present = varargs(collectors).filter((collector) => collector != null);
    if (present.length === 0) throw new IllegalArgumentException('At least 1 collector must not be null');
    return present.length === 1 ? present[0] : new MultiCollector(present);
  }

  /** The wrapped collectors. */
  getCollectors(): Collector[] {
    return this.collectors;
  }

  scoreMode(): ScoreMode {
    const modes = this.collectors.map((collector) => collector.scoreMode());
    if (modes.every((mode) => mode === modes[0])) return modes[0];
    return modes.some((mode) => mode.needsScores()) ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
  }

  setWeight(weight: Weight): void {
    for (const collector of this.collectors) collector.setWeight?.(weight);
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    const leaves: LeafCollector[] = [];
    for (const collector of this.collectors) {
      try {
        leaves.push(collector.getLeafCollector(context));
      } catch (error) {
        rethrowUnlessTerminated(error);
      }
    }
    if (leaves.length === 0) throw collectionTerminated();
    return new FanOut(leaves, this.scoreMode() === ScoreMode.TOP_SCORES);
  }
}

/** One collector's view of the scorer. It keeps that collector's minimum score from starving the others. */
class SharedScorable extends FilterScorable {
  constructor(
    scorer: Scorable,
    private readonly minScores: number[] | null,
    private readonly index: number,
  ) {
    super(scorer);
  }

  override setMinCompetitiveScore(minScore: number): void {
    if (this.minScores === null || minScore <= this.minScores[this.index]) return;
    this.minScores[this.index] = minScore;
    this.in.setMinCompetitiveScore(Math.min(...this.minScores));
  }
}

class FanOut implements LeafCollector {
  constructor(
    private active: LeafCollector[],
    private readonly pruning: boolean,
  ) {}

  setScorer(scorer: Scorable): void {
    const cached = ScoreCachingWrappingScorer.wrap(scorer);
    const minScores = this.pruning ? this.active.map(() => 0) : null;
    this.active.forEach((leaf, i) => leaf.setScorer(new SharedScorable(cached, minScores, i)));
  }

  collect(doc: number): void {
    for (const leaf of this.active) {
      try {
        leaf.collect(doc);
      } catch (error) {
        rethrowUnlessTerminated(error);
        this.active = this.active.filter((other) => other !== leaf);
        leaf.finish?.();
      }
    }
    if (this.active.length === 0) throw collectionTerminated();
  }

  finish(): void {
    for (const leaf of this.active) leaf.finish?.();
  }
}

/** Runs several collector managers in one search. The result is an array of theirs. */
export class MultiCollectorManager implements CollectorManager<Collector, unknown[]> {
  readonly #managers: CollectorManager<Collector, unknown>[];

  /** Combines `managers`. */
  constructor(...managers: (CollectorManager<Collector, unknown> | readonly CollectorManager<Collector, unknown>[])[]) {
    this.#managers = varargs(managers);
    if (this.#managers.length === 0) throw new IllegalArgumentException('There must be at least one collector manager');
    if (this.#managers.some((manager) => manager == null)) {
      throw new IllegalArgumentException('Collector managers should all be non-null');
    }
  }

  newCollector(): Collector {
    return MultiCollector.wrap(this.#managers.map((manager) => manager.newCollector()));
  }

  reduce(collectors: Collector[]): unknown[] {
    if (this.#managers.length === 1) return [this.#managers[0].reduce(collectors)];
    return this.#managers.map((manager, i) =>
      manager.reduce(collectors.map((collector) => (collector as MultiCollector).getCollectors()[i])),
    );
  }
}
