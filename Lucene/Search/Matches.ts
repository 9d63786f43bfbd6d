import type { Query } from './Query';

/** The places where a query matches one document. Iterating it gives the names of the fields that have any. */
export interface Matches extends Iterable<string> {
  /** The matches in `field`, or null if it has none. */
  getMatches(field: string): MatchesIterator | null;
  /** The matches of the inner queries. */
  getSubMatches(): Matches[];
}

/** Walks the matches in one field, ordered by start and then end position. */
export interface MatchesIterator {
  /** Moves to the next match, and tells whether there is one. */
  next(): boolean;
  /** The first position of the match, or -1 if positions were not indexed. */
  startPosition(): number;
  /** The last position of the match, or -1 if positions were not indexed. */
  endPosition(): number;
  /** The offset at which the match starts, or -1 if offsets were not indexed. */
  startOffset(): number;
  /** The offset at which the match ends, or -1 if offsets were not indexed. */
  endOffset(): number;
  /** The terms inside the current match, or null if it is one term. */
  getSubMatches(): MatchesIterator | null;
  /** The query that caused the current match. */
  getQuery(): Query;
}

/** A document matches, but at no particular place. */
export const MATCH_WITH_NO_TERMS: Matches = {
  getMatches: () => null,
  getSubMatches: () => [],
  [Symbol.iterator]: () => ([] as string[]).values(),
};
