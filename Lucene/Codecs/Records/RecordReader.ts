import { heap } from '../../Kernels/Heap';
import type { PagedFile } from '../../Store/Paged/PagedFile';
import type { ByteWriter } from '../../Util/ByteWriter';
import { inflate } from '../../Util/Platform';
import { HeapReader } from '../Terms/HeapReader';
import { readUint48 } from '../Terms/SortedTerms';
import { decompressSlice } from './Lz4Slices';
import { CHUNK_ENTRY_BYTES, type Compression, LZ4, type RecordGroup, SLICE_BYTES } from './RecordLayout';

const { u8, view } = heap;
const input = new HeapReader();

/** Reads what a `RecordWriter` wrote. */
export class RecordReader {
  readonly groups: RecordGroup[] = [];
  /** Inflating is slow and cannot stop early, so the last slice is kept for the neighbouring documents. */
  private inflated: { position: number; bytes: Uint8Array } | null = null;

  constructor(
    readonly file: PagedFile,
    section: string,
  ) {
    const meta = file.section(section);
    for (let count = meta?.readVInt() ?? 0; meta !== null && count > 0; count--) {
      this.groups.push({
        firstDoc: meta.readVLong(),
        compression: meta.readVLong() as Compression,
        rawBytes: meta.readVLong(),
        dictionary: meta.readVLong(),
        chunkCount: meta.readVLong(),
        chunkTable: meta.readVLong(),
      });
    }
  }

  chunkDoc(group: RecordGroup, chunk: number): number {
    return group.firstDoc + view.getInt32(this.file.address(group.chunkTable + chunk * CHUNK_ENTRY_BYTES), true);
  }

  chunkPosition(group: RecordGroup, chunk: number): number {
    return readUint48(this.file.address(group.chunkTable + chunk * CHUNK_ENTRY_BYTES) + 4);
  }

  /** The position after the chunk that starts at `position`. */
  chunkEnd(group: RecordGroup, position: number): number {
    let size = 0;
    let end = this.scanHeader(position, (_gap, length) => (size += length));
    for (; size > 0; size -= SLICE_BYTES[group.compression]) end = this.endOfSized(end);
    return end;
  }

  /** Shows each record of a chunk to `visit`, which must not read, and returns the position of the first slice. */
  private scanHeader(position: number, visit: (gap: number, length: number) => void): number {
    const address = (input.at = this.file.address(position));
    const end = input.vInt() + input.at;
    while (input.at < end) {
      const code = input.vLong();
      visit((code & 1) === 0 ? 0 : input.vInt(), code >>> 1);
    }
    return position + end - address;
  }

  private endOfSized(position: number): number {
    const address = (input.at = this.file.address(position));
    return input.vInt() + position + input.at - address;
  }

  /** Appends the record of `doc`, if it has one, to `target`. */
  read(doc: number, target: ByteWriter): void {
    const { groups } = this;
    if (groups.length === 0 || doc < groups[0].firstDoc) return;
    let at = 0;
    for (let last = groups.length - 1; at < last;) {
      const middle = (at + last + 1) >>> 1;
      if (groups[middle].firstDoc <= doc) at = middle;
      else last = middle - 1;
    }
    const group = groups[at];
    let chunk = 0;
    for (let last = group.chunkCount - 1; chunk < last;) {
      const middle = (chunk + last + 1) >>> 1;
      if (this.chunkDoc(group, middle) <= doc) chunk = middle;
      else last = middle - 1;
    }
    let current = this.chunkDoc(group, chunk);
    const position = this.chunkPosition(group, chunk);
    const address = (input.at = this.file.address(position));
    const end = input.vInt() + input.at;
    for (let offset = 0; input.at < end && current <= doc; current++) {
      const code = input.vLong();
      if ((code & 1) !== 0) current += input.vInt();
      const length = code >>> 1;
      if (current === doc) return this.decode(group, position + end - address, offset, offset + length, target);
      offset += length;
    }
  }

  /** Appends the bytes `[start, end)` of the chunk whose first slice is at `position`. */
  private decode(group: RecordGroup, position: number, start: number, end: number, target: ByteWriter): void {
    const sliceBytes = SLICE_BYTES[group.compression];
    target.reserve(end - start);
    for (let base = 0; base < end; base += sliceBytes) {
      const address = (input.at = this.file.address(position));
      const length = input.vInt();
      position += input.at - address;
      const from = start > base ? start - base : 0;
      const to = Math.min(sliceBytes, end - base);
      if (from < to && group.compression === LZ4) {
        target.writeBytes(u8, decompressSlice(this.file, group.dictionary, position, length, to) + from, to - from);
      } else if (from < to) {
        if (this.inflated?.position !== position) {
          this.inflated = { position, bytes: inflate(this.file.reader(position, length).bytes, sliceBytes) };
        }
        target.writeBytes(this.inflated.bytes, from, to - from);
      }
      position += length;
    }
  }

  /** Shows every record of a group to `visit`, decoding each chunk once into `buffer`. */
  forEach(group: RecordGroup, buffer: ByteWriter, visit: (doc: number, offset: number, length: number) => void): void {
    for (let chunk = 0; chunk < group.chunkCount; chunk++) {
      const records: [doc: number, offset: number, length: number][] = [];
      let doc = this.chunkDoc(group, chunk) - 1;
      let size = 0;
      const slices = this.scanHeader(this.chunkPosition(group, chunk), (gap, length) => {
        records.push([(doc += gap + 1), size, length]);
        size += length;
      });
      buffer.length = 0;
      this.decode(group, slices, 0, size, buffer);
      for (const record of records) visit(record[0], record[1], record[2]);
    }
  }
}
