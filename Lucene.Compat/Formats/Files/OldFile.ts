import type { IndexInput } from '../../../Lucene/Store/IndexInput';
import { AlreadyClosedException, CorruptIndexException } from '../../../Lucene/Util/Exceptions';

/** Bytes in blocks of one size. A block never changes, so a reader may hold it for as long as it likes. */
export interface Blocks {
  readonly blockSize: number;
  block(index: number): Uint8Array;
}

const BLOCK_SIZE = 16 * 1024;
const CACHED_BLOCKS = 2048;

/** The blocks in memory, of all files, in a ring: the oldest makes room. */
const ring: ({ readonly of: Map<number, Uint8Array>; readonly index: number } | undefined)[] = [];
let hand = 0;

/** An open file of a directory, read through the cache. */
export class CachedBlocks implements Blocks {
  readonly blockSize = BLOCK_SIZE;
  private readonly loaded = new Map<number, Uint8Array>();
  private closed = false;

  constructor(
    private readonly input: IndexInput,
    private readonly onLoad: (length: number) => void,
  ) {}

  block(index: number): Uint8Array {
    return this.loaded.get(index) ?? this.load(index);
  }

  private load(index: number): Uint8Array {
    if (this.closed) throw new AlreadyClosedException('this IndexReader is closed');
    const start = index * BLOCK_SIZE;
    const bytes = new Uint8Array(Math.min(BLOCK_SIZE, this.input.length() - start));
    this.input.readAt(start, bytes, 0, bytes.length);
    const oldest = ring[hand];
    oldest?.of.delete(oldest.index);
    ring[hand] = { of: this.loaded, index };
    hand = (hand + 1) % CACHED_BLOCKS;
    this.loaded.set(index, bytes);
    this.onLoad(bytes.length);
    return bytes;
  }

  close(): void {
    this.closed = true;
    this.loaded.clear();
    this.input.close();
  }
}

/** A file of an old index, or an entry of a compound file. */
export class OldFile {
  constructor(
    readonly name: string,
    readonly blocks: Blocks,
    readonly start: number,
    readonly length: number,
  ) {}

  slice(name: string, start: number, length: number): OldFile {
    if (!(start >= 0 && length >= 0 && start + length <= this.length)) {
      throw this.damage(`the file is truncated or damaged: its ${this.length} bytes do not hold ${name}`);
    }
    return new OldFile(`${name} in ${this.name}`, this.blocks, this.start + start, length);
  }

  /** Bytes that were expanded from this file, under its name. */
  expanded(bytes: Uint8Array): OldFile {
    return new OldFile(this.name, { blockSize: 2 ** 31, block: () => bytes }, 0, bytes.length);
  }

  damage(problem: string): CorruptIndexException {
    return new CorruptIndexException(problem, this.name);
  }

  /** Returns `value` if it lies in `[least, most]`. */
  check(what: string, value: number, least: number, most: number): number {
    if (value >= least && value <= most) return value;
    throw this.damage(`the file is truncated or damaged: ${what} is ${value}, but must be from ${least} to ${most}`);
  }
}
