import { grow } from '../../Util/Arrays';

const imul = Math.imul;

/** A term's record, in ints: these four, then its bytes. All that a token needs is thus in one cache line. */
export const TERM_LENGTH = 0;
export const TERM_ID = 1;
export const TERM_LAST_DOC = 2;
export const TERM_FREQ_IN_DOC = 3;
export const TERM_BYTES = 4;

/** A chain this long does not come about by chance: the input collides under the tokenizers' simple hash. */
const SUSPICIOUS_PROBES = 96;

/** The distinct terms of a field in the segment being built, numbered in order of appearance. */
export class TermPool {
  count = 0;
  records: Int32Array = new Int32Array(16);
  /** The same memory as `records`. */
  bytes: Uint8Array = new Uint8Array(this.records.buffer);
  /** Record 0 would look like an empty slot. */
  private used = 1;
  /** Open addressing over pairs of hash and record. */
  private slots = new Int32Array(16);
  private shift = 29;
  /** Once this is set, terms are hashed again with it, and the given hashes are ignored. */
  private seed = 0;

  /** The record of the term `source[start, end)`, added if it is new. */
  find(source: Uint8Array, start: number, end: number, hash: number): number {
    if (this.seed !== 0) hash = this.seededHash(source, start, end);
    const { slots, records, bytes } = this;
    const length = end - start;
    const mask = slots.length - 1;
    let slot = (imul(hash, 0x9e3779b1) >>> this.shift) << 1;
    let probes = 0;
    for (let record = slots[slot + 1]; record !== 0; record = slots[(slot = (slot + 2) & mask) + 1], probes++) {
      if (slots[slot] !== hash || records[record + TERM_LENGTH] !== length) continue;
      const text = (record + TERM_BYTES) << 2;
      let i = 0;
      while (i < length && bytes[text + i] === source[start + i]) i++;
      if (i === length) return record;
    }
    slots[slot] = hash;
    const record = (slots[slot + 1] = this.append(source, start, length));
    if (probes > SUSPICIOUS_PROBES && this.seed === 0) this.reseed();
    else if (4 * this.count > slots.length) this.rehash(2 * slots.length);
    return record;
  }

  private append(source: Uint8Array, start: number, length: number): number {
    const record = this.used;
    this.used += TERM_BYTES + ((length + 3) >> 2);
    if (this.used > this.records.length) {
      this.records = grow(this.records, this.used);
      this.bytes = new Uint8Array(this.records.buffer);
    }
    const { records, bytes } = this;
    records[record + TERM_LENGTH] = length;
    records[record + TERM_ID] = this.count++;
    records[record + TERM_LAST_DOC] = -1;
    for (let i = 0, text = (record + TERM_BYTES) << 2; i < length; i++) bytes[text + i] = source[start + i];
    return record;
  }

  private seededHash(source: Uint8Array, start: number, end: number): number {
    let hash = this.seed;
    for (let i = start; i < end; i++) {
      hash = imul(hash ^ source[i], 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    return hash;
  }

  private reseed(): void {
    this.seed = (Math.random() * 0x7fffffff) | 1;
    const { slots, records } = this;
    for (let slot = 0; slot < slots.length; slot += 2) {
      const text = (slots[slot + 1] + TERM_BYTES) << 2;
      if (slots[slot + 1] !== 0) slots[slot] = this.seededHash(this.bytes, text, text + records[slots[slot + 1]]);
    }
    this.rehash(2 * slots.length);
  }

  private rehash(size: number): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(size));
    this.shift = Math.clz32(size) + 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (imul(old[from], 0x9e3779b1) >>> this.shift) << 1;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (size - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }

  /** The record of each term, by id. */
  allRecords(): Int32Array {
    const all = new Int32Array(this.count);
    for (
      let id = 0, record = 1;
      id < all.length;
      record += TERM_BYTES + ((this.records[record + TERM_LENGTH] + 3) >> 2)
    ) {
      all[id++] = record;
    }
    return all;
  }

  ramBytesUsed(): number {
    return 4 * (this.used + this.slots.length);
  }
}
