import type { AttributeSource } from '../Attributes/AttributeSource';
import type { TokenStream } from '../TokenStream';

/** Captured tokens, and a cursor that replays them. */
export class RecordedTokens {
  states: AttributeSource.State[] = [];
  /** What the stream held after `end()`. */
  finalState: AttributeSource.State | null = null;
  #next = 0;

  /** Reads the rest of `stream`, and ends it. */
  static of(stream: TokenStream): RecordedTokens {
    const tokens = new RecordedTokens();
    while (stream.incrementToken()) tokens.states.push(stream.captureState());
    stream.end();
    tokens.finalState = stream.captureState();
    return tokens;
  }

  rewind(): void {
    this.#next = 0;
  }

  replayNext(target: AttributeSource): boolean {
    if (this.#next >= this.states.length) return false;
    target.restoreState(this.states[this.#next++]);
    return true;
  }

  replayEnd(target: AttributeSource): void {
    target.restoreState(this.finalState);
  }
}
