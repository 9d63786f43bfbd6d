import { IllegalArgumentException, RuntimeException } from '../Util/Exceptions';

let maxClauseCount = 1024;

/** The most clauses that a query may have. */
export function getMaxClauseCount(): number {
  return maxClauseCount;
}

export function setMaxClauseCount(value: number): void {
  if (!(value >= 1)) throw new IllegalArgumentException('maxClauseCount must be >= 1');
  maxClauseCount = value;
}

/** A query has, or expands to, more clauses than `IndexSearcher.getMaxClauseCount()`. */
export class TooManyClauses extends RuntimeException {
  readonly #limit = maxClauseCount;

  /** By default the message states the limit. */
  constructor(message = `maxClauseCount is set to ${maxClauseCount}`) {
    super(message);
  }

  /** The limit that was exceeded. */
  getMaxClauseCount(): number {
    return this.#limit;
  }
}

/** The clauses at all levels of a query together exceed `IndexSearcher.getMaxClauseCount()`. */
export class TooManyNestedClauses extends TooManyClauses {
  /** The message states the limit. */
  constructor() {
    super(`Query contains too many nested clauses; maxClauseCount is set to ${maxClauseCount}`);
  }
}
