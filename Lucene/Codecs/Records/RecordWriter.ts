import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { FRAME_BYTES, PAGE_BYTES } from '../../Store/Paged/PageLayout';
import { BytesRef } from '../../Util/BytesRef';
import { ByteWriter } from '../../Util/ByteWriter';
import { deflate } from '../../Util/Platform';
import { compressSlice } from './Lz4Slices';
import * as layout from './RecordLayout';
import type { RecordReader } from './RecordReader';

const { CHUNK_BYTES, CHUNK_RECORDS, DICTIONARY_BYTES, GROUP_BYTES, LZ4, SLICE_BYTES } = layout;
const NO_DICTIONARY = BytesRef.EMPTY_BYTES;

/** Writes a record for some documents, in increasing order. Others may write to the same file in between. */
export class RecordWriter {
  /** Write a record here, then call `finishRecord`. */
  readonly data = new ByteWriter(256);
  /** The documents and end offsets of the records in `data`. */
  private readonly docs: number[] = [];
  private readonly ends: number[] = [];
  private readonly groups: layout.RecordGroup[] = [];
  private group: layout.RecordGroup | null = null;
  private dictionary = NO_DICTIONARY;
  private readonly chunkTable = new ByteWriter();
  private readonly header = new ByteWriter();
  private readonly slices = new ByteWriter();

  constructor(
    private readonly out: PagedOutput,
    readonly compression: layout.Compression,
  ) {}

  /** Makes what was written to `data` since the last call the record of `doc`. An empty record takes no room. */
  finishRecord(doc: number): void {
    const { data, ends, compression } = this;
    if (data.length === (ends.length === 0 ? 0 : ends[ends.length - 1])) return;
    this.docs.push(doc);
    ends.push(data.length);
    const awaitsDictionary = this.group === null && compression === LZ4;
    if (data.length < (awaitsDictionary ? DICTIONARY_BYTES : CHUNK_BYTES[compression])) return;
    if (this.writeChunks().rawBytes >= GROUP_BYTES) this.finishGroup();
  }

  ramBytesUsed(): number {
    return this.data.bytes.length + this.dictionary.length + this.chunkTable.bytes.length;
  }

  private startGroup(firstDoc: number, compression: layout.Compression, dictionary: Uint8Array): layout.RecordGroup {
    this.dictionary = dictionary;
    return (this.group = { firstDoc, compression, rawBytes: 0, dictionary: 0, chunkCount: 0, chunkTable: 0 });
  }

  private writeChunks(): layout.RecordGroup {
    const { data, docs, ends, compression } = this;
    let group = this.group;
    if (group === null) {
      const full = compression === LZ4 && data.length >= DICTIONARY_BYTES;
      group = this.startGroup(docs[0], compression, full ? data.bytes.slice(0, DICTIONARY_BYTES) : NO_DICTIONARY);
    }
    for (let first = 0, last = 0; last < docs.length; last++) {
      const size = ends[last] - (first === 0 ? 0 : ends[first - 1]);
      if (size < CHUNK_BYTES[compression] && last - first + 1 < CHUNK_RECORDS && last + 1 < docs.length) continue;
      this.writeChunk(group, first, last + 1);
      first = last + 1;
    }
    group.rawBytes += data.length;
    data.length = docs.length = ends.length = 0;
    if (data.bytes.length > 1 << 20) data.bytes = this.slices.bytes = NO_DICTIONARY;
    return group;
  }

  private writeChunk(group: layout.RecordGroup, first: number, end: number): void {
    const { out, docs, ends, header, slices, compression } = this;
    const start = first === 0 ? 0 : ends[first - 1];
    const stop = ends[end - 1];
    header.length = slices.length = 0;
    for (let i = first; i < end; i++) {
      const gap = i === first ? 0 : docs[i] - docs[i - 1] - 1;
      header.writeVLong(2 * (ends[i] - (i === 0 ? 0 : ends[i - 1])) + (gap > 0 ? 1 : 0));
      if (gap > 0) header.writeVInt(gap);
    }
    for (let at = start; at < stop; at += SLICE_BYTES[compression]) {
      const sliceEnd = Math.min(stop, at + SLICE_BYTES[compression]);
      if (compression === LZ4) compressSlice(this.dictionary, this.data.bytes, at, sliceEnd, slices);
      else slices.writeSized(deflate(this.data.bytes.subarray(at, sliceEnd), 6));
    }
    this.startChunk(group, docs[first]);
    out.writeSized(header.bytes, 0, header.length);
    out.writeBytes(slices.bytes, 0, slices.length);
  }

  private startChunk(group: layout.RecordGroup, firstDoc: number): void {
    // The dictionary waits for a place where it lies within one cached page, as it can then be used without a copy.
    if (this.out.position() % PAGE_BYTES <= FRAME_BYTES - DICTIONARY_BYTES) this.writeDictionary(group);
    this.chunkTable.writeInt(firstDoc - group.firstDoc);
    this.chunkTable.writeUint48(this.out.position());
    group.chunkCount++;
  }

  private writeDictionary(group: layout.RecordGroup): void {
    if (group.dictionary !== 0 || this.dictionary.length === 0) return;
    group.dictionary = this.out.position();
    this.out.writeBytes(this.dictionary);
  }

  private finishGroup(): void {
    if (this.docs.length > 0) this.writeChunks();
    const { group, out, chunkTable } = this;
    if (group === null) return;
    this.writeDictionary(group);
    group.chunkTable = out.position();
    out.writeBytes(chunkTable.bytes, 0, chunkTable.length);
    chunkTable.length = 0;
    this.groups.push(group);
    this.group = null;
  }

  /** Appends a group of another file without decoding it, with `docBase` added to its documents. */
  copyGroup(source: RecordReader, group: layout.RecordGroup, docBase: number): void {
    this.finishGroup();
    const dictionary =
      group.dictionary === 0 ? NO_DICTIONARY : source.file.reader(group.dictionary, DICTIONARY_BYTES).bytes;
    const copy = this.startGroup(group.firstDoc + docBase, group.compression, dictionary);
    copy.rawBytes = group.rawBytes;
    const { out } = this;
    for (let chunk = 0; chunk < group.chunkCount; chunk++) {
      this.startChunk(copy, source.chunkDoc(group, chunk) + docBase);
      const start = source.chunkPosition(group, chunk);
      const end = source.chunkEnd(group, start);
      for (let at = start; at < end; at += PAGE_BYTES) {
        const count = Math.min(PAGE_BYTES, end - at);
        out.reserve(count);
        source.file.read(at, out.bytes, out.length, count);
        out.length += count;
      }
    }
    this.finishGroup();
  }

  /** Completes the records, for `new RecordReader(file, section)`. */
  finish(section: string): void {
    this.finishGroup();
    if (this.groups.length === 0) return;
    const meta = new ByteWriter();
    meta.writeVInt(this.groups.length);
    for (const { firstDoc, compression, rawBytes, dictionary, chunkCount, chunkTable } of this.groups) {
      for (const value of [firstDoc, compression, rawBytes, dictionary, chunkCount, chunkTable]) meta.writeVLong(value);
    }
    this.out.writeSection(section, meta);
  }
}
