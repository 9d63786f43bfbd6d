import { TokenFilter } from '../TokenFilter';
import type * as Splitting from './splitWord';

export function splitting(): typeof Splitting {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads when first used
  return require('./splitWord');
}

/** The flags of the filters that split words into parts. */
export abstract class WordDelimiterBase extends TokenFilter {
  /** Yields the parts that are letters. */
  static readonly GENERATE_WORD_PARTS: number = 1;
  /** Yields the parts that are digits. */
  static readonly GENERATE_NUMBER_PARTS: number = 2;
  /** Joins adjacent parts that are letters. */
  static readonly CATENATE_WORDS: number = 4;
  /** Joins adjacent parts that are digits. */
  static readonly CATENATE_NUMBERS: number = 8;
  /** Joins all parts. */
  static readonly CATENATE_ALL: number = 16;
  /** Yields the word itself too. */
  static readonly PRESERVE_ORIGINAL: number = 32;
  /** Splits where a capital follows a small letter. */
  static readonly SPLIT_ON_CASE_CHANGE: number = 64;
  /** Splits between letters and digits. */
  static readonly SPLIT_ON_NUMERICS: number = 128;
  /** Drops "'s" after a part. */
  static readonly STEM_ENGLISH_POSSESSIVE: number = 256;
}
