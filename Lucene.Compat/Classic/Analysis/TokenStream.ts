import type { AttributeFactory } from '../../../Lucene/Analysis/Attributes/AttributeFactory';
import type { Attribute } from '../../../Lucene/Analysis/Attributes/AttributeImpl';
import type { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import { TokenStream as CoreTokenStream } from '../../../Lucene/Analysis/TokenStream';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type { Class } from '../../../Lucene/Util/Objects';
import { CLASSIC_ATTRIBUTES, requireAttribute } from './Attributes/AttributeSource';
import { TokenAttributes } from './Attributes/TokenAttributes';
import { Token } from './Token';

/** Gives one object its own version of a method, to stand in for an overload that JavaScript lacks. */
export function routeMethod(target: object, name: string, method: (...args: never[]) => unknown): void {
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true });
}

/** Whether the most derived class that defines either way of advancing defines only `next`. */
function advancesByNext(stream: TokenStream): boolean {
  let prototype: object = Object.getPrototypeOf(stream);
  while (!Object.hasOwn(prototype, 'incrementToken')) {
    if (Object.hasOwn(prototype, 'next')) return true;
    prototype = Object.getPrototypeOf(prototype);
  }
  return false;
}

/**
 * A sequence of tokens. A subclass implements one of `incrementToken()`, `next(reusableToken)` and `next()`, and can be
 * read by any of them. Modern replacement: the core's `TokenStream`, which this is.
 */
export abstract class TokenStream extends CoreTokenStream {
  #attributes: TokenAttributes | null = null;
  #reusable: Token | null = null;

  /** Shares the attributes of another source, or creates its own through a factory. */
  constructor(from: AttributeSource | AttributeFactory = CLASSIC_ATTRIBUTES) {
    super(from);
    const next = this.next;
    if (next === TokenStream.prototype.next) return;
    // Consumers look for attributes before the first token.
    this.#attributes = new TokenAttributes(this);
    if (next.length > 0) routeMethod(this, 'next', (reusable?: Token) => next.call(this, reusable ?? new Token()));
    if (advancesByNext(this)) routeMethod(this, 'incrementToken', TokenStream.prototype.incrementToken);
  }

  override incrementToken(): boolean {
    if (this.#attributes === null || this.next === TokenStream.prototype.next) throw this.#cannotAdvance();
    const reusable = (this.#reusable ??= new Token());
    reusable.clear();
    this.clearAttributes();
    const token = this.next(reusable);
    if (token == null) return false;
    this.#attributes.setFrom(token);
    return true;
  }

  /** The next token, or null at the end: `reusableToken` filled in, or else a new one. As in Lucene 1.4 to 2.9. */
  next(reusableToken?: Token): Token | null {
    // Not `this.incrementToken`, which leads back here if a subclass of a stock stream overrides `next`.
    const { incrementToken } = Object.getPrototypeOf(this) as TokenStream;
    if (incrementToken === TokenStream.prototype.incrementToken) throw this.#cannotAdvance();
    const attributes = (this.#attributes ??= new TokenAttributes(this));
    return incrementToken.call(this) ? attributes.copyTo(reusableToken ?? new Token()) : null;
  }

  /** Sets the final offset, where a subclass knows it. Other attributes stay as they are. */
  override end(): void {}

  /** The attribute of the given class. Throws if there is none. */
  override getAttribute<T extends Attribute>(attributeClass: Class<T>): T {
    return requireAttribute(super.getAttribute(attributeClass), attributeClass);
  }

  #cannotAdvance(): UnsupportedOperationException {
    return new UnsupportedOperationException(
      `${this.constructor.name} does not implement any of incrementToken(), next(Token), next().`,
    );
  }
}
