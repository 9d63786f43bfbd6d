import { afterHeader, readCheckedHeader } from '../Files/headers';
import { Input } from '../Files/Input';
import type { OldFile } from '../Files/OldFile';

/** Something that is opened on first use. */
export type Lazy<T> = () => T;

export function lazy<T>(open: () => T): Lazy<T> {
  let opened: T | undefined;
  return () => (opened === undefined ? (opened = open()) : opened);
}

/** From 4.2, a small file describes the columns that lie in a large one. */
export class Catalog {
  readonly meta: Input;
  readonly version: number;

  /** `newest` is the last version of the format, and the first with a checksum. */
  constructor(
    metaFile: OldFile,
    readonly data: OldFile,
    format: string,
    newest: number,
  ) {
    this.meta = new Input(metaFile);
    this.version = readCheckedHeader(this.meta, format, newest, newest);
    afterHeader(data, null, newest);
  }

  /** Reads a position in the data, and returns the means to start there. */
  readStart(): () => Input {
    const start = this.data.check("a column's position", this.meta.readLong(), 0, this.data.length);
    return () => new Input(this.data, start);
  }

  /** Calls `read` for each entry, after its field's number. */
  forEachEntry(read: (field: number) => void): void {
    for (let field; (field = this.meta.readVInt()) !== -1;) read(field);
  }

  /** The entry of `field`, which must have one. */
  entry<T>(entries: ReadonlyMap<number, Lazy<T>>, field: number): T {
    const entry = entries.get(field);
    if (entry === undefined) throw this.meta.file.damage(`it does not describe field ${field} as its type requires`);
    return entry();
  }

  unknown(what: string, code: number): Error {
    return this.meta.file.damage(`${code} is no known ${what}`);
  }
}
