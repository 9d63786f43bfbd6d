/** A number that can be added to, such as the clock of a `TimeLimitingCollector`. */
export class Counter {
  #value = 0;
  #pending: (() => number) | null = null;

  /** A counter at 0. `threadSafe` has no effect. */
  static newCounter(_threadSafe?: boolean): Counter {
    return new Counter();
  }

  /** Adds `delta` and returns the sum. */
  addAndGet(delta: number): number {
    this.#value += Number(delta);
    return this.get();
  }

  /** The current value. */
  get(): number {
    return this.#pending === null ? this.#value : (this.#value += this.#pending());
  }

  /**
   * Has each read first add what `pending` returns. No timer fires during a search, so a clock must be pulled.
   * @internal
   */
  drive(pending: (() => number) | null): void {
    this.#value += this.#pending?.() ?? 0;
    this.#pending = pending;
  }
}
