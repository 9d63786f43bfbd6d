import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import { PAGE_BYTES } from '../../Store/Paged/PageLayout';
import { ByteWriter } from '../../Util/ByteWriter';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { LONG_LENGTH, MAX_TERM_BYTES, TERMS_PER_BLOCK } from './TermBlockLayout';

/** Writes terms that arrive in increasing order, for `SortedTerms`. Others may write to the same file in between. */
export class SortedTermsWriter {
  /** The number of terms so far, which is the ordinal of the next. */
  count = 0;
  /** What is written here after `add` is stored with that term's block. */
  readonly attachment = new ByteWriter();

  private readonly entries = new ByteWriter();
  private readonly previous = new ByteWriter();
  private readonly index = new ByteWriter();
  /** Finished blocks wait until they fill a page, so that scanning terms touches few pages. */
  private readonly waiting = new ByteWriter();
  private waitingLengths: number[] = [];
  private readonly waitingKeys = new ByteWriter();

  constructor(private readonly out: PagedOutput) {}

  /** Adds the term `bytes[offset, offset + length)`, and tells whether it is the first of its block. */
  add(bytes: Uint8Array, offset: number, length: number): boolean {
    const { entries, previous } = this;
    let shared = 0;
    const comparable = Math.min(length, previous.length);
    while (shared < comparable && previous.bytes[shared] === bytes[offset + shared]) shared++;
    const ascends = shared < length && (shared === previous.length || bytes[offset + shared] > previous.bytes[shared]);
    if (!ascends && this.count > 0)
      throw new IllegalArgumentException(`term ${this.count} is not greater than the one before it`);
    if (length > MAX_TERM_BYTES)
      throw new IllegalArgumentException(`a term has ${length} bytes; the limit is ${MAX_TERM_BYTES}`);
    previous.length = shared;
    previous.writeBytes(bytes, offset + shared, length - shared);

    const startsBlock = this.count++ % TERMS_PER_BLOCK === 0;
    if (startsBlock) {
      this.finishBlock();
      for (let i = 0; i < 8; i++) this.waitingKeys.writeByte(i < length ? bytes[offset + i] : 0);
      shared = 0;
    }
    const suffix = length - shared;
    entries.writeByte((Math.min(shared, LONG_LENGTH) << 4) | Math.min(suffix, LONG_LENGTH));
    if (shared >= LONG_LENGTH) entries.writeVInt(shared - LONG_LENGTH);
    if (suffix >= LONG_LENGTH) entries.writeVInt(suffix - LONG_LENGTH);
    entries.writeBytes(bytes, offset + shared, suffix);
    return startsBlock;
  }

  private finishBlock(): void {
    const { entries, attachment, waiting } = this;
    if (entries.length === 0) return;
    const start = waiting.length;
    waiting.writeSized(entries.bytes, 0, entries.length);
    waiting.writeBytes(attachment.bytes, 0, attachment.length);
    this.waitingLengths.push(waiting.length - start);
    entries.length = attachment.length = 0;
    if (waiting.length >= PAGE_BYTES) this.writeWaitingBlocks();
  }

  private writeWaitingBlocks(): void {
    let position = this.out.position();
    this.waitingLengths.forEach((length, block) => {
      this.index.writeBytes(this.waitingKeys.bytes, 8 * block, 8);
      this.index.writeUint48(position);
      this.index.writeByte(Math.min(length, 0xffff));
      this.index.writeByte(Math.min(length, 0xffff) >> 8);
      position += length;
    });
    this.out.writeBytes(this.waiting.bytes, 0, this.waiting.length);
    this.waiting.length = this.waitingKeys.length = 0;
    this.waitingLengths = [];
  }

  /** Completes the dictionary, and appends to `meta` what the constructor of `SortedTerms` reads. */
  finish(meta: ByteWriter): void {
    this.finishBlock();
    this.writeWaitingBlocks();
    meta.writeVLong(this.count);
    meta.writeVLong(this.out.position());
    meta.writeSized(this.previous.bytes, 0, this.previous.length);
    this.out.writeBytes(this.index.bytes, 0, this.index.length);
  }
}
