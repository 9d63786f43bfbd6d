import type { Input } from '../Files/Input';
import { packedLength, readPackedVersion, unpack, unpackFromLongs } from '../Files/packed';

export const BLOCK_SIZE = 128;

/** Decodes the blocks of 128 integers of Lucene 4.1's postings. A table at the start says how each width is laid out. */
export class PackedBlocks {
  private readonly layouts: number[];

  constructor(input: Input) {
    readPackedVersion(input);
    this.layouts = input.readList(32, () => input.file.check('a layout', input.readVInt(), 0, 63));
  }

  private layout(input: Input, width: number): number {
    return this.layouts[input.file.check('a bit width', width, 1, 32) - 1];
  }

  read(input: Input, target: Int32Array): void {
    const width = input.readByte();
    if (width === 0) {
      target.fill(input.readVInt());
      return;
    }
    const layout = this.layout(input, width);
    (layout >= 32 ? unpackFromLongs : unpack)(input, (layout & 31) + 1, BLOCK_SIZE, target);
  }

  pass(input: Input): void {
    const width = input.readByte();
    if (width === 0) {
      input.readVInt();
      return;
    }
    const layout = this.layout(input, width);
    input.skip(packedLength(BLOCK_SIZE, (layout & 31) + 1, layout >= 32));
  }
}
