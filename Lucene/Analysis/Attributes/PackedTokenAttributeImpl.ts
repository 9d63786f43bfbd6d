import { IllegalArgumentException } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import { type AttributeImpl, type AttributeReflector, reflect } from './AttributeImpl';
import { CharTermAttribute } from './CharTermAttribute';
import { checkOffsets, OffsetAttribute } from './OffsetAttribute';
import { PositionIncrementAttribute } from './PositionIncrementAttribute';
import { PositionLengthAttribute } from './PositionLengthAttribute';
import { checkTermFrequency, TermFrequencyAttribute } from './TermFrequencyAttribute';
import { TypeAttribute } from './TypeAttribute';

const DEFAULT_TYPE = TypeAttribute.DEFAULT_TYPE;

/** The six common attributes in one object, so that a token is cleared or copied by one call. Streams use it by default. */
export class PackedTokenAttributeImpl extends CharTermAttribute {
  static override readonly attributes: typeof AttributeImpl.attributes = [
    TypeAttribute,
    PositionIncrementAttribute,
    PositionLengthAttribute,
    OffsetAttribute,
    TermFrequencyAttribute,
  ];

  #start = 0;
  #end = 0;
  #increment = 1;
  #span = 1;
  #frequency = 1;
  #type: string = DEFAULT_TYPE;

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

  /** @internal For the APIs from before offsets were checked. */
  setOffsetUnchecked(startOffset: number, endOffset: number): void {
    this.#start = startOffset;
    this.#end = endOffset;
  }

  /** The distance from the previous token. */
  getPositionIncrement(): number {
    return this.#increment;
  }

  /** Sets the distance from the previous token. */
  setPositionIncrement(positionIncrement: number): void {
    if (!(positionIncrement >= 0)) {
      throw new IllegalArgumentException(`Increment must be zero or greater: ${positionIncrement}`);
    }
    this.#increment = positionIncrement;
  }

  /** The number of positions that the token spans. */
  getPositionLength(): number {
    return this.#span;
  }

  /** Sets the number of positions that the token spans. */
  setPositionLength(positionLength: number): void {
    if (!(positionLength >= 1)) {
      throw new IllegalArgumentException(`Position length must be 1 or greater: got ${positionLength}`);
    }
    this.#span = positionLength;
  }

  /** How many occurrences the token counts for. */
  getTermFrequency(): number {
    return this.#frequency;
  }

  /** Sets how many occurrences the token counts for. */
  setTermFrequency(termFrequency: number): void {
    checkTermFrequency(termFrequency);
    this.#frequency = termFrequency;
  }

  /** The kind of token. */
  type(): string {
    return this.#type;
  }

  /** Sets the kind of token. */
  setType(type: string): void {
    this.#type = type;
  }

  override clear(): void {
    this.setEmpty();
    this.#start = this.#end = 0;
    this.#increment = this.#span = this.#frequency = 1;
    this.#type = DEFAULT_TYPE;
  }

  override end(): void {
    this.clear();
    this.#increment = 0;
  }

  override copyTo(target: AttributeImpl): void {
    super.copyTo(target);
    if (target instanceof PackedTokenAttributeImpl) {
      target.#start = this.#start;
      target.#end = this.#end;
      target.#increment = this.#increment;
      target.#span = this.#span;
      target.#frequency = this.#frequency;
      target.#type = this.#type;
      return;
    }
    const other = target as Partial<PackedTokenAttributeImpl>;
    other.setOffset?.(this.#start, this.#end);
    other.setPositionIncrement?.(this.#increment);
    other.setPositionLength?.(this.#span);
    other.setTermFrequency?.(this.#frequency);
    other.setType?.(this.#type);
  }

  override reflectWith(reflector: AttributeReflector): void {
    super.reflectWith(reflector);
    reflect(reflector, OffsetAttribute, 'startOffset', this.#start);
    reflect(reflector, OffsetAttribute, 'endOffset', this.#end);
    reflect(reflector, PositionIncrementAttribute, 'positionIncrement', this.#increment);
    reflect(reflector, PositionLengthAttribute, 'positionLength', this.#span);
    reflect(reflector, TypeAttribute, 'type', this.#type);
    reflect(reflector, TermFrequencyAttribute, 'termFrequency', this.#frequency);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof PackedTokenAttributeImpl &&
      other.#start === this.#start &&
      other.#end === this.#end &&
      other.#increment === this.#increment &&
      other.#span === this.#span &&
      other.#frequency === this.#frequency &&
      other.#type === this.#type &&
      super.equals(other)
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.#start, this.#end, this.#increment, this.#span, this.#frequency, this.#type);
  }
}
