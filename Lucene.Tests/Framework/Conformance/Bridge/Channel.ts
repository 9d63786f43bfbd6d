import { readSync, writeSync } from 'node:fs';

/** A value on the wire: a JSON primitive, or an array that starts with a tag. */
export type Wire = null | boolean | number | string | Wire[];

const NEWLINE = 10;

/** Blocking, line-by-line JSON over this process's standard streams, which the JVM holds the other ends of. */
export class Channel {
  #buffer = Buffer.alloc(1 << 16);

  send(message: Wire[]): void {
    const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
    for (let sent = 0; sent < bytes.length;) sent += retrying(() => writeSync(1, bytes, sent));
  }

  /** The two sides take turns, so nothing ever follows the line's end. */
  receive(): Wire[] {
    let length = 0;
    do {
      if (length === this.#buffer.length) this.#buffer = Buffer.concat([this.#buffer], length * 2);
      const read = retrying(() => readSync(0, this.#buffer, length, this.#buffer.length - length, null));
      if (read === 0) throw new Error('The JVM ended before the scenario did');
      length += read;
    } while (this.#buffer[length - 1] !== NEWLINE);
    return JSON.parse(this.#buffer.toString('latin1', 0, length)) as Wire[];
  }
}

/** A pipe stops blocking once any code touches `process.stdin` or `process.stdout`. */
function retrying(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
  }
}
