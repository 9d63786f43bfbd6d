import { HeapReader } from '../Terms/HeapReader';
import type { SortedTermsCursor } from '../Terms/SortedTermsCursor';
import { BLOCK_SIZE, type PostingsFeatures } from './PostingsLayout';
import { TermEntry } from './TermEntry';

const input = new HeapReader();

/** Decodes what `FieldPostingsWriter` attached to a cursor's term, only when asked, and onward from the last one. */
export class TermEntryReader {
  private readonly entry = new TermEntry();
  private block = -1;
  private index = -1;
  private offset = 0;
  private previousStart = 0;
  private previousOnlyDoc = 0;

  constructor(
    private readonly cursor: SortedTermsCursor,
    private readonly features: PostingsFeatures,
  ) {}

  /** The entry of the cursor's term, in an object that the next call reuses. */
  current(): TermEntry {
    const { cursor, entry } = this;
    if (cursor.block === this.block && cursor.index === this.index) return entry;
    if (cursor.block !== this.block || cursor.index < this.index) {
      this.block = cursor.block;
      this.index = -1;
      this.offset = cursor.attachmentOffset;
      this.previousStart = this.previousOnlyDoc = 0;
    }
    const address = cursor.terms.blockAddress(cursor.block);
    input.at = address + this.offset;
    for (; this.index < cursor.index; this.index++) this.decode(entry);
    this.offset = input.at - address;
    entry.ord = cursor.ord();
    return entry;
  }

  private decode(entry: TermEntry): void {
    const { positions, offsets, payloads } = this.features;
    const code = input.vInt();
    const docFreq = (entry.docFreq = code >>> 1);
    entry.totalTermFreq = (code & 1) === 0 ? docFreq : docFreq + input.vLong();
    entry.onlyPosition = -1;
    if (docFreq > 1) {
      entry.positionsStart = this.previousStart += input.vLong();
      entry.docsStart = positions ? this.previousStart + input.vLong() : this.previousStart;
      if (docFreq > BLOCK_SIZE) entry.skipStart = entry.docsStart + input.vLong();
      return;
    }
    entry.onlyDoc = this.previousOnlyDoc += input.zInt();
    if (!positions) return;
    if ((code & 1) === 0 && !offsets && !payloads) entry.onlyPosition = input.vInt();
    else entry.positionsStart = this.previousStart += input.vLong();
  }
}
