import { CharTermAttribute } from '../../Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../../Analysis/Attributes/OffsetAttribute';
import { PayloadAttribute } from '../../Analysis/Attributes/PayloadAttribute';
import { PositionIncrementAttribute } from '../../Analysis/Attributes/PositionIncrementAttribute';
import { TypeAttribute } from '../../Analysis/Attributes/TypeAttribute';
import { TokenFilter } from '../../Analysis/TokenFilter';
import type { TokenStream } from '../../Analysis/TokenStream';
import { BytesRef } from '../../Util/BytesRef';
import type { Occurrence } from '../TermVectorTokens';

/** Reads a stream ahead, and replays the term, position, offsets, type and payload of its tokens. */
export class BufferedTokens extends TokenFilter {
  readonly tokens: (Occurrence & { type: string })[] = [];
  private readonly term = this.addAttribute(CharTermAttribute);
  private readonly increment = this.addAttribute(PositionIncrementAttribute);
  private readonly offsets = this.addAttribute(OffsetAttribute);
  private readonly type = this.addAttribute(TypeAttribute);
  private readonly payload = this.hasAttribute(PayloadAttribute) ? this.addAttribute(PayloadAttribute) : null;
  private next = 0;

  /** Reads until the tokens together are `maxChars` long. */
  constructor(input: TokenStream, maxChars: number) {
    super(input);
    const { term, increment, offsets, type } = this;
    input.reset();
    for (let position = -1, chars = 0; chars < maxChars && input.incrementToken();) {
      const start = offsets.startOffset();
      const end = offsets.endOffset();
      const payload = this.payload?.getPayload() ?? null;
      position += increment.getPositionIncrement();
      chars += end - start;
      const copy = payload && BytesRef.deepCopyOf(payload);
      this.tokens.push({ text: term.toString(), position, start, end, payload: copy, type: type.type() });
    }
  }

  override incrementToken(): boolean {
    if (this.next === this.tokens.length) return false;
    const previous = this.next === 0 ? -1 : this.tokens[this.next - 1].position;
    const { text, position, start, end, payload, type } = this.tokens[this.next++];
    this.term.copyBuffer(text, 0, text.length);
    this.increment.setPositionIncrement(position - previous);
    this.offsets.setOffset(start, end);
    this.type.setType(type);
    this.payload?.setPayload(payload);
    return true;
  }

  override reset(): void {
    this.next = 0;
  }
}

/** Ends a stream at the first token that starts after an offset. */
export class LimitedOffsets extends TokenFilter {
  private readonly offsets = this.addAttribute(OffsetAttribute);

  constructor(
    input: TokenStream,
    private readonly limit: number,
  ) {
    super(input);
  }

  override incrementToken(): boolean {
    return this.input.incrementToken() && this.offsets.startOffset() <= this.limit;
  }
}
