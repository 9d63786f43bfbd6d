import type { Term } from '../../Index/Term';
import type { MatchesIterator } from '../Matches';
import { TermQuery } from '../Matching/TermQuery';
import type { Query } from '../Query';
import { NO_MORE_POSITIONS, type Spans } from './Spans';

interface Leaf {
  readonly term: Term;
  readonly position: number;
  readonly startOffset: number;
  readonly endOffset: number;
}

function leafMatches(leaves: readonly Leaf[]): MatchesIterator {
  let index = -1;
  return {
    next: () => ++index < leaves.length,
    startPosition: () => leaves[index].position,
    endPosition: () => leaves[index].position,
    startOffset: () => leaves[index].startOffset,
    endOffset: () => leaves[index].endOffset,
    getSubMatches: () => null,
    getQuery: () => new TermQuery(leaves[index].term),
  };
}

/** The matches of `spans` in its current document, each with its terms as sub-matches. */
export function spanMatches(query: Query, spans: Spans): MatchesIterator {
  let leaves: Leaf[] = [];
  return {
    next() {
      if (spans.nextStartPosition() === NO_MORE_POSITIONS) return false;
      leaves = [];
      spans.collect({
        collectLeaf: (postings, position, term) =>
          leaves.push({ term, position, startOffset: postings.startOffset(), endOffset: postings.endOffset() }),
        reset() {},
      });
      leaves.sort((a, b) => a.position - b.position);
      return true;
    },
    startPosition: () => spans.startPosition(),
    endPosition: () => spans.endPosition() - 1,
    startOffset: () => leaves[0].startOffset,
    endOffset: () => leaves[leaves.length - 1].endOffset,
    getSubMatches: () => leafMatches(leaves),
    getQuery: () => query,
  };
}
