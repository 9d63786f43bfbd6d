// Which documents have a value, and the rank of each among them: the place of its value in the column.
import { heap } from '../../Kernels/Heap';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { grow } from '../../Util/Arrays';
import { bitCount, lowestBit } from '../../Util/BitMath';
import type { ByteReader } from '../../Util/ByteReader';
import type { ByteWriter } from '../../Util/ByteWriter';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { Longs } from './Longs';
import { LongsWriter } from './LongsWriter';

const { view } = heap;

/** The documents from 0 on, without a gap. */
const PREFIX = 0;
/** For each 32 documents, an int with their bits and an int with the rank of the first. */
const BITMAP = 1;
/** The numbers of the documents, for fields that fewer than one in eight have. */
const LIST = 2;

export class DocSetWriter {
  count = 0;
  last = -1;
  /** Null while there has been no gap. */
  private docs: Int32Array | null = null;

  add(doc: number): void {
    if (this.docs !== null || doc !== this.count) {
      this.docs = grow(this.docs ?? new Int32Array(this.count).map((_, i) => i), this.count + 1);
      this.docs[this.count] = doc;
    }
    this.count++;
    this.last = doc;
  }

  /** Writes the set, and appends to `meta` what the constructor of `DocSet` reads. */
  finish(out: PagedOutput, meta: ByteWriter): void {
    const { docs, count, last } = this;
    meta.writeVInt(count);
    meta.writeVInt(last + 1);
    if (docs === null) {
      meta.writeByte(PREFIX);
    } else if (8 * count < last) {
      meta.writeByte(LIST);
      const list = new LongsWriter(out, true);
      for (let i = 0; i < count; i++) list.add(0, docs[i]);
      list.finish(meta);
    } else {
      meta.writeByte(BITMAP);
      meta.writeVLong(out.position());
      for (let word = 0, rank = 0; rank < count; word++) {
        const first = rank;
        let bits = 0;
        for (; rank < count && docs[rank] >>> 5 === word; rank++) bits |= 1 << docs[rank];
        out.writeInt(bits);
        out.writeInt(first);
      }
    }
  }
}

export class DocSet {
  readonly count: number;
  /** One past the last document. */
  readonly end: number;
  private readonly kind: number;
  private readonly bitmap: number;
  private readonly list: Longs | null;

  constructor(
    private readonly file: PagedFile,
    meta: ByteReader,
  ) {
    this.count = meta.readVInt();
    this.end = meta.readVInt();
    this.kind = meta.readByte();
    this.bitmap = this.kind === BITMAP ? meta.readVLong() : 0;
    this.list = this.kind === LIST ? new Longs(file, meta) : null;
  }

  /** Whether each document is its own rank. */
  isPrefix(): boolean {
    return this.kind === PREFIX;
  }

  /** The rank of `doc`, or else `~r` where `r` is that of the next member. It is known to be at least `from`. */
  rank(doc: number, from: number): number {
    if (doc >= this.end) return ~this.count;
    if (this.kind === PREFIX) return doc;
    if (this.list !== null) return this.search(this.list, doc, from);
    const address = this.file.address(this.bitmap + 8 * (doc >>> 5));
    const bits = view.getInt32(address, true);
    const rank = view.getInt32(address + 4, true) + bitCount(bits & ~(-1 << doc));
    return ((bits >>> doc) & 1) === 0 ? ~rank : rank;
  }

  private search(list: Longs, doc: number, low: number): number {
    const last = this.count - 1;
    let high = low;
    for (let stride = 1; high < last && list.offset(high) < doc; stride *= 2) {
      low = high + 1;
      high = Math.min(last, high + stride);
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (list.offset(middle) < doc) low = middle + 1;
      else high = middle;
    }
    return list.offset(low) === doc ? low : ~low;
  }

  /** The member of that rank, which must be the first one at or after `doc`. */
  following(doc: number, rank: number): number {
    if (rank >= this.count) return NO_MORE_DOCS;
    if (this.kind !== BITMAP) return this.docAt(rank);
    for (let word = doc >>> 5, mask = -1 << doc; ; word++, mask = -1) {
      const bits = view.getInt32(this.file.address(this.bitmap + 8 * word), true) & mask;
      if (bits !== 0) return (word << 5) + lowestBit(bits);
    }
  }

  /** The member of that rank. */
  docAt(rank: number): number {
    if (this.kind === PREFIX) return rank;
    if (this.list !== null) return this.list.offset(rank) | 0;
    let word = rank >>> 5;
    for (let last = (this.end - 1) >>> 5; word < last;) {
      const middle = (word + last + 1) >>> 1;
      if (view.getInt32(this.file.address(this.bitmap + 8 * middle) + 4, true) <= rank) word = middle;
      else last = middle - 1;
    }
    const address = this.file.address(this.bitmap + 8 * word);
    let bits = view.getInt32(address, true);
    for (let skip = rank - view.getInt32(address + 4, true); skip > 0; skip--) bits &= bits - 1;
    return (word << 5) + lowestBit(bits);
  }
}

/** An iterator's place in a `DocSet`. */
export class DocCursor {
  doc = -1;
  /** The rank of `doc`, or of the next member if it is none. */
  rank = 0;
  /** Documents below this are their own rank. */
  private readonly prefix: number;

  constructor(readonly set: DocSet) {
    this.prefix = set.isPrefix() ? set.count : 0;
  }

  advanceExact(target: number): boolean {
    const rank = target < this.prefix ? target : this.set.rank(target, target < this.doc ? 0 : this.rank);
    this.doc = target;
    this.rank = rank < 0 ? ~rank : rank;
    return rank >= 0;
  }

  advance(target: number): number {
    if (target >= this.set.end) return (this.doc = NO_MORE_DOCS);
    return this.advanceExact(target) ? target : (this.doc = this.set.following(target, this.rank));
  }
}
