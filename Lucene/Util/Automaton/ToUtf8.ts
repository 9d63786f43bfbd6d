import { Automaton } from './Automaton';
import { statesOf } from './Reachability';

/** By number of continuation bytes: the code points encoded that way, and the marker bits of the lead byte. */
const FORMS = [
  { first: 0, last: 0x7f, marker: 0 },
  { first: 0x80, last: 0x7ff, marker: 0xc0 },
  { first: 0x800, last: 0xffff, marker: 0xe0 },
  { first: 0x10000, last: 0x10ffff, marker: 0xf0 },
];

/** A piece of an edge: the values from `low` to `high` of the bits that are yet to be read. */
interface Piece {
  dest: number;
  low: number;
  high: number;
}

/** Turns a deterministic automaton over code points into a deterministic one over their UTF-8 bytes. */
export function toUtf8(dfa: Automaton): Automaton {
  const result = new Automaton();
  for (const state of statesOf(dfa)) result.setAccept(result.createState(), dfa.isAccept(state));
  const innerStates = new Map<string, number>();

  /** The state that reads `pending` more continuation bytes to tell `pieces` apart. */
  function stateFor(pieces: Piece[], pending: number): number {
    if (pending === 0) return pieces[0].dest;
    const key = `${pending}:${pieces.map(({ dest, low, high }) => `${dest},${low},${high}`).join(' ')}`;
    let state = innerStates.get(key);
    if (state === undefined) {
      innerStates.set(key, (state = result.createState()));
      branch(state, pieces, pending - 1, 0x80);
    }
    return state;
  }

  /** Adds the transitions for one byte, after which `pending` more follow. */
  function branch(source: number, pieces: Piece[], pending: number, marker: number): void {
    const shift = 6 * pending;
    const rest = (1 << shift) - 1;
    const shared = new Map<number, Piece[]>();
    for (const { dest, low, high } of pieces) {
      const firstWhole = (low + rest) >> shift;
      const lastWhole = ((high + 1) >> shift) - 1;
      if (firstWhole <= lastWhole) {
        const next = stateFor([{ dest, low: 0, high: rest }], pending);
        result.addTransition(source, next, marker | firstWhole, marker | lastWhole);
      }
      for (const value of new Set([low >> shift, high >> shift])) {
        if (value >= firstWhole && value <= lastWhole) continue;
        const part = { dest, low: Math.max(low - (value << shift), 0), high: Math.min(high - (value << shift), rest) };
        if (shared.get(value)?.push(part) === undefined) shared.set(value, [part]);
      }
    }
    for (const [value, parts] of shared) result.addTransition(source, stateFor(parts, pending), marker | value);
  }

  for (const state of statesOf(dfa)) {
    FORMS.forEach(({ first, last, marker }, pending) => {
      const pieces = dfa
        .edgesOf(state)
        .filter(({ min, max }) => min <= last && max >= first)
        .map(({ dest, min, max }) => ({ dest, low: Math.max(min, first), high: Math.min(max, last) }));
      if (pieces.length > 0) branch(state, pieces, pending, marker);
    });
  }
  return result;
}
