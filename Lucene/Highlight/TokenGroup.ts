import { OffsetAttribute } from '../Analysis/Attributes/OffsetAttribute';
import type { TokenStream } from '../Analysis/TokenStream';

const fround = Math.fround;
const MOST_TOKENS = 50;

/** One token, or several that overlap, with their scores: what a `Formatter` marks up at a time. */
export class TokenGroup {
  readonly #offsets: OffsetAttribute;
  readonly #scores = new Float32Array(MOST_TOKENS);
  #count = 0;
  #total = 0;
  /** The end of all tokens, and the extent of those that score (or else of the first). */
  #reach = 0;
  #start = 0;
  #end = 0;

  /** Groups the tokens of `tokenStream`. */
  constructor(tokenStream: TokenStream) {
    this.#offsets = tokenStream.addAttribute(OffsetAttribute);
  }

  /** How many tokens it holds. */
  getNumTokens(): number {
    return this.#count;
  }

  /** The score of one of them. */
  getScore(index: number): number {
    return this.#scores[index];
  }

  /** The sum of their scores. */
  getTotalScore(): number {
    return this.#total;
  }

  /** Where the text to mark up starts. */
  getStartOffset(): number {
    return this.#start;
  }

  /** Where it ends. */
  getEndOffset(): number {
    return this.#end;
  }

  /** @internal Adds the stream's current token. */
  addToken(score: number): void {
    if (this.#count === MOST_TOKENS) return;
    const start = this.#offsets.startOffset();
    const end = this.#offsets.endOffset();
    const isFirst = this.#count === 0;
    if (isFirst || end > this.#reach) this.#reach = end;
    if (isFirst || score > 0) {
      const widens = !isFirst && this.#total !== 0;
      this.#start = widens ? Math.min(this.#start, start) : start;
      this.#end = widens ? Math.max(this.#end, end) : end;
      this.#total = fround(this.#total + score);
    }
    this.#scores[this.#count++] = score;
  }

  /** @internal Whether the stream's current token lies after the group, which is not empty. */
  isComplete(): boolean {
    return this.#count > 0 && this.#offsets.startOffset() >= this.#reach;
  }

  /** @internal */
  clear(): void {
    this.#count = this.#total = 0;
  }
}
