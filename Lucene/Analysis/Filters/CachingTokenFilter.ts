import { TokenFilter } from '../TokenFilter';
import { RecordedTokens } from './RecordedTokens';

/** Keeps all tokens of its input on first use, so that `reset()` replays them. */
export class CachingTokenFilter extends TokenFilter {
  #tokens: RecordedTokens | null = null;

  /** Resets the input until it has been read, and afterwards rewinds. */
  override reset(): void {
    if (this.#tokens === null) this.input.reset();
    else this.#tokens.rewind();
  }

  override incrementToken(): boolean {
    return (this.#tokens ??= RecordedTokens.of(this.input)).replayNext(this);
  }

  override end(): void {
    this.#tokens?.replayEnd(this);
  }

  /** Whether the input has been read. */
  isCached(): boolean {
    return this.#tokens !== null;
  }
}
