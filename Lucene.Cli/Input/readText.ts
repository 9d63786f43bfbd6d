import { createReadStream } from 'node:fs';
import { getDecoder } from 'iconv-lite';
import { UserError } from '../UserError';
import { detectEncoding } from './detectEncoding';
import type { ReadOptions, Source } from './Row';

/** The most characters in one document: a text file, a line of JSON or a row of a table. */
export const MAX_DOCUMENT_LENGTH = 256 * 2 ** 20;

/** The one place where files become text: decoded, without byte-order marks, and with `\n` for every line end. */
export async function* readText(source: Source, options: ReadOptions): AsyncGenerator<string> {
  source.encoding ??= await detectEncoding(source.path, options);
  const decoder = getDecoder(source.encoding as 'utf8');
  let afterReturn = false;
  let line = 1;

  const tidy = (decoded: string): string => {
    const text = (afterReturn ? decoded.replace(/^\n/, '') : decoded).replace(/\r\n?/g, '\n').replaceAll('\ufeff', '');
    if (decoded) afterReturn = decoded.endsWith('\r');
    // UTF-8 has been validated, unless the option forced it, so there this character is the file's own.
    if (source.encoding === 'utf-8' && options.encoding !== 'utf-8') return text;
    const undecoded = text.indexOf('\ufffd');
    line += (undecoded < 0 ? text : text.slice(0, undecoded)).split('\n').length - 1;
    if (undecoded < 0 || /^utf-?(16|32)/i.test(source.encoding!)) return text;
    throw UserError.at(source.path, line, `this is not valid ${source.encoding}. Pass another --encoding.`);
  };

  let read = 0;
  for await (const chunk of createReadStream(source.path) as AsyncIterable<Buffer>) {
    const text = tidy(decoder.write(chunk));
    read += chunk.length;
    // DOS tools end a file with Ctrl-Z.
    yield read >= source.bytes && text.endsWith('\x1a') ? text.slice(0, -1) : text;
    options.advance?.(chunk.length);
  }
  yield tidy(decoder.end() ?? '');
}

export function tooLong(source: Source, line: number): UserError {
  return UserError.at(source.path, line, `one document has more than ${MAX_DOCUMENT_LENGTH} characters. Split it.`);
}
