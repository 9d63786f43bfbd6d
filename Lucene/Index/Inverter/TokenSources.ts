import { OffsetAttribute } from '../../Analysis/Attributes/OffsetAttribute';
import { PayloadAttribute } from '../../Analysis/Attributes/PayloadAttribute';
import { PositionIncrementAttribute } from '../../Analysis/Attributes/PositionIncrementAttribute';
import { TermFrequencyAttribute } from '../../Analysis/Attributes/TermFrequencyAttribute';
import { TermToBytesRefAttribute } from '../../Analysis/Attributes/TermToBytesRefAttribute';
import type { TokenStream } from '../../Analysis/TokenStream';
import { copyBytes, grow } from '../../Util/Arrays';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashStep, TOKEN_BATCH_SIZE, type TokenBatch, type TokenSource } from '../../Util/TokenBatch';
import { encodeUtf8Into, MAX_UTF8_BYTES_PER_CHAR } from '../../Util/Utf8';

function hashOfRange(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let i = start; i < end; i++) hash = hashStep(hash, bytes[i]);
  return hash;
}

/** Copies a term to the place of token `index`. */
function putTerm(batch: TokenBatch, index: number, term: BytesRef): void {
  const start = batch.bounds[index];
  const end = (batch.bounds[index + 1] = start + term.length);
  copyBytes(term.bytes, term.offset, batch.reserveBytes(end), start, term.length);
  batch.hashes[index] = hashOfRange(batch.bytes, start, end);
}

/** A value that is not tokenized, as its one token. */
export class WholeValueSource implements TokenSource {
  value: string | BytesRef = '';

  fill(batch: TokenBatch): boolean {
    const { value } = this;
    const isText = typeof value === 'string';
    if (isText) {
      batch.bounds[1] = encodeUtf8Into(value, batch.reserveBytes(MAX_UTF8_BYTES_PER_CHAR * value.length), 0);
      batch.hashes[0] = hashOfRange(batch.bytes, 0, batch.bounds[1]);
    } else {
      putTerm(batch, 0, value);
    }
    batch.count = batch.increments[0] = 1;
    batch.startOffsets[0] = batch.finalIncrement = 0;
    batch.endOffsets[0] = batch.finalOffset = isText ? value.length : 0;
    batch.hasPayloads = batch.hasFrequencies = false;
    return false;
  }
}

/** The tokens of any stream, which the caller resets and closes. */
export class StreamSource implements TokenSource {
  private readonly term: TermToBytesRefAttribute;
  private readonly increment: PositionIncrementAttribute;
  private readonly offset: OffsetAttribute;
  private readonly frequency: TermFrequencyAttribute;
  private payload: PayloadAttribute | null = null;

  constructor(readonly stream: TokenStream) {
    const term = stream.getAttribute(TermToBytesRefAttribute);
    if (term === null)
      throw new IllegalArgumentException(`${stream.constructor.name} has no term: add a CharTermAttribute to it`);
    this.term = term;
    this.increment = stream.addAttribute(PositionIncrementAttribute);
    this.offset = stream.addAttribute(OffsetAttribute);
    this.frequency = stream.addAttribute(TermFrequencyAttribute);
  }

  fill(batch: TokenBatch): boolean {
    const { stream, term, increment, offset, frequency } = this;
    batch.hasPayloads = batch.hasFrequencies = false;
    let count = 0;
    for (; count < TOKEN_BATCH_SIZE && stream.incrementToken(); count++) {
      if (count === 0 && stream.hasAttribute(PayloadAttribute)) this.payload ??= stream.getAttribute(PayloadAttribute);
      putTerm(batch, count, term.getBytesRef());
      batch.increments[count] = increment.getPositionIncrement();
      batch.startOffsets[count] = offset.startOffset();
      batch.endOffsets[count] = offset.endOffset();
      if ((batch.frequencies[count] = frequency.getTermFrequency()) !== 1) batch.hasFrequencies = true;
      if (this.payload !== null) putPayload(batch, count, this.payload.getPayload());
    }
    batch.count = count;
    if (count === TOKEN_BATCH_SIZE) return true;
    stream.end();
    batch.finalIncrement = increment.getPositionIncrement();
    batch.finalOffset = offset.endOffset();
    return false;
  }
}

function putPayload(batch: TokenBatch, index: number, payload: BytesRef | null): void {
  const start = batch.payloadBounds[index];
  batch.payloadBounds[index + 1] = start + (payload?.length ?? 0);
  if (payload === null || payload.length === 0) return;
  batch.hasPayloads = true;
  batch.payloads = grow(batch.payloads, start + payload.length);
  copyBytes(payload.bytes, payload.offset, batch.payloads, start, payload.length);
}
