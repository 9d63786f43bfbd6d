import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { PackedTokenAttributeImpl } from '../../../../Lucene/Analysis/Attributes/PackedTokenAttributeImpl';
import type { CharArrayLike } from '../../../../Lucene/Analysis/Chars';

/** The text of a token, in the spelling of Lucene 2.9. Modern replacement: `CharTermAttribute`, whose text it shares. */
export class TermAttribute {
  /** @internal */
  static readonly viewOf = CharTermAttribute;

  /** @internal */
  private readonly shared: CharTermAttribute;

  /** @internal */
  constructor(shared: CharTermAttribute) {
    this.shared = shared;
    // Old code casts this attribute to the Token behind it.
    if (shared instanceof TermAttributeImpl) return shared as unknown as TermAttribute;
  }

  /** The text. */
  term(): string {
    return this.shared.toString();
  }

  /** Replaces the text by `buffer`, or by `length` units of it from `offset`. */
  setTermBuffer(buffer: string | CharArrayLike, offset = 0, length = buffer.length): void {
    this.shared.copyBuffer(buffer, offset, length);
  }

  /** The units of the text; only the first `termLength()` count. */
  termBuffer(): Uint16Array {
    return this.shared.buffer();
  }

  /** Makes the buffer hold at least `newSize` units, keeping its contents, and returns it. */
  resizeTermBuffer(newSize: number): Uint16Array {
    return this.shared.resizeBuffer(newSize);
  }

  /** The number of UTF-16 units in the text. */
  termLength(): number {
    return this.shared.length();
  }

  /** Sets how many units of the buffer count. */
  setTermLength(length: number): void {
    this.shared.setLength(length);
  }

  /** The text. */
  toString(): string {
    return this.shared.toString();
  }
}

/**
 * The object behind the common attributes of a classic stream. It takes offsets in any order, as Lucene 3 did.
 * Modern replacement: `PackedTokenAttributeImpl`.
 */
export class TermAttributeImpl extends PackedTokenAttributeImpl {
  /** The text. */
  term(): string {
    return this.toString();
  }

  /** Replaces the text by `buffer`, or by `length` units of it from `offset`. */
  setTermBuffer(buffer: string | CharArrayLike, offset = 0, length = buffer.length): void {
    this.copyBuffer(buffer, offset, length);
  }

  /** The units of the text; only the first `termLength()` count. */
  termBuffer(): Uint16Array {
    return this.buffer();
  }

  /** Makes the buffer hold at least `newSize` units, keeping its contents, and returns it. */
  resizeTermBuffer(newSize: number): Uint16Array {
    return this.resizeBuffer(newSize);
  }

  /** The number of UTF-16 units in the text. */
  termLength(): number {
    return this.length();
  }

  /** Sets how many units of the buffer count. */
  setTermLength(length: number): void {
    this.setLength(length);
  }

  override setOffset(startOffset: number, endOffset: number): void {
    this.setOffsetUnchecked(startOffset, endOffset);
  }
}
