import { heap } from '../../Kernels/Heap';
import { packedValue } from '../../Kernels/Packing';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import { CONTIGUOUS_BYTES } from '../../Store/Paged/PageLayout';
import { grow } from '../../Util/Arrays';
import type { ByteReader } from '../../Util/ByteReader';
import { BytesRef } from '../../Util/BytesRef';
import { HeapReader } from '../Terms/HeapReader';
import { POSITION_GROUP, type PostingsFeatures } from './PostingsLayout';

const { u8 } = heap;
const GROUP_SHIFT = 5;
const MAX_GROUP_BYTES = 8 + 4 * POSITION_GROUP;
const input = new HeapReader();

/** Reads the positions of single documents of a block, in order, without decoding those of the others. */
export class PositionsReader {
  /** The positions of the document last read. */
  values: Int32Array = new Int32Array(16);
  startOffset = -1;
  endOffset = -1;
  payload: BytesRef | null = null;

  firstGroupStart = 0;
  /** A group of the block, and where it is in the file. */
  private group = 0;
  private groupStart = 0;
  private extrasStart = 0;
  private extrasLength = 0;
  private extras: ByteReader | null = null;
  /** The document of the block whose extras come next, and where they are. */
  private extrasDoc = 0;
  private extrasDocStart = 0;

  constructor(
    private readonly file: PagedFile,
    private readonly features: PostingsFeatures,
  ) {}

  enterBlock(start: number): void {
    this.group = 0;
    this.groupStart = start;
    if (this.features.offsets || this.features.payloads) {
      const address = (input.at = this.file.address(start));
      this.extrasLength = input.vLong();
      this.extrasStart = start + input.at - address;
      this.groupStart = this.extrasStart + this.extrasLength;
      this.extras = null;
      this.extrasDoc = this.extrasDocStart = 0;
    }
    this.firstGroupStart = this.groupStart;
  }

  /** Fills `values` with the `count` positions that follow the first `skipped` of the block. */
  read(skipped: number, count: number): void {
    if (count > this.values.length) this.values = grow(this.values, count);
    const { values } = this;
    let address = this.seekGroup(skipped >> GROUP_SHIFT);
    let bits = u8[address];
    for (let i = 0, index = skipped & (POSITION_GROUP - 1), position = 0; i < count; i++, index++) {
      if (index === POSITION_GROUP) {
        bits = u8[(address = this.seekGroup(this.group + 1))];
        index = 0;
      }
      values[i] = position = (position + packedValue(address + 1, bits, index)) | 0;
    }
  }

  /** Moves on to a group, and returns its heap address. */
  private seekGroup(wanted: number): number {
    for (;;) {
      const start = this.file.address(this.groupStart);
      const limit = start + CONTIGUOUS_BYTES - 2 * MAX_GROUP_BYTES;
      let address = start;
      let { group } = this;
      for (; group < wanted && address < limit; group++) address += 1 + (u8[address] << (GROUP_SHIFT - 3));
      this.group = group;
      this.groupStart += address - start;
      if (group >= wanted) return address;
    }
  }

  /** Prepares `nextExtras` for the document at `index` of the block. */
  startExtras(index: number): void {
    const extras = (this.extras ??= this.file.reader(this.extrasStart, this.extrasLength));
    for (; this.extrasDoc <= index; this.extrasDoc++) {
      extras.position = this.extrasDocStart;
      const length = extras.readVInt();
      this.extrasDocStart = extras.position + length;
    }
    if (this.features.offsets) this.startOffset = 0;
  }

  /** Reads the offsets and payload of the document's next position. */
  nextExtras(): void {
    const extras = this.extras as ByteReader;
    if (this.features.offsets) {
      this.startOffset = (this.startOffset + extras.readZInt()) | 0;
      this.endOffset = (this.startOffset + extras.readZInt()) | 0;
    }
    if (this.features.payloads) {
      const length = extras.readVInt();
      this.payload = length === 0 ? null : new BytesRef(extras.bytes, extras.skip(length), length);
    }
  }
}
