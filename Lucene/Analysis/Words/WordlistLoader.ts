import { IllegalArgumentException } from '../../Util/Exceptions';
import { decodeUtf8 } from '../../Util/Utf8';
import { isReader, type Reader, readAll } from '../Reader';
import type { CharArrayMap } from './CharArrayMap';
import { CharArraySet } from './CharArraySet';

/** The contents of a word list: a reader, which is closed afterwards, the text itself, or its UTF-8 bytes. */
export type WordlistSource = Reader | string | Uint8Array;

function linesOf(source: WordlistSource): string[] {
  try {
    const text = ArrayBuffer.isView(source) ? decodeUtf8(source, 0, source.length) : readAll(source);
    const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  } finally {
    if (isReader(source)) source.close();
  }
}

/** Java's `String.trim`, which strips control characters but not Unicode's other spaces. */
function trim(line: string): string {
  let start = 0;
  let end = line.length;
  while (start < end && line.charCodeAt(start) <= 0x20) start++;
  while (end > start && line.charCodeAt(end - 1) <= 0x20) end--;
  return line.slice(start, end);
}

/** The trimmed lines that do not start with `comment`, empty ones included. */
export function wordlistLines(source: WordlistSource, comment?: string): string[] {
  const lines = linesOf(source);
  return (comment === undefined ? lines : lines.filter((line) => !line.startsWith(comment))).map(trim);
}

/** Reads lists of words. For a file, pass what `readFileSync` returns. */
export abstract class WordlistLoader {
  /** Reads one word per line into `result`, or into a new read-only set. */
  static getWordSet(source: WordlistSource, result?: CharArraySet): CharArraySet;
  /** The same, passing over lines that start with `comment`. */
  static getWordSet(source: WordlistSource, comment: string, result?: CharArraySet): CharArraySet;
  static getWordSet(source: WordlistSource, second?: string | CharArraySet, third?: CharArraySet): CharArraySet {
    const [comment, result] = typeof second === 'string' ? [second, third] : [undefined, second];
    return collect(wordlistLines(source, comment), result);
  }

  /** Reads Snowball's format: several words to a line, and comments from `|` on. */
  static getSnowballWordSet(source: WordlistSource, result?: CharArraySet): CharArraySet {
    const words = linesOf(source).flatMap((line) => line.split('|', 1)[0].split(/[ \t\v\f]+/));
    return collect(words, result);
  }

  /** Reads lines of a word, a tab and its stem into `result`. */
  static getStemDict(source: WordlistSource, result: CharArrayMap<string>): CharArrayMap<string> {
    for (const line of linesOf(source)) {
      const tab = line.indexOf('\t');
      if (tab < 0) throw new IllegalArgumentException(`the line "${line}" needs a tab between the word and its stem`);
      result.put(line.slice(0, tab), line.slice(tab + 1));
    }
    return result;
  }

  /** The trimmed lines that are neither empty nor start with `#`. */
  static getLines(source: WordlistSource): string[] {
    return wordlistLines(source, '#').filter((line) => line !== '');
  }
}

function collect(words: string[], result: CharArraySet | undefined): CharArraySet {
  const set = result ?? new CharArraySet(0, false);
  set.addAll(words.filter((word) => word !== ''));
  return result ?? CharArraySet.unmodifiableSet(set);
}
