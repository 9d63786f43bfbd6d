import type { AttributeSource } from '../Attributes/AttributeSource';
import { TokenFilter } from '../TokenFilter';
import { TokenStream } from '../TokenStream';
import { RecordedTokens } from './RecordedTokens';

/** Passes tokens on and also copies them to sinks, so that one analysis feeds several fields. Add its own field first. */
export class TeeSinkTokenFilter extends TokenFilter {
  readonly #tokens = new RecordedTokens();

  /** A stream that replays the tokens which have passed through this filter. */
  newSinkTokenStream(): TokenStream {
    return new TeeSinkTokenFilter.SinkTokenStream(this.cloneAttributes(), this.#tokens);
  }

  /** Reads the rest of the input, so that the sinks are full. */
  consumeAllTokens(): void {
    while (this.incrementToken());
  }

  override incrementToken(): boolean {
    if (!this.input.incrementToken()) return false;
    this.#tokens.states.push(this.captureState());
    return true;
  }

  override end(): void {
    super.end();
    this.#tokens.finalState = this.captureState();
  }

  override reset(): void {
    this.#tokens.states = [];
    this.#tokens.finalState = null;
    super.reset();
  }
}

export namespace TeeSinkTokenFilter {
  /** The tokens that have passed through a tee. */
  export class SinkTokenStream extends TokenStream {
    readonly #tokens: RecordedTokens;
    #next = 0;

    /** @internal */
    constructor(attributes: AttributeSource, tokens: RecordedTokens) {
      super(attributes);
      this.#tokens = tokens;
    }

    override incrementToken(): boolean {
      if (this.#next >= this.#tokens.states.length) return false;
      this.restoreState(this.#tokens.states[this.#next++]);
      return true;
    }

    override end(): void {
      this.#tokens.replayEnd(this);
    }

    override reset(): void {
      this.#next = 0;
    }
  }
}
