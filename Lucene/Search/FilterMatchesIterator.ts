import type { MatchesIterator } from './Matches';
import type { Query } from './Query';

/** Passes every call to another `MatchesIterator`. Extend it to change some. */
export class FilterMatchesIterator implements MatchesIterator {
  /** The wrapped iterator. */
  protected readonly in: MatchesIterator;

  /** Wraps `inner`. */
  constructor(inner: MatchesIterator) {
    this.in = inner;
  }

  next(): boolean {
    return this.in.next();
  }

  startPosition(): number {
    return this.in.startPosition();
  }

  endPosition(): number {
    return this.in.endPosition();
  }

  startOffset(): number {
    return this.in.startOffset();
  }

  endOffset(): number {
    return this.in.endOffset();
  }

  getSubMatches(): MatchesIterator | null {
    return this.in.getSubMatches();
  }

  getQuery(): Query {
    return this.in.getQuery();
  }
}
