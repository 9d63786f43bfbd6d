import { type Automaton, MAX_CODE_POINT } from './Automaton';
import { DEFAULT_WORK_LIMIT } from './Determinize';
import { RunAutomaton } from './RunAutomaton';

/** Matches text against an automaton. */
export class CharacterRunAutomaton extends RunAutomaton {
  /** Tabulates `a`, whose labels are code points. */
  constructor(a: Automaton, determinizeWorkLimit: number = DEFAULT_WORK_LIMIT) {
    super(a, MAX_CODE_POINT + 1, determinizeWorkLimit);
  }

  /** Whether `text` is accepted. */
  run(text: string): boolean;
  /** Whether the `length` UTF-16 units at `offset` are accepted. */
  run(chars: Uint16Array, offset: number, length: number): boolean;
  run(text: string | Uint16Array, offset = 0, length: number = text.length): boolean {
    const end = offset + length;
    const unitAt = (i: number): number => (i >= end ? 0 : typeof text === 'string' ? text.charCodeAt(i) : text[i]);
    let state = 0;
    for (let i = offset; i < end && state >= 0; i++) {
      let label = unitAt(i);
      if ((label & 0xfc00) === 0xd800 && (unitAt(i + 1) & 0xfc00) === 0xdc00) {
        label = 0x10000 + ((label & 0x3ff) << 10) + (unitAt(++i) & 0x3ff);
      }
      state = this.step(state, label);
    }
    return state >= 0 && this.isAccept(state);
  }
}
