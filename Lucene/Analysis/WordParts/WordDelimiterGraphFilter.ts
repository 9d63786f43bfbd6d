import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { KeywordAttribute } from '../Attributes/KeywordAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { PositionLengthAttribute } from '../Attributes/PositionLengthAttribute';
import type { TokenStream } from '../TokenStream';
import { type CharArraySet, toCharArraySet } from '../Words/CharArraySet';
import type { WordPart } from './splitWord';
import { splitting, WordDelimiterBase } from './WordDelimiterBase';

/** Splits words such as "Wi-Fi" and "PowerShot500" into parts, and may join them. For indexing, add `FlattenGraphFilter`. */
export class WordDelimiterGraphFilter extends WordDelimiterBase {
  /** Leaves keywords whole. */
  static readonly IGNORE_KEYWORDS: number = 512;

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #keyword = this.addAttribute(KeywordAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #length = this.addAttribute(PositionLengthAttribute);
  readonly #split = splitting().wordGraph;
  readonly #adjustsOffsets: boolean;
  readonly #table: ArrayLike<number> | null;
  readonly #flags: number;
  readonly #protected: CharArraySet;
  /** The parts still to come, last first, and the word that they come from. */
  #parts: WordPart[] = [];
  #word: AttributeSource.State | null = null;
  #position = 0;
  #gap = 0;
  #lastStart = 0;

  /** Splits as the flags say, apart from `protWords`. Each part has the offsets of the whole word. */
  constructor(input: TokenStream, configurationFlags: number, protWords: Iterable<string> | null);
  /** May give each part its own offsets. The table marks characters as lower (1), upper (2), digit (4) or delimiter (8). */
  constructor(
    input: TokenStream,
    adjustInternalOffsets: boolean,
    charTypeTable: ArrayLike<number> | null,
    configurationFlags: number,
    protWords: Iterable<string> | null,
  );
  constructor(input: TokenStream, ...args: unknown[]) {
    super(input);
    if (typeof args[0] !== 'boolean') args.unshift(false, null);
    this.#adjustsOffsets = args[0] as boolean;
    this.#table = (args[1] as ArrayLike<number> | null) ?? null;
    this.#flags = args[2] as number;
    this.#protected = toCharArraySet((args[3] as Iterable<string> | null) ?? []);
    if ((this.#flags & ~1023) !== 0)
      throw new IllegalArgumentException(`flags contains unrecognized flag: ${this.#flags}`);
  }

  override incrementToken(): boolean {
    const term = this.#term;
    while (this.#parts.length === 0) {
      if (!this.input.incrementToken()) return false;
      if ((this.#flags & WordDelimiterGraphFilter.IGNORE_KEYWORDS) !== 0 && this.#keyword.isKeyword()) return true;
      this.#gap += this.#increment.getPositionIncrement();
      const isProtected = this.#protected.contains(term.buffer(), 0, term.length());
      const parts = isProtected ? null : this.#split(term.toString(), this.#flags, this.#table);
      if (parts === null) return this.#advanceBy(0);
      this.#parts = parts.reverse();
      this.#word = this.captureState();
      this.#position = 0;
    }
    const { text, start, end, from, to } = this.#parts.pop() as WordPart;
    this.restoreState(this.#word);
    const [wordStart, wordEnd] = [this.#offsets.startOffset(), this.#offsets.endOffset()];
    const adjusts = this.#adjustsOffsets && wordEnd - wordStart === term.length();
    const floor = this.#lastStart;
    this.#lastStart = Math.max(floor, adjusts ? wordStart + start : wordStart);
    this.#offsets.setOffset(this.#lastStart, Math.max(floor, adjusts ? wordStart + end : wordEnd));
    term.copyBuffer(text, 0, text.length);
    this.#length.setPositionLength(to - from);
    const step = from - this.#position;
    this.#position = from;
    return this.#advanceBy(step);
  }

  override reset(): void {
    super.reset();
    this.#parts = [];
    this.#gap = this.#lastStart = 0;
  }

  #advanceBy(step: number): true {
    this.#increment.setPositionIncrement(this.#gap + step);
    this.#gap = 0;
    return true;
  }
}
