import { PostingsEnum } from '../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../Index/LeafReaderContext';
import type { BytesRef } from '../Util/BytesRef';
import { OrderedQueue } from '../Util/PriorityQueue';
import { MATCH_WITH_NO_TERMS, type Matches, type MatchesIterator } from './Matches';
import type { Query } from './Query';
import { termMatches } from './TermMatches';

/** Helps a `Weight` to implement `matches`. */
export class MatchesUtils {
  /** A document matches, but at no particular place. */
  static readonly MATCH_WITH_NO_TERMS: Matches = MATCH_WITH_NO_TERMS;

  private constructor() {}

  /** The matches of several inner queries as one, or null if there are none. */
  static fromSubMatches(subMatches: readonly Matches[] | null): Matches | null {
    if (subMatches == null || subMatches.length === 0) return null;
    const placed = subMatches.filter((matches) => matches !== MATCH_WITH_NO_TERMS);
    if (placed.length <= 1) return placed[0] ?? MATCH_WITH_NO_TERMS;
    return {
      getMatches: (field) => merge(placed.flatMap((matches) => matches.getMatches(field) ?? [])),
      getSubMatches: () => [...subMatches],
      [Symbol.iterator]: () => new Set(placed.flatMap((matches) => [...matches])).values(),
    };
  }

  /** The matches in one field, or null if `supplier`, which must give a new iterator each time, gives null. */
  static forField(field: string, supplier: () => MatchesIterator | null): Matches | null {
    let unused = supplier();
    if (unused == null) return null;
    return {
      getMatches(wanted) {
        if (wanted !== field) return null;
        const iterator = unused ?? supplier();
        unused = null;
        return iterator;
      },
      getSubMatches: () => [],
      [Symbol.iterator]: () => [field].values(),
    };
  }

  /** The matches of all `subMatches` in order of position, or null if there are none. */
  static disjunction(subMatches: readonly MatchesIterator[]): MatchesIterator | null;
  /** The occurrences in `doc` of any of `terms`, or null if there are none. */
  static disjunction(
    context: LeafReaderContext,
    doc: number,
    query: Query,
    field: string,
    terms: { next(): BytesRef | null },
  ): MatchesIterator | null;
  static disjunction(
    first: readonly MatchesIterator[] | LeafReaderContext,
    ...rest: [] | [number, Query, string, { next(): BytesRef | null }]
  ): MatchesIterator | null {
    if (rest.length === 0) return merge(first as MatchesIterator[]);
    const [doc, query, field, terms] = rest;
    const dictionary = (first as LeafReaderContext).reader().terms(field)?.iterator();
    if (dictionary === undefined) return null;
    const found: MatchesIterator[] = [];
    for (let term = terms.next(); term != null; term = terms.next()) {
      const postings = dictionary.seekExact(term) ? dictionary.postings(null, PostingsEnum.OFFSETS) : null;
      if (postings?.advance(doc) === doc) found.push(termMatches(query, postings));
    }
    return merge(found);
  }
}

function comesFirst(a: MatchesIterator, b: MatchesIterator): boolean {
  const hasPositions = a.startPosition() !== -1 || b.startPosition() !== -1;
  const order = hasPositions
    ? a.startPosition() - b.startPosition() || a.endPosition() - b.endPosition()
    : a.startOffset() - b.startOffset() || a.endOffset() - b.endOffset();
  return order <= 0;
}

function merge(iterators: readonly MatchesIterator[]): MatchesIterator | null {
  if (iterators.length <= 1) return iterators[0] ?? null;
  const queue = new OrderedQueue(iterators.length, comesFirst);
  queue.addAll(iterators.filter((iterator) => iterator.next()));
  let current: MatchesIterator;
  let started = false;
  return {
    next() {
      if (started && queue.size() > 0) {
        if (current.next()) queue.updateTop();
        else queue.pop();
      }
      started = true;
      current = queue.top() as MatchesIterator;
      return queue.size() > 0;
    },
    startPosition: () => current.startPosition(),
    endPosition: () => current.endPosition(),
    startOffset: () => current.startOffset(),
    endOffset: () => current.endOffset(),
    getSubMatches: () => current.getSubMatches(),
    getQuery: () => current.getQuery(),
  };
}
