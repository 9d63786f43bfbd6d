import type { Automaton } from './Automaton';

/** Supplies the automata that a regular expression refers to as `<name>`. */
export interface AutomatonProvider {
  /** The automaton called `name`, or null. */
  getAutomaton(name: string): Automaton | null;
}
