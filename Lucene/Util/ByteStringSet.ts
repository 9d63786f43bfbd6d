import { compareBytes, grow } from './Arrays';
import { ByteWriter } from './ByteWriter';

const imul = Math.imul;
/** Differs between processes, so that no fixed input makes every string collide. Results do not depend on it. */
const SEED = (Math.random() * 0x100000000) | 0;

/** Numbers distinct byte strings from 0, in order of arrival. */
export class ByteStringSet {
  size = 0;
  /** String `id` is `data.bytes[bounds[id], bounds[id + 1])`. */
  readonly data = new ByteWriter();
  bounds: Int32Array = new Int32Array(16);
  /** Pairs of a hash and `id + 1`. */
  private slots = new Int32Array(16);

  /** Returns the number of the string, which is `size - 1` if it is new. */
  add(bytes: Uint8Array, offset: number, length: number): number {
    let hash = SEED;
    for (let i = 0; i < length; i++) {
      hash = imul(hash ^ bytes[offset + i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const { slots, bounds, data } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const id = slots[slot + 1] - 1;
      if (compareBytes(data.bytes, bounds[id], bounds[id + 1] - bounds[id], bytes, offset, length) === 0) return id;
    }
    slots[slot] = hash;
    slots[slot + 1] = ++this.size;
    data.writeBytes(bytes, offset, length);
    (this.bounds = grow(bounds, this.size + 1))[this.size] = data.length;
    if (4 * this.size > slots.length) this.rehash();
    return this.size - 1;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = old[i] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
  }

  /** The numbers of all strings, in the strings' order. */
  sortedIds(): number[] {
    const { bounds, size } = this;
    const { bytes } = this.data;
    const ids: number[] = [];
    const prefixes = new Float64Array(size);
    for (let id = 0; id < size; id++) {
      ids.push(id);
      let prefix = 0;
      for (let at = bounds[id]; at < bounds[id] + 6; at++)
        prefix = prefix * 256 + (at < bounds[id + 1] ? bytes[at] : 0);
      prefixes[id] = prefix;
    }
    return ids.sort((a, b) => {
      if (prefixes[a] !== prefixes[b]) return prefixes[a] < prefixes[b] ? -1 : 1;
      return compareBytes(bytes, bounds[a], bounds[a + 1] - bounds[a], bytes, bounds[b], bounds[b + 1] - bounds[b]);
    });
  }

  /** Empties the set, in time that depends on what it held last. */
  clear(): void {
    if (this.slots.length > 64 * this.size + 1024) this.slots = new Int32Array(16);
    else this.slots.fill(0);
    this.size = this.data.length = 0;
  }

  ramBytesUsed(): number {
    return this.data.bytes.length + 4 * (this.bounds.length + this.slots.length);
  }
}
