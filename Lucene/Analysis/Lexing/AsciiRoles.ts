import { lowerCaseOf } from '../Unicode/Character';
import { DEAD, type Grammar } from './Grammar';

// The role of an ASCII character. From 1 to 127 it is part of a plain word, and the number is its byte in the term.
// Otherwise it is OTHER plus the flags that hold for it.
export const OTHER = 0x80;
/** No token starts with it. */
export const STARTS_NOTHING = 1;
/** No token starts with it if ASCII follows, as with the `#` of a keycap emoji. */
export const STARTS_NO_ASCII = 2;
/** A plain word ends before it. */
export const ENDS_WORD = 4;
/** A plain word ends before it, provided that a character with ENDS_GAP or the end of the text follows: `word. `. */
export const MAY_END_WORD = 8;
/** See MAY_END_WORD. */
export const ENDS_GAP = 16;

const ASCII = Array.from({ length: 128 }, (_, char) => char);
const derived = new Map<Grammar, Uint8Array[]>();

/** The shortcuts that `grammar` allows on ASCII text. They are read off its automaton, so they cannot disagree with it. */
export function asciiRoles(grammar: Grammar, lowerCase: boolean): Uint8Array {
  let variants = derived.get(grammar);
  if (variants === undefined) {
    const roles = deriveRoles(grammar);
    derived.set(grammar, (variants = [roles, roles.map((role) => (role < OTHER ? lowerCaseOf(role) : role))]));
  }
  return variants[lowerCase ? 1 : 0];
}

function deriveRoles(grammar: Grammar): Uint8Array {
  const after = (states: Iterable<number>, char: number): number[] => Array.from(states, (s) => grammar.step(s, char));
  const isDead = (state: number): boolean => state === DEAD;
  const wordChars = new Set(ASCII.filter((char) => char > 0 && grammar.accepts(grammar.step(grammar.start, char))));
  const inWord = new Set(Array.from(wordChars, (char) => grammar.step(grammar.start, char)));
  for (const state of inWord) for (const char of wordChars) inWord.add(grammar.step(state, char));
  const roles = new Uint8Array(128).fill(OTHER);
  if (![...inWord].every((state) => grammar.accepts(state))) return roles;

  const others = ASCII.filter((char) => !wordChars.has(char));
  const inGap = new Set<number>();
  for (const char of wordChars) roles[char] = char;
  for (const char of others) {
    const first = grammar.step(grammar.start, char);
    if (first === DEAD) roles[char] |= STARTS_NOTHING;
    else if (!grammar.accepts(first) && ASCII.every((next) => isDead(grammar.step(first, next)))) {
      roles[char] |= STARTS_NO_ASCII;
    }
    const states = after(inWord, char);
    if (states.every(isDead)) roles[char] |= ENDS_WORD;
    else if (!states.some((state) => grammar.accepts(state))) {
      roles[char] |= MAY_END_WORD;
      for (const state of states) inGap.add(state);
    }
  }
  for (const char of others) if (after(inGap, char).every(isDead)) roles[char] |= ENDS_GAP;
  return roles;
}
