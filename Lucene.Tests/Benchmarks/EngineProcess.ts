import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';

/**
 * One engine in a process of its own. A request is a line of tab-separated words, and so is its reply.
 *
 * | Request | Reply |
 * | --- | --- |
 * | `index` corpus, scale, storeBody; `indexVectors` count; `merge` | seconds |
 * | `open` | the number of segments |
 * | `first` word | opens, searches and loads the hits |
 * | `define` task, queries... | each query is words between spaces |
 * | `check` task | per query, the hit count and the top hits as `id:key` |
 * | `warm` milliseconds | runs all defined tasks in turn |
 * | `time` task, milliseconds | mean microseconds over whole passes |
 */
export class EngineProcess {
  readonly #child: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly #lines: AsyncIterator<string>;
  readonly #closed: Promise<unknown>;
  #log = '';

  constructor(
    readonly name: string,
    [command, ...args]: string[],
    environment: Record<string, string> = {},
  ) {
    // Node parses the certificates of this variable as it starts, which has nothing to do with any engine.
    this.#child = spawn(command, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...environment } });
    this.#child.stderr.on('data', (chunk) => (this.#log += chunk));
    this.#child.on('error', (error) => (this.#log += error.message));
    this.#child.stdin.on('error', (error) => (this.#log += error.message));
    this.#lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]();
    this.#closed = new Promise((resolve) => this.#child.on('close', resolve));
  }

  async ask(...request: (string | number | boolean)[]): Promise<string> {
    this.#child.stdin.write(`${request.join('\t')}\n`);
    const line = await this.#lines.next();
    if (!line.done) return line.value;
    await this.#closed;
    throw new Error(`${this.name} ended during "${request.slice(0, 2).join(' ')}":\n${this.#log}`);
  }

  /** Peak resident memory so far, in MB; NaN where the system does not tell. */
  peakMegabytes(): number {
    const status = `/proc/${this.#child.pid}/status`;
    return existsSync(status) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]) / 1024 : NaN;
  }

  async close(): Promise<void> {
    this.#child.stdin.end();
    await this.#closed;
  }
}
