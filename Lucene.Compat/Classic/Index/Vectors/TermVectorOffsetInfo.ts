/** Where a token stood in the text. Modern replacement: `PostingsEnum.startOffset()` and `endOffset()`. */
export class TermVectorOffsetInfo {
  /** No offsets. */
  static readonly EMPTY_OFFSET_INFO: TermVectorOffsetInfo[] = [];

  /** The UTF-16 units from `startOffset` up to, but without, `endOffset`. */
  constructor(
    private startOffset = 0,
    private endOffset = 0,
  ) {}

  /** The first unit. */
  getStartOffset(): number {
    return this.startOffset;
  }

  /** Sets the first unit. */
  setStartOffset(startOffset: number): void {
    this.startOffset = startOffset;
  }

  /** The unit after the last. */
  getEndOffset(): number {
    return this.endOffset;
  }

  /** Sets the unit after the last. */
  setEndOffset(endOffset: number): void {
    this.endOffset = endOffset;
  }

  /** Whether `other` has the same offsets. */
  equals(other: unknown): boolean {
    return (
      other instanceof TermVectorOffsetInfo &&
      other.startOffset === this.startOffset &&
      other.endOffset === this.endOffset
    );
  }

  /** A hash of the offsets. */
  hashCode(): number {
    return (29 * this.startOffset + this.endOffset) | 0;
  }
}
