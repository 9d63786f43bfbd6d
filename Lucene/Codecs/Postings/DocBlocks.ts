import { heap, reserve } from '../../Kernels/Heap';
import { packedBytes, packedValue } from '../../Kernels/Packing';
import { postingsKernels } from '../../Kernels/PostingsKernels';
import { HIT_FREQS, HIT_INDEXES } from '../../Kernels/ProbeArea';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import * as slots from './DecodeSlots';
import * as layout from './PostingsLayout';
import { SkipTable } from './SkipTable';
import type { TermEntry } from './TermEntry';

const { u8, i32, view } = heap;
const { expandBits, probeBits, probeDocs, unpack, unpackSums } = postingsKernels;
const { FIRST_SLOT, SLOT_COLUMN, SLOT_INTS, slotTickets, takeSlot } = slots;
const { BIT_SET_BLOCK, BLOCK_SIZE } = layout;

const BIT_LISTS = reserve(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  for (let bit = 0, at = BIT_LISTS + 8 * byte; bit < 8; bit++) if ((byte >> bit) & 1) u8[at++] = bit;
}

const NOT_DECODED = -1;

/** Moves forward through the blocks of a term, and decodes no more of each than it is asked for. */
export class DocBlocks {
  /** Null for a term with a single block. */
  skipTable: SkipTable | null = null;
  docFreq = 0;
  /** The current block: its number, its size, the last document of the block before it, and its own last. */
  block = -1;
  size = 0;
  base = -1;
  last = -1;

  /** The file position of the block, its first byte, and the offset and width of its packed frequencies. */
  private start = 0;
  private header = 0;
  private freqsOffset = 0;
  private freqBits = 0;
  private docsStart = 0;
  /** The frequency of a term with one document, which has no block on disk; else 0. */
  private onlyFreq = 0;
  private onlyDoc = 0;

  private slot = 0;
  private ownTicket = NOT_DECODED;
  /** `ownTicket` once the slot holds this block's documents, or its frequency sums. */
  private docsTicket = NOT_DECODED;
  private sumsTicket = NOT_DECODED;

  constructor(
    private readonly file: PagedFile,
    private readonly hasFreqs: boolean,
  ) {}

  reset(entry: TermEntry): void {
    const { docFreq } = entry;
    this.docFreq = docFreq;
    this.skipTable = docFreq > BLOCK_SIZE ? new SkipTable(this.file, entry.skipStart, ((docFreq - 1) >> 7) + 1) : null;
    this.docsStart = entry.docsStart;
    this.onlyFreq = docFreq === 1 ? entry.totalTermFreq : 0;
    this.onlyDoc = entry.onlyDoc;
    this.block = this.base = this.last = -1;
    this.size = 0;
  }

  /** Moves to the first block whose last document is at least `target`, and tells whether there is one. */
  seek(target: number): boolean {
    return target <= this.last ? this.size > 0 : this.seekLaterBlock(target);
  }

  private seekLaterBlock(target: number): boolean {
    const { skipTable } = this;
    this.docsTicket = this.sumsTicket = NOT_DECODED;
    if (skipTable !== null) {
      if (this.block >= 0 && this.block + 2 < skipTable.blockCount) {
        // The next block, if it is the one, is full and starts where this one ends.
        const last = skipTable.lastDoc(this.block + 1);
        if (target <= last) {
          this.block++;
          this.base = this.last;
          this.last = last;
          const length = this.hasFreqs
            ? this.freqsOffset + packedBytes(BLOCK_SIZE, this.freqBits)
            : this.freqsOffset - 1;
          this.readHeader(this.start + length, BLOCK_SIZE);
          return true;
        }
      }
      const block = (this.block = skipTable.blockOf(target, this.block + 1));
      if (block < skipTable.blockCount) {
        this.base = block === 0 ? -1 : skipTable.lastDoc(block - 1);
        this.last = skipTable.lastDoc(block);
        this.readHeader(
          this.docsStart + skipTable.docsOffset(block),
          Math.min(BLOCK_SIZE, this.docFreq - block * BLOCK_SIZE),
        );
        return true;
      }
    } else if (++this.block === 0) {
      if (this.onlyFreq > 0) this.size = 1;
      else this.readHeader(this.docsStart, this.docFreq);
      this.last = this.onlyFreq > 0 ? this.onlyDoc : i32[this.docs() + this.size - 1];
      if (target <= this.last) return true;
    }
    this.size = 0;
    this.last = NO_MORE_DOCS;
    return false;
  }

  private readHeader(start: number, size: number): void {
    const address = this.file.address(start);
    const header = u8[address];
    this.start = start;
    this.size = size;
    this.header = header;
    this.freqsOffset = 2 + (header >= BIT_SET_BLOCK ? 4 * (header - BIT_SET_BLOCK) : packedBytes(size, header));
    this.freqBits = this.hasFreqs ? u8[address + this.freqsOffset - 1] : 0;
  }

