import { Closeable } from '../Util/Closeable';
import { IllegalArgumentException, IOException } from '../Util/Exceptions';
import { charsToString, checkSlice } from './Chars';
import { identityHashCode } from '../Util/Objects';

const CHUNK = 4096;

/** A source of UTF-16 text, as `java.io.Reader`. A subclass implements `read(buffer, offset, length)` and `close()`. */
export abstract class Reader extends Closeable {
  /** Derives the shorter forms of `read` from the one that the subclass implements. */
  constructor() {
    super();
    const read = (this as Reader).read;
    if (!(read?.length >= 3)) return;
    const unit = new Uint16Array(1);
    const anyForm = (buffer?: Uint16Array, offset = 0, length?: number): number => {
      if (buffer !== undefined) return read.call(this, buffer, offset, length ?? buffer.length - offset);
      return read.call(this, unit, 0, 1) < 0 ? -1 : unit[0];
    };
    Object.defineProperty(this, 'read', { value: anyForm, writable: true, configurable: true });
  }

  /**
   * Fills `buffer` from `offset` with up to `length` units and returns their number, or -1 at the end.
   * Without arguments, returns one unit or -1.
   */
  abstract read(buffer?: Uint16Array, offset?: number, length?: number): number;

  /** Passes over up to `count` units and returns how many there were. */
  skip(count: number): number {
    const scratch = new Uint16Array(Math.min(count, CHUNK));
    let skipped = 0;
    while (skipped < count) {
      const read = this.read(scratch, 0, Math.min(count - skipped, CHUNK));
      if (read < 0) break;
      skipped += read;
    }
    return skipped;
  }

  /** The class and identity of the reader. As in Java, it does not show the text. */
  override toString(): string {
    return `${this.constructor.name}@${(identityHashCode(this) >>> 0).toString(16)}`;
  }

  /** Whether `mark` and `reset` work. */
  markSupported(): boolean {
    return false;
  }

  /** Remembers the position for `reset()`. */
  mark(_readAheadLimit: number): void {
    throw new IOException('mark() not supported');
  }

  /** Goes back to the mark, or to the start if there is none. */
  reset(): void {
    throw new IOException('reset() not supported');
  }
}

/** A reader over a string. */
export class StringReader extends Reader {
  #text: string | null;
  #position = 0;
  #mark = 0;

  /** Reads `text` from its start. */
  constructor(text: string) {
    super();
    if (typeof text !== 'string') throw new IllegalArgumentException(`a StringReader needs a string, not ${text}`);
    this.#text = text;
  }

  override read(buffer?: Uint16Array, offset = 0, length?: number): number {
    const text = this.#open();
    if (buffer === undefined) return this.#position < text.length ? text.charCodeAt(this.#position++) : -1;
    length ??= buffer.length - offset;
    checkSlice(offset, length, buffer.length);
    if (length === 0) return 0;
    const count = Math.min(length, text.length - this.#position);
    if (count === 0) return -1;
    for (let i = 0; i < count; i++) buffer[offset + i] = text.charCodeAt(this.#position + i);
    this.#position += count;
    return count;
  }

  /** @internal Consumes what is left, without copying it. */
  takeRest(): string {
    const text = this.#open();
    const rest = this.#position === 0 ? text : text.slice(this.#position);
    this.#position = text.length;
    return rest;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readAheadLimit: number): void {
    this.#mark = this.#position;
  }

  override reset(): void {
    this.#open();
    this.#position = this.#mark;
  }

  override close(): void {
    this.#text = null;
  }

  #open(): string {
    if (this.#text === null) throw new IOException('Stream closed');
    return this.#text;
  }
}

/** Whether `value` can be used as a `Reader`. */
export function isReader(value: unknown): value is Reader {
  return typeof (value as Reader | null)?.read === 'function';
}

/** `input` itself, or a reader over it if it is a string. */
export function toReader(input: Reader | string): Reader {
  if (typeof input === 'string') return new StringReader(input);
  if (isReader(input)) return input;
  throw new IllegalArgumentException(`text to analyze must be a string or a Reader, not ${String(input)}`);
}

/** All the text that `reader` has left. The reader stays open. */
export function readAll(reader: Reader | string): string {
  if (typeof reader === 'string') return reader;
  if (reader instanceof StringReader && reader.read === StringReader.prototype.read) return reader.takeRest();
  const chunk = new Uint16Array(CHUNK);
  let text = '';
  for (let count; (count = reader.read(chunk, 0, CHUNK)) >= 0;) text += charsToString(chunk, 0, count);
  return text;
}
