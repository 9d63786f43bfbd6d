import type { BytesRef } from '../BytesRef';
import type { TermAcceptor } from './TermAcceptor';

/** Accepts the terms that start with some bytes. A state is the number of them seen so far. */
export class PrefixAcceptor implements TermAcceptor {
  constructor(readonly prefix: BytesRef) {}

  step(state: number, byte: number): number {
    const { prefix } = this;
    if (state === prefix.length) return state;
    return prefix.bytes[prefix.offset + state] === byte ? state + 1 : -1;
  }

  isAccept(state: number): boolean {
    return state === this.prefix.length;
  }

  nextLiveByte(state: number, byte: number): number {
    const { prefix } = this;
    if (state === prefix.length) return byte < 256 ? byte : -1;
    const wanted = prefix.bytes[prefix.offset + state];
    return byte <= wanted ? wanted : -1;
  }
}
