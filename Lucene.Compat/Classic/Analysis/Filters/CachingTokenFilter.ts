import { RecordedTokens } from '../../../../Lucene/Analysis/Filters/RecordedTokens';
import { TokenFilter } from '../TokenFilter';

/** Keeps all tokens of its input, so that `reset()` replays them. Modern replacement: the core's `CachingTokenFilter`. */
export class CachingTokenFilter extends TokenFilter {
  #tokens: RecordedTokens | null = null;

  /** Rewinds to the first token. The input is not reset. */
  override reset(): void {
    this.#tokens?.rewind();
  }

  override incrementToken(): boolean {
    return (this.#tokens ??= RecordedTokens.of(this.input)).replayNext(this);
  }

  override end(): void {
    this.#tokens?.replayEnd(this);
  }
}
