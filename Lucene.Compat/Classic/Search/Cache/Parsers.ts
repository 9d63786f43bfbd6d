import { NumberFormatException } from '../../../../Lucene/Util/Exceptions';
import { parseDouble, parseInt32, parseLong } from '../../../../Lucene/Util/JavaNumbers';
import { parseSmall } from '../../../Common/cacheText';
import { NumericUtils } from '../../Util/NumericUtils';
import type { FieldCache } from './FieldCache';

function named<P extends FieldCache.Parser>(name: string, parser: P): P {
  return Object.assign(parser, { toString: () => `org.apache.lucene.search.FieldCache.${name}` });
}

export const DEFAULT_BYTE_PARSER = named<FieldCache.ByteParser>('DEFAULT_BYTE_PARSER', {
  parseByte: (term) => parseSmall(term, 128),
});
export const DEFAULT_SHORT_PARSER = named<FieldCache.ShortParser>('DEFAULT_SHORT_PARSER', {
  parseShort: (term) => parseSmall(term, 32768),
});
export const DEFAULT_INT_PARSER = named<FieldCache.IntParser>('DEFAULT_INT_PARSER', { parseInt: parseInt32 });
export const DEFAULT_LONG_PARSER = named<FieldCache.LongParser>('DEFAULT_LONG_PARSER', { parseLong });
export const DEFAULT_FLOAT_PARSER = named<FieldCache.FloatParser>('DEFAULT_FLOAT_PARSER', {
  parseFloat: (term) => Math.fround(parseDouble(term)),
});
export const DEFAULT_DOUBLE_PARSER = named<FieldCache.DoubleParser>('DEFAULT_DOUBLE_PARSER', { parseDouble });

/** Thrown by the numeric parsers at the first term of lower precision, so that a parser that wraps one stops there too. */
export class EndOfExactTerms extends NumberFormatException {}

function exact(term: string, shiftStart: number, width: number): string {
  const shift = term.charCodeAt(0) - shiftStart;
  if (shift > 0 && shift < width) throw new EndOfExactTerms(`the term has lost its lowest ${shift} bits`);
  return term;
}

const exactInt = (term: string): string => exact(term, NumericUtils.SHIFT_START_INT, 32);
const exactLong = (term: string): string => exact(term, NumericUtils.SHIFT_START_LONG, 64);

export const NUMERIC_UTILS_INT_PARSER = named<FieldCache.IntParser>('NUMERIC_UTILS_INT_PARSER', {
  parseInt: (term) => NumericUtils.prefixCodedToInt(exactInt(term)),
});
export const NUMERIC_UTILS_LONG_PARSER = named<FieldCache.LongParser>('NUMERIC_UTILS_LONG_PARSER', {
  parseLong: (term) => NumericUtils.prefixCodedToLong(exactLong(term)),
});
export const NUMERIC_UTILS_FLOAT_PARSER = named<FieldCache.FloatParser>('NUMERIC_UTILS_FLOAT_PARSER', {
  parseFloat: (term) => NumericUtils.prefixCodedToFloat(exactInt(term)),
});
export const NUMERIC_UTILS_DOUBLE_PARSER = named<FieldCache.DoubleParser>('NUMERIC_UTILS_DOUBLE_PARSER', {
  parseDouble: (term) => NumericUtils.prefixCodedToDouble(exactLong(term)),
});
