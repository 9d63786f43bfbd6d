/** Writes a label for people: printable ASCII as it is, anything else by its number. */
export function labelToString(label: number): string {
  const printable = label > 0x20 && label < 0x7f && label !== 0x5c && label !== 0x22;
  return printable ? String.fromCharCode(label) : `\\\\U${label.toString(16).padStart(8, '0')}`;
}

/** One edge of an `Automaton`. It also serves as a cursor over the edges of a state. */
export class Transition {
  /** The state that the edge leaves. */
  source = 0;
  /** The state that the edge enters. */
  dest = 0;
  /** The least label on the edge. */
  min = 0;
  /** The greatest label on the edge. */
  max = 0;
  /**
   * Which of the source's edges this is.
   * @internal
   */
  index = -1;

  /** The edge as `0 --> 1 a-z`. */
  toString(): string {
    return `${this.source} --> ${this.dest} ${String.fromCharCode(this.min)}-${String.fromCharCode(this.max)}`;
  }
}
