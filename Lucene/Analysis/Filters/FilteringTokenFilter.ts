import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { TokenFilter } from '../TokenFilter';

/** The base of filters that remove tokens. A removed token leaves a gap in the positions. */
export abstract class FilteringTokenFilter extends TokenFilter {
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  #gap = 0;

  /** Whether to keep the current token. */
  protected abstract accept(): boolean;

  override incrementToken(): boolean {
    this.#gap = 0;
    while (this.input.incrementToken()) {
      if (this.accept()) {
        if (this.#gap !== 0) this.#addGap();
        return true;
      }
      this.#gap += this.#increment.getPositionIncrement();
    }
    return false;
  }

  override reset(): void {
    super.reset();
    this.#gap = 0;
  }

  override end(): void {
    super.end();
    this.#addGap();
  }

  #addGap(): void {
    this.#increment.setPositionIncrement(this.#increment.getPositionIncrement() + this.#gap);
  }
}
