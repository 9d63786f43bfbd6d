import { ByteWriter } from '../../Util/ByteWriter';
import { crc32 } from '../../Util/Platform';
import type { IndexOutput } from '../IndexOutput';
import { FORMAT_VERSION, FRAME_BYTES, MAGIC, PAGE_BYTES } from './PageLayout';

const BUFFER_BYTES = 8 * PAGE_BYTES;

/** Writes a file for `PagedFile`. Formats append to it in any order and find their data again by named sections. */
export class PagedOutput extends ByteWriter {
  private output: IndexOutput | null = null;
  private written = 0;
  private readonly checksums = new ByteWriter();
  private readonly sections = new Map<string, [position: number, length: number]>();

  /** `create` is called when the first bytes have to leave memory. */
  constructor(private readonly create: () => IndexOutput) {
    super(2048);
    this.writeInt(MAGIC);
    this.writeInt(FORMAT_VERSION);
  }

  /** The position in the file of the next byte. */
  position(): number {
    return this.written + this.length;
  }

  /** Pads to a multiple of `bytes`, a power of two up to 64. Cached pages keep that alignment in the heap. */
  align(bytes: number): void {
    while (this.position() % bytes !== 0) this.writeByte(0);
  }

  override writeBytes(source: Uint8Array, offset = 0, count = source.length - offset): void {
    for (let done = 0; done < count; done += PAGE_BYTES) {
      super.writeBytes(source, offset + done, Math.min(PAGE_BYTES, count - done));
    }
  }

  /** Appends `contents`, a format's metadata, which `PagedFile.section(name)` returns. */
  writeSection(name: string, contents: ByteWriter): void {
    this.sections.set(name, [this.position(), contents.length]);
    this.writeBytes(contents.bytes, 0, contents.length);
  }

  protected override makeRoom(count: number): void {
    if (this.bytes.length >= BUFFER_BYTES) {
      const done = this.checksumPages(this.length - FRAME_BYTES + 1);
      (this.output ??= this.create()).writeBytes(this.bytes, 0, done);
      this.bytes.copyWithin(0, done, this.length);
      this.length -= done;
      this.written += done;
    }
    super.makeRoom(count);
  }

  /** Checksums the buffered pages that start below `limit`, and returns where the next one starts. */
  private checksumPages(limit: number): number {
    let start = 0;
    for (; start < limit; start += PAGE_BYTES) {
      this.checksums.writeInt(crc32(this.bytes.subarray(start, Math.min(this.length, start + FRAME_BYTES))));
    }
    return start;
  }

  /** Completes and closes the file, and returns its length. Call `close` if this throws. */
  finish(): number {
    const tablePosition = this.position();
    this.writeVInt(this.sections.size);
    for (const [name, [position, length]] of this.sections) {
      this.writeString(name);
      this.writeVLong(position);
      this.writeVLong(length);
    }
    this.checksumPages(this.length);
    const trailer = this.checksums;
    trailer.writeUint48(tablePosition);
    trailer.writeUint48(this.position());
    trailer.writeInt(crc32(trailer.view()));
    trailer.writeInt(~MAGIC);
    const output = (this.output ??= this.create());
    output.writeBytes(this.bytes, 0, this.length);
    output.writeBytes(trailer.bytes, 0, trailer.length);
    this.close();
    return this.position() + trailer.length;
  }

  /** Closes the file, complete or not. Deleting an incomplete one is up to the caller. */
  close(): void {
    const output = this.output;
    this.output = null;
    output?.close();
  }
}
