import { RuntimeException } from '../Exceptions';
import type { Automaton } from './Automaton';
import type { RegExp } from './RegExp';

/** Making an automaton deterministic would take more work than allowed. */
export class TooComplexToDeterminizeException extends RuntimeException {
  readonly #automaton: Automaton;
  readonly #regExp: RegExp | null;
  readonly #limit: number;

  /** `automaton` needs more than `determinizeWorkLimit`. */
  constructor(automaton: Automaton, determinizeWorkLimit: number);
  /** `cause` arose while building `regExp`. */
  constructor(regExp: RegExp, cause: TooComplexToDeterminizeException);
  constructor(source: Automaton | RegExp, detail: number | TooComplexToDeterminizeException) {
    const cause = typeof detail === 'number' ? null : detail;
    const automaton = cause?.getAutomaton() ?? (source as Automaton);
    const limit = cause?.getDeterminizeWorkLimit() ?? (detail as number);
    const regExp = cause === null ? null : (source as RegExp);
    const subject =
      regExp?.getOriginalString() ??
      `automaton with ${automaton.getNumStates()} states and ${automaton.getNumTransitions()} transitions`;
    super(`Determinizing ${subject} would require more than ${limit} effort.`, cause);
    this.#automaton = automaton;
    this.#regExp = regExp;
    this.#limit = limit;
  }

  /** The automaton that was too complex. */
  getAutomaton(): Automaton {
    return this.#automaton;
  }

  /** The expression that it came from, or null. */
  getRegExp(): RegExp | null {
    return this.#regExp;
  }

  /** The limit that was passed. */
  getDeterminizeWorkLimit(): number {
    return this.#limit;
  }
}
