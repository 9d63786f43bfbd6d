import { Automaton, MAX_CODE_POINT } from './Automaton';
import { determinize } from './Determinize';
import { exploreNumbered } from './Explore';
import { acceptStates, statesOf, trim } from './Reachability';
import { TooComplexToDeterminizeException } from './TooComplexToDeterminizeException';

/** What one unit of a work limit pays for. */
const SKIPS_PER_UNIT = 20;
const PAIRS_PER_UNIT = 2;

/** Accepts only the given sequence of labels. */
export function sequence(labels: Iterable<number>): Automaton {
  const result = new Automaton();
  let state = result.createState();
  for (const label of labels) result.addTransition(state++, result.createState(), label);
  result.setAccept(state, true);
  return result;
}

/** Appends a copy of `part` that can be entered from each of `entries`, and returns its accept states. */
function attach(result: Automaton, entries: readonly number[], part: Automaton): number[] {
  const base = result.getNumStates();
  result.copy(part);
  for (const entry of entries) {
    for (const { dest, min, max } of part.edgesOf(0)) result.addTransition(entry, base + dest, min, max);
  }
  return acceptStates(part).map((state) => base + state);
}

function endingIn(result: Automaton, ends: readonly number[]): Automaton {
  for (const state of statesOf(result)) result.setAccept(state, false);
  for (const state of ends) result.setAccept(state, true);
  return trim(result);
}

/** Parts that may be empty are skipped over, at quadratic cost: `workLimit` bounds that. */
export function concatenate(parts: Iterable<Automaton>, workLimit = Infinity): Automaton {
  const result = new Automaton();
  let ends = [result.createState()];
  let skips = 0;
  for (const part of parts) {
    skips += ends.length - 1;
    if (skips > SKIPS_PER_UNIT * workLimit) throw new TooComplexToDeterminizeException(result, workLimit);
    const own = attach(result, ends, part);
    ends = part.isAccept(0) ? ends.concat(own) : own;
  }
  return endingIn(result, ends);
}

export function union(parts: Iterable<Automaton>): Automaton {
  const result = new Automaton();
  const start = result.createState();
  for (const part of parts) {
    attach(result, [start], part);
    if (part.isAccept(0)) result.setAccept(start, true);
  }
  return trim(result);
}

/** From `min` to `max` strings of `part` in a row. `max` may be infinite. */
export function repeat(part: Automaton, min: number, max: number): Automaton {
  // In Lucene, any number of nothing is nothing rather than the empty string.
  if (min > max || (max === Infinity && part.getNumStates() === 0)) return new Automaton();
  if (part.getNumTransitions(0) === 0) return min === 0 || part.isAccept(0) ? sequence([]) : new Automaton();
  if (max > 0 && part.getNumStates() === 1 && part.isAccept(0)) return trim(part);
  // If a copy can be empty, any of them can be left out, so none needs to be skipped over.
  const required = part.isAccept(0) ? 0 : min;
  const copies = max === Infinity ? Math.max(required, 1) : max;
  const result = new Automaton();
  let last = [result.createState()];
  const ends = required === 0 ? [0] : [];
  let base = 0;
  for (let count = 1; count <= copies; count++) {
    base = result.getNumStates();
    last = attach(result, last, part);
    if (count >= required) for (const state of last) ends.push(state);
  }
  if (max === Infinity) for (const state of last) result.addEpsilon(state, base);
  return endingIn(result, ends);
}

/** `workLimit` bounds by how much the result may outgrow the two together. */
export function intersection(a: Automaton, b: Automaton, workLimit = Infinity): Automaton {
  const width = b.getNumStates();
  let budget = a.getNumStates() + width + PAIRS_PER_UNIT * workLimit;
  const product = exploreNumbered(0, (pair, link) => {
    if (--budget < 0) throw new TooComplexToDeterminizeException(b, workLimit);
    const [left, right] = [Math.floor(pair / width), pair % width];
    for (const x of a.edgesOf(left)) {
      for (const y of b.edgesOf(right)) {
        if (y.min > x.max) break;
        if (y.max >= x.min) link(x.dest * width + y.dest, Math.max(x.min, y.min), Math.min(x.max, y.max));
      }
    }
    return a.isAccept(left) && b.isAccept(right);
  });
  return trim(product);
}

export function complement(automaton: Automaton, workLimit: number): Automaton {
  const dfa = determinize(automaton, workLimit);
  const rejected = -1;
  const total = exploreNumbered(0, (state, link) => {
    let from = 0;
    for (const { dest, min, max } of dfa.edgesOf(state)) {
      if (min > from) link(rejected, from, min - 1);
      link(dest, min, max);
      from = max + 1;
    }
    if (from <= MAX_CODE_POINT) link(rejected, from, MAX_CODE_POINT);
    return !dfa.isAccept(state);
  });
  return trim(total);
}

/** Accepts each string backwards. State `s` becomes `s + 1`. */
export function reverse(automaton: Automaton): Automaton {
  const result = new Automaton();
  for (let i = 0; i <= automaton.getNumStates(); i++) result.createState();
  for (const state of statesOf(automaton)) {
    for (const { dest, min, max } of automaton.edgesOf(state)) result.addTransition(dest + 1, state + 1, min, max);
  }
  if (automaton.getNumStates() > 0) result.setAccept(1, true);
  for (const state of acceptStates(automaton)) result.addEpsilon(0, state + 1);
  return result;
}
