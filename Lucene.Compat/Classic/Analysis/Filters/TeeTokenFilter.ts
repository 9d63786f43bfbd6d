import { Token } from '../Token';
import { TokenFilter } from '../TokenFilter';
import { Tokenizer } from '../Tokenizer';
import type { TokenStream } from '../TokenStream';

/** Replays the tokens that were added to it, as in Lucene 2.3 to 2.9. Modern replacement: `TeeSinkTokenFilter`. */
export class SinkTokenizer extends Tokenizer {
  /** The tokens. */
  protected lst: Token[];
  #next = 0;

  /** Starts with the given tokens, or with none. */
  constructor(tokens?: Token[] | number | null) {
    super();
    this.lst = Array.isArray(tokens) ? tokens : [];
  }

  /** The tokens added so far. */
  getTokens(): Token[] {
    return this.lst;
  }

  /** Keeps a copy of `token`, unless it is null. Override this to keep only some. */
  add(token: Token | null): void {
    if (token != null) this.lst.push(token.clone());
  }

  override next(_reusableToken?: Token): Token | null {
    return this.#next < this.lst.length ? this.lst[this.#next++].clone() : null;
  }

  /** Rewinds to the first token. */
  override reset(): void {
    this.#next = 0;
  }

  override close(): void {
    this.lst = [];
  }
}

/** Passes tokens on and also adds them to a sink, as in Lucene 2.3 to 2.9. Modern replacement: `TeeSinkTokenFilter`. */
export class TeeTokenFilter extends TokenFilter {
  readonly #sink: SinkTokenizer;

  /** Copies the tokens of `input` to `sink`. */
  constructor(input: TokenStream, sink: SinkTokenizer) {
    super(input);
    this.#sink = sink;
  }

  override next(reusableToken?: Token): Token | null {
    const token = this.input.next(reusableToken ?? new Token());
    this.#sink.add(token);
    return token;
  }
}
