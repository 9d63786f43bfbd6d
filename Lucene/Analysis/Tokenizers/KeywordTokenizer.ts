import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeFactory } from '../Attributes/AttributeFactory';
import { WholeText } from '../Lexing/WholeText';
import { Tokenizer } from '../Tokenizer';
import { MAX_TOKEN_LENGTH_LIMIT } from './CharTokenizer';

/** Takes the whole text as one token. */
export class KeywordTokenizer extends Tokenizer {
  /** The buffer size unless another is given. */
  static readonly DEFAULT_BUFFER_SIZE = 256;

  readonly #text = new WholeText(this);

  /** The buffer grows as needed, so its size does not limit the token. */
  constructor(bufferSize?: number);
  /** The same, with a factory of attributes. */
  constructor(factory: AttributeFactory, bufferSize: number);
  constructor(first?: AttributeFactory | number, second: number = KeywordTokenizer.DEFAULT_BUFFER_SIZE) {
    const [factory, size] = typeof first === 'number' ? [undefined, first] : [first, second];
    super(factory);
    if (!(size > 0 && size <= MAX_TOKEN_LENGTH_LIMIT)) {
      throw new IllegalArgumentException(
        `maxTokenLen must be greater than 0 and less than ${MAX_TOKEN_LENGTH_LIMIT} passed: ${size}`,
      );
    }
  }

  override incrementToken(): boolean {
    return this.#text.next(this.input);
  }

  override end(): void {
    super.end();
    this.#text.setFinalOffset();
  }

  override reset(): void {
    super.reset();
    this.#text.reset();
  }
}
