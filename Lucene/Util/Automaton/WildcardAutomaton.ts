import { Automaton, MAX_CODE_POINT } from './Automaton';
import { ANY_CHAR, ANY_STRING } from './WildcardAcceptor';
import { IllegalArgumentException } from '../Exceptions';

const MAX_LENGTH = 100_000;

/** The automaton, over code points and not yet deterministic, of a parsed wildcard pattern. */
export function wildcardAutomaton(parts: readonly number[]): Automaton {
  if (parts.length > MAX_LENGTH) {
    throw new IllegalArgumentException(
      `a wildcard pattern may have at most ${MAX_LENGTH} characters, got ${parts.length}`,
    );
  }
  const result = new Automaton();
  let state = result.createState();
  for (const part of parts) {
    const dest = part === ANY_STRING ? state : result.createState();
    if (part === ANY_STRING || part === ANY_CHAR) result.addTransition(state, dest, 0, MAX_CODE_POINT);
    else result.addTransition(state, dest, part);
    state = dest;
  }
  result.setAccept(state, true);
  return result;
}
