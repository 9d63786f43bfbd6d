import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';
import { checkGramSizes } from './NGramTokenizer';

/** Replaces each token by its n-grams, which all keep its position and offsets. */
export class NGramTokenFilter extends TokenFilter {
  /** Originals are not kept unless that is asked for. */
  static readonly DEFAULT_PRESERVE_ORIGINAL = false;

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #minGram: number;
  readonly #maxGram: number;
  readonly #preserveOriginal: boolean;
  #token: AttributeSource.State | null = null;
  #grams: Iterator<string> | null = null;
  #pendingIncrement = 0;

  /** Grams of `minGram` to `maxGram` code points. With `preserveOriginal`, shorter and longer tokens are kept too. */
  constructor(input: TokenStream, minGram: number, maxGram = minGram, preserveOriginal = false) {
    super(input);
    checkGramSizes(minGram, maxGram);
    this.#minGram = minGram;
    this.#maxGram = maxGram;
    this.#preserveOriginal = preserveOriginal;
  }

  /** @internal */
  protected keepsEdgesOnly(): boolean {
    return false;
  }

  override incrementToken(): boolean {
    let gram = this.#grams?.next();
    while (gram === undefined || gram.done) {
      if (!this.input.incrementToken()) return false;
      this.#token = this.captureState();
      this.#pendingIncrement += this.#increment.getPositionIncrement();
      this.#grams = this.#gramsOf(this.#term.toString());
      gram = this.#grams.next();
    }
    this.restoreState(this.#token);
    this.#term.copyBuffer(gram.value, 0, gram.value.length);
    this.#increment.setPositionIncrement(this.#pendingIncrement);
    this.#pendingIncrement = 0;
    return true;
  }

  override reset(): void {
    super.reset();
    this.#grams = this.#token = null;
    this.#pendingIncrement = 0;
  }

  override end(): void {
    super.end();
    this.#increment.setPositionIncrement(this.#pendingIncrement);
  }

  *#gramsOf(term: string): Iterator<string> {
    const bounds = [0];
    for (const char of term) bounds.push(bounds[bounds.length - 1] + char.length);
    const count = bounds.length - 1;
    for (let start = 0; start < (this.keepsEdgesOnly() ? 1 : count); start++) {
      const last = Math.min(count, start + this.#maxGram);
      for (let end = start + this.#minGram; end <= last; end++) yield term.slice(bounds[start], bounds[end]);
    }
    if (this.#preserveOriginal && (count < this.#minGram || count > this.#maxGram)) yield term;
  }
}

/** Replaces each token by its prefixes, which all keep its position and offsets. */
export class EdgeNGramTokenFilter extends NGramTokenFilter {
  /** @internal */
  protected override keepsEdgesOnly(): boolean {
    return true;
  }
}
