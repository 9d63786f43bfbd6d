import type { Automaton } from './Automaton';
import { minimize } from './Minimize';

/** Makes automata as small as they can be. */
export class MinimizationOperations {
  private constructor() {}

  /** The smallest deterministic automaton that accepts the same strings as `a`. */
  static minimize(a: Automaton, determinizeWorkLimit: number): Automaton {
    return minimize(a, determinizeWorkLimit);
  }
}
