import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeFactory } from '../Attributes/AttributeFactory';
import { SpanTokenizer } from '../Tokenizers/SpanTokenizer';

/** Throws unless the sizes describe some n-grams. */
export function checkGramSizes(minGram: number, maxGram: number): void {
  if (!(minGram >= 1)) throw new IllegalArgumentException('minGram must be greater than zero');
  if (!(minGram <= maxGram)) throw new IllegalArgumentException('minGram must not be greater than maxGram');
}

/** Yields every run of `minGram` to `maxGram` code points, by start and then by length. */
export class NGramTokenizer extends SpanTokenizer {
  /** The shortest gram unless another size is given. */
  static readonly DEFAULT_MIN_NGRAM_SIZE = 1;
  /** The longest gram unless another size is given. */
  static readonly DEFAULT_MAX_NGRAM_SIZE = 2;

  readonly #minGram: number;
  readonly #maxGram: number;

  /** Yields grams of the given sizes. */
  constructor(minGram?: number, maxGram?: number);
  /** The same, with a factory of attributes. */
  constructor(factory: AttributeFactory, minGram: number, maxGram: number);
  constructor(...args: unknown[]) {
    super(typeof args[0] === 'object' ? (args.shift() as AttributeFactory) : undefined);
    const [minGram = 1, maxGram = this.keepsEdgesOnly() ? 1 : 2] = args as number[];
    checkGramSizes(minGram, maxGram);
    this.#minGram = minGram;
    this.#maxGram = maxGram;
  }

  /** Whether grams may contain the code point `chr`. By default they may contain any. */
  protected isTokenChar(_chr: number): boolean {
    return true;
  }

  /** @internal */
  protected keepsEdgesOnly(): boolean {
    return false;
  }

  protected override *tokenSpans(text: string): Iterator<readonly [number, number]> {
    const after = (index: number): number => index + ((text.codePointAt(index) as number) > 0xffff ? 2 : 1);
    for (let run = 0; run < text.length; run = after(run)) {
      const runStart = run;
      while (run < text.length && this.isTokenChar(text.codePointAt(run) as number)) run = after(run);
      for (let start = runStart; start < run; start = this.keepsEdgesOnly() ? run : after(start)) {
        for (let size = 1, end = start; size <= this.#maxGram && end < run; size++) {
          end = after(end);
          if (size >= this.#minGram) yield [start, end];
        }
      }
    }
  }
}

/** Yields the first `minGram` to `maxGram` code points of the text, or of each run that `isTokenChar` accepts. */
export class EdgeNGramTokenizer extends NGramTokenizer {
  /** The shortest gram unless another size is given. */
  static readonly DEFAULT_MIN_GRAM_SIZE = 1;
  /** The longest gram unless another size is given. */
  static readonly DEFAULT_MAX_GRAM_SIZE = 1;

  /** @internal */
  protected override keepsEdgesOnly(): boolean {
    return true;
  }
}
