import { Reader, toReader } from './Reader';

/** Maps an offset in the text that `reader` yields to the original text. */
export function correctOffsetIn(reader: Reader, offset: number): number {
  return (reader as Partial<CharFilter>).correctOffset?.(offset) ?? offset;
}

/** A reader that edits text before it is tokenized, and keeps offsets pointing into the original. */
export abstract class CharFilter extends Reader {
  /** The text before this filter. */
  protected readonly input: Reader;

  /** Filters `input`, which may be another `CharFilter`. */
  constructor(input: Reader | string) {
    super();
    this.input = toReader(input);
  }

  /** Maps an offset in this filter's output to its input. */
  protected abstract correct(currentOff: number): number;

  /** Maps an offset in this filter's output to the text before all filters. */
  correctOffset(currentOff: number): number {
    return correctOffsetIn(this.input, this.correct(currentOff));
  }

  override close(): void {
    this.input.close();
  }
}
