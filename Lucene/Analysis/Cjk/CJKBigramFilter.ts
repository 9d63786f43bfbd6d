import type { AttributeSource } from '../Attributes/AttributeSource';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { OffsetAttribute } from '../Attributes/OffsetAttribute';
import { PositionIncrementAttribute } from '../Attributes/PositionIncrementAttribute';
import { PositionLengthAttribute } from '../Attributes/PositionLengthAttribute';
import { TypeAttribute } from '../Attributes/TypeAttribute';
import { codePointIn, putCodePoint } from '../Chars';
import { TokenFilter } from '../TokenFilter';
import type { TokenStream } from '../TokenStream';

const SCRIPT_TYPES = ['<IDEOGRAPHIC>', '<HIRAGANA>', '<KATAKANA>', '<HANGUL>'];
/** A character of a run is its code point, its start offset and its end offset. */
const STRIDE = 3;

/** Turns each run of CJK characters from `StandardTokenizer` into overlapping pairs. Other tokens pass. */
export class CJKBigramFilter extends TokenFilter {
  /** Pairs Han characters. */
  static readonly HAN: number = 1;
  /** Pairs Hiragana. */
  static readonly HIRAGANA: number = 2;
  /** Pairs Katakana. */
  static readonly KATAKANA: number = 4;
  /** Pairs Hangul. */
  static readonly HANGUL: number = 8;
  /** The type of a pair. */
  static readonly DOUBLE_TYPE: string = '<DOUBLE>';
  /** The type of a lone character. */
  static readonly SINGLE_TYPE: string = '<SINGLE>';

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #type = this.addAttribute(TypeAttribute);
  readonly #offsets = this.addAttribute(OffsetAttribute);
  readonly #increment = this.addAttribute(PositionIncrementAttribute);
  readonly #length = this.addAttribute(PositionLengthAttribute);
  readonly #pairedTypes: string[];
  readonly #withUnigrams: boolean;
  readonly #run: number[] = [];
  /** Even steps are the characters of the run, and odd steps the pairs between them. */
  #step = 0;
  #afterRun: AttributeSource.State | null = null;
  #exhausted = false;

  /** Pairs the scripts of `flags`, or all four. With `outputUnigrams`, each character is a token too. */
  constructor(input: TokenStream, flags = 15, outputUnigrams = false) {
    super(input);
    this.#pairedTypes = SCRIPT_TYPES.filter((_, bit) => (flags & (1 << bit)) !== 0);
    this.#withUnigrams = outputUnigrams;
  }

  override incrementToken(): boolean {
    const run = this.#run;
    if (this.#step >= (2 * run.length) / STRIDE - 1) {
      if (!this.#advance()) return false;
      if (!this.#isPaired()) return true;
      this.#readRun();
      this.#step = this.#withUnigrams || run.length === STRIDE ? 0 : 1;
    }
    const first = (this.#step >> 1) * STRIDE;
    const isPair = (this.#step & 1) === 1;
    const last = isPair ? first + STRIDE : first;
    this.#step += this.#withUnigrams ? 1 : 2;

    this.clearAttributes();
    const chars = this.#term.resizeBuffer(4);
    const length = putCodePoint(run[first], chars, 0);
    this.#term.setLength(isPair ? putCodePoint(run[last], chars, length) : length);
    this.#offsets.setOffset(run[first + 1], run[last + 2]);
    this.#type.setType(isPair ? CJKBigramFilter.DOUBLE_TYPE : CJKBigramFilter.SINGLE_TYPE);
    if (isPair && this.#withUnigrams) {
      this.#increment.setPositionIncrement(0);
      this.#length.setPositionLength(2);
    }
    return true;
  }

  override reset(): void {
    super.reset();
    this.#run.length = this.#step = 0;
    this.#afterRun = null;
    this.#exhausted = false;
  }

  #advance(): boolean {
    if (this.#afterRun === null) return !(this.#exhausted ||= !this.input.incrementToken());
    this.restoreState(this.#afterRun);
    this.#afterRun = null;
    return true;
  }

  #isPaired(): boolean {
    return this.#pairedTypes.includes(this.#type.type()) && this.#term.length() > 0;
  }

  /** Reads the current token and those that touch it, and keeps the one after them. */
  #readRun(): void {
    const run = this.#run;
    run.length = 0;
    do {
      const [start, end] = [this.#offsets.startOffset(), this.#offsets.endOffset()];
      if (run.length > 0 && (!this.#isPaired() || start !== run[run.length - 1])) {
        this.#afterRun = this.captureState();
        return;
      }
      const length = this.#term.length();
      // If an earlier filter changed the length, no character can be told from the rest.
      const isAligned = end - start === length;
      for (let i = 0; i < length;) {
        const codePoint = codePointIn(this.#term.buffer(), i, length);
        const next = i + (codePoint > 0xffff ? 2 : 1);
        run.push(codePoint, isAligned ? start + i : start, isAligned ? start + next : end);
        i = next;
      }
    } while (this.#advance());
  }
}
