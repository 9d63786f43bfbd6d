import { IllegalStateException, requireNonNull } from '../Util/Exceptions';
import type { AttributeFactory } from './Attributes/AttributeFactory';
import { correctOffsetIn } from './CharFilter';
import { Reader, toReader } from './Reader';
import { TokenStream } from './TokenStream';

/** Stands in for the input outside `reset()` ... `close()`, so that a missed call is reported by the first read. */
const NO_INPUT: Reader = new (class extends Reader {
  override read(): number {
    throw new IllegalStateException(
      'TokenStream contract violation: reset()/close() call missing, reset() called multiple times, or subclass does ' +
        'not call super.reset(). Please see Javadocs of TokenStream class for more information about the correct ' +
        'consuming workflow.',
    );
  }

  override close(): void {}
})();

/** A stream that cuts text into tokens. */
export abstract class Tokenizer extends TokenStream {
  /** The text, readable between `reset()` and `close()`. */
  protected input: Reader = NO_INPUT;
  #pending: Reader = NO_INPUT;

  /** A tokenizer that awaits `setReader`. */
  constructor(factory?: AttributeFactory) {
    super(factory);
  }

  /** Sets the text that the next `reset()` starts on. */
  setReader(input: Reader | string): void {
    requireNonNull(input, 'input must not be null');
    if (this.input !== NO_INPUT)
      throw new IllegalStateException('TokenStream contract violation: close() call missing');
    this.#pending = toReader(input);
  }

  /** Maps an offset in `input` to the text before any `CharFilter`. */
  protected correctOffset(currentOff: number): number {
    return correctOffsetIn(this.input, currentOff);
  }

  override reset(): void {
    this.input = this.#pending;
    this.#pending = NO_INPUT;
  }

  override close(): void {
    this.input.close();
    this.input = this.#pending = NO_INPUT;
  }
}
