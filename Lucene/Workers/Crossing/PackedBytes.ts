import { SHORT_TEXT, toLatin1 } from './Latin1';
import { type Packed, Tag } from './Packed';
import { deserialize, serialize } from './serialized';
import { SharedTexts } from './SharedTexts';

/** A whole number below `SMALL` is one byte. Any other item starts with one of these. */
const SMALL = 240;
const DOUBLE = 240;
/** An int follows: the value, a position in the `SharedTexts`, or a length. */
const INT = 241;
const SHARED_TEXT = 242;
const LATIN1 = 243;
const UTF8 = 244;
const CLONE = 245;
const END = 246;
const CONSTANT = 247;
const CONSTANTS: readonly unknown[] = [null, undefined, false, true];

/** The room that is kept for any item and the end, apart from a long text or a clone. */
const MARGIN = 5 + SHORT_TEXT + 1;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Keeps `Packed` lists in memory that threads share, at a fraction of the cost of a message. */
export class PackedBytes {
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private readonly texts: SharedTexts;

  constructor(memory: SharedArrayBuffer, memoryForTexts: SharedArrayBuffer) {
    this.bytes = Buffer.from(memory);
    this.view = new DataView(memory);
    this.texts = new SharedTexts(memoryForTexts);
  }

  /** Writes `packed` from `start` on, and tells whether it fitted before `end`. */
  write(packed: Packed, start: number, end: number): boolean {
    const limit = end - MARGIN;
    let at = start;
    for (let i = 0; i < packed.length; i++) {
      if (at > limit) return false;
      const item = packed[i];
      if (typeof item === 'number') at = this.writeNumber(item, at);
      else if (typeof item === 'string') at = this.writeText(item, i > 0 && startsName(packed[i - 1]), at, limit);
      else if (CONSTANTS.includes(item)) this.bytes[at++] = CONSTANT + CONSTANTS.indexOf(item);
      else at = this.writeClone(item, at, limit);
    }
    if (at >= end) return false;
    this.bytes[at] = END;
    return true;
  }

  read(start: number): Packed {
    const { bytes, view } = this;
    const packed: Packed = [];
    for (let at = start; ;) {
      const kind = bytes[at++];
      if (kind < SMALL) packed.push(kind);
      else if (kind >= CONSTANT) packed.push(CONSTANTS[kind - CONSTANT]);
      else if (kind === END) return packed;
      else if (kind === DOUBLE) {
        packed.push(view.getFloat64(at, true));
        at += 8;
      } else {
        const value = view.getInt32(at, true);
        at += 4;
        if (kind === INT) packed.push(value);
        else if (kind === SHARED_TEXT) packed.push(this.texts.at(value));
        else packed.push(this.readSized(kind, at, (at += value)));
      }
    }
  }

  private readSized(kind: number, start: number, end: number): unknown {
    if (kind === LATIN1) return toLatin1(this.bytes, start, end - start);
    return kind === UTF8 ? this.bytes.toString('utf8', start, end) : deserialize(this.bytes.subarray(start, end));
  }

  // Each of these returns where it ended, which is infinity if it did not fit.

  private writeHead(kind: number, value: number, at: number): number {
    this.bytes[at] = kind;
    this.view.setInt32(at + 1, value, true);
    return at + 5;
  }

  private writeNumber(value: number, at: number): number {
    if (!Object.is(value | 0, value)) {
      this.bytes[at] = DOUBLE;
      this.view.setFloat64(at + 1, value, true);
      return at + 9;
    }
    if (value < 0 || value >= SMALL) return this.writeHead(INT, value, at);
    this.bytes[at] = value;
    return at + 1;
  }

  private writeText(text: string, recurs: boolean, at: number, limit: number): number {
    const { bytes } = this;
    if (text.length <= SHORT_TEXT) {
      let union = 0;
      for (let i = 0; i < text.length; i++) union |= bytes[at + 5 + i] = text.charCodeAt(i);
      if (union <= 0xff) return this.writeHead(LATIN1, text.length, at) + text.length;
    }
    const position = recurs ? this.texts.positionOf(text) : -1;
    if (position >= 0) return this.writeHead(SHARED_TEXT, position, at);
    if (LONE_SURROGATE.test(text)) return this.writeClone(text, at, limit);
    const length = Buffer.byteLength(text);
    if (at + length > limit) return Infinity;
    return this.writeHead(UTF8, length, at) + bytes.write(text, at + 5);
  }

  private writeClone(item: unknown, at: number, limit: number): number {
    const cloned = serialize(item);
    if (at + cloned.length > limit) return Infinity;
    return this.writeHead(CLONE, cloned.length, at) + cloned.copy(this.bytes, at + 5);
  }
}

/** A mere number may be taken for such a tag, which costs only room. */
function startsName(item: unknown): boolean {
  return item === Tag.OBJECT || item === Tag.NAMED || item === Tag.HITS || item === Tag.FIELD_TYPE;
}
