import { heap } from '../../Kernels/Heap';
import { grow } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { HeapReader } from './HeapReader';
import type { SortedTerms } from './SortedTerms';
import { LONG_LENGTH, TERMS_PER_BLOCK } from './TermBlockLayout';
import { expectBytesRef } from '../../Util/Arguments';

const { u8, view } = heap;
const input = new HeapReader();

/** Four bytes of a term from `start`, zero-padded, as an int that orders like them. */
function keyOf(term: BytesRef, start: number): number {
  let key = 0;
  for (let i = start; i < start + 4; i++) key = (key << 8) | (i < term.length ? term.bytes[term.offset + i] : 0);
  return key ^ -0x80000000;
}

/** A place in a `SortedTerms`. It starts before the first term. */
export class SortedTermsCursor {
  /** The current term. Its bytes are overwritten by the next move. */
  readonly term = new BytesRef(64);
  /** The current block, and the place of the current term in it. */
  block = -1;
  index = -1;
  /** The number of terms in the block, and the offset in it of the next entry and of the attachment. */
  protected blockSize = 0;
  protected offset = 0;
  attachmentOffset = 0;

  constructor(readonly terms: SortedTerms) {}

  isOnTerm(): boolean {
    return this.index >= 0 && this.index < this.blockSize;
  }

  /** The ordinal of the current term. */
  ord(): number {
    return this.block * TERMS_PER_BLOCK + this.index;
  }

  /** Moves before the first term of `block`, and returns the block's address. */
  protected enter(block: number): number {
    const address = (input.at = this.terms.blockAddress(block));
    const entriesLength = input.vInt();
    this.block = block;
    this.index = -1;
    this.blockSize = Math.min(TERMS_PER_BLOCK, this.terms.count - block * TERMS_PER_BLOCK) | 0;
    this.offset = input.at - address;
    this.attachmentOffset = this.offset + entriesLength;
    return address;
  }

  /** Moves to the next term, and tells whether there is one. */
  next(): boolean {
    return this.step();
  }

  private step(): boolean {
    if (this.index + 1 < this.blockSize) this.readEntry(this.terms.blockAddress(this.block));
    else if (this.block + 1 < this.terms.blockCount) this.readEntry(this.enter(this.block + 1));
    else return false;
    return true;
  }

  private readEntry(address: number): void {
    const header = u8[address + this.offset];
    input.at = address + this.offset + 1;
    const prefix = header >> 4 === LONG_LENGTH ? LONG_LENGTH + input.vInt() : header >> 4;
    const suffix = (header & 15) === LONG_LENGTH ? LONG_LENGTH + input.vInt() : header & 15;
    this.setSuffix(prefix, input.at, suffix);
    this.offset = input.at + suffix - address;
    this.index++;
  }

  /** Replaces the term from `prefix` on by bytes of the heap. */
  protected setSuffix(prefix: number, from: number, length: number): void {
    const { term } = this;
    if (prefix + length > term.bytes.length) term.bytes = grow(term.bytes, prefix + length);
    const { bytes } = term;
    for (let i = 0; i < length; i++) bytes[prefix + i] = u8[from + i];
    term.length = prefix + length;
  }

  /** Moves to the term with the ordinal `ord`, which must exist. */
  seekOrd(ord: number): void {
    const block = (ord / TERMS_PER_BLOCK) | 0;
    const index = ord - block * TERMS_PER_BLOCK;
    const address = block === this.block && index >= this.index ? this.terms.blockAddress(block) : this.enter(block);
    while (this.index < index) this.readEntry(address);
  }

  /** Moves to the least term that is not below `target`. Returns 0 if it is equal, 1 if greater, -1 if there is none. */
  seekCeil(target: BytesRef): number {
    const { terms } = this;
    if (target?.bytes === undefined) expectBytesRef(target);
    if (terms.count === 0 || target.compareTo(terms.last) > 0) {
      this.block = terms.blockCount;
      this.blockSize = 0;
      return -1;
    }
    return this.scanTo(target, this.blockOf(target, 0, terms.blockCount - 1));
  }

  /** The last of the blocks `low` to `high` that starts at or below `target`, or else `low`. */
  protected blockOf(target: BytesRef, low: number, high: number): number {
    const { terms } = this;
    const key = keyOf(target, 0);
    const secondKey = keyOf(target, 4);
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      const entry = terms.indexEntry(middle);
      let found = view.getInt32(entry) ^ -0x80000000;
      let wanted = key;
      if (found === wanted) {
        found = view.getInt32(entry + 4) ^ -0x80000000;
        wanted = secondKey;
      }
      if (found === wanted ? this.startsAbove(middle, target) : found > wanted) high = middle - 1;
      else low = middle;
    }
    return low;
  }

  private startsAbove(block: number, target: BytesRef): boolean {
    input.at = this.terms.blockAddress(block);
    input.vInt();
    let length = u8[input.at++];
    if (length === LONG_LENGTH) length += input.vInt();
    const comparable = Math.min(length, target.length);
    for (let i = 0; i < comparable; i++) {
      const difference = u8[input.at + i] - target.bytes[target.offset + i];
      if (difference !== 0) return difference > 0;
    }
    return length > target.length;
  }

  /** Scans a block without building the terms that it passes: only their shared length with `target` matters. */
  protected scanTo(target: BytesRef, block: number): number {
    const address = this.enter(block);
    const { bytes, offset, length } = target;
    let at = address + this.offset;
    let matched = 0;
    for (let index = 0; index < this.blockSize; index++) {
      const header = u8[at++];
      let prefix = header >> 4;
      let suffix = header & 15;
      if (prefix === LONG_LENGTH || suffix === LONG_LENGTH) {
        input.at = at;
        if (prefix === LONG_LENGTH) prefix += input.vInt();
        if (suffix === LONG_LENGTH) suffix += input.vInt();
        at = input.at;
      }
      if (prefix <= matched) {
        const end = prefix + suffix;
        const base = at - prefix;
        let shared = prefix;
        while (shared < end && shared < length && u8[base + shared] === bytes[offset + shared]) shared++;
        if (shared === length || (shared < end && u8[base + shared] > bytes[offset + shared])) {
          if (prefix > this.term.bytes.length) this.term.bytes = grow(this.term.bytes, end);
          for (let i = 0; i < prefix; i++) this.term.bytes[i] = bytes[offset + i];
          this.setSuffix(prefix, at, suffix);
          this.index = index;
          this.offset = at + suffix - address;
          return shared === end ? 0 : 1;
        }
        matched = shared;
      }
      at += suffix;
    }
    this.index = this.blockSize - 1;
    return this.step() ? 1 : -1;
  }
}
