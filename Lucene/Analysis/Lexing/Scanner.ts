import { Grammar, type Rules } from './Grammar';
import { Matcher } from './Matcher';

/**
 * What becomes of a token beyond the maximum length. `drop` leaves a gap in its place. The others cut it up, and differ
 * on a surrogate pair at the cut, which goes to the next piece (`cut`), to this one (`stretch`), or is not recognised
 * at all (`cutUnits`).
 */
export type Overlong = 'drop' | 'cut' | 'stretch' | 'cutUnits';

/** How a tokenizer finds its tokens. */
export interface ScanOptions {
  readonly rules: Rules;
  readonly overlong: Overlong;
  readonly maxTokenLength: number;
}

/** Walks through the tokens of a text. */
export class Scanner {
  readonly grammar: Grammar;
  maxTokenLength: number;
  text = '';
  /** Where the current token starts. */
  start = 0;
  /** Where the current token ends and the search goes on. */
  position = 0;
  /** The number of overlong tokens dropped just before the current token, or before the end. */
  dropped = 0;
  /** The type of the current token. */
  type = '';
  readonly #overlong: Overlong;
  readonly #matcher: Matcher;

  constructor({ rules, overlong, maxTokenLength }: ScanOptions) {
    this.grammar = Grammar.of(rules);
    this.maxTokenLength = maxTokenLength;
    this.#overlong = overlong;
    this.#matcher = new Matcher(this.grammar, overlong !== 'cutUnits');
  }

  reset(text: string): void {
    this.text = text;
    this.start = this.position = this.dropped = 0;
    this.#matcher.reset();
  }

  /** Moves to the next token. */
  next(): boolean {
    this.dropped = 0;
    while (this.position < this.text.length) if (this.tryAt(this.position)) return true;
    return false;
  }

  /** Takes the token that begins at `start`. If there is none, or it is dropped, only `position` moves on. */
  tryAt(start: number): boolean {
    const end = this.longestAt(start);
    if (end === start) {
      this.position = start + (this.#splitsPair(start + 1) ? 2 : 1);
      return false;
    }
    this.start = start;
    this.position = end;
    if (end - start <= this.maxTokenLength || this.#overlong !== 'drop') return true;
    this.dropped++;
    return false;
  }

  /** The end of the longest token at `start`, whose type it sets, or `start`. */
  protected longestAt(start: number): number {
    let limit = this.text.length;
    if (this.#overlong !== 'drop' && limit - start > this.maxTokenLength) {
      limit = start + this.maxTokenLength;
      if (this.#splitsPair(limit)) limit += this.#overlong === 'stretch' ? 1 : -1;
    }
    const end = this.#matcher.match(this.text, start, limit);
    this.type = this.grammar.types[this.#matcher.type];
    return end;
  }

  #splitsPair(index: number): boolean {
    return (this.text.codePointAt(index - 1) as number) > 0xffff && this.#overlong !== 'cutUnits';
  }
}
