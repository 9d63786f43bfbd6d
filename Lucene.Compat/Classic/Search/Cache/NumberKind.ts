import type { LeafReader } from '../../../../Lucene/Index/LeafReader';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { IllegalArgumentException, NumberFormatException } from '../../../../Lucene/Util/Exceptions';
import { toLong } from '../../../../Lucene/Util/JavaNumbers';
import { NumericType } from '../../../Common/NumericType';
import { type ColumnArray, hasColumn, readColumn } from '../../../Uninverting/Columns';
import { uninvert } from '../../../Uninverting/Postings';
import type { FieldCache } from './FieldCache';
import * as Parsers from './Parsers';

/** The arrays of the `FieldCache`. */
export type NumberValues = Int8Array | Int16Array | ColumnArray;

/** The value of a term of up to nine digits, else -1. Most cached terms are such, and need no string. */
function smallDecimal({ bytes, offset, length }: BytesRef): number {
  if (length === 0 || length > 9) return -1;
  let value = 0;
  for (let i = offset; i < offset + length; i++) {
    const digit = bytes[i] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** One of the six types of number that the `FieldCache` holds, and how to load it from a segment. */
export class NumberKind<A extends NumberValues = NumberValues> {
  constructor(
    /** Java's name of the type. */
    readonly name: string,
    readonly ArrayType: new (length: number) => A,
    /** The method of a parser for this type. */
    readonly method: string,
    readonly textParser: FieldCache.Parser,
    /** The parser for a `NumericField`, and the type of that. Bytes and shorts have none. */
    readonly numericParser: FieldCache.Parser | null,
    private readonly type: NumericType | null,
  ) {}

  /** Whether the segment has the numbers as doc values or points. */
  hasColumn(leaf: LeafReader, field: string): boolean {
    return hasColumn(leaf, field, this.type ?? NumericType.INT) && (this.type !== null || leaf.terms(field) === null);
  }

  /** The number of each document of a segment, deleted ones included. */
  load(leaf: LeafReader, field: string, parser: FieldCache.Parser): A {
    const values = new this.ArrayType(leaf.maxDoc());
    const hasTerms = leaf.terms(field) !== null;
    if ((parser === this.numericParser || (parser === this.textParser && !hasTerms)) && this.hasColumn(leaf, field)) {
      const column = this.type === null ? new Int32Array(values.length) : (values as ColumnArray);
      readColumn(leaf, field, this.type ?? NumericType.INT, column);
      if (this.type === null) (values as Int16Array).set(column as Int32Array);
    } else if (!hasTerms && leaf.getPointValues(field) !== null) {
      throw new NumberFormatException(
        `field "${field}" holds points that cannot be read as ${this.name} with this parser`,
      );
    } else {
      try {
        uninvert<number | bigint>(leaf, field, values, this.termParser(parser));
      } catch (error) {
        if (!(error instanceof Parsers.EndOfExactTerms)) throw error;
      }
    }
    return values;
  }

  private termParser(parser: FieldCache.Parser): (term: BytesRef) => number | bigint {
    const method = (parser as unknown as Record<string, (term: string) => number | bigint>)[this.method];
    if (typeof method !== 'function')
      throw new IllegalArgumentException(`a parser of ${this.name}s needs a method ${this.method}`);
    const parse = (term: BytesRef): number | bigint => method.call(parser, term.utf8ToString());
    if (this.type === NumericType.LONG) return (term) => toLong(parse(term), 'the result of parseLong');
    if (parser !== this.textParser || this.type === null) return parse;
    return (term) => {
      const value = smallDecimal(term);
      return value >= 0 ? value : parse(term);
    };
  }
}

export const BYTES = new NumberKind<Int8Array>('byte', Int8Array, 'parseByte', Parsers.DEFAULT_BYTE_PARSER, null, null);
export const SHORTS = new NumberKind<Int16Array>(
  'short',
  Int16Array,
  'parseShort',
  Parsers.DEFAULT_SHORT_PARSER,
  null,
  null,
);
export const INTS = new NumberKind<Int32Array>(
  'int',
  Int32Array,
  'parseInt',
  Parsers.DEFAULT_INT_PARSER,
  Parsers.NUMERIC_UTILS_INT_PARSER,
  NumericType.INT,
);
export const LONGS = new NumberKind<BigInt64Array>(
  'long',
  BigInt64Array,
  'parseLong',
  Parsers.DEFAULT_LONG_PARSER,
  Parsers.NUMERIC_UTILS_LONG_PARSER,
  NumericType.LONG,
);
export const FLOATS = new NumberKind<Float32Array>(
  'float',
  Float32Array,
  'parseFloat',
  Parsers.DEFAULT_FLOAT_PARSER,
  Parsers.NUMERIC_UTILS_FLOAT_PARSER,
  NumericType.FLOAT,
);
export const DOUBLES = new NumberKind<Float64Array>(
  'double',
  Float64Array,
  'parseDouble',
  Parsers.DEFAULT_DOUBLE_PARSER,
  Parsers.NUMERIC_UTILS_DOUBLE_PARSER,
  NumericType.DOUBLE,
);
