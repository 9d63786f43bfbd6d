import { IndexOutput } from '../../../Lucene/Store/IndexOutput';
import { type ByteArrayLike, toBytes } from '../../../Lucene/Util/Arrays';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { crc32 } from '../../../Lucene/Util/Platform';

const BUFFER_BYTES = 16384;

/**
 * The base of the files that a `Directory` of your own creates: implement `flushBuffer`, and have an override of
 * `close` call this one first. Modern replacement: `IndexOutput` of `lucene-ts`.
 */
export abstract class BufferedIndexOutput extends IndexOutput {
  readonly #pending = new ByteWriter();
  #start = 0;
  #checksum = 0;

  /** An output at position 0. */
  constructor() {
    super(new.target.name, new.target.name);
  }

  /**
   * Writes `bytes[offset, offset + length)` after the bytes before. An override that declares two parameters gets
   * `(bytes, length)`, as up to Lucene 2.1.
   */
  protected abstract flushBuffer(bytes: Uint8Array, offset: number, length?: number): void;

  writeByte(value: number): void {
    this.#pending.writeByte(value);
    if (this.#pending.length >= BUFFER_BYTES) this.flush();
  }

  writeBytes(bytes: ByteArrayLike, offset?: number, length?: number): void {
    if (offset === undefined || length === undefined) return this.writeBytes(bytes, 0, offset ?? bytes.length);
    this.#pending.writeBytes(toBytes(bytes), offset, length);
    if (this.#pending.length >= BUFFER_BYTES) this.flush();
  }

  /** Passes what is buffered to `flushBuffer`. */
  flush(): void {
    const bytes = this.#pending.view();
    if (bytes.length === 0) return;
    const checksum = this.getChecksum();
    if (this.flushBuffer.length === 2) this.flushBuffer(bytes, bytes.length);
    else this.flushBuffer(bytes, 0, bytes.length);
    this.#checksum = checksum;
    this.#start += bytes.length;
    this.#pending.length = 0;
  }

  /** Flushes, and counts from `position` on. An override moves its own file too. The engine never seeks. */
  seek(position: number): void {
    this.flush();
    this.#start = Number(position);
  }

  getFilePointer(): number {
    return this.#start + this.#pending.length;
  }

  getChecksum(): number {
    return this.#pending.length === 0 ? this.#checksum : crc32(this.#pending.view(), this.#checksum);
  }

  close(): void {
    this.flush();
  }
}
