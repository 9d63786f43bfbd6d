/** The first four bytes count those that are taken. */
const HEADER = 4;
const MAX_LENGTH = 1000;

/**
 * Texts that recur, such as the shapes of objects, written once for all threads and then known by their position. It only
 * grows, so a position that one thread has been given by another stays valid.
 */
export class SharedTexts {
  private readonly taken: Int32Array;
  private readonly bytes: Buffer;
  private readonly positions = new Map<string, number>();
  private readonly texts = new Map<number, string>();

  constructor(memory: SharedArrayBuffer) {
    this.taken = new Int32Array(memory, 0, 1);
    this.bytes = Buffer.from(memory, HEADER);
  }

  /** The position of `text`, or -1 if there is no room for it. */
  positionOf(text: string): number {
    const known = this.positions.get(text);
    if (known !== undefined) return known;
    const { bytes, taken } = this;
    const size = 2 + 2 * text.length;
    if (text.length > MAX_LENGTH || taken[0] + size > bytes.length) return -1;
    const position = Atomics.add(taken, 0, size);
    if (position + size > bytes.length) return -1;
    bytes.write(text, bytes.writeUInt16LE(text.length, position), 'utf16le');
    this.positions.set(text, position);
    return position;
  }

  at(position: number): string {
    let text = this.texts.get(position);
    if (text === undefined) {
      text = this.bytes.toString('utf16le', position + 2, position + 2 + 2 * this.bytes.readUInt16LE(position));
      this.texts.set(position, text);
      // A thread that replaces a dead one need not write it again.
      this.positions.set(text, position);
    }
    return text;
  }
}
