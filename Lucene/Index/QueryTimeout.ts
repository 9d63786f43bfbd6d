/** Tells a long-running search when to stop. */
export interface QueryTimeout {
  /** Whether to stop now. */
  shouldExit(): boolean;
}

/** Stops searches once some time has passed since it was made. */
export class QueryTimeoutImpl implements QueryTimeout {
  #deadline: number | null;

  /** Allows `timeAllowed` milliseconds; a negative number allows any time. */
  constructor(timeAllowed: number) {
    this.#deadline = timeAllowed < 0 ? Infinity : performance.now() + Number(timeAllowed);
  }

  /** The deadline in nanoseconds on the clock of `performance.now()`, or null after `reset`. */
  getTimeoutAt(): number | null {
    return this.#deadline === null ? null : Math.round(this.#deadline * 1e6);
  }

  shouldExit(): boolean {
    return this.#deadline !== null && performance.now() > this.#deadline;
  }

  /** Lifts the deadline. */
  reset(): void {
    this.#deadline = null;
  }

  /** The deadline. */
  toString(): string {
    return `timeoutAt: ${this.getTimeoutAt()}`;
  }
}
