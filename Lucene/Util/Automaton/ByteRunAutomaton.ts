import type { ByteArrayLike } from '../Arrays';
import type { Automaton } from './Automaton';
import { DEFAULT_WORK_LIMIT, determinize } from './Determinize';
import { RunAutomaton } from './RunAutomaton';
import { toUtf8 } from './ToUtf8';

/** Matches bytes against an automaton. */
export class ByteRunAutomaton extends RunAutomaton {
  /** Unless `isBinary`, the labels of `a` are code points, and it matches their UTF-8. */
  constructor(a: Automaton, isBinary = false, determinizeWorkLimit: number = DEFAULT_WORK_LIMIT) {
    super(isBinary ? a : toUtf8(determinize(a, determinizeWorkLimit)), 256, determinizeWorkLimit);
  }

  /** Whether the `length` bytes at `offset` are accepted. */
  run(bytes: ByteArrayLike, offset: number, length: number): boolean {
    let state = 0;
    for (let i = offset; i < offset + length && state >= 0; i++) state = this.step(state, bytes[i] & 255);
    return state >= 0 && this.isAccept(state);
  }
}
