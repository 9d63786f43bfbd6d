import type { DocIdSetIterator } from '../Util/DocIdSetIterator';
import { IllegalArgumentException } from '../Util/Exceptions';
import { intersectIterators, intersectScorers } from './Bulk/Conjunction';
import type { Scorer } from './Scorer';
import { TwoPhaseIterator } from './TwoPhaseIterator';

function atLeastTwo<T>(items: Iterable<T>): T[] {
  const list = [...items];
  if (list.length < 2) throw new IllegalArgumentException('Cannot make a ConjunctionDISI of less than 2 iterators');
  return list;
}

/** Intersects iterators, for scorers of your own. `TwoPhaseIterator.unwrap` gives a result's checks, if it has any. */
export class ConjunctionUtils {
  /** The documents that all of two or more unused scorers match. */
  static intersectScorers(scorers: Iterable<Scorer>): DocIdSetIterator {
    return intersectScorers(atLeastTwo(scorers));
  }

  /** The documents that all of two or more unused iterators have. */
  static intersectIterators(iterators: Iterable<DocIdSetIterator>): DocIdSetIterator {
    const candidates: DocIdSetIterator[] = [];
    const checks: TwoPhaseIterator[] = [];
    for (const iterator of atLeastTwo(iterators)) ConjunctionUtils.addIterator(iterator, candidates, checks);
    return ConjunctionUtils.createConjunction(candidates, checks);
  }

  /** The documents of all `allIterators` that pass all `twoPhaseIterators`, whose approximations must be among them. */
  static createConjunction(allIterators: DocIdSetIterator[], twoPhaseIterators: TwoPhaseIterator[]): DocIdSetIterator {
    const checked = new Set(twoPhaseIterators.map((check) => check.approximation()));
    return intersectIterators(
      allIterators.filter((iterator) => !checked.has(iterator)),
      twoPhaseIterators,
    );
  }

  /** Adds a check and its candidates to the arguments for `createConjunction`. */
  static addTwoPhaseIterator(
    twoPhase: TwoPhaseIterator,
    allIterators: DocIdSetIterator[],
    twoPhaseIterators: TwoPhaseIterator[],
  ): void {
    ConjunctionUtils.addIterator(twoPhase.approximation(), allIterators, twoPhaseIterators);
    twoPhaseIterators.push(twoPhase);
  }

  /** Adds an iterator to the arguments for `createConjunction`, split into candidates and check if it has one. */
  static addIterator(
    iterator: DocIdSetIterator,
    allIterators: DocIdSetIterator[],
    twoPhaseIterators: TwoPhaseIterator[],
  ): void {
    const check = TwoPhaseIterator.unwrap(iterator);
    if (check === null) allIterators.push(iterator);
    else ConjunctionUtils.addTwoPhaseIterator(check, allIterators, twoPhaseIterators);
  }
}
