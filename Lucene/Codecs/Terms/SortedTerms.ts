import { heap, reserve } from '../../Kernels/Heap';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { CONTIGUOUS_BYTES } from '../../Store/Paged/PageLayout';
import type { ByteReader } from '../../Util/ByteReader';
import { BytesRef } from '../../Util/BytesRef';
import { INDEX_ENTRY_BYTES, MAX_TERM_BYTES, TERMS_PER_BLOCK } from './TermBlockLayout';

const { u8, view } = heap;

/** A block of very long terms does not fit a page's overlap, and is copied here to be read in one piece. */
const LARGE_BLOCK = reserve(TERMS_PER_BLOCK * (MAX_TERM_BYTES + 128));
const largeBlock = { dictionary: 0, position: 0 };
let dictionaries = 0;

/** A dictionary written by `SortedTermsWriter`. It holds only where the data is; `SortedTermsCursor` reads it. */
export class SortedTerms {
  readonly count: number;
  readonly blockCount: number;
  /** The greatest term. */
  readonly last: BytesRef;
  private readonly indexStart: number;
  private readonly id = ++dictionaries;

  constructor(
    readonly file: PagedFile,
    meta: ByteReader,
  ) {
    this.count = meta.readVLong();
    this.blockCount = Math.ceil(this.count / TERMS_PER_BLOCK) | 0;
    this.indexStart = meta.readVLong();
    this.last = new BytesRef(meta.readSized());
  }

  /** The heap address of a block's index entry. */
  indexEntry(block: number): number {
    return this.file.address(this.indexStart + block * INDEX_ENTRY_BYTES);
  }

  /** The heap address of a whole block. Like any address, it holds until the next read. */
  blockAddress(block: number): number {
    const entry = this.indexEntry(block);
    const position = readUint48(entry + 8);
    const length = view.getUint16(entry + 14, true);
    return length <= CONTIGUOUS_BYTES ? this.file.address(position) : this.copyLargeBlock(position, length);
  }

  private copyLargeBlock(position: number, length: number): number {
    if (largeBlock.dictionary === this.id && largeBlock.position === position) return LARGE_BLOCK;
    // A saturated length is replaced by a bound: the entries, and an attachment of ordinary size.
    if (length === 0xffff) length = this.file.reader(position, 5).readVInt() + CONTIGUOUS_BYTES - 64;
    largeBlock.dictionary = 0;
    this.file.read(position, u8, LARGE_BLOCK, Math.min(length, this.file.length - position));
    largeBlock.dictionary = this.id;
    largeBlock.position = position;
    return LARGE_BLOCK;
  }
}

/** Reads `ByteWriter.writeUint48` at a heap address. The result is a small integer for V8 whenever it can be. */
export function readUint48(address: number): number {
  const low = view.getInt32(address, true);
  const high = view.getUint16(address + 4, true);
  return high === 0 && low >= 0 ? low : (low >>> 0) + high * 0x100000000;
}
