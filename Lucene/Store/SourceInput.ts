import { copyBytes } from '../Util/Arrays';
import { AlreadyClosedException, EOFException, IllegalArgumentException } from '../Util/Exceptions';
import { IndexInput } from './IndexInput';

/** The bytes behind an input and all its clones. */
export interface ByteSource {
  /** Present if the bytes are those of a file on disk. */
  readonly descriptor?: number;
  /** Reads exactly `length` bytes, which the caller knows to exist. */
  read(position: number, target: Uint8Array, offset: number, length: number): void;
  close(): void;
}

const BUFFER_BYTES = 4096;
const NO_BYTES = new Uint8Array(0);

/** An `IndexInput` over any `ByteSource`. Small sequential reads are buffered; `readAt` goes straight through. */
export class SourceInput extends IndexInput {
  private readonly root: SourceInput;
  private closed = false;
  private pointer = 0;
  private buffer = NO_BYTES;
  private bufferStart = 0;
  private bufferEnd = 0;

  constructor(
    description: string,
    private readonly source: ByteSource,
    private readonly size: number,
    private readonly start = 0,
    root?: SourceInput,
  ) {
    super(description);
    this.root = root ?? this;
  }

  length(): number {
    return this.size;
  }

  /** The descriptor of the file on disk that this input is the whole of, if there is one. */
  descriptor(): number | undefined {
    return this.root === this ? this.source.descriptor : undefined;
  }

  getFilePointer(): number {
    return this.pointer;
  }

  seek(position: number): void {
    if (!(position >= 0)) throw new IllegalArgumentException(`Seeking to negative position: ${this.toString()}`);
    if (position > this.size) throw new EOFException(`seek past EOF (pos=${position}): ${this.toString()}`);
    this.pointer = position;
  }

  override readAt(position: number, target: Uint8Array, offset: number, length: number): void {
    this.ensureOpen();
    if (!(position >= 0 && length >= 0 && position + length <= this.size)) {
      throw new EOFException(`read past EOF: ${this.toString()}`);
    }
    if (length > 0) this.source.read(this.start + position, target, offset, length);
  }

  readByte(): number {
    const at = this.buffered(1);
    return (this.buffer[at] << 24) >> 24;
  }

  readBytes(target: Uint8Array, offset: number, length: number): void {
    if (length > 0 && length < BUFFER_BYTES) {
      const at = this.buffered(length);
      copyBytes(this.buffer, at, target, offset, length);
    } else {
      this.readAt(this.pointer, target, offset, length);
      this.pointer += length;
    }
  }

  /** Moves over `count` bytes and returns where they are in the buffer. */
  private buffered(count: number): number {
    const { pointer } = this;
    this.ensureOpen();
    if (pointer < this.bufferStart || pointer + count > this.bufferEnd) {
      if (this.buffer === NO_BYTES) this.buffer = new Uint8Array(Math.min(BUFFER_BYTES, this.size));
      const length = Math.max(count, Math.min(BUFFER_BYTES, this.size - pointer));
      this.bufferEnd = 0;
      this.readAt(pointer, this.buffer, 0, length);
      this.bufferStart = pointer;
      this.bufferEnd = pointer + length;
    }
    this.pointer += count;
    return pointer - this.bufferStart;
  }

  private ensureOpen(): void {
    if (this.root.closed) throw new AlreadyClosedException(`Already closed: ${this.toString()}`);
  }

  clone(): IndexInput {
    const clone = new SourceInput(this.toString(), this.source, this.size, this.start, this.root);
    clone.pointer = this.pointer;
    return clone;
  }

  slice(sliceDescription: string, offset: number, length: number): IndexInput {
    if (!(offset >= 0 && length >= 0 && offset + length <= this.size)) {
      throw new IllegalArgumentException(
        `slice() ${sliceDescription} out of bounds: offset=${offset},length=${length},fileLength=${this.size}: ${this.toString()}`,
      );
    }
    const description = `${this.toString()} [slice=${sliceDescription}]`;
    return new SourceInput(description, this.source, length, this.start + offset, this.root);
  }

  close(): void {
    if (this.root !== this || this.closed) return;
    this.closed = true;
    this.source.close();
  }
}
