import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { Counter } from '../../Util/Counter';
import { RuntimeException } from '../../Util/Exceptions';
import type { Collector } from '../Collector';
import type { LeafCollector } from '../LeafCollector';
import type { ScoreMode } from '../ScoreMode';

let globalTimer: TimeLimitingCollector.TimerThread | undefined;

/** Ends a search with an error once it has taken too long. `IndexSearcher.setTimeout` is the newer way. */
export class TimeLimitingCollector implements Collector {
  #collector: Collector;
  readonly #clock: Counter;
  readonly #allowed: number;
  #baseline: number | null = null;
  #greedy = false;

  /** Feeds `collector` until `clock` has advanced by more than `ticksAllowed`. */
  constructor(collector: Collector, clock: Counter, ticksAllowed: number) {
    this.#collector = collector;
    this.#clock = clock;
    this.#allowed = Number(ticksAllowed);
  }

  /** A clock that counts milliseconds. */
  static getGlobalCounter(): Counter {
    return TimeLimitingCollector.getGlobalTimerThread().counter;
  }

  /** What drives the global counter. */
  static getGlobalTimerThread(): TimeLimitingCollector.TimerThread {
    if (globalTimer === undefined) (globalTimer = new TimeLimitingCollector.TimerThread(Counter.newCounter())).start();
    return globalTimer;
  }

  /** Sets when the time starts to run; by default now. If never called, it starts with the search. */
  setBaseline(clockTime: number = this.#clock.get()): void {
    this.#baseline = Number(clockTime);
  }

  /** Whether the match at which time runs out is still collected. */
  isGreedy(): boolean {
    return this.#greedy;
  }

  /** Sets whether the match at which time runs out is still collected. */
  setGreedy(greedy: boolean): void {
    this.#greedy = greedy;
  }

  /** Replaces the wrapped collector, so that one time limit can span several searches. */
  setCollector(collector: Collector): void {
    this.#collector = collector;
  }

  scoreMode(): ScoreMode {
    return this.#collector.scoreMode();
  }

  getLeafCollector(context: LeafReaderContext): LeafCollector {
    const baseline = (this.#baseline ??= this.#clock.get());
    const { TimeExceededException } = TimeLimitingCollector;
    const elapsedBefore = this.#clock.get() - baseline;
    if (elapsedBefore > this.#allowed) throw new TimeExceededException(this.#allowed, elapsedBefore, -1);
    const inner = this.#collector.getLeafCollector(context);
    return {
      setScorer: (scorer) => inner.setScorer(scorer),
      collect: (doc) => {
        const elapsed = this.#clock.get() - baseline;
        if (elapsed <= this.#allowed || this.#greedy) inner.collect(doc);
        if (elapsed > this.#allowed) throw new TimeExceededException(this.#allowed, elapsed, context.docBase + doc);
      },
      finish: () => inner.finish?.(),
    };
  }
}

/** The classes nested in `TimeLimitingCollector`. */
export namespace TimeLimitingCollector {
  /** A search ran out of time. The wrapped collector holds what was found until then. */
  export class TimeExceededException extends RuntimeException {
    /** Records the limit, the time taken and the match that was reached. */
    constructor(
      private readonly timeAllowed: number,
      private readonly timeElapsed: number,
      private readonly lastDocCollected: number,
    ) {
      super(`Elapsed time: ${timeElapsed}.  Exceeded allowed search time: ${timeAllowed} ms.`);
    }

    /** The limit. */
    getTimeAllowed(): number {
      return this.timeAllowed;
    }

    /** The time taken. */
    getTimeElapsed(): number {
      return this.timeElapsed;
    }

    /** The match at which time ran out, or -1 if that was between segments. */
    getLastDocCollected(): number {
      return this.lastDocCollected;
    }
  }

  /** Makes a counter count milliseconds. There is no thread: the counter reads the clock whenever it is asked. */
  export class TimerThread {
    /** The name that the thread has in Java. */
    static readonly THREAD_NAME: string = 'TimeLimitedCollector timer thread';
    /** The milliseconds between ticks unless changed. */
    static readonly DEFAULT_RESOLUTION: number = 20;

    /** @internal */
    readonly counter: Counter;
    private resolution: number;

    /** A timer that will advance `counter`. */
    constructor(counter: Counter);
    /** The same, in steps of `resolution` milliseconds. */
    constructor(resolution: number, counter: Counter);
    constructor(first: number | Counter, counter?: Counter) {
      this.counter = counter ?? (first as Counter);
      this.resolution = counter === undefined ? TimerThread.DEFAULT_RESOLUTION : Number(first);
    }

    /** Sets the counter going. */
    start(): void {
      let lastTick = performance.now();
      this.counter.drive(() => {
        const passed = Math.floor((performance.now() - lastTick) / this.resolution) * this.resolution;
        lastTick += passed;
        return passed;
      });
    }

    /** Stops the counter. */
    stopTimer(): void {
      this.counter.drive(null);
    }

    /** The value of the counter. */
    getMilliseconds(): number {
      return this.counter.get();
    }

    /** The milliseconds between ticks. */
    getResolution(): number {
      return this.resolution;
    }

    /** Sets the milliseconds between ticks; at least 5. */
    setResolution(resolution: number): void {
      this.resolution = Math.max(Number(resolution), 5);
    }
  }
}
