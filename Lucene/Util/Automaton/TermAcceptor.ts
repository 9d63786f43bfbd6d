/** A deterministic automaton over bytes, as the term dictionary walks it. States may be made on demand; 0 is the start. */
export interface TermAcceptor {
  /** The state after `byte`, or -1 if no accepted term continues that way. */
  step(state: number, byte: number): number;
  isAccept(state: number): boolean;
  /** The least byte from `byte` on for which `step` is not -1, or -1. `byte` may be 256. */
  nextLiveByte(state: number, byte: number): number;
}
