import type { PositionsWriter } from '../../Codecs/Postings/PositionsWriter';
import { grow } from '../../Util/Arrays';
import { ByteWriter } from '../../Util/ByteWriter';
import type { TokenBatch } from '../../Util/TokenBatch';

const START_OFFSET = 0;
const END_OFFSET = 1;
const PAYLOAD_START = 2;
const PAYLOAD_LENGTH = 3;
const MORE_FREQ = 4;
const INTS_PER_TOKEN = 5;

/** Offsets, payloads and custom frequencies, by the number of the token in its field. Few fields have any. */
export class TokenExtras {
  private values: Int32Array = new Int32Array(0);
  private readonly payloads = new ByteWriter();

  /** Records the tokens of `batch`, of which the first is token number `first`. */
  add(first: number, batch: TokenBatch): void {
    const values = (this.values = grow(this.values, (first + batch.count) * INTS_PER_TOKEN));
    for (let i = 0, at = first * INTS_PER_TOKEN; i < batch.count; i++, at += INTS_PER_TOKEN) {
      values[at + START_OFFSET] = batch.startOffsets[i];
      values[at + END_OFFSET] = batch.endOffsets[i];
      if (batch.hasFrequencies) values[at + MORE_FREQ] = batch.frequencies[i] - 1;
      if (!batch.hasPayloads) continue;
      values[at + PAYLOAD_START] = this.payloads.length;
      values[at + PAYLOAD_LENGTH] = batch.payloadBounds[i + 1] - batch.payloadBounds[i];
      this.payloads.writeBytes(batch.payloads, batch.payloadBounds[i], values[at + PAYLOAD_LENGTH]);
    }
  }

  /** Gives tokens that were never recorded their defaults. */
  extendTo(tokens: number): void {
    this.values = grow(this.values, tokens * INTS_PER_TOKEN);
  }

  freq(token: number): number {
    return this.values[token * INTS_PER_TOKEN + MORE_FREQ] + 1;
  }

  write(token: number, writer: PositionsWriter): void {
    const { values } = this;
    const at = token * INTS_PER_TOKEN;
    writer.addExtras(
      values[at + START_OFFSET],
      values[at + END_OFFSET],
      this.payloads.bytes,
      values[at + PAYLOAD_START],
      values[at + PAYLOAD_LENGTH],
    );
  }

  ramBytesUsed(): number {
    return this.values.byteLength + this.payloads.length;
  }
}
