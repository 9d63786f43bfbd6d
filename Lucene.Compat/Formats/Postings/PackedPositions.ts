// The `.pos` and `.pay` files of Lucene 4.1. A term's positions run on through its documents in packed blocks, whose
// payloads and offsets lie in the second file. Those that do not fill a block follow in the first, interleaved.
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { ByteWriter } from '../../../Lucene/Util/ByteWriter';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { MAX_INT } from '../../../Lucene/Util/JavaNumbers';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';
import { BLOCK_SIZE, type PackedBlocks } from './PackedBlocks';
import type { SkipPoint } from './SkipList';
import { TermPlace } from './TermPlace';

export class PackedPositions {
  /** How many positions lie between the last one read and the current document's. */
  toPass = 0;
  private readonly input: Input;
  private readonly extras: Input | null;
  private readonly hasPayloads: boolean;
  private readonly hasOffsets: boolean;
  private readonly gaps = new Int32Array(BLOCK_SIZE);
  private readonly payloadEnds: Int32Array;
  private readonly startGaps: Int32Array;
  private readonly lengths: Int32Array;
  private readonly payloads = new ByteWriter(0);
  private place = new TermPlace();
  private tailStart = 0;
  private next = BLOCK_SIZE;
  private position = 0;
  private start = 0;

  /** Without `extras`, payloads and offsets are not reported. */
  constructor(
    private readonly blocks: PackedBlocks,
    info: FieldInfo,
    positions: OldFile,
    extras: OldFile | null,
  ) {
    this.input = new Input(positions);
    this.extras = extras && new Input(extras);
    this.hasPayloads = info.hasPayloads();
    this.hasOffsets = info.hasOffsets();
    this.payloadEnds = new Int32Array(this.hasPayloads ? BLOCK_SIZE : 0);
    this.startGaps = new Int32Array(this.hasOffsets ? BLOCK_SIZE : 0);
    this.lengths = new Int32Array(this.hasOffsets ? BLOCK_SIZE : 0);
  }

  reset(place: TermPlace): void {
    this.place = place;
    this.tailStart = place.totalTermFreq === BLOCK_SIZE ? -1 : place.positions + place.positionsTail;
    this.input.seek(place.positions);
    this.extras?.seek(place.extras);
    this.next = BLOCK_SIZE;
    this.toPass = 0;
  }

  jumpTo(point: SkipPoint): void {
    this.input.seek(this.place.positions + point.positions);
    this.extras?.seek(this.place.extras + point.extras);
    this.next = BLOCK_SIZE;
    this.toPass = this.input.file.check('a place in a block', point.positionsToPass, 0, BLOCK_SIZE);
  }

  startDocument(): void {
    let ahead = this.next + this.toPass - BLOCK_SIZE;
    if (ahead > 0) {
      for (; ahead >= BLOCK_SIZE && this.extras === null; ahead -= BLOCK_SIZE) this.blocks.pass(this.input);
      for (; ahead >= BLOCK_SIZE; ahead -= BLOCK_SIZE) this.readBlock();
      this.readBlock();
      this.next = ahead;
    } else {
      this.next += this.toPass;
    }
    this.toPass = this.position = this.start = 0;
  }

  nextPosition(): number {
    if (this.next === BLOCK_SIZE) this.readBlock();
    if (this.hasOffsets) this.start += this.startGaps[this.next];
    const gap = this.gaps[this.next++];
    if (gap < 0 || this.position + gap > MAX_INT) throw this.input.file.damage(`there is a position gap of ${gap}`);
    return (this.position += gap);
  }

  private readBlock(): void {
    const { blocks, extras, payloadEnds, payloads } = this;
    this.next = payloads.length = 0;
    if (this.input.position() === this.tailStart) return this.readTail();
    blocks.read(this.input, this.gaps);
    if (extras === null) return;
    if (this.hasPayloads) {
      blocks.read(extras, payloadEnds);
      extras.appendTo(payloads, extras.readVInt());
      for (let i = 0, end = 0; i < BLOCK_SIZE; i++) {
        payloadEnds[i] = end = extras.file.check('the end of a payload', end + payloadEnds[i], end, payloads.length);
      }
    }
    if (this.hasOffsets) {
      blocks.read(extras, this.startGaps);
      blocks.read(extras, this.lengths);
    }
  }

  private readTail(): void {
    const { input, gaps, payloads } = this;
    for (let i = 0, count = this.place.totalTermFreq % BLOCK_SIZE, payloadLength = 0, length = 0; i < count; i++) {
      gaps[i] = input.readVInt();
      if (this.hasPayloads) {
        if (gaps[i] & 1) payloadLength = input.readVInt();
        gaps[i] >>>= 1;
        input.appendTo(payloads, payloadLength);
        this.payloadEnds[i] = payloads.length;
      }
      if (this.hasOffsets) {
        const code = input.readVInt();
        if (code & 1) length = input.readVInt();
        this.startGaps[i] = code >>> 1;
        this.lengths[i] = length;
      }
    }
  }

  startOffset(): number {
    return this.hasOffsets && this.extras !== null ? this.start : -1;
  }

  endOffset(): number {
    return this.hasOffsets && this.extras !== null ? this.start + this.lengths[this.next - 1] : -1;
  }

  payload(): BytesRef | null {
    if (!this.hasPayloads || this.extras === null) return null;
    const start = this.next > 1 ? this.payloadEnds[this.next - 2] : 0;
    const end = this.payloadEnds[this.next - 1];
    return end > start && end <= this.payloads.length ? new BytesRef(this.payloads.bytes, start, end - start) : null;
  }
}
