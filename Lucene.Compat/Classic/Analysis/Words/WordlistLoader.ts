import type { Reader } from '../../../../Lucene/Analysis/Reader';
import { WordlistLoader as CoreWordlistLoader, wordlistLines } from '../../../../Lucene/Analysis/Words/WordlistLoader';
import { readFile } from '../../../../Lucene/Util/Platform';
import type { Version } from '../../../Common/Version';
import { CharArrayMap } from './CharArrayMap';
import { CharArraySet } from './CharArraySet';

function contentsOf(source: Reader | string): Reader | Uint8Array {
  return typeof source === 'string' ? readFile(source) : source;
}

function setFor(target: unknown): CharArraySet {
  return target instanceof CharArraySet ? target : new CharArraySet(0, false);
}

/** Reads lists of words from a reader, or from the UTF-8 file at a path. Modern replacement: the core's `WordlistLoader`. */
export class WordlistLoader {
  /** Reads one word per line, into `result` if that is a set. */
  static getWordSet(source: Reader | string, result?: CharArraySet | Version): CharArraySet;
  /** The same, passing over lines that start with `comment`. */
  static getWordSet(source: Reader | string, comment: string, result?: CharArraySet | Version): CharArraySet;
  static getWordSet(source: Reader | string, ...rest: unknown[]): CharArraySet {
    const result = setFor(rest.at(-1));
    result.addAll(wordlistLines(contentsOf(source), typeof rest[0] === 'string' ? rest[0] : undefined));
    return result;
  }

  /** Reads Snowball's format: several words to a line, and comments from `|` on. */
  static getSnowballWordSet(source: Reader | string, result?: CharArraySet | Version): CharArraySet {
    return CoreWordlistLoader.getSnowballWordSet(contentsOf(source), setFor(result)) as CharArraySet;
  }

  /** Reads lines of a word, a tab and its stem. */
  static getStemDict(source: Reader | string, result = new CharArrayMap<string>(0, false)): CharArrayMap<string> {
    return CoreWordlistLoader.getStemDict(contentsOf(source), result);
  }
}
