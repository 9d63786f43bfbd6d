import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { decode, encodingExists } from 'iconv-lite';
import { quote, UserError } from '../UserError';
import type { ReadOptions } from './Row';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/**
 * What Western text does not look like: an unassigned byte, a run of accented letters, a symbol or capital within a
 * word, or UTF-8 mixed in. Other code pages, read as windows-1252, mostly show one of these.
 */
const NOT_WESTERN =
  /\ufffd|[\u00a1-\u00ff]{4}|[a-z][^ -~\t\r\n\u00df-\u00ffœšž’‘“”–—…´·°\u00a0\u00ad][a-z]|[a-z][‚ƒ†‡ˆ‰ŠŒŽŸ¹]|[ÂÃ][\u00a0-\u00bf]|â€/;

/** Reads the whole file, because a stray byte may come last. */
export async function detectEncoding(path: string, options: ReadOptions): Promise<string> {
  const given = options.encoding;
  if (given !== undefined && !encodingExists(given)) {
    throw new UserError(
      `${quote(String(given))} is not a known encoding. Examples: windows-1250, windows-1251, shift_jis, gbk.`,
    );
  }
  let line = 1;
  let example: [line: number, word: string] | undefined;
  let foreign: typeof example;
  let sawUtf8 = false;
  let isFirst = true;

  for await (const piece of wholeCharacters(path)) {
    const wide = isFirst ? wideEncoding(piece, given) : undefined;
    if (wide) return wide;
    isFirst = false;
    const lineOf = (offset: number): number => line + countLines(piece.subarray(0, offset));
    if (piece.includes(0)) {
      throw UserError.at(
        path,
        lineOf(piece.indexOf(0)),
        'this is binary data (a NUL byte), not text. Save the file as text, CSV or JSON.',
      );
    }
    if (isUtf8(piece)) {
      sawUtf8 ||= piece.some((byte) => byte > 127);
    } else {
      if (given) return given;
      const asUtf8 = piece.toString();
      const invalid = asUtf8.split('\ufffd').length - 1;
      if (sawUtf8 || asUtf8.replace(/[\p{ASCII}\ufffd]/gu, '').length >= invalid) {
        const at = asUtf8.indexOf('\ufffd');
        const problem = `${quote(wordAt(asUtf8, at))} has a byte that is not UTF-8, unlike the text around it`;
        throw UserError.at(
          path,
          lineOf(Buffer.byteLength(asUtf8.slice(0, at))),
          `${problem}. Correct it, or pass --encoding.`,
        );
      }
      const text = decode(piece, 'windows-1252');
      const sight = (offset: number): [number, string] => [lineOf(offset), wordAt(text, offset)];
      example ??= sight(text.search(/\P{ASCII}/u));
      if (NOT_WESTERN.test(text)) foreign ??= sight(text.search(NOT_WESTERN));
    }
    line = lineOf(piece.length);
  }

  if (!example) return 'utf-8';
  if (foreign || sawUtf8) {
    const [at, word] = foreign ?? example;
    const remedy =
      'Pass --encoding with its code page (such as windows-1250, windows-1251 or shift_jis), or save it as UTF-8.';
    throw UserError.at(
      path,
      at,
      `${quote(word)} is not UTF-8, and the file does not look like windows-1252. ${remedy}`,
    );
  }
  options.warn(
    `${path}, line ${example[0]}: not UTF-8, so read as windows-1252: ${quote(example[1])}. If that is wrong, pass --encoding.`,
  );
  return 'windows-1252';
}

/** UTF-16 or UTF-32, by the byte-order mark, by the option, or by zeros in every other byte. */
function wideEncoding(start: Buffer, given: string | undefined): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.toString('hex', 0, 4).startsWith(mark));
  if (marked) return marked[1];
  if (given && /^(utf-?(16|32)|ucs)/i.test(given)) return given;
  const sample = start.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more * 20 < sample.length || fewer * 20 >= more) return undefined;
  const encoding = zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  return /[^\P{Cc}\s]/u.test(decode(sample, encoding)) ? undefined : encoding;
}

/** The file in pieces that split no UTF-8 sequence. */
async function* wholeCharacters(path: string): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of createReadStream(path)) {
    const bytes = Buffer.concat([rest, chunk as Buffer]);
    let end = bytes.length;
    for (let i = end - 1; bytes.length > 4 && i >= bytes.length - 3 && bytes[i] > 127; i--)
      if (bytes[i] >= 0xc0) end = i;
    rest = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  if (rest.length > 0) yield rest;
}

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) count++;
  return count;
}

function wordAt(text: string, offset: number): string {
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(0, offset - 20), offset))![0];
  return before + /^.[^\s,;"]*/s.exec(text.slice(offset, offset + 20))![0];
}
