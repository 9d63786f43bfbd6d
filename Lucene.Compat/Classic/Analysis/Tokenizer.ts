import { AttributeFactory } from '../../../Lucene/Analysis/Attributes/AttributeFactory';
import { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import { correctOffsetIn } from '../../../Lucene/Analysis/CharFilter';
import { Reader, toReader } from '../../../Lucene/Analysis/Reader';
import { IllegalStateException } from '../../../Lucene/Util/Exceptions';
import type { Version } from '../../Common/Version';
import { routeMethod, TokenStream } from './TokenStream';

/** The text for a tokenizer, after an optional source or factory of attributes. */
export type TokenizerArguments =
  [input: Reader | string] | [attributes: AttributeSource | AttributeFactory, input: Reader | string];

/** The same, after an optional `Version`. Without one, the tokenizer acts as in Lucene 2.4. */
export type VersionedTokenizerArguments = TokenizerArguments | [matchVersion: Version, ...rest: TokenizerArguments];

const NO_INPUT: Reader = new (class extends Reader {
  override read(): number {
    throw new IllegalStateException(
      'this Tokenizer has no input: pass a Reader to its constructor or to reset(reader)',
    );
  }

  override close(): void {}
})();

/** A stream that cuts text into tokens. Modern replacement: the core's `Tokenizer`. */
export abstract class Tokenizer extends TokenStream {
  /** The text. */
  protected input: Reader;

  /** A tokenizer of `input`, or one that awaits `reset(input)`. */
  constructor(...args: TokenizerArguments | [attributes?: AttributeSource | AttributeFactory]) {
    const attributes = args[0] instanceof AttributeSource || args[0] instanceof AttributeFactory ? args[0] : undefined;
    super(attributes);
    const input = args[attributes === undefined ? 0 : 1] as Reader | string | undefined;
    this.input = input == null ? NO_INPUT : toReader(input);
    if (this.reset !== Tokenizer.prototype.reset) this.#routeReset();
  }

  /** Maps an offset in `input` to the text before any `CharFilter`. */
  protected correctOffset(currentOff: number): number {
    return correctOffsetIn(this.input, currentOff);
  }

  /** Starts on a new text. Without one it does nothing, and is there for subclasses to override. */
  override reset(input?: Reader | string): void {
    if (input == null) return;
    this.input = toReader(input);
    this.forgetText();
  }

  override close(): void {
    this.input.close();
    this.input = NO_INPUT;
    this.forgetText();
  }

  /** @internal */
  protected forgetText(): void {}

  /** Java has `reset()` and `reset(Reader)`. An override that was written for one must not break the other. */
  #routeReset(): void {
    const reset = this.reset;
    routeMethod(this, 'reset', (input?: Reader | string) => {
      const before = this.input;
      if (input != null && reset.length === 0) Tokenizer.prototype.reset.call(this, input);
      reset.call(this, input == null ? undefined : toReader(input));
      this.input ??= before;
    });
  }
}
