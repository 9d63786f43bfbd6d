import { heap } from '../../Kernels/Heap';
import { copyBytes } from '../../Util/Arrays';
import { ByteReader } from '../../Util/ByteReader';
import { closeQuietly } from '../../Util/Closeable';
import { AlreadyClosedException, CorruptIndexException, IndexFormatTooNewException } from '../../Util/Exceptions';
import { crc32 } from '../../Util/Platform';
import type { IndexInput } from '../IndexInput';
import * as frames from './Frames';
import * as layout from './PageLayout';

const { u8 } = heap;
const { recentlyUsed, FRAME_ZERO } = frames;
const { FOOTER_BYTES, FORMAT_VERSION, FRAME_BYTES, HEADER_BYTES, MAGIC, PAGE_BYTES, PAGE_SHIFT } = layout;

/**
 * Reads a file of `PagedOutput` through the page cache. Each page is verified as it is loaded, so decoders and
 * kernels never see damaged bytes, and a merge cannot copy them.
 */
export class PagedFile {
  /** The length of the paged data. */
  readonly length: number;
  /** Counts the pages loaded. While it stands still and no other file is read, earlier addresses stay valid. */
  loads = 0;
  private readonly pageTable: Int32Array;
  private readonly checksums: ByteReader;
  private readonly sections = new Map<string, [position: number, length: number]>();
  private closed = false;

  /** Takes over `input`, and closes it if the file is refused. */
  constructor(
    private readonly input: IndexInput,
    readonly name: string,
  ) {
    try {
      const footer = this.readFooter();
      const tablePosition = footer.readUint48();
      this.length = footer.readUint48();
      const pages = Math.ceil(this.length / PAGE_BYTES);
      const expectedLength = this.length + 4 * pages + FOOTER_BYTES;
      if (expectedLength !== input.length())
        throw this.damage(`expected ${expectedLength} bytes, found ${input.length()}`);
      this.checksums = this.readRaw(this.length, 4 * pages + FOOTER_BYTES - 8);
      if (footer.readInt() !== (crc32(this.checksums.bytes) | 0)) throw this.damage('checksum failed in the footer');
      this.pageTable = new Int32Array(pages);
      const table = this.reader(tablePosition, this.length - tablePosition);
      for (let count = table.readVInt(); count > 0; count--) {
        this.sections.set(table.readString(), [table.readVLong(), table.readVLong()]);
      }
    } catch (error) {
      closeQuietly(this);
      throw error;
    }
  }

  private readFooter(): ByteReader {
    const fileLength = this.input.length();
    if (fileLength < HEADER_BYTES + FOOTER_BYTES) throw this.damage(`truncated to ${fileLength} bytes`);
    const header = this.readRaw(0, HEADER_BYTES);
    if (header.readInt() !== MAGIC) throw this.damage('the header is not that of a lucene-ts file');
    const version = header.readInt();
    if (version > FORMAT_VERSION) {
      throw new IndexFormatTooNewException(
        `${this.name} has format version ${version}, and this release reads up to ${FORMAT_VERSION}; upgrade lucene-ts`,
      );
    }
    const footer = this.readRaw(fileLength - FOOTER_BYTES, FOOTER_BYTES);
    if (new ByteReader(footer.bytes, this.name, FOOTER_BYTES - 4).readInt() !== ~MAGIC) {
      throw this.damage('the footer is missing: the file is truncated or overwritten');
    }
    return footer;
  }

  private readRaw(position: number, length: number): ByteReader {
    const bytes = new Uint8Array(length);
    this.input.readAt(position, bytes, 0, length);
    return new ByteReader(bytes, this.name);
  }

  /** An error that names this file. */
  damage(problem: string): CorruptIndexException {
    return new CorruptIndexException(problem, this.name);
  }

  /**
   * The heap address of the byte at `position`, with at least `CONTIGUOUS_BYTES` of the file from there on.
   * It holds until the next read of any paged file, so never keep it across a call that might read.
   */
  address(position: number): number {
    const page = position <= 0x7fffffff ? position >> PAGE_SHIFT : (position / PAGE_BYTES) | 0;
    let frame = this.pageTable[page] | 0;
    if (frame === 0) frame = this.load(page);
    recentlyUsed[frame] = 1;
    return (FRAME_ZERO + frame * FRAME_BYTES + (position & (PAGE_BYTES - 1))) | 0;
  }

  /** How many bytes from `address(position)` on are contiguous, if the file is that long. */
  contiguousAt(position: number): number {
    return FRAME_BYTES - (position & (PAGE_BYTES - 1));
  }

  private load(page: number): number {
    this.loads = (this.loads + 1) & 0x3fffffff;
    const frame = frames.takeFrame();
    try {
      this.readPage(page, u8, FRAME_ZERO + frame * FRAME_BYTES);
    } catch (error) {
      frames.freeFrame(frame);
      throw error;
    }
    frames.assignFrame(frame, this.pageTable, page);
    return frame;
  }

  private readPage(page: number, target: Uint8Array, offset: number): void {
    if (this.closed) throw new AlreadyClosedException(`Already closed: ${this.name}`);
    const start = page * PAGE_BYTES;
    if (!(start >= 0 && start < this.length)) throw this.damage(`position ${start} lies outside ${this.length} bytes`);
    const length = Math.min(FRAME_BYTES, this.length - start);
    this.input.readAt(start, target, offset, length);
    this.checksums.position = 4 * page;
    if (this.checksums.readInt() !== (crc32(target.subarray(offset, offset + length)) | 0)) {
      throw this.damage(`checksum failed for bytes ${start} to ${start + length}`);
    }
  }

  /** Copies any number of bytes out of the file. `target` may be the heap. */
  read(position: number, target: Uint8Array, offset: number, length: number): void {
    while (length > 0) {
      const count = Math.min(length, this.contiguousAt(position));
      const address = this.address(position);
      if (target === u8) u8.copyWithin(offset, address, address + count);
      else copyBytes(u8, address, target, offset, count);
      position += count;
      offset += count;
      length -= count;
    }
  }

  /** A reader over a copy of part of the file. */
  reader(position: number, length: number): ByteReader {
    if (!(length >= 0 && position + length <= this.length))
      throw this.damage(`cannot read ${length} bytes at ${position}`);
    const bytes = new Uint8Array(length);
    this.read(position, bytes, 0, length);
    return new ByteReader(bytes, this.name);
  }

  /** The section written under `name`, or null. */
  section(name: string): ByteReader | null {
    const extent = this.sections.get(name);
    return extent === undefined ? null : this.reader(extent[0], extent[1]);
  }

  /** Verifies every page as it is on disk now, without going through the cache. */
  checkIntegrity(): void {
    const page = new Uint8Array(FRAME_BYTES);
    for (let i = 0; i < this.pageTable.length; i++) this.readPage(i, page, 0);
  }

  /** Gives the cached pages back. They are loaded again on need. */
  evict(): void {
    // The table is missing if the constructor refused the file early.
    for (const frame of this.pageTable ?? []) if (frame !== 0) frames.freeFrame(frame);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.evict();
    this.input.close();
  }
}
