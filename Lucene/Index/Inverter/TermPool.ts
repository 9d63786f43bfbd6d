import { grow } from '../../Util/Arrays';
import type { TokenBatch } from '../../Util/TokenBatch';

const imul = Math.imul;

/** A term's record, in ints: these four, then its bytes. All that a token needs is thus in one cache line. */
export const TERM_LENGTH = 0;
export const TERM_ID = 1;
export const TERM_LAST_DOC = 2;
export const TERM_FREQ_IN_DOC = 3;
export const TERM_BYTES = 4;

/** A chain this long does not come about by chance: the input collides under the tokenizers' simple hash. */
const SUSPICIOUS_PROBES = 96;

/** Terms of up to this many ints are compared without a loop. */
const SHORT_WORDS = 3;
/** For each length of such a term, the bits of each of its ints that belong to it. */
const WORD_MASKS = Int32Array.from({ length: SHORT_WORDS * (4 * SHORT_WORDS + 1) }, (_, i) => {
  const bytes = Math.floor(i / SHORT_WORDS) - 4 * (i % SHORT_WORDS);
  return bytes >= 4 ? -1 : (1 << (8 * Math.max(0, bytes))) - 1;
});

let viewed: Uint8Array = new Uint8Array(0);
let view: DataView = new DataView(viewed.buffer);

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

  /**
   * Sets `found[i]` to the record of each token of a batch. The first two loops have no branch that depends on the
   * text, so their cache misses overlap. They settle the short terms that are in their first slot: nearly all.
   */
  findAll({ count, bytes, bounds, hashes }: TokenBatch, found: Int32Array): void {
    const { slots, records, shift } = this;
    for (let i = 0; i < count; i++) found[i] = slots[((imul(hashes[i], 0x9e3779b1) >>> shift) << 1) + 1];
    if (viewed !== bytes) view = new DataView((viewed = bytes).buffer, bytes.byteOffset, bytes.length);
    const text = view;
    const hasSlack = bounds[count] + 4 * SHORT_WORDS <= bytes.length;
    for (let i = 0; i < count && hasSlack; i++) {
      const record = found[i];
      const start = bounds[i];
      const length = bounds[i + 1] - start;
      const masks = SHORT_WORDS * Math.min(length, 4 * SHORT_WORDS);
      const difference =
        (records[record + TERM_LENGTH] ^ length) |
        ((4 * SHORT_WORDS - length) >> 31) |
        ((records[record + TERM_BYTES] ^ text.getInt32(start, true)) & WORD_MASKS[masks]) |
        ((records[record + TERM_BYTES + 1] ^ text.getInt32(start + 4, true)) & WORD_MASKS[masks + 1]) |
        ((records[record + TERM_BYTES + 2] ^ text.getInt32(start + 8, true)) & WORD_MASKS[masks + 2]);
      found[i] = record & -+(difference === 0);
    }
    for (let i = 0; i < count; i++)
      if (found[i] === 0 || !hasSlack) found[i] = this.find(bytes, bounds[i], bounds[i + 1], hashes[i]);
  }

  /** The record of the term `source[start, end)`, added if it is new. */
  private find(source: Uint8Array, start: number, end: number, hash: number): number {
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
    if (this.used + SHORT_WORDS > this.records.length) {
      this.records = grow(this.records, this.used + SHORT_WORDS);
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
