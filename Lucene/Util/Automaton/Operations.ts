import { BytesRef } from '../BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../Exceptions';
import { IntsRef } from '../IntsRef';
import { Automaton, MAX_CODE_POINT } from './Automaton';
import { complement, concatenate, intersection, repeat, reverse, union } from './Combine';
import { DEFAULT_WORK_LIMIT, determinize } from './Determinize';
import {
  commonPrefix,
  onlyString,
  productiveStates,
  reachableStates,
  statesOf,
  topologicalOrder,
  trim,
} from './Reachability';
import { codePointsOf } from './Utf8Shape';

function operands(first: Automaton | Iterable<Automaton>, second?: Automaton): Iterable<Automaton> {
  return first instanceof Automaton ? [first, second as Automaton] : first;
}

function prefixLabels(a: Automaton): number[] {
  if (Operations.hasDeadStatesFromInitial(a)) throw new IllegalArgumentException('input automaton has dead states');
  return commonPrefix(a);
}

/** Combines and inspects automata. No operation changes its arguments. */
export class Operations {
  /** The usual bound on the work spent making an automaton deterministic. */
  static readonly DEFAULT_DETERMINIZE_WORK_LIMIT: number = DEFAULT_WORK_LIMIT;

  private constructor() {}

  /** Accepts a string of `a1` followed by one of `a2`. */
  static concatenate(a1: Automaton, a2: Automaton): Automaton;
  /** Accepts a string of each automaton in turn. */
  static concatenate(automata: Iterable<Automaton>): Automaton;
  static concatenate(first: Automaton | Iterable<Automaton>, second?: Automaton): Automaton {
    return concatenate(operands(first, second));
  }

  /** Accepts what either accepts. */
  static union(a1: Automaton, a2: Automaton): Automaton;
  /** Accepts what any of them accepts. */
  static union(automata: Iterable<Automaton>): Automaton;
  static union(first: Automaton | Iterable<Automaton>, second?: Automaton): Automaton {
    return union(operands(first, second));
  }

  /** Accepts the empty string as well. */
  static optional(a: Automaton): Automaton {
    return repeat(a, 0, 1);
  }

  /** Accepts `min` to `max` strings of `a` in a row: by default, any number. */
  static repeat(a: Automaton, min = 0, max = Infinity): Automaton {
    return repeat(a, min, max);
  }

  /** Accepts the strings that `a` rejects. */
  static complement(a: Automaton, determinizeWorkLimit: number): Automaton {
    return complement(a, determinizeWorkLimit);
  }

  /** Accepts what `a1` accepts and `a2` rejects. */
  static minus(a1: Automaton, a2: Automaton, determinizeWorkLimit: number): Automaton {
    return intersection(a1, complement(a2, determinizeWorkLimit));
  }

  /** Accepts what both accept. */
  static intersection(a1: Automaton, a2: Automaton): Automaton {
    return intersection(a1, a2);
  }

  /** Accepts each string of `a` backwards. */
  static reverse(a: Automaton): Automaton {
    return trim(reverse(a));
  }

  /** A deterministic automaton for the same strings. Throws `TooComplexToDeterminizeException` past `workLimit`. */
  static determinize(a: Automaton, workLimit: number): Automaton {
    return determinize(a, workLimit);
  }

  /** A copy without the states that no accepted string passes through. */
  static removeDeadStates(a: Automaton): Automaton {
    return trim(a);
  }

  /** Whether some state lies on the path of no accepted string. */
  static hasDeadStates(a: Automaton): boolean {
    return trim(a).getNumStates() < a.getNumStates();
  }

  /** Whether some state can be reached but leads to no accept state. */
  static hasDeadStatesFromInitial(a: Automaton): boolean {
    return trim(a).getNumStates() < reachableStates(a).size;
  }

  /** Whether some state leads to an accept state but cannot be reached. */
  static hasDeadStatesToAccept(a: Automaton): boolean {
    return trim(a).getNumStates() < productiveStates(a).size;
  }

  /** Whether `a2` accepts all that `a1` does. Both must be deterministic. */
  static subsetOf(a1: Automaton, a2: Automaton): boolean {
    if (!a1.isDeterministic()) throw new IllegalArgumentException('a1 must be deterministic');
    if (!a2.isDeterministic()) throw new IllegalArgumentException('a2 must be deterministic');
    return Operations.isEmpty(Operations.minus(a1, a2, DEFAULT_WORK_LIMIT));
  }

  /** Whether both accept the same strings. Both must be deterministic. */
  static sameLanguage(a1: Automaton, a2: Automaton): boolean {
    return a1 === a2 || (Operations.subsetOf(a2, a1) && Operations.subsetOf(a1, a2));
  }

  /** Whether `a` accepts nothing. */
  static isEmpty(a: Automaton): boolean {
    return !productiveStates(a).has(0);
  }

  /** Whether the deterministic `a` accepts every string over the given labels, by default all code points. */
  static isTotal(a: Automaton, minAlphabet = 0, maxAlphabet: number = MAX_CODE_POINT): boolean {
    const live = trim(a);
    const takesEveryLabel = (state: number): boolean =>
      live.edgesOf(state).reduce((from, { min, max }) => (min <= from ? Math.max(from, max + 1) : from), minAlphabet) >
      maxAlphabet;
    return live.isAccept(0) && statesOf(live).every((state) => live.isAccept(state) && takesEveryLabel(state));
  }

  /** Whether `a`, which must have no dead states, accepts only finitely many strings. */
  static isFinite(a: Automaton): boolean {
    return topologicalOrder(a) !== null;
  }

  /** Whether the deterministic `a` accepts a text or a sequence of labels. */
  static run(a: Automaton, input: string | IntsRef): boolean {
    let state = 0;
    for (const label of typeof input === 'string' ? codePointsOf(input) : input.view()) state = a.step(state, label);
    return a.isAccept(state);
  }

  /** The longest text that all accepted strings start with. */
  static getCommonPrefix(a: Automaton): string {
    return prefixLabels(a)
      .map((label) => String.fromCodePoint(label))
      .join('');
  }

  /** The longest bytes that all strings of a binary automaton start with. */
  static getCommonPrefixBytesRef(a: Automaton): BytesRef {
    const labels = prefixLabels(a);
    if (labels.some((label) => label > 255)) throw new IllegalStateException('automaton is not binary');
    return new BytesRef(labels);
  }

  /** The longest bytes that all strings of a binary automaton end with. */
  static getCommonSuffixBytesRef(a: Automaton): BytesRef {
    return new BytesRef(Operations.getCommonPrefixBytesRef(Operations.reverse(a)).bytes.reverse());
  }

  /** The only string that the deterministic `a` accepts, or null if there are more or none. */
  static getSingleton(a: Automaton): IntsRef | null {
    if (!a.isDeterministic()) throw new IllegalArgumentException('input automaton must be deterministic');
    const labels = onlyString(a);
    return labels === null ? null : new IntsRef(labels, 0, labels.length);
  }

  /** The reachable states, each before all that it leads to. */
  static topoSortStates(a: Automaton): Int32Array {
    const order = topologicalOrder(a);
    if (order === null) throw new IllegalArgumentException('Input automaton has a cycle.');
    return Int32Array.from(order);
  }
}
