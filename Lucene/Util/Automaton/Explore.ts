import { Automaton } from './Automaton';

/** Adds a transition from the state being expanded to the state that `next` describes. */
export type Link<S> = (next: S, min: number, max: number) => void;

/**
 * Builds the automaton whose states are the descriptions reachable from `start`. Descriptions with the same key are one
 * state. `expand` links a state to its successors and returns whether it accepts.
 */
export function explore<S>(
  start: S,
  keyOf: (state: S) => string | number,
  expand: (state: S, link: Link<S>) => boolean,
): Automaton {
  const automaton = new Automaton();
  const found = [start];
  const numbers = new Map([[keyOf(start), automaton.createState()]]);
  let source = 0;
  const link: Link<S> = (next, min, max) => {
    const key = keyOf(next);
    let dest = numbers.get(key);
    if (dest === undefined) {
      numbers.set(key, (dest = automaton.createState()));
      found.push(next);
    }
    automaton.addTransition(source, dest, min, max);
  };
  for (; source < found.length; source++) automaton.setAccept(source, expand(found[source], link));
  return automaton;
}

/** {@link explore} for states that are described by a number. */
export function exploreNumbered(start: number, expand: (state: number, link: Link<number>) => boolean): Automaton {
  return explore(start, (state) => state, expand);
}
