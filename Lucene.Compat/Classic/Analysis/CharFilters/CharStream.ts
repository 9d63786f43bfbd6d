import { correctOffsetIn } from '../../../../Lucene/Analysis/CharFilter';
import { Reader, toReader } from '../../../../Lucene/Analysis/Reader';

/** A reader whose offsets can be mapped back to an original text. Modern replacement: the core's `CharFilter`. */
export abstract class CharStream extends Reader {
  /** Maps an offset in this stream to the original text. */
  abstract correctOffset(currentOff: number): number;
}

/** A `CharStream` that edits another. Modern replacement: the core's `CharFilter`. */
export abstract class CharFilter extends CharStream {
  /** The text before this filter. */
  protected input: CharStream;

  /** Filters `input`. */
  constructor(input: Reader | string) {
    super();
    this.input = CharReader.get(input);
  }

  /** Maps an offset in this filter's output to its input. */
  protected correct(currentOff: number): number {
    return currentOff;
  }

  override correctOffset(currentOff: number): number {
    return this.input.correctOffset(this.correct(currentOff));
  }

  override read(buffer?: Uint16Array, offset?: number, length?: number): number {
    return this.input.read(buffer, offset, length);
  }

  override markSupported(): boolean {
    return this.input.markSupported();
  }

  override mark(readAheadLimit: number): void {
    this.input.mark(readAheadLimit);
  }

  override reset(): void {
    this.input.reset();
  }

  override close(): void {
    this.input.close();
  }
}

/** Presents a plain reader as a `CharStream`. Modern replacement: none is needed, as filters take any `Reader`. */
export class CharReader extends CharStream {
  readonly #input: Reader;

  private constructor(input: Reader) {
    super();
    this.#input = input;
  }

  /** `input` itself if it is a `CharStream`, or else one that reads it. */
  static get(input: Reader | string): CharStream {
    return input instanceof CharStream ? input : new CharReader(toReader(input));
  }

  override correctOffset(currentOff: number): number {
    return correctOffsetIn(this.#input, currentOff);
  }

  override read(buffer?: Uint16Array, offset?: number, length?: number): number {
    return this.#input.read(buffer, offset, length);
  }

  override markSupported(): boolean {
    return this.#input.markSupported();
  }

  override mark(readAheadLimit: number): void {
    this.#input.mark(readAheadLimit);
  }

  override reset(): void {
    this.#input.reset();
  }

  override close(): void {
    this.#input.close();
  }
}
