import { IndexInput } from '../../../Lucene/Store/IndexInput';
import { SourceInput } from '../../../Lucene/Store/SourceInput';
import { EOFException, IllegalArgumentException } from '../../../Lucene/Util/Exceptions';

/**
 * The base of the files that a `Directory` of your own opens: implement `readInternal`, `seekInternal`, `length` and
 * `close`. Modern replacement: `IndexInput` of `lucene-ts`.
 */
export abstract class BufferedIndexInput extends IndexInput {
  /** The size of the buffer, unless another is given. */
  static readonly BUFFER_SIZE: number = 1024;

  // No #private state, which clone() could not copy.
  private $description: string;
  private $size = BufferedIndexInput.BUFFER_SIZE;
  private $window = new Uint8Array(0);
  private $windowStart = 0;
  private $pointer = 0;

  /** Takes a description of the file for errors, the size of the buffer, both or neither. */
  constructor(resourceDescOrBufferSize?: string | number, bufferSize?: number) {
    super('');
    const isDescribed = typeof resourceDescOrBufferSize === 'string';
    this.$description = isDescribed ? resourceDescOrBufferSize : new.target.name;
    const size = isDescribed ? bufferSize : resourceDescOrBufferSize;
    if (typeof size === 'number') this.setBufferSize(size);
  }

  /** Fills `target[offset, offset + length)` from the position that `seekInternal` set, which is `getFilePointer()`. */
  protected abstract readInternal(target: Uint8Array, offset: number, length: number): void;

  /** Sets the position of the next `readInternal`. */
  protected abstract seekInternal(position: number): void;

  /** Sets how many bytes are read ahead. */
  setBufferSize(size: number): void {
    if (!(size >= 1)) throw new IllegalArgumentException(`bufferSize must be greater than 0 (got ${size})`);
    this.$size = size;
  }

  /** How many bytes are read ahead. */
  getBufferSize(): number {
    return this.$size;
  }

  getFilePointer(): number {
    return this.$pointer;
  }

  seek(position: number): void {
    this.$pointer = Number(position);
  }

  readByte(): number {
    const at = this.$buffered(1);
    return (this.$window[at] << 24) >> 24;
  }

  readBytes(target: Uint8Array, offset: number, length: number): void {
    if (length < this.$size) {
      const at = this.$buffered(length);
      target.set(this.$window.subarray(at, at + length), offset);
    } else {
      this.$fetch(target, offset, length);
      this.$pointer += length;
    }
  }

  /** Moves over `count` bytes and returns where they are in the window. */
  private $buffered(count: number): number {
    const start = this.$pointer;
    if (start < this.$windowStart || start + count > this.$windowStart + this.$window.length) {
      // A fresh array, since clones share the last one.
      const window = new Uint8Array(Math.max(count, Math.min(this.$size, Number(this.length()) - start)));
      this.$fetch(window, 0, window.length);
      this.$window = window;
      this.$windowStart = start;
    }
    this.$pointer += count;
    return start - this.$windowStart;
  }

  private $fetch(target: Uint8Array, offset: number, length: number): void {
    if (this.$pointer + length > this.length()) throw new EOFException(`read past EOF: ${this.toString()}`);
    this.seekInternal(this.$pointer);
    this.readInternal(target, offset, length);
  }

  /** A shallow copy with a position of its own. A subclass with `#private` fields must override this. */
  clone(): IndexInput {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as IndexInput, this);
  }

  slice(sliceDescription: string, offset: number, length: number): IndexInput {
    const whole = new SourceInput(this.toString(), { read: this.readAt.bind(this), close() {} }, Number(this.length()));
    return whole.slice(sliceDescription, offset, length);
  }

  override toString(): string {
    return this.$description;
  }
}
