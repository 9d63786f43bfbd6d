import type { PostingsEnum } from '../Codecs/Api/PostingsEnum';
import type { MatchesIterator } from './Matches';
import type { Query } from './Query';

/** The occurrences of a term in the document that `postings`, opened with offsets, is on. */
export function termMatches(query: Query, postings: PostingsEnum): MatchesIterator {
  let left = postings.freq();
  let position = -1;
  return {
    next() {
      if (left === 0) return false;
      left--;
      position = postings.nextPosition();
      return true;
    },
    startPosition: () => position,
    endPosition: () => position,
    startOffset: () => postings.startOffset(),
    endOffset: () => postings.endOffset(),
    getSubMatches: () => null,
    getQuery: () => query,
  };
}
