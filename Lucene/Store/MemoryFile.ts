import { copyBytes, grow } from '../Util/Arrays';
import type { IndexInput } from './IndexInput';
import type { ByteSink } from './SinkOutput';
import { type ByteSource, SourceInput } from './SourceInput';

const BLOCK_BYTES = 1 << 20;

/** The contents of a file in memory, in blocks, so that growing never copies much and no array gets too long. */
export class MemoryFile implements ByteSource, ByteSink {
  length = 0;
  private readonly blocks: Uint8Array[] = [];

  write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      const index = Math.floor(this.length / BLOCK_BYTES);
      const at = this.length % BLOCK_BYTES;
      const count = Math.min(bytes.length - done, BLOCK_BYTES - at);
      const block = this.blocks[index] ?? new Uint8Array(index === 0 ? count : BLOCK_BYTES);
      copyBytes(bytes, done, (this.blocks[index] = grow(block, at + count)), at, count);
      done += count;
      this.length += count;
    }
  }

  read(position: number, target: Uint8Array, offset: number, length: number): void {
    for (let done = 0; done < length;) {
      const at = (position + done) % BLOCK_BYTES;
      const count = Math.min(length - done, BLOCK_BYTES - at);
      copyBytes(this.blocks[Math.floor((position + done) / BLOCK_BYTES)], at, target, offset + done, count);
      done += count;
    }
  }

  open(description: string): IndexInput {
    return new SourceInput(description, this, this.length);
  }

  close(): void {
    // The garbage collector frees the blocks.
  }
}
