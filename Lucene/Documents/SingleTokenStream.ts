import { BytesTermAttribute } from '../Analysis/Attributes/BytesTermAttribute';
import { CharTermAttribute } from '../Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Analysis/Attributes/OffsetAttribute';
import { TokenStream } from '../Analysis/TokenStream';
import type { BytesRef } from '../Util/BytesRef';

abstract class SingleTokenStream extends TokenStream {
  private done = true;

  protected abstract fill(): void;

  incrementToken(): boolean {
    if (this.done) return false;
    this.clearAttributes();
    this.fill();
    return (this.done = true);
  }

  override reset(): void {
    this.done = false;
  }
}

class TextToken extends SingleTokenStream {
  text = '';
  private readonly term = this.addAttribute(CharTermAttribute);
  private readonly offsets = this.addAttribute(OffsetAttribute);

  protected fill(): void {
    this.term.append(this.text);
    this.offsets.setOffset(0, this.text.length);
  }

  override end(): void {
    super.end();
    this.offsets.setOffset(this.text.length, this.text.length);
  }
}

class BinaryToken extends SingleTokenStream {
  bytes: BytesRef | null = null;
  private readonly term = this.addAttribute(BytesTermAttribute);

  protected fill(): void {
    this.term.setBytesRef(this.bytes as BytesRef);
  }
}

/** The stream of a field that is not tokenized: its whole value as one token. */
export function singleToken(value: string | BytesRef, reuse: TokenStream | null): TokenStream {
  if (typeof value === 'string') {
    const stream = reuse instanceof TextToken ? reuse : new TextToken();
    stream.text = value;
    return stream;
  }
  const stream = reuse instanceof BinaryToken ? reuse : new BinaryToken();
  stream.bytes = value;
  return stream;
}
