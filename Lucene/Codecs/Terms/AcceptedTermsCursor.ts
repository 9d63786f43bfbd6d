import { heap, reserve } from '../../Kernels/Heap';
import { grow } from '../../Util/Arrays';
import type { TermAcceptor } from '../../Util/Automaton/TermAcceptor';
import { BytesRef } from '../../Util/BytesRef';
import { HeapReader } from './HeapReader';
import type { SortedTerms } from './SortedTerms';
import { SortedTermsCursor } from './SortedTermsCursor';
import { LONG_LENGTH, MAX_TERM_BYTES } from './TermBlockLayout';

const { u8 } = heap;
const SOUGHT_TERM = reserve(MAX_TERM_BYTES);
const input = new HeapReader();

/**
 * Walks the terms that an automaton accepts. The state after each byte of the current term is kept, so a term costs
 * only its suffix; terms under a dead prefix are stepped over unread, and whole blocks of them by the index.
 */
export class AcceptedTermsCursor extends SortedTermsCursor {
  /** `states[i]` follows the first `i` bytes of the term, up to `alive`. */
  private states: Int32Array = new Int32Array(16);
  private alive = 0;
  /** The automaton has no step for this byte of the term, or -1 if it took them all. */
  private deadAt = -1;
  private readonly target = new BytesRef(64);

  /** Starts after the term `after`, if there is one. */
  constructor(
    terms: SortedTerms,
    private readonly acceptor: TermAcceptor,
    private after: BytesRef | null,
  ) {
    super(terms);
  }

  override next(): boolean {
    if (this.after !== null) {
      const found = this.seekCeil(this.after);
      this.after = null;
      if (found < 0) return false;
      if (this.run() && found > 0) return true;
    }
    while (!this.scanBlock()) {
      if (this.block + 1 >= this.terms.blockCount) return false;
      if (this.deadAt < 0) {
        this.enter(this.block + 1);
      } else if (!this.seekLivePrefix()) {
        this.block = this.terms.blockCount;
        return false;
      } else if (this.run()) {
        return true;
      }
    }
    return true;
  }

  private scanBlock(): boolean {
    const { blockSize } = this;
    let index = this.index + 1;
    if (index >= blockSize) return false;
    const address = this.terms.blockAddress(this.block);
    let at = address + this.offset;
    for (; index < blockSize; index++) {
      const header = u8[at++];
      let prefix = header >> 4;
      let suffix = header & 15;
      if (prefix === LONG_LENGTH || suffix === LONG_LENGTH) {
        input.at = at;
        if (prefix === LONG_LENGTH) prefix += input.vInt();
        if (suffix === LONG_LENGTH) suffix += input.vInt();
        at = input.at;
      }
      at += suffix;
      if (prefix <= this.alive && this.runSuffix(prefix, at - suffix - prefix, prefix + suffix)) break;
    }
    this.offset = at - address;
    this.index = index;
    return index < blockSize;
  }

  /** Steps through a term whose bytes from `prefix` on are at `base + prefix` in the heap, and tells whether it is accepted. */
  private runSuffix(prefix: number, base: number, length: number): boolean {
    const { term, acceptor } = this;
    if (length >= this.states.length) this.states = grow(this.states, length + 1);
    if (length > term.bytes.length) term.bytes = grow(term.bytes, length);
    const { states } = this;
    const { bytes } = term;
    let state = states[prefix];
    for (let i = prefix; i < length; i++) {
      state = acceptor.step(state, (bytes[i] = u8[base + i]));
      if (state < 0) {
        this.alive = this.deadAt = i;
        return false;
      }
      states[i + 1] = state;
    }
    this.alive = term.length = length;
    this.deadAt = -1;
    return acceptor.isAccept(state);
  }

  /** The same for the term that a seek has put together. */
  private run(): boolean {
    const { bytes, length } = this.term;
    for (let i = 0; i < length; i++) u8[SOUGHT_TERM + i] = bytes[i];
    return this.runSuffix(0, SOUGHT_TERM, length);
  }

  /** Moves to the first term at or after the least live prefix beyond the dead one. */
  private seekLivePrefix(): boolean {
    const { acceptor, states, target, terms } = this;
    const { bytes } = this.term;
    let depth = this.deadAt;
    let byte = acceptor.nextLiveByte(states[depth], bytes[depth] + 1);
    while (byte < 0) {
      if (--depth < 0) return false;
      byte = acceptor.nextLiveByte(states[depth], bytes[depth] + 1);
    }
    target.bytes = grow(target.bytes, depth + 8);
    for (let i = 0; i < depth; i++) target.bytes[i] = bytes[i];
    // No accepted term is less than the path of least bytes, so a few more of them skip further.
    for (let state = states[depth], limit = depth + 8; byte >= 0 && depth < limit;) {
      target.bytes[depth++] = byte;
      state = acceptor.step(state, byte);
      byte = acceptor.isAccept(state) ? -1 : acceptor.nextLiveByte(state, 0);
    }
    target.length = depth;

    const last = terms.blockCount - 1;
    const near = Math.min(last, this.block + 4);
    let block = this.blockOf(target, this.block + 1, near);
    if (block === near) block = this.blockOf(target, near, last);
    if (this.scanTo(target, block) >= 0) return true;
    this.blockSize = 0;
    return false;
  }
}
