import { Counter } from '../../../../Lucene/Util/Counter';
import { RuntimeException } from '../../../../Lucene/Util/Exceptions';
import type { IndexReader } from '../../Index/IndexReader';
import { Collector } from '../Collector';
import type { Scorer } from '../Scorer';

let globalTimer: TimeLimitingCollector.TimerThread | undefined;
let globalClock: Counter | undefined;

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
    if (globalClock === undefined) {
      globalClock = Counter.newCounter();
      globalTimer = new TimeLimitingCollector.TimerThread(globalClock);
      globalTimer.start();
    }
    return globalClock;
  }

  /** What drives the global counter. */
  static getGlobalTimerThread(): TimeLimitingCollector.TimerThread {
    TimeLimitingCollector.getGlobalCounter();
    return globalTimer as TimeLimitingCollector.TimerThread;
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
  /** The time of a search is up. Modern replacement: `IndexSearcher.timedOut` of `lucene-ts`. */
  export class TimeExceededException extends RuntimeException {
    readonly #allowed: number;
    readonly #elapsed: number;
    readonly #lastDoc: number;

    /** An error for a search that had got to `lastDocCollected`. */
    constructor(timeAllowed: number, timeElapsed: number, lastDocCollected: number) {
      super(`Elapsed time: ${timeElapsed}Exceeded allowed search time: ${timeAllowed} ms.`);
      this.#allowed = timeAllowed;
      this.#elapsed = timeElapsed;
      this.#lastDoc = lastDocCollected;
    }

    /** The time that the search was given. */
    getTimeAllowed(): number {
      return this.#allowed;
    }

    /** The time that it took. */
    getTimeElapsed(): number {
      return this.#elapsed;
    }

    /** The match at which time ran out, numbered within the whole index. */
    getLastDocCollected(): number {
      return this.#lastDoc;
    }
  }

  /** Makes a counter count milliseconds, without a thread. Modern replacement: `IndexSearcher.setTimeout`. */
  export class TimerThread {
    /** The name of Java's thread. */
    static readonly THREAD_NAME: string = 'TimeLimitedCollector timer thread';
    /** The resolution of a new timer. */
    static readonly DEFAULT_RESOLUTION: number = 20;

    readonly #clock: Counter;
    #resolution: number;

    /** A timer for `counter`. */
    constructor(counter: Counter);
    /** The same, with a resolution. */
    constructor(resolution: number, counter: Counter);
    constructor(first: Counter | number, second?: Counter) {
      this.#clock = second ?? (first as Counter);
      this.#resolution = typeof first === 'number' ? first : TimerThread.DEFAULT_RESOLUTION;
    }

    /** Starts counting. */
    start(): void {
      this.run();
    }

    /** Starts counting, and returns at once. */
    run(): void {
      let counted = performance.now();
      this.#clock.drive(() => {
        const ticks = Math.floor(performance.now() - counted);
        counted += ticks;
        return ticks;
      });
    }

    /** Stops counting. */
    stopTimer(): void {
      this.#clock.drive(null);
    }

    /** The value of the counter. */
    getMilliseconds(): number {
      return this.#clock.get();
    }

    /** The resolution that was asked for. The counter is always exact to the millisecond. */
    getResolution(): number {
      return this.#resolution;
    }

    /** Asks for a resolution, of at least 5 milliseconds. */
    setResolution(resolution: number): void {
      this.#resolution = Math.max(5, resolution);
    }
  }
}
