import { WholeText } from '../../../../Lucene/Analysis/Lexing/WholeText';
import { Tokenizer, type TokenizerArguments } from '../Tokenizer';

/** Takes the whole text as one token. Modern replacement: the core's `KeywordTokenizer`. */
export class KeywordTokenizer extends Tokenizer {
  readonly #text = new WholeText(this);

  /** The buffer grows as needed, so its size makes no difference. */
  constructor(...args: [...input: TokenizerArguments, bufferSize?: number]) {
    super(...(args.filter((argument) => typeof argument !== 'number') as TokenizerArguments));
  }

  override incrementToken(): boolean {
    return this.#text.next(this.input);
  }

  override end(): void {
    this.#text.setFinalOffset();
  }

  /** @internal */
  protected override forgetText(): void {
    this.#text.reset();
  }
}
