import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Collector } from '../Collector';
import type { LeafCollector } from '../LeafCollector';
import type { Scorable } from '../Scorable';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';

/** The easiest way to write a collector: one object serves every segment. */
export abstract class SimpleCollector implements Collector, LeafCollector {
  getLeafCollector(context: LeafReaderContext): LeafCollector {
    this.doSetNextReader(context);
    return this;
  }

  /** Called before the matches of each segment. Add `context.docBase` to their numbers to get the searcher's. */
  protected doSetNextReader(_context: LeafReaderContext): void {}

  setWeight(_weight: Weight): void {}

  setScorer(_scorer: Scorable): void {}

  finish(): void {}

  abstract collect(doc: number): void;

  abstract scoreMode(): ScoreMode;
}
