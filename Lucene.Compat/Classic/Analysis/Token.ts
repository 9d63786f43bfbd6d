import { AttributeFactory } from '../../../Lucene/Analysis/Attributes/AttributeFactory';
import {
  type Attribute,
  type AttributeImpl,
  type AttributeReflector,
  reflect,
} from '../../../Lucene/Analysis/Attributes/AttributeImpl';
import { FlagsAttribute } from '../../../Lucene/Analysis/Attributes/FlagsAttribute';
import type { CharArrayLike } from '../../../Lucene/Analysis/Chars';
import { type Class, hashOf, valuesEqual } from '../../../Lucene/Util/Objects';
import { PayloadAttribute } from './Attributes/PayloadAttribute';
import { TermAttributeImpl } from './Attributes/TermAttribute';
import type { Payload } from './Payload';

/** One token with all that belongs to it. Modern replacement: the attributes of a `TokenStream`. */
export class Token extends TermAttributeImpl {
  static override readonly attributes: typeof AttributeImpl.attributes = [FlagsAttribute];
  /** The type of a token that was given none. */
  static readonly DEFAULT_TYPE = 'word';
  /** Makes a stream keep its common attributes in one `Token`. */
  declare static readonly TOKEN_ATTRIBUTE_FACTORY: AttributeFactory;

  #flags = 0;
  #payload: Payload | null = null;

  /** An empty token. */
  constructor();
  /** A token without text, with a type (a string) or flags (a number). */
  constructor(start: number, end: number, typeOrFlags?: string | number);
  /** A token with text, and a type (a string) or flags (a number). */
  constructor(text: string, start: number, end: number, typeOrFlags?: string | number);
  /** A token whose text is a slice of `buffer`. */
  constructor(buffer: CharArrayLike, offset: number, length: number, start: number, end: number);
  constructor(...args: unknown[]) {
    super();
    if (args.length > 0) this.#assign(args);
  }

  /** The text, as Lucene 1.4 to 2.9 called it. */
  termText(): string {
    return this.toString();
  }

  /** Replaces the text. */
  setTermText(text: string): void {
    this.setTermBuffer(text);
  }

  /** Sets the offset of the token's first unit. */
  setStartOffset(offset: number): void {
    this.setOffset(offset, this.endOffset());
  }

  /** Sets the offset just past the token. */
  setEndOffset(offset: number): void {
    this.setOffset(this.startOffset(), offset);
  }

  /** Bits by which filters tell each other about the token. */
  getFlags(): number {
    return this.#flags;
  }

  /** Sets those bits. */
  setFlags(flags: number): void {
    this.#flags = flags;
  }

  /** The payload, or null. */
  getPayload(): Payload | null {
    return this.#payload;
  }

  /** Sets the payload, or null for none. */
  setPayload(payload: Payload | null): void {
    this.#payload = payload ?? null;
  }

  /** Clears the token, and gives it a text and offsets. */
  reinit(text: string, start: number, end: number, type?: string): this;
  /** Clears the token, and gives it a slice of `buffer` and offsets. */
  reinit(
    buffer: string | CharArrayLike,
    offset: number,
    length: number,
    start: number,
    end: number,
    type?: string,
  ): this;
  /** Copies `prototype`, perhaps with another text. The payload is shared. */
  reinit(prototype: Token, text?: string | CharArrayLike, offset?: number, length?: number): this;
  reinit(...args: unknown[]): this {
    if (args[0] instanceof Token) {
      const [prototype, text, offset, length] = args as [Token, string?, number?, number?];
      const payload = prototype.#payload;
      prototype.copyTo(this);
      this.#payload = payload;
      if (text !== undefined) this.setTermBuffer(text, offset, length);
    } else {
      this.clear();
      this.#assign(args);
    }
    return this;
  }

  /** A copy, with a payload of its own. */
  override clone(): this;
  /** A copy with another text and other offsets. */
  override clone(buffer: CharArrayLike, offset: number, length: number, start: number, end: number): this;
  override clone(...args: unknown[]): this {
    const copy = super.clone();
    if (args.length > 0) copy.#assign(args);
    return copy;
  }

  override clear(): void {
    super.clear();
    this.#flags = 0;
    this.#payload = null;
  }

  override copyTo(target: AttributeImpl): void {
    super.copyTo(target);
    (target as Partial<Token>).setFlags?.(this.#flags);
    (target as Partial<Token>).setPayload?.(this.#payload?.clone() ?? null);
  }

  override reflectWith(reflector: AttributeReflector): void {
    super.reflectWith(reflector);
    reflect(reflector, PayloadAttribute, 'payload', this.#payload);
    reflect(reflector, FlagsAttribute, 'flags', this.#flags);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Token &&
      other.#flags === this.#flags &&
      valuesEqual(other.#payload, this.#payload) &&
      super.equals(other)
    );
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.#flags, this.#payload);
  }

  /** Takes `[text, [offset, length,]] start, end [, type or flags]`. */
  #assign(args: unknown[]): void {
    const textArguments = typeof args[0] === 'number' ? 0 : args.length >= 5 ? 3 : 1;
    if (textArguments > 0) this.setTermBuffer(...(args.slice(0, textArguments) as [string, number?, number?]));
    const [start, end, extra] = args.slice(textArguments) as [number, number, (string | number)?];
    this.setOffset(start, end);
    if (typeof extra === 'string') this.setType(extra);
    else if (extra !== undefined) this.#flags = extra;
  }
}

export namespace Token {
  /** Serves the attributes that a `Token` has by one `Token`, and the others through another factory. */
  export class TokenAttributeFactory extends AttributeFactory {
    readonly #delegate: AttributeFactory;
    readonly #factory: AttributeFactory;

    /** `delegate` creates the attributes that a `Token` lacks. */
    constructor(delegate: AttributeFactory) {
      super();
      this.#delegate = delegate;
      this.#factory = AttributeFactory.getStaticImplementation(delegate, Token);
    }

    override createAttributeInstance(attributeClass: Class<Attribute>): AttributeImpl {
      return this.#factory.createAttributeInstance(attributeClass);
    }

    /** Whether `other` has the same delegate. */
    equals(other: unknown): boolean {
      return other instanceof TokenAttributeFactory && valuesEqual(other.#delegate, this.#delegate);
    }

    /** A hash of the delegate. */
    hashCode(): number {
      return hashOf(this.#delegate);
    }
  }
}

Object.assign(Token, {
  TOKEN_ATTRIBUTE_FACTORY: new Token.TokenAttributeFactory(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY),
});
