import type { Automaton } from './Automaton';
import { explore } from './Explore';
import { TooComplexToDeterminizeException } from './TooComplexToDeterminizeException';

/** The default bound on the work of {@link determinize}. */
export const DEFAULT_WORK_LIMIT = 10000;
/** One unit of work pays for visiting this many states of the input. */
const VISITS_PER_UNIT = 10;

/** The subset construction. A deterministic automaton is returned as it is. */
export function determinize(automaton: Automaton, workLimit: number): Automaton {
  if (automaton.isDeterministic()) return automaton;
  let budget = workLimit * VISITS_PER_UNIT;
  return explore<number[]>(
    [0],
    (states) => states.join(),
    (states, link) => {
      budget -= states.length;
      if (budget <= 0) throw new TooComplexToDeterminizeException(automaton, workLimit);
      // A sweep over the labels, counting for each destination the edges that cover the current one.
      const events: [label: number, dest: number, change: number][] = [];
      for (const state of states) {
        for (const { dest, min, max } of automaton.edgesOf(state)) events.push([min, dest, 1], [max + 1, dest, -1]);
      }
      events.sort((a, b) => a[0] - b[0]);
      const covering = new Map<number, number>();
      let from = 0;
      for (const [label, dest, change] of events) {
        if (label > from && covering.size > 0) {
          const dests = [...covering.keys()].sort((a, b) => a - b);
          link(dests, from, label - 1);
        }
        from = label;
        const count = (covering.get(dest) ?? 0) + change;
        if (count === 0) covering.delete(dest);
        else covering.set(dest, count);
      }
      return states.some((state) => automaton.isAccept(state));
    },
  );
}
