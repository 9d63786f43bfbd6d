import type { AttributeSource } from '../Attributes/AttributeSource';
import { TokenFilter } from '../TokenFilter';

/** Keeps all tokens of its input on first use, so that `reset()` replays them. */
export class CachingTokenFilter extends TokenFilter {
  #states: AttributeSource.State[] | null = null;
  #finalState: AttributeSource.State | null = null;
  #next = 0;

  /** Resets the input the first time, and afterwards rewinds. */
  override reset(): void {
    if (this.#states === null) this.input.reset();
    this.#next = 0;
  }

  override incrementToken(): boolean {
    if (this.#states === null) {
      this.#states = [];
      while (this.input.incrementToken()) this.#states.push(this.captureState());
      this.input.end();
      this.#finalState = this.captureState();
    }
    if (this.#next === this.#states.length) return false;
    this.restoreState(this.#states[this.#next++]);
    return true;
  }

  override end(): void {
    this.restoreState(this.#finalState);
  }

  /** Whether the input has been read. */
  isCached(): boolean {
    return this.#states !== null;
  }
}
