// Node's file calls, with Java's exceptions, and with the loops that partial reads and writes call for.
import * as fs from 'node:fs';
import { EOFException, FileAlreadyExistsException, IOException, NoSuchFileException } from '../Util/Exceptions';
import type { ByteSink } from './SinkOutput';
import type { ByteSource } from './SourceInput';

/** Node refuses a single transfer of 2 GB or more. */
const MAX_TRANSFER = 1 << 30;

/** The `code` of a system error, such as `ENOENT`, also when it is wrapped by `attempt`. */
export function errorCode(error: unknown): string | undefined {
  const { code, cause } = (error ?? {}) as { code?: string; cause?: { code?: string } };
  return code ?? cause?.code;
}

/** Runs a file call on `path`, and turns its failure into the matching `IOException`. */
export function attempt<T>(path: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    if (code === 'ENOENT') throw new NoSuchFileException(path, error);
    if (code === 'EEXIST') throw new FileAlreadyExistsException(path, error);
    const { message } = error as Error;
    throw new IOException(message.includes(path) ? message : `${message}: ${path}`, error);
  }
}

/** A file descriptor. Every thread of the process can use it. */
export class Descriptor implements ByteSource, ByteSink {
  constructor(
    private readonly path: string,
    readonly descriptor: number,
  ) {}

  size(): number {
    return attempt(this.path, () => fs.fstatSync(this.descriptor).size);
  }

  read(position: number, target: Uint8Array, offset: number, length: number): void {
    for (let done = 0; done < length;) {
      const wanted = Math.min(length - done, MAX_TRANSFER);
      const count = attempt(this.path, () =>
        fs.readSync(this.descriptor, target, offset + done, wanted, position + done),
      );
      if (count === 0)
        throw new EOFException(`read past EOF: ${this.path} has shrunk to ${position + done} bytes or fewer`);
      done += count;
    }
  }

  write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      const wanted = Math.min(bytes.length - done, MAX_TRANSFER);
      const count = attempt(this.path, () => fs.writeSync(this.descriptor, bytes, done, wanted));
      if (count === 0) throw new IOException(`the system accepts no more bytes for ${this.path}`);
      done += count;
    }
  }

  close(): void {
    attempt(this.path, () => fs.closeSync(this.descriptor));
  }
}

export class OpenFile extends Descriptor {
  constructor(path: string, flags: string | number) {
    super(
      path,
      attempt(path, () => fs.openSync(path, flags)),
    );
  }
}

/** Opens `path` for the length of one call. */
export function withFile<T>(path: string, flags: string, use: (file: OpenFile) => T): T {
  const file = new OpenFile(path, flags);
  try {
    return attempt(path, () => use(file));
  } finally {
    file.close();
  }
}

export function syncFile(path: string): void {
  // Windows flushes only through a handle that may write.
  withFile(path, 'r+', (file) => fs.fsyncSync(file.descriptor));
}

export function syncFolder(path: string): void {
  // Windows cannot flush a folder; NTFS journals names by itself.
  if (process.platform === 'win32') return;
  try {
    withFile(path, 'r', (folder) => fs.fsyncSync(folder.descriptor));
  } catch (error) {
    // Some network and user-space file systems do not offer it. Any other failure is a real one.
    if (!['EINVAL', 'ENOTSUP', 'ENOSYS'].includes(errorCode(error) ?? '')) throw error;
  }
}
