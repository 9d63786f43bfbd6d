import type { Automaton } from './Automaton';
import { determinize } from './Determinize';
import { exploreNumbered } from './Explore';
import { statesOf, trim } from './Reachability';

type Arrival = [source: number, min: number, max: number];

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (lists.get(key)?.push(value) === undefined) lists.set(key, [value]);
}

/** For each source among `arrivals`, a text that tells on which labels it arrives. */
function labelsBySource(arrivals: Arrival[]): Map<number, string> {
  arrivals.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const labels = new Map<number, string>();
  for (let i = 0; i < arrivals.length; i++) {
    const [source, min] = arrivals[i];
    while (arrivals[i + 1]?.[0] === source && arrivals[i + 1][1] === arrivals[i][2] + 1) i++;
    labels.set(source, `${labels.get(source) ?? ''}${min}-${arrivals[i][2]},`);
  }
  return labels;
}

/** Hopcroft's partition refinement, splitting by sets of labels at once. Returns the block of each state. */
function equivalenceBlocks(dfa: Automaton): number[] {
  const states = statesOf(dfa);
  const arrivals = states.map((): Arrival[] => []);
  for (const state of states)
    for (const { dest, min, max } of dfa.edgesOf(state)) arrivals[dest].push([state, min, max]);
  const blockOf = states.map((state): number => (dfa.isAccept(state) ? 1 : 0));
  const blocks = [0, 1].map((block) => new Set(states.filter((state) => blockOf[state] === block)));
  const waiting = new Set([0, 1]);

  for (const splitter of waiting) {
    waiting.delete(splitter);
    const groups = new Map<string, number[]>();
    for (const [state, labels] of labelsBySource([...blocks[splitter]].flatMap((dest) => arrivals[dest]))) {
      append(groups, `${blockOf[state]}:${labels}`, state);
    }
    const partsOf = new Map<number, number[]>();
    for (const group of groups.values()) {
      const block = blockOf[group[0]];
      if (group.length === blocks[block].size) continue;
      const part = blocks.push(new Set(group)) - 1;
      for (const state of group) {
        blocks[block].delete(state);
        blockOf[state] = part;
      }
      append(partsOf, block, part);
    }
    for (const [block, parts] of partsOf) {
      // Splitting by a block and by all its parts but one implies the last: leaving out the largest gives n log n.
      const implied = waiting.has(block)
        ? -1
        : parts.reduce((a, b) => (blocks[b].size > blocks[a].size ? b : a), block);
      for (const part of [block, ...parts]) if (part !== implied) waiting.add(part);
    }
  }
  return blockOf;
}

/** The smallest deterministic automaton for the same strings. Equal languages get equal state numbers. */
export function minimize(automaton: Automaton, workLimit: number): Automaton {
  const dfa = trim(determinize(automaton, workLimit));
  if (dfa.getNumStates() <= 1) return dfa;
  const blockOf = equivalenceBlocks(dfa);
  const memberOf = new Map(blockOf.map((block, state) => [block, state]));
  return exploreNumbered(blockOf[0], (block, link) => {
    const state = memberOf.get(block) as number;
    for (const { dest, min, max } of dfa.edgesOf(state)) link(blockOf[dest], min, max);
    return dfa.isAccept(state);
  });
}
