import '../Util/Closeable';
import { IllegalArgumentException } from '../Util/Exceptions';
import { DataInput } from './DataInput';

/** An open file of a `Directory`, for reading at any position. */
export abstract class IndexInput extends DataInput {
  readonly #description: string;

  /** `resourceDescription` names the file in errors. */
  protected constructor(resourceDescription: string) {
    super();
    this.#description = resourceDescription;
  }

  /** The number of bytes in the file. */
  abstract length(): number;

  /** The position of the next byte. */
  abstract getFilePointer(): number;

  /** Moves to `position`. */
  abstract seek(position: number): void;

  /** A view of the same file with a position of its own. It need not be closed, and ends with the original. */
  abstract clone(): IndexInput;

  /** Like `clone`, for `length` bytes from `offset` on. */
  abstract slice(sliceDescription: string, offset: number, length: number): IndexInput;

  /** Closes the file. */
  abstract close(): void;

  /** Fills `target[offset, offset + length)` from `position` on, and leaves the file pointer where it is. */
  readAt(position: number, target: Uint8Array, offset: number, length: number): void {
    const pointer = this.getFilePointer();
    this.seek(position);
    this.readBytes(target, offset, length);
    this.seek(pointer);
  }

  skipBytes(count: number): void {
    if (count < 0) throw new IllegalArgumentException(`numBytes must be >= 0, got ${count}`);
    this.seek(this.getFilePointer() + count);
  }

  /** The description of the file. */
  override toString(): string {
    return this.#description;
  }

  /** Calls `close()`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
