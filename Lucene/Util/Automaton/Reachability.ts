import { Automaton } from './Automaton';
import { exploreNumbered } from './Explore';

/** The numbers of all states. */
export function statesOf(automaton: Automaton): number[] {
  return Array.from({ length: automaton.getNumStates() }, (_, state) => state);
}

/** The states in which input may end. */
export function acceptStates(automaton: Automaton): number[] {
  return statesOf(automaton).filter((state) => automaton.isAccept(state));
}

/** The states that some input leads to. */
export function reachableStates(automaton: Automaton): Set<number> {
  const reached = new Set(automaton.getNumStates() > 0 ? [0] : []);
  for (const state of reached) for (const edge of automaton.edgesOf(state)) reached.add(edge.dest);
  return reached;
}

/** The states from which some input is accepted. */
export function productiveStates(automaton: Automaton): Set<number> {
  const sources = statesOf(automaton).map((): number[] => []);
  for (const state of statesOf(automaton)) for (const edge of automaton.edgesOf(state)) sources[edge.dest].push(state);
  const productive = new Set(acceptStates(automaton));
  for (const state of productive) for (const source of sources[state]) productive.add(source);
  return productive;
}

/** A copy with only the states that lie on the path of an accepted string. */
export function trim(automaton: Automaton): Automaton {
  const productive = productiveStates(automaton);
  if (!productive.has(0)) return new Automaton();
  return exploreNumbered(0, (state, link) => {
    for (const { dest, min, max } of automaton.edgesOf(state)) if (productive.has(dest)) link(dest, min, max);
    return automaton.isAccept(state);
  });
}

/** The reachable states, each before all that it leads to, or null if they form a cycle. */
export function topologicalOrder(automaton: Automaton): number[] | null {
  const reached = reachableStates(automaton);
  const incoming = new Int32Array(automaton.getNumStates());
  for (const state of reached) for (const edge of automaton.edgesOf(state)) incoming[edge.dest]++;
  const order = incoming[0] === 0 ? [0] : [];
  for (const state of order) {
    for (const edge of automaton.edgesOf(state)) if (--incoming[edge.dest] === 0) order.push(edge.dest);
  }
  return order.length === reached.size ? order : null;
}

/** The labels that every accepted string starts with. The automaton must have no dead states. */
export function commonPrefix(automaton: Automaton): number[] {
  const prefix: number[] = [];
  for (let states = [0]; !states.some((state) => automaton.isAccept(state));) {
    const edges = states.flatMap((state) => automaton.edgesOf(state));
    if (edges.length === 0 || edges.some(({ min, max }) => min !== max || min !== edges[0].min)) break;
    prefix.push(edges[0].min);
    states = [...new Set(edges.map((edge) => edge.dest))];
  }
  return prefix;
}

/** The labels of the only string that a deterministic automaton accepts, or null. */
export function onlyString(automaton: Automaton): number[] | null {
  const labels: number[] = [];
  for (let state = 0; labels.length < automaton.getNumStates();) {
    const edges = automaton.edgesOf(state);
    if (automaton.isAccept(state)) return edges.length === 0 ? labels : null;
    if (edges.length !== 1 || edges[0].min !== edges[0].max) break;
    labels.push(edges[0].min);
    state = edges[0].dest;
  }
  return null;
}
