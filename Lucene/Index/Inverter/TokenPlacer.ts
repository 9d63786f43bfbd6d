import { IllegalArgumentException } from '../../Util/Exceptions';
import { MAX_INT } from '../../Util/JavaNumbers';
import type { TokenBatch } from '../../Util/TokenBatch';
import { decodeUtf8 } from '../../Util/Utf8';
import { MAX_POSITION, MAX_TERM_LENGTH } from '../IndexLimits';
import type { FieldInvertState } from './FieldInvertState';
import type { TokenRules } from './InverterSettings';

/** Lucene 3 skips terms with more UTF-16 units. */
const CLASSIC_MAX_TERM_CHARS = 16383;

/** Gives the tokens of one field of a document their positions and offsets, and refuses those that cannot be indexed. */
export class TokenPlacer {
  private lastStartOffset = 0;
  private lastPosition = 0;

  constructor(private readonly state: FieldInvertState) {}

  startDocument(): void {
    this.lastStartOffset = this.lastPosition = 0;
  }

  place(batch: TokenBatch, rules: TokenRules, keepsOffsets: boolean): void {
    const { state } = this;
    const { count, increments, positions, bounds } = batch;
    let { position, numOverlap } = state;
    for (let i = 0; i < count; i++) {
      const increment = increments[i];
      position += increment;
      if (increment === 0) numOverlap++;
      if (position < this.lastPosition || position > MAX_POSITION)
        position = this.misplaced(position, increment, rules);
      positions[i] = this.lastPosition = position;
    }
    state.position = position;
    state.numOverlap = numOverlap;
    this.placeOffsets(batch, rules === 'modern' || (rules === 'lucene4' && keepsOffsets));
    let length = state.length + count;
    if (batch.hasFrequencies) for (let i = 0; i < count; i++) length += batch.frequencies[i] - 1;
    if (length > MAX_INT) throw new IllegalArgumentException(`too many tokens for field "${state.getName()}"`);
    state.length = length;
    if (bounds[count] > CLASSIC_MAX_TERM_CHARS) this.checkTermLengths(batch, rules);
  }

  private misplaced(position: number, increment: number, rules: TokenRules): number {
    const field = `for field '${this.state.getName()}'`;
    if (position < this.lastPosition && rules === 'lucene3') return this.lastPosition;
    if (position > MAX_POSITION && position <= MAX_INT) {
      throw new IllegalArgumentException(
        `position ${position} is too large ${field}: max allowed position is ${MAX_POSITION}`,
      );
    }
    if (increment === 0) throw new IllegalArgumentException(`first position increment must be > 0 (got 0) ${field}`);
    if (increment < 0)
      throw new IllegalArgumentException(`position increment must be >= 0 (got ${increment}) ${field}`);
    throw new IllegalArgumentException(
      `position overflowed Integer.MAX_VALUE (got posIncr=${increment} lastPosition=${this.lastPosition} position=${position | 0}) ${field}`,
    );
  }

  private placeOffsets({ count, startOffsets, endOffsets }: TokenBatch, mustAscend: boolean): void {
    const base = this.state.offset;
    let last = this.lastStartOffset;
    for (let i = 0; i < count; i++) {
      const start = (startOffsets[i] += base);
      const end = (endOffsets[i] += base);
      if ((start < last || end < start) && mustAscend) {
        throw new IllegalArgumentException(
          'startOffset must be non-negative, and endOffset must be >= startOffset, and offsets must not go backwards ' +
            `startOffset=${start},endOffset=${end},lastStartOffset=${last} for field '${this.state.getName()}'`,
        );
      }
      last = start;
    }
    this.lastStartOffset = last;
  }

  private checkTermLengths(batch: TokenBatch, rules: TokenRules): void {
    for (let i = batch.count - 1; i >= 0; i--) {
      const [start, end] = [batch.bounds[i], batch.bounds[i + 1]];
      if (end - start <= CLASSIC_MAX_TERM_CHARS) continue;
      if (rules === 'lucene3') {
        if (decodeUtf8(batch.bytes, start, end).length > CLASSIC_MAX_TERM_CHARS) removeToken(batch, i);
      } else if (end - start > MAX_TERM_LENGTH) {
        const prefix = Array.from(batch.bytes.subarray(start, start + 30), (byte) => (byte << 24) >> 24);
        throw new IllegalArgumentException(
          `Document contains at least one immense term in field="${this.state.getName()}" (whose UTF8 encoding is longer ` +
            `than the max length ${MAX_TERM_LENGTH}), all of which were skipped.  Please correct the analyzer to not produce such ` +
            `terms.  The prefix of the first immense term is: '[${prefix.join(', ')}]...', original message: bytes can be at most ` +
            `${MAX_TERM_LENGTH} in length; got ${end - start}`,
        );
      }
    }
  }
}

function removeRange(bytes: Uint8Array, bounds: Int32Array, index: number, count: number): void {
  const length = bounds[index + 1] - bounds[index];
  bytes.copyWithin(bounds[index], bounds[index + 1], bounds[count]);
  for (let i = index + 1; i < count; i++) bounds[i] = bounds[i + 1] - length;
}

function removeToken(batch: TokenBatch, index: number): void {
  removeRange(batch.bytes, batch.bounds, index, batch.count);
  if (batch.hasPayloads) removeRange(batch.payloads, batch.payloadBounds, index, batch.count);
  for (const column of [
    batch.hashes,
    batch.increments,
    batch.positions,
    batch.startOffsets,
    batch.endOffsets,
    batch.frequencies,
  ]) {
    column.copyWithin(index, index + 1, batch.count);
  }
  batch.count--;
}
