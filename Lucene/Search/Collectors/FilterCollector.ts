import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Collector } from '../Collector';
import type { LeafCollector } from '../LeafCollector';
import type { Scorable } from '../Scorable';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';

/** Passes every call to another collector. Extend it to change some. */
export class FilterCollector implements Collector {
  /** The wrapped collector. */
  protected readonly in: Collector;

  /** Wraps `inner`. */
  constructor(inner: Collector) {
    this.in = inner;
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    return this.in.getLeafCollector(context);
  }

  scoreMode(): ScoreMode {
    return this.in.scoreMode();
  }

  setWeight(weight: Weight): void {
    this.in.setWeight?.(weight);
  }

  /** The class and the wrapped collector. */
  toString(): string {
    return `${this.constructor.name}(${this.in})`;
  }
}

/** Passes every call to another leaf collector. Extend it to change some. */
export class FilterLeafCollector implements LeafCollector {
  /** The wrapped collector. */
  protected readonly in: LeafCollector;

  /** Wraps `inner`. */
  constructor(inner: LeafCollector) {
    this.in = inner;
  }

  setScorer(scorer: Scorable): void {
    this.in.setScorer(scorer);
  }

  collect(doc: number): void {
    this.in.collect(doc);
  }

  finish(): void {
    this.in.finish?.();
  }

  /** The class and the wrapped collector. */
  toString(): string {
    return `${this.constructor.name || 'FilterLeafCollector'}(${this.in})`;
  }
}