  /** The index in `heap.i32` of the block's documents, padded with `NO_MORE_DOCS`. It holds until others decode. */
  docs(): number {
    if (slotTickets[this.slot] !== this.docsTicket) this.decodeDocs();
    return FIRST_SLOT + this.slot * SLOT_INTS;
  }

  private holdSlot(): number {
    if (slotTickets[this.slot] !== this.ownTicket) {
      this.slot = takeSlot(this.ownTicket !== NOT_DECODED);
      this.ownTicket = slotTickets[this.slot];
    }
    return FIRST_SLOT + this.slot * SLOT_INTS;
  }

  private decodeDocs(): void {
    const target = this.holdSlot();
    const { header } = this;
    if (this.onlyFreq > 0) {
      unpackSums(0, 0, 1, this.onlyDoc - 1, target << 2);
    } else if (header >= BIT_SET_BLOCK) {
      expandBits(this.file.address(this.start) + 1, header - BIT_SET_BLOCK, this.base + 1, BIT_LISTS, target << 2);
    } else {
      unpackSums(this.file.address(this.start) + 1, header, this.size, this.base, target << 2);
    }
    this.docsTicket = this.ownTicket;
  }

  /** The index in the block of the first document at or after `target`, which is at most `last`, from index `from`. */
  indexOf(target: number, from: number): number {
    const docs = this.docs();
    let index = from;
    if (this.size - index > 16 && i32[docs + index + 3] < target) {
      index = 0;
      for (let step = BLOCK_SIZE >> 1; step > 0; step >>= 1)
        index += step & ((i32[docs + index + step - 1] - target) >> 31);
      return index;
    }
    while (i32[docs + index] < target) index++;
    return index;
  }

  private freqsAddress(): number {
    return this.file.address(this.start) + this.freqsOffset;
  }

  freq(index: number): number {
    if (this.onlyFreq > 0) return this.onlyFreq;
    return this.freqBits === 0 ? 1 : packedValue(this.freqsAddress(), this.freqBits, index) + 1;
  }

  /** Decodes all frequencies of the block to a heap address. */
  decodeFreqs(target: number): void {
    if (this.onlyFreq > 0) i32[target >> 2] = this.onlyFreq;
    else unpack(this.freqsAddress(), this.freqBits, this.size, target);
  }

  /** The index in `heap.i32` of the sums of the block's first 0, 1, 2... frequencies. It holds as `docs` does. */
  freqSums(): number {
    if (slotTickets[this.slot] !== this.sumsTicket) this.decodeSums();
    return FIRST_SLOT + this.slot * SLOT_INTS + SLOT_COLUMN - 1;
  }

  private decodeSums(): void {
    const target = this.holdSlot() + SLOT_COLUMN;
    i32[target - 1] = 0;
    if (this.onlyFreq > 0) i32[target] = this.onlyFreq;
    else unpackSums(this.freqsAddress(), this.freqBits, this.size, 0, target << 2);
    this.sumsTicket = this.ownTicket;
  }

  /** Looks up the candidates of a probe area that lie in this block. See `PostingsKernels.probeDocs`. */
  probe(area: number, progress: number): number {
    if (this.onlyFreq > 0) return this.probeOnlyDoc(area, progress);
    const address = this.file.address(this.start);
    const freqs = address + this.freqsOffset;
    return this.header >= BIT_SET_BLOCK
      ? probeBits(address + 1, this.base + 1, this.last, freqs, this.freqBits, area, progress)
      : probeDocs(this.docs() << 2, this.last, freqs, this.freqBits, area, progress);
  }

  private probeOnlyDoc(area: number, progress: number): number {
    let next = progress & 0xffff;
    const hits = progress >> 16;
    while (i32[(area >> 2) + next] < this.onlyDoc) next++;
    if (i32[(area >> 2) + next] > this.onlyDoc) return (hits << 16) | next;
    i32[((area + HIT_INDEXES) >> 2) + hits] = next;
    i32[((area + HIT_FREQS) >> 2) + hits] = this.onlyFreq;
    return ((hits + 1) << 16) | (next + 1);
  }

  /** Sets bit `doc - offset` of `words` for the documents of the block from `from` up to, but without, `upTo`. */
  setBits(words: Int32Array, offset: number, from: number, upTo: number): void {
    if (this.onlyFreq === 0 && this.header >= BIT_SET_BLOCK && this.base + 1 >= from && this.last < upTo) {
      const first = this.base + 1 - offset;
      const shift = first & 31;
      let address = this.file.address(this.start) + 1;
      let word = first >> 5;
      let carry = 0;
      for (const end = address + 4 * (this.header - BIT_SET_BLOCK); address < end; address += 4) {
        const bits = view.getInt32(address, true);
        words[word++] |= (bits << shift) | carry;
        carry = (bits >>> 1) >>> (31 - shift);
      }
      if (carry !== 0) words[word] |= carry;
      return;
    }
    let at = this.docs() + (from > this.base + 1 ? this.indexOf(from, 0) : 0);
    for (let doc = i32[at]; doc < upTo; doc = i32[++at]) words[(doc - offset) >> 5] |= 1 << (doc - offset);
  }
}
