// The one place outside Store/, Workers/ and Remote/ that touches Node. Browsers get Platform.browser.ts instead.
import { readFileSync } from 'node:fs';
import * as zlib from 'node:zlib';
import { portableCrc32 } from './Crc32';
import { FileNotFoundException, IOException } from './Exceptions';

/** The CRC-32 of `bytes`, continuing from `previous`. Node has its own from 20.15. */
export const crc32: (bytes: Uint8Array, previous?: number) => number = zlib.crc32 ?? portableCrc32;

/** The value of an environment variable. */
export function environmentVariable(name: string): string | undefined {
  return process.env[name];
}

/** Tells the developer about a likely mistake that is not an error. */
export function emitWarning(message: string): void {
  process.emitWarning(message, 'LuceneWarning');
}

/** The contents of a small file, such as a list of stop words. */
export function readFile(path: string): Uint8Array {
  try {
    return plain(readFileSync(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'ENOENT'
      ? new FileNotFoundException(`${path} (No such file or directory)`)
      : new IOException(message);
  }
}

/** Decodes base64 text. */
export function decodeBase64(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text, 'base64'));
}

/** Compresses to the zlib format. */
export function deflate(bytes: Uint8Array, level: number): Uint8Array {
  return plain(zlib.deflateSync(bytes, { level }));
}

/** Expands the zlib format, and throws rather than produce more than `maxLength` bytes. */
export function inflate(bytes: Uint8Array, maxLength?: number): Uint8Array {
  return plain(zlib.inflateSync(bytes, maxLength === undefined ? {} : { maxOutputLength: Math.max(1, maxLength) }));
}

function plain(buffer: Buffer): Uint8Array {
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}
