// Defines Symbol.dispose where the runtime lacks it.
import '../Util/Closeable';
import { AttributeFactory } from './Attributes/AttributeFactory';
import { AttributeSource } from './Attributes/AttributeSource';
import { PackedTokenAttributeImpl } from './Attributes/PackedTokenAttributeImpl';

/**
 * A sequence of tokens, each presented through the stream's attributes. A consumer calls `reset()`, then
 * `incrementToken()` until it returns false, then `end()` and `close()`.
 */
export abstract class TokenStream extends AttributeSource {
  /** The factory of streams that name none. It packs the common attributes into one object. */
  static readonly DEFAULT_TOKEN_ATTRIBUTE_FACTORY: AttributeFactory = AttributeFactory.getStaticImplementation(
    AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY,
    PackedTokenAttributeImpl,
  );

  /** Shares the attributes of another source, or creates its own through a factory. */
  constructor(from: AttributeSource | AttributeFactory = TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY) {
    super(from);
  }

  /** Moves to the next token. Returns false when there is none. */
  abstract incrementToken(): boolean;

  /** Sets the attributes to what follows the last token: the final offset, and positions skipped at the end. */
  end(): void {
    this.endAttributes();
  }

  /** Prepares for the first token. An override must call `super.reset()`. */
  reset(): void {}

  /** Releases the input. An override must call `super.close()`. */
  close(): void {}

  /** Calls `close()`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
