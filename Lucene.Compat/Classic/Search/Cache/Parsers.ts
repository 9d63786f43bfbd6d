import { NumberFormatException } from '../../../../Lucene/Util/Exceptions';
import { parseDouble, parseInt32, parseLong } from '../../../../Lucene/Util/JavaNumbers';
import { NumericUtils } from '../../Util/NumericUtils';

/** Turns terms into bytes. Modern replacement: `NumericDocValuesField`, written when indexing. */
export interface ByteParser {
  /** The number, from -128 to 127, that a term stands for. */
  parseByte(term: string): number;
}

/** Turns terms into shorts. Modern replacement: `NumericDocValuesField`, written when indexing. */
export interface ShortParser {
  /** The 16-bit integer that a term stands for. */
  parseShort(term: string): number;
}

/** Turns terms into ints. Modern replacement: `IntField`, written when indexing. */
export interface IntParser {
  /** The 32-bit integer that a term stands for. */
  parseInt(term: string): number;
}

/** Turns terms into longs. Modern replacement: `LongField`, written when indexing. */
export interface LongParser {
  /** The 64-bit integer that a term stands for. */
  parseLong(term: string): number | bigint;
}

/** Turns terms into floats. Modern replacement: `FloatField`, written when indexing. */
export interface FloatParser {
  /** The number that a term stands for. */
  parseFloat(term: string): number;
}

/** Turns terms into doubles. Modern replacement: `DoubleField`, written when indexing. */
export interface DoubleParser {
  /** The number that a term stands for. */
  parseDouble(term: string): number;
}

/** Any of the parsers. */
export type Parser = ByteParser | ShortParser | IntParser | LongParser | FloatParser | DoubleParser;

function parseSmall(term: string, limit: number): number {
  const value = parseInt32(term);
  if (value < -limit || value >= limit) throw new NumberFormatException(`Value out of range. Value:"${term}" Radix:10`);
  return value;
}

function named<P extends Parser>(name: string, parser: P): P {
  return Object.assign(parser, { toString: () => `org.apache.lucene.search.FieldCache.${name}` });
}

export const DEFAULT_BYTE_PARSER = named<ByteParser>('DEFAULT_BYTE_PARSER', {
  parseByte: (term) => parseSmall(term, 128),
});
export const DEFAULT_SHORT_PARSER = named<ShortParser>('DEFAULT_SHORT_PARSER', {
  parseShort: (term) => parseSmall(term, 32768),
});
export const DEFAULT_INT_PARSER = named<IntParser>('DEFAULT_INT_PARSER', { parseInt: parseInt32 });
export const DEFAULT_LONG_PARSER = named<LongParser>('DEFAULT_LONG_PARSER', { parseLong });
export const DEFAULT_FLOAT_PARSER = named<FloatParser>('DEFAULT_FLOAT_PARSER', {
  parseFloat: (term) => Math.fround(parseDouble(term)),
});
export const DEFAULT_DOUBLE_PARSER = named<DoubleParser>('DEFAULT_DOUBLE_PARSER', { parseDouble });

/** Thrown by the numeric parsers at the first term of lower precision, so that a parser that wraps one stops there too. */
export class EndOfExactTerms extends NumberFormatException {}

function exact(term: string, shiftStart: number, width: number): string {
  const shift = term.charCodeAt(0) - shiftStart;
  if (shift > 0 && shift < width) throw new EndOfExactTerms(`the term has lost its lowest ${shift} bits`);
  return term;
}

const exactInt = (term: string): string => exact(term, NumericUtils.SHIFT_START_INT, 32);
const exactLong = (term: string): string => exact(term, NumericUtils.SHIFT_START_LONG, 64);

export const NUMERIC_UTILS_INT_PARSER = named<IntParser>('NUMERIC_UTILS_INT_PARSER', {
  parseInt: (term) => NumericUtils.prefixCodedToInt(exactInt(term)),
});
export const NUMERIC_UTILS_LONG_PARSER = named<LongParser>('NUMERIC_UTILS_LONG_PARSER', {
  parseLong: (term) => NumericUtils.prefixCodedToLong(exactLong(term)),
});
export const NUMERIC_UTILS_FLOAT_PARSER = named<FloatParser>('NUMERIC_UTILS_FLOAT_PARSER', {
  parseFloat: (term) => NumericUtils.prefixCodedToFloat(exactInt(term)),
});
export const NUMERIC_UTILS_DOUBLE_PARSER = named<DoubleParser>('NUMERIC_UTILS_DOUBLE_PARSER', {
  parseDouble: (term) => NumericUtils.prefixCodedToDouble(exactLong(term)),
});
