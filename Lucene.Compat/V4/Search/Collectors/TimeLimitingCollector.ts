import type { Counter } from '../../../../Lucene/Util/Counter';
import {
  globalClock,
  TimeExceededException as SharedTimeExceededException,
  TimerThread as SharedTimerThread,
} from '../../../Common/TimeLimits';
import type { AtomicReaderContext } from '../../Index/ReaderContexts';
import type { Scorer } from '../Scorer';
import { Collector } from './Collector';

/** Ends a search that takes too long, by throwing. Modern replacement: `IndexSearcher.setTimeout`. */
export class TimeLimitingCollector extends Collector {
  readonly #clock: Counter;
  readonly #allowed: number;
  #target: Collector;
  #baseline: number | null = null;
  #greedy = false;
  #docBase = 0;

  /** Wraps a collector, and allows so many ticks of a clock. */
  constructor(collector: Collector, clock: Counter, ticksAllowed: number) {
    super();
    this.#target = collector;
    this.#clock = clock;
    this.#allowed = Number(ticksAllowed);
  }

  /** A clock that counts milliseconds. */
  static getGlobalCounter(): Counter {
    return globalClock().counter;
  }

  /** What drives the global clock. */
  static getGlobalTimerThread(): TimeLimitingCollector.TimerThread {
    return globalClock().timer;
  }

  /** Starts the allowed time at this reading of the clock, or now. Otherwise it starts with the search. */
  setBaseline(clockTime: number = this.#clock.get()): void {
    this.#baseline = Number(clockTime);
  }

  /** Whether the hit at which time runs out is still collected. */
  isGreedy(): boolean {
    return this.#greedy;
  }

  /** Sets whether the hit at which time runs out is still collected. */
  setGreedy(greedy: boolean): void {
    this.#greedy = greedy;
  }

  /** Replaces the wrapped collector, keeping the baseline. */
  setCollector(collector: Collector): void {
    this.#target = collector;
  }

  setScorer(scorer: Scorer): void {
    this.#target.setScorer(scorer);
  }

  collect(doc: number): void {
    const elapsed = this.#clock.get() - (this.#baseline ?? Infinity);
    if (elapsed <= this.#allowed || this.#greedy) this.#target.collect(doc);
    if (elapsed > this.#allowed) throw new SharedTimeExceededException(this.#allowed, elapsed, this.#docBase + doc);
  }

  setNextReader(context: AtomicReaderContext): void {
    this.#target.setNextReader(context);
    this.#docBase = context.docBase;
    if (this.#baseline === null) this.setBaseline();
  }

  acceptsDocsOutOfOrder(): boolean {
    return this.#target.acceptsDocsOutOfOrder();
  }
}

export namespace TimeLimitingCollector {
  /** Thrown when time is up. */
  export const TimeExceededException: typeof SharedTimeExceededException = SharedTimeExceededException;

  /** Thrown when time is up. */
  export type TimeExceededException = SharedTimeExceededException;

  /** Makes a counter count milliseconds. */
  export const TimerThread: typeof SharedTimerThread = SharedTimerThread;

  /** Makes a counter count milliseconds. */
  export type TimerThread = SharedTimerThread;
}
