import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { PositionLengthAttribute } from '../Attributes/PositionLengthAttribute';
import { TypeAttribute } from '../Attributes/TypeAttribute';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

/** One position of the input. Where a token was removed, `text` is null. */
interface Slot {
  readonly text: string | null;
  readonly state: AttributeSource.State;
  readonly start: number;
  readonly end: number;
}

export function checkMaxShingleSize(maxSize: number): void {
  if (!(maxSize >= 2)) throw new IllegalArgumentException('Max shingle size must be >= 2');
}

export function checkMinShingleSize(minSize: number, maxSize: number): void {
  if (!(minSize >= 2)) throw new IllegalArgumentException('Min shingle size must be >= 2');
  if (minSize > maxSize) throw new IllegalArgumentException('Min shingle size must be <= max shingle size');
}

/** Joins neighbouring tokens: `grey heron flies` yields `grey heron` and `heron flies` besides the single words. */
export class ShingleFilter extends TokenFilter {
  /** What stands for a removed token. */
  static readonly DEFAULT_FILLER_TOKEN = '_';
  /** The most tokens in a shingle. */
  static readonly DEFAULT_MAX_SHINGLE_SIZE = 2;
  /** The fewest tokens in a shingle. */
  static readonly DEFAULT_MIN_SHINGLE_SIZE = 2;
  /** The type of shingles. */
  static readonly DEFAULT_TOKEN_TYPE = 'shingle';
  /** What goes between the tokens of a shingle. */
  static readonly DEFAULT_TOKEN_SEPARATOR = ' ';

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #span = this.addAttribute(PositionLengthAttribute);
  readonly #type = this.addAttribute(TypeAttribute);
  #minSize = 2;
  #maxSize = 2;
  #shingleType: string = ShingleFilter.DEFAULT_TOKEN_TYPE;
  #separator: string = ShingleFilter.DEFAULT_TOKEN_SEPARATOR;
  #filler: string = ShingleFilter.DEFAULT_FILLER_TOKEN;
  #unigrams = true;
  #unigramsIfNoShingles = false;
  #output: Iterator<void> | null = null;
  #finalState: AttributeSource.State | null = null;

  /** Shingles of `minShingleSize` to `maxShingleSize` tokens. */
  constructor(input: TokenStream, minShingleSize: number, maxShingleSize: number);
  /** Shingles of two to `maxShingleSize` tokens, or pairs with the type `tokenType`. */
  constructor(input: TokenStream, maxShingleSizeOrTokenType?: number | string);
  constructor(input: TokenStream, first: number | string = 2, second?: number) {
    super(input);
    if (typeof first === 'string') {
      this.#shingleType = first;
    } else {
      this.setMaxShingleSize(second ?? first);
      this.setMinShingleSize(second === undefined ? 2 : first);
    }
  }

  /** Sets the type of shingles. */
  setTokenType(tokenType: string): void {
    this.#shingleType = tokenType;
  }

  /** Sets whether single tokens are passed on too, as they are by default. */
  setOutputUnigrams(outputUnigrams: boolean): void {
    this.#unigrams = outputUnigrams;
  }

  /** Sets whether single tokens are passed on when there are too few for any shingle. */
  setOutputUnigramsIfNoShingles(outputUnigramsIfNoShingles: boolean): void {
    this.#unigramsIfNoShingles = outputUnigramsIfNoShingles;
  }

  /** Sets the most tokens in a shingle. */
  setMaxShingleSize(maxShingleSize: number): void {
    checkMaxShingleSize(maxShingleSize);
    this.#maxSize = maxShingleSize;
  }

  /** Sets the fewest tokens in a shingle. Set the maximum first. */
  setMinShingleSize(minShingleSize: number): void {
    checkMinShingleSize(minShingleSize, this.#maxSize);
    this.#minSize = minShingleSize;
  }

  /** Sets what goes between the tokens of a shingle. */
  setTokenSeparator(tokenSeparator: string | null): void {
    this.#separator = tokenSeparator ?? '';
  }

  /** Sets what stands for a removed token. */
  setFillerToken(fillerToken: string | null): void {
    this.#filler = fillerToken ?? '';
  }

  override incrementToken(): boolean {
    return !(this.#output ??= this.#shingles()).next().done;
  }

  override end(): void {
    if (this.#finalState === null) super.end();
    else this.restoreState(this.#finalState);
  }

  override reset(): void {
    super.reset();
    this.#output = this.#finalState = null;
  }

  /** Pauses each time that the attributes hold a token. */
  *#shingles(): Iterator<void> {
    const window: Slot[] = [];
    this.#fill(window);
    const unigrams = this.#unigrams || (this.#unigramsIfNoShingles && window.length < this.#minSize);
    for (; window.length > 0; window.shift(), this.#fill(window)) {
      let text = '';
      let hasWord = false;
      let increment = 1;
      for (let size = 1; size <= Math.min(window.length, this.#maxSize); size++) {
        const last = window[size - 1];
        text += (size > 1 ? this.#separator : '') + (last.text ?? this.#filler);
        hasWord ||= last.text !== null;
        if (!hasWord || (size === 1 ? !unigrams : size < this.#minSize)) continue;
        this.restoreState(window[0].state);
        this.#term.copyBuffer(text, 0, text.length);
        this.#offsets.setOffset(window[0].start, last.end);
        this.#increment.setPositionIncrement(increment);
        this.#span.setPositionLength(this.#unigrams ? size : Math.max(1, size - this.#minSize + 1));
        if (size > 1) this.#type.setType(this.#shingleType);
        increment = 0;
        yield;
      }
      // Lucene stops at the first position without output, even if a single word is left after a filler.
      if (increment !== 0) return;
    }
  }

  #fill(window: Slot[]): void {
    while (window.length < this.#maxSize && this.#finalState === null) {
      const hasToken = this.input.incrementToken();
      if (!hasToken) this.input.end();
      const state = this.captureState();
      const end = this.#offsets.endOffset();
      const start = hasToken ? this.#offsets.startOffset() : end;
      const gap = Math.min(this.#increment.getPositionIncrement() - (hasToken ? 1 : 0), this.#maxSize - 1);
      for (let i = 0; i < gap; i++) window.push({ text: null, state, start, end: start });
      if (hasToken) window.push({ text: this.#term.toString(), state, start, end });
      else this.#finalState = state;
    }
  }
}
