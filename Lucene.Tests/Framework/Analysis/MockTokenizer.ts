import { CharTermAttribute } from '../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { OffsetAttribute } from '../../../Lucene/Analysis/Attributes/OffsetAttribute';
import { type Reader, readAll } from '../../../Lucene/Analysis/Reader';
import { Tokenizer } from '../../../Lucene/Analysis/Tokenizer';
import { Character } from '../../../Lucene/Analysis/Unicode/Character';
import { CharacterRunAutomaton } from '../../../Lucene/Util/Automaton/CharacterRunAutomaton';
import { RegExp } from '../../../Lucene/Util/Automaton/RegExp';
import { IllegalStateException } from '../../../Lucene/Util/Exceptions';

/** The last step of the workflow that the consumer has taken. */
type Step = 'setReader()' | 'reset()' | 'incrementToken()' | 'the last token' | 'end()' | 'close()';

export const accepting = (pattern: string): CharacterRunAutomaton =>
  new CharacterRunAutomaton(new RegExp(pattern).toAutomaton());

/**
 * A tokenizer that throws `IllegalStateException` when its consumer, or a filter after it, strays from the workflow:
 * `setReader`, `reset`, `incrementToken` until it is false, `end`, `close`. An automaton says what a token is.
 */
export class MockTokenizer extends Tokenizer {
  /** Tokens are runs of anything but spaces, tabs and line ends. */
  static readonly WHITESPACE: CharacterRunAutomaton = accepting('[^ \t\r\n]+');
  /** The whole text is one token. */
  static readonly KEYWORD: CharacterRunAutomaton = accepting('.*');
  /** Tokens are runs of Latin letters and Han ideographs. */
  static readonly SIMPLE: CharacterRunAutomaton = accepting('[A-Za-zªµºÀ-ÖØ-öø-ˁ一-鿌]+');
  /** Longer tokens are split, unless another length is given. */
  static readonly DEFAULT_MAX_TOKEN_LENGTH: number = 255;

  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #offset = this.addAttribute(OffsetAttribute);
  readonly #automaton: CharacterRunAutomaton;
  readonly #lowerCase: boolean;
  readonly #maxTokenLength: number;
  #checks = true;
  #step: Step = 'close()';
  #text: string | null = null;
  #position = 0;

  /** Cuts out the runs that `runAutomaton` accepts; by default, words between white space, in lower case. */
  constructor(runAutomaton?: CharacterRunAutomaton, lowerCase = true, maxTokenLength?: number) {
    super();
    this.#automaton = runAutomaton ?? MockTokenizer.WHITESPACE;
    this.#lowerCase = lowerCase;
    this.#maxTokenLength = maxTokenLength ?? MockTokenizer.DEFAULT_MAX_TOKEN_LENGTH;
  }

  /** Pass false for a consumer that rightly stops early, such as `LimitTokenCountFilter`. */
  setEnableChecks(enableChecks: boolean): void {
    this.#checks = enableChecks;
  }

  override setReader(input: Reader | string): void {
    this.#take('setReader()', 'close()', 'setReader()');
    super.setReader(input);
  }

  override reset(): void {
    this.#take('reset()', 'setReader()');
    super.reset();
    this.#text = null;
    this.#position = 0;
  }

  incrementToken(): boolean {
    this.#take('incrementToken()', 'reset()', 'incrementToken()');
    this.clearAttributes();
    const text = (this.#text ??= readAll(this.input));
    while (this.#position < text.length) {
      const start = this.#position;
      if (this.#readRun(text)) {
        this.#offset.setOffset(this.correctOffset(start), this.correctOffset(this.#position));
        return true;
      }
    }
    this.#step = 'the last token';
    return false;
  }

  /** Moves past the longest run that the automaton can follow, or else one character. True if the run is a token. */
  #readRun(text: string): boolean {
    const start = this.#position;
    let state = 0;
    this.#term.setEmpty();
    while (this.#position < text.length && this.#term.length() < this.#maxTokenLength) {
      const codePoint = text.codePointAt(this.#position)!;
      const next = this.#automaton.step(state, codePoint);
      if (next < 0 && this.#position > start) break;
      this.#position += codePoint > 0xffff ? 2 : 1;
      if (next < 0) return false;
      state = next;
      this.#term.append(String.fromCodePoint(this.#lowerCase ? Character.toLowerCase(codePoint) : codePoint));
    }
    return this.#automaton.isAccept(state);
  }

  override end(): void {
    super.end();
    const finalOffset = this.correctOffset(this.#position);
    this.#offset.setOffset(finalOffset, finalOffset);
    this.#take('end()', 'the last token');
  }

  override close(): void {
    super.close();
    this.#take('close()', 'end()', 'close()');
  }

  #take(step: Step, ...allowedAfter: Step[]): void {
    const previous = this.#step;
    this.#step = step;
    if (this.#checks && !allowedAfter.includes(previous)) {
      throw new IllegalStateException(`${step} was called after ${previous}, but must follow ${allowedAfter[0]}`);
    }
  }
}
