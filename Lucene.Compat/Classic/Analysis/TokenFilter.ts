import { requireNonNull } from '../../../Lucene/Util/Exceptions';
import { TokenStream } from './TokenStream';

/** A stream that changes, drops or adds to the tokens of another. Modern replacement: the core's `TokenFilter`. */
export abstract class TokenFilter extends TokenStream {
  /** The stream that this one reads. */
  protected input: TokenStream;

  /** Filters `input`, and shares its attributes. */
  constructor(input: TokenStream) {
    super(requireNonNull(input, 'input AttributeSource must not be null'));
    this.input = input;
  }

  override end(): void {
    this.input.end();
  }

  override reset(): void {
    this.input.reset();
  }

  override close(): void {
    this.input.close();
  }
}
