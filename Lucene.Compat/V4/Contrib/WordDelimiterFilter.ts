import type { AttributeSource } from '../../../Lucene/Analysis/Attributes/AttributeSource';
import { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../../../Lucene/Analysis/Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../../../Lucene/Analysis/Attributes/PositionIncrementAttribute';
import type { TokenStream } from '../../../Lucene/Analysis/TokenStream';
import type { WordPart } from '../../../Lucene/Analysis/WordParts/splitWord';
import { splitting, WordDelimiterBase } from '../../../Lucene/Analysis/WordParts/WordDelimiterBase';
import { type CharArraySet, toCharArraySet } from '../../../Lucene/Analysis/Words/CharArraySet';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { afterVersion, Version, type Versioned, versionOf } from '../Util/Version';

interface Output {
  text: string;
  start: number;
  end: number;
  increment: number;
}

/** Splits words such as "Wi-Fi" into parts, and may join them. Modern replacement: `WordDelimiterGraphFilter`. */
export class WordDelimiterFilter extends WordDelimiterBase {
  /** In a table of characters, a small letter. */
  static readonly LOWER: number = 1;
  /** A capital. */
  static readonly UPPER: number = 2;
  /** A digit. */
  static readonly DIGIT: number = 4;
  /** A delimiter. */
  static readonly SUBWORD_DELIM: number = 8;
  /** A letter of either case. */
  static readonly ALPHA: number = 3;
  /** A letter or a digit. */
  static readonly ALPHANUM: number = 7;

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #split = splitting().splitWord;
  readonly #table: ArrayLike<number> | null;
  readonly #flags: number;
  readonly #protected: CharArraySet;
  /** The tokens still to come, last first, and the word that they come from. */
  #pending: Output[] = [];
  #word: AttributeSource.State | null = null;
  #gap = 0;
  #hasBegun = false;

  /** Splits as the flags say, apart from `protWords`. A table gives the kinds of the first characters. */
  constructor(
    ...args:
      | Versioned<[input: TokenStream, configurationFlags: number, protWords: Iterable<string> | null]>
      | Versioned<
          [
            input: TokenStream,
            charTypeTable: ArrayLike<number>,
            configurationFlags: number,
            protWords: Iterable<string> | null,
          ]
        >
  ) {
    const [input, ...rest] = afterVersion(args as unknown[]) as [TokenStream, ...unknown[]];
    super(input);
    if (!versionOf(args).onOrAfter(Version.LUCENE_48)) {
      throw new IllegalArgumentException(
        'This class only works with Lucene 4.8+. To emulate the old (broken) behavior of WordDelimiterFilter, use Lucene47WordDelimiterFilter',
      );
    }
    this.#table = typeof rest[0] === 'number' ? null : (rest.shift() as ArrayLike<number>);
    this.#flags = rest[0] as number;
    this.#protected = toCharArraySet((rest[1] as Iterable<string> | null) ?? []);
  }

  override incrementToken(): boolean {
    const term = this.#term;
    while (this.#pending.length === 0) {
      if (!this.input.incrementToken()) return false;
      const step = this.#increment.getPositionIncrement();
      this.#gap += step;
      const isProtected = this.#protected.contains(term.buffer(), 0, term.length());
      const parts = isProtected ? null : this.#split(term.toString(), this.#flags, this.#table);
      const keepsWord = parts === null || (this.#flags & WordDelimiterBase.PRESERVE_ORIGINAL) !== 0;
      if (keepsWord) this.#increment.setPositionIncrement(this.#takeGap());
      else if (parts.length === 0 && step === 1 && this.#hasBegun && this.#isAllDelimiters()) this.#gap--;
      if (parts !== null && parts.length > 0) this.#queue(parts, keepsWord ? 0 : Math.max(1, this.#takeGap()));
      if (keepsWord) return (this.#hasBegun = true);
    }
    const { text, start, end, increment } = this.#pending.pop() as Output;
    this.restoreState(this.#word);
    term.copyBuffer(text, 0, text.length);
    this.#offsets.setOffset(start, end);
    this.#increment.setPositionIncrement(this.#hasBegun ? increment : Math.max(1, increment));
    return (this.#hasBegun = true);
  }

  override reset(): void {
    super.reset();
    this.#pending = [];
    this.#gap = 0;
    this.#hasBegun = false;
  }

  #takeGap(): number {
    const gap = this.#gap;
    this.#gap = 0;
    return gap;
  }

  /** Such a word leaves no gap, unlike one whose parts are not wanted. */
  #isAllDelimiters(): boolean {
    return this.#split(this.#term.toString(), WordDelimiterBase.CATENATE_ALL, this.#table)?.length === 0;
  }

  /** Tokens come by their start, and of those with the same start, the one with a new position comes first. */
  #queue(parts: WordPart[], firstIncrement: number): void {
    const [from, to] = [this.#offsets.startOffset(), this.#offsets.endOffset()];
    const fits = to - from === this.#term.length();
    const isOnePiece = !fits && this.#split(this.#term.toString(), this.#flags | 3, this.#table)?.length === 1;
    this.#word = this.captureState();
    this.#pending = parts
      .map(({ text, start, end, isStacked }, i) => ({
        text,
        start: fits || (isOnePiece && from + start <= to) ? from + start : from,
        end: fits ? from + end : to,
        increment: i === 0 ? firstIncrement : Number(!isStacked),
      }))
      .sort((a, b) => a.start - b.start || b.increment - a.increment)
      .reverse();
  }
}
