import { TimeLimitingCollector } from './TimeLimitingCollector';
import { HitCollector } from '../HitCollector';

/**
 * Ends a search with a `TimeExceededException` at the first match after its time is up, as Lucene 2.4 offered.
 *
 * Modern replacement: `IndexSearcher.setTimeout` of `lucene-ts`.
 */
export class TimeLimitedCollector extends HitCollector {
  /** The resolution of the timer until it is changed. */
  static readonly DEFAULT_RESOLUTION: number = 20;

  /** Whether a new collector is greedy. */
  DEFAULT_GREEDY = false;

  readonly #clock = TimeLimitingCollector.getGlobalCounter();
  readonly #start = this.#clock.get();
  readonly #target: HitCollector;
  readonly #allowed: number;
  #greedy = false;

  /** Allows `timeAllowed` milliseconds from now. */
  constructor(hc: HitCollector, timeAllowed: number) {
    super();
    this.#target = hc;
    this.#allowed = timeAllowed;
  }

  /** The resolution that was asked for. The timer is always exact to the millisecond. */
  static getResolution(): number {
    return TimeLimitingCollector.getResolution();
  }

  /** Asks for a resolution, of at least 5 milliseconds. */
  static setResolution(newResolution: number): void {
    TimeLimitingCollector.setResolution(newResolution);
  }

  /** Whether the match at which time runs out is still collected. */
  isGreedy(): boolean {
    return this.#greedy;
  }

  /** Sets whether the match at which time runs out is still collected. */
  setGreedy(greedy: boolean): void {
    this.#greedy = greedy;
  }

  collect(doc: number, score: number): void {
    const elapsed = this.#clock.get() - this.#start;
    const isLate = elapsed > this.#allowed;
    if (!isLate || this.#greedy) this.#target.collect(doc, score);
    if (isLate) throw new TimeLimitedCollector.TimeExceededException(this.#allowed, elapsed, doc);
  }
}

/** The classes nested in `TimeLimitedCollector`. */
export namespace TimeLimitedCollector {
  /** The time of a search is up. Modern replacement: `IndexSearcher.timedOut` of `lucene-ts`. */
  export class TimeExceededException extends TimeLimitingCollector.TimeExceededException {}
}
