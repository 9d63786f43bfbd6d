import { type ByteArrayLike, toBytes } from '../Util/Arrays';
import { ByteWriter } from '../Util/ByteWriter';
import { closeAll } from '../Util/Closeable';
import { AlreadyClosedException, IndexOutOfBoundsException } from '../Util/Exceptions';
import { crc32 } from '../Util/Platform';
import { IndexOutput } from './IndexOutput';

/** Where the bytes of an output go. */
export interface ByteSink {
  /** Present if the bytes go straight to a file on disk. */
  readonly descriptor?: number;
  /** Takes all of `bytes`, which the caller may then overwrite. */
  write(bytes: Uint8Array): void;
  close(): void;
}

const BUFFER_BYTES = 8192;

/** An `IndexOutput` over any `ByteSink`. Small writes are gathered first. */
export class SinkOutput extends IndexOutput {
  private readonly pending = new ByteWriter();
  private written = 0;
  private checksum = 0;
  private closed = false;

  constructor(
    description: string,
    name: string,
    private readonly sink: ByteSink,
  ) {
    super(description, name);
  }

  writeByte(value: number): void {
    this.makeRoom(1);
    this.pending.writeByte(value);
  }

  writeBytes(bytes: ByteArrayLike, offset?: number, length?: number): void {
    if (offset === undefined || length === undefined) return this.writeBytes(bytes, 0, offset ?? bytes.length);
    if (!(offset >= 0 && length >= 0 && offset + length <= bytes.length)) {
      throw new IndexOutOfBoundsException(`offset ${offset} and length ${length} do not fit ${bytes.length} bytes`);
    }
    this.makeRoom(length);
    if (length < BUFFER_BYTES) this.pending.writeBytes(toBytes(bytes), offset, length);
    else this.emit(toBytes(bytes).subarray(offset, offset + length));
  }

  private makeRoom(count: number): void {
    if (this.closed) throw new AlreadyClosedException(`Already closed: ${this.toString()}`);
    if (this.pending.length + count >= BUFFER_BYTES) this.flush();
  }

  private flush(): void {
    if (this.pending.length === 0) return;
    const bytes = this.pending.view();
    this.pending.length = 0;
    this.emit(bytes);
  }

  private emit(bytes: Uint8Array): void {
    this.sink.write(bytes);
    this.checksum = crc32(bytes, this.checksum);
    this.written += bytes.length;
  }

  /** The descriptor of the file on disk, if there is one. */
  descriptor(): number | undefined {
    return this.sink.descriptor;
  }

  getFilePointer(): number {
    return this.written + this.pending.length;
  }

  getChecksum(): number {
    return this.pending.length === 0 ? this.checksum : crc32(this.pending.view(), this.checksum);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    closeAll([{ close: () => this.flush() }, this.sink]);
  }
}
