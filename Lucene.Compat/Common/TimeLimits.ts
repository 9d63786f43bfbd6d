import { Counter } from '../../Lucene/Util/Counter';
import { RuntimeException } from '../../Lucene/Util/Exceptions';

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

let clock: { counter: Counter; timer: TimerThread } | undefined;

/** The shared clock in milliseconds, started on first use. */
export function globalClock(): { counter: Counter; timer: TimerThread } {
  if (clock === undefined) {
    const counter = Counter.newCounter();
    clock = { counter, timer: new TimerThread(counter) };
    clock.timer.start();
  }
  return clock;
}
