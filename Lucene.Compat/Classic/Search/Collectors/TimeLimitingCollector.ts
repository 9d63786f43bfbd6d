import type { Counter } from '../../../../Lucene/Util/Counter';
import * as Limits from '../../../Common/TimeLimits';
import type { IndexReader } from '../../Index/IndexReader';
import { Collector } from '../Collector';
import type { Scorer } from '../Scorer';

/**
 * Ends a search with a `TimeExceededException` at the first match after its time is up.
 *
 * Modern replacement: `IndexSearcher.setTimeout` of `lucene-ts`.
 */
export class TimeLimitingCollector extends Collector {
  readonly #clock: Counter;
  readonly #allowed: number;
  #target: Collector;
  #baseline: number | null = null;
  #greedy = false;
  #docBase = 0;

  /** Allows `ticksAllowed` of `clock`, from the first segment or `setBaseline` on. */
  constructor(collector: Collector, clock: Counter, ticksAllowed: number);
  /** Allows `timeAllowed` milliseconds from now, as Lucene 2.9 to 3.4 did. */
  constructor(collector: Collector, timeAllowed: number);
  constructor(collector: Collector, clock: Counter | number, ticksAllowed = 0) {
    super();
    this.#target = collector;
    this.#clock = typeof clock === 'number' ? TimeLimitingCollector.getGlobalCounter() : clock;
    this.#allowed = typeof clock === 'number' ? clock : ticksAllowed;
    if (typeof clock === 'number') this.#baseline = this.#clock.get();
  }

  /** A clock in milliseconds. */
  static getGlobalCounter(): Counter {
    return Limits.globalClock().counter;
  }

  /** What drives the global counter. */
  static getGlobalTimerThread(): TimeLimitingCollector.TimerThread {
    return Limits.globalClock().timer;
  }

  /** The resolution of the global timer. */
  static getResolution(): number {
    return TimeLimitingCollector.getGlobalTimerThread().getResolution();
  }

  /** Sets the resolution of the global timer. */
  static setResolution(resolution: number): void {
    TimeLimitingCollector.getGlobalTimerThread().setResolution(resolution);
  }

  /** Counts the allowed time from `clockTime`, by default from now. */
  setBaseline(clockTime: number = this.#clock.get()): void {
    this.#baseline = clockTime;
  }

  /** Whether the match at which time runs out is still collected. */
  isGreedy(): boolean {
    return this.#greedy;
  }

  /** Sets whether the match at which time runs out is still collected. */
  setGreedy(greedy: boolean): void {
    this.#greedy = greedy;
  }

  /** Replaces the collector that gets the matches, and keeps the deadline. */
  setCollector(collector: Collector): void {
    this.#target = collector;
  }

  setScorer(scorer: Scorer): void {
    this.#target.setScorer(scorer);
  }

  collect(doc: number): void {
    const now = this.#clock.get();
    const elapsed = now - (this.#baseline ?? now);
    const isLate = elapsed > this.#allowed;
    if (!isLate || this.#greedy) this.#target.collect(doc);
    if (isLate) throw new TimeLimitingCollector.TimeExceededException(this.#allowed, elapsed, this.#docBase + doc);
  }

  setNextReader(reader: IndexReader, docBase: number): void {
    this.#target.setNextReader(reader, docBase);
    this.#docBase = docBase;
    if (this.#baseline === null) this.setBaseline();
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.#target.acceptsDocsOutOfOrder();
  }
}

/** The classes nested in `TimeLimitingCollector`. */
export namespace TimeLimitingCollector {
  /** The time of a search is up. */
  export const TimeExceededException: typeof Limits.TimeExceededException = Limits.TimeExceededException;
  /** The time of a search is up. */
  export type TimeExceededException = Limits.TimeExceededException;
  /** Makes a counter count milliseconds. */
  export const TimerThread: typeof Limits.TimerThread = Limits.TimerThread;
  /** Makes a counter count milliseconds. */
  export type TimerThread = Limits.TimerThread;
}
