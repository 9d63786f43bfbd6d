import { IllegalArgumentException } from '../../Util/Exceptions';
import { AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';

/** Throws unless the offsets can delimit a piece of text. */
export function checkOffsets(startOffset: number, endOffset: number): void {
  if (startOffset >= 0 && endOffset >= startOffset) return;
  throw new IllegalArgumentException(
    'startOffset must be non-negative, and endOffset must be >= startOffset; ' +
      `got startOffset=${startOffset},endOffset=${endOffset}`,
  );
}

/** Where a token stands in the original text, in UTF-16 units. */
export class OffsetAttribute extends AttributeImpl {
  #start = 0;
  #end = 0;

  /** The offset of the token's first unit. */
  startOffset(): number {
    return this.#start;
  }

  /** The offset just past the token. */
  endOffset(): number {
    return this.#end;
  }

  /** Sets both offsets. */
  setOffset(startOffset: number, endOffset: number): void {
    checkOffsets(startOffset, endOffset);
    this.#start = startOffset;
    this.#end = endOffset;
  }

  override clear(): void {
    this.#start = this.#end = 0;
  }

  override copyTo(target: AttributeImpl): void {
    (target as OffsetAttribute).setOffset(this.#start, this.#end);
  }

  override reflectWith(reflector: AttributeReflector): void {
    reflect(reflector, OffsetAttribute, 'startOffset', this.#start);
    reflect(reflector, OffsetAttribute, 'endOffset', this.#end);
  }

  /** Whether `other` holds the same offsets. */
  equals(other: unknown): boolean {
    return other instanceof OffsetAttribute && other.#start === this.#start && other.#end === this.#end;
  }

  /** A hash of the offsets. */
  hashCode(): number {
    return (this.#start * 31 + this.#end) | 0;
  }
}
