import type { BinaryDocValues } from '../../Lucene/Codecs/Api/DocValues/BinaryDocValues';
import { DocValues } from '../../Lucene/Codecs/Api/DocValues/DocValues';
import type { NumericDocValues } from '../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import type { SortedSetDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import type { Terms } from '../../Lucene/Codecs/Api/Terms';
import type { TermsEnum } from '../../Lucene/Codecs/Api/TermsEnum';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import { PrefixAcceptor } from '../../Lucene/Util/Automaton/PrefixAcceptor';
import type { Bits } from '../../Lucene/Util/Bits';
import { BytesRef } from '../../Lucene/Util/BytesRef';
import { IllegalStateException, requireNonNull, UnsupportedOperationException } from '../../Lucene/Util/Exceptions';
import { MAX_LONG, toLong } from '../../Lucene/Util/JavaNumbers';
import { NumericUtils } from '../../Lucene/Util/NumericUtils';
import { NumericType } from '../Common/NumericType';
import {
  prefixCodedToInt,
  prefixCodedToLong,
  SHIFT_START_INT,
  SHIFT_START_LONG,
  shiftOf,
} from '../Common/PrefixCoding';
import { ArrayNumbers, ArraySets, ArraySorted, SortedAsBinary } from './ArrayColumns';
import { hasColumn, readColumn } from './Columns';
import { TermDocuments } from './Postings';
import { type CacheEntry as Entry, requireColumn, SegmentCache } from './SegmentCache';

const cache = new SegmentCache();

/** The raw value that doc values would hold for a number in sortable form. */
function rawBits(type: NumericType, sortable: bigint): bigint {
  if (sortable >= 0n || type === NumericType.INT || type === NumericType.LONG) return sortable;
  return sortable ^ (type === NumericType.FLOAT ? 0x7fffffffn : MAX_LONG);
}

class StockParser implements FieldCache.Parser {
  constructor(
    readonly type: NumericType,
    readonly readsPoints: boolean,
  ) {}

  parseValue(term: BytesRef): bigint {
    const isWide = this.type.width() === 64;
    if (!this.readsPoints)
      return rawBits(
        this.type,
        isWide ? prefixCodedToLong(term.utf8ToString()) : BigInt(prefixCodedToInt(term.utf8ToString())),
      );
    return rawBits(
      this.type,
      isWide
        ? NumericUtils.sortableBytesToLong(term.bytes, term.offset)
        : BigInt(NumericUtils.sortableBytesToInt(term.bytes, term.offset)),
    );
  }

  termsEnum(terms: Terms): TermsEnum {
    if (this.readsPoints) throw new UnsupportedOperationException('makes no sense for parsing points');
    const first = new BytesRef([this.type.width() === 64 ? SHIFT_START_LONG : SHIFT_START_INT]);
    // The shift of the first term shows whether the field has numbers of this width at all.
    const least = terms.getMin();
    if (least !== null) shiftOf(least.bytes[least.offset], this.type.width());
    return terms.intersectAcceptor(new PrefixAcceptor(first));
  }

  toString(): string {
    return `FieldCache.${this.readsPoints ? `${this.type}_POINT` : `LEGACY_${this.type}`}_PARSER`;
  }
}

function readNumbers(leaf: LeafReader, field: string, parser: FieldCache.Parser): Int32Array | BigInt64Array {
  const stock = parser instanceof StockParser ? parser : null;
  const values = stock?.type.width() === 32 ? new Int32Array(leaf.maxDoc()) : new BigInt64Array(leaf.maxDoc());
  const points = leaf.getPointValues(field);
  const terms = leaf.terms(field);
  if (stock !== null && points !== null && hasColumn(leaf, field, stock.type)) {
    readColumn(leaf, field, stock.type, values);
  } else if (stock?.readsPoints) {
    if (points !== null)
      throw new IllegalStateException(
        `Type mismatch: ${field} was indexed with ${points.getNumDimensions()} dimensions of ${points.getBytesPerDimension()} bytes, which ${stock} cannot read`,
      );
  } else if (terms !== null) {
    const exact = parser.termsEnum(terms);
    const documents = new TermDocuments(exact);
    for (let term = exact.next(); term !== null; term = exact.next()) {
      const value = toLong(parser.parseValue(term));
      documents.assign<number | bigint>(values, values instanceof Int32Array ? Number(value) : value);
    }
  }
  return values;
}

/** Reads a field's terms or points as doc values, and caches them per segment, as in Lucene 5 to 7 and Solr. Modern replacement: to index doc values. */
export class FieldCache {
  /** The cache. */
  static readonly DEFAULT: FieldCache = new FieldCache();
  /** Reads an `IntPoint`. */
  static readonly INT_POINT_PARSER: FieldCache.Parser = new StockParser(NumericType.INT, true);
  /** Reads a `LongPoint`. */
  static readonly LONG_POINT_PARSER: FieldCache.Parser = new StockParser(NumericType.LONG, true);
  /** Reads a `FloatPoint`, as the float's bits. */
  static readonly FLOAT_POINT_PARSER: FieldCache.Parser = new StockParser(NumericType.FLOAT, true);
  /** Reads a `DoublePoint`, as the double's bits. */
  static readonly DOUBLE_POINT_PARSER: FieldCache.Parser = new StockParser(NumericType.DOUBLE, true);
  /** Reads the terms of an int field of Lucene 2.9 to 6. */
  static readonly LEGACY_INT_PARSER: FieldCache.Parser = new StockParser(NumericType.INT, false);
  /** Reads the terms of a long field. */
  static readonly LEGACY_LONG_PARSER: FieldCache.Parser = new StockParser(NumericType.LONG, false);
  /** Reads the terms of a float field, as the float's bits. */
  static readonly LEGACY_FLOAT_PARSER: FieldCache.Parser = new StockParser(NumericType.FLOAT, false);
  /** Reads the terms of a double field, as the double's bits. */
  static readonly LEGACY_DOUBLE_PARSER: FieldCache.Parser = new StockParser(NumericType.DOUBLE, false);
  /** Limits `getDocTermOrds` to the exact terms of an int or float field. */
  static readonly INT32_TERM_PREFIX: BytesRef = new BytesRef([SHIFT_START_INT]);
  /** Limits `getDocTermOrds` to the exact terms of a long or double field. */
  static readonly INT64_TERM_PREFIX: BytesRef = new BytesRef([SHIFT_START_LONG]);

  private constructor() {}

  /** Which documents have a term, point or doc value in a field. */
  getDocsWithField(reader: LeafReader, field: string, _parser?: FieldCache.Parser | null): Bits {
    return cache.docs(reader, field).asReadOnlyBits();
  }

  /** A long for each document: its numeric doc value, or its greatest point or last term as the parser reads it. */
  getNumerics(reader: LeafReader, field: string, parser: FieldCache.Parser): NumericDocValues {
    requireNonNull(parser, 'parser must not be null');
    requireColumn(reader, field, DocValuesType.NUMERIC);
    return (
      reader.getNumericDocValues(field) ??
      new ArrayNumbers(
        cache.get<Int32Array | BigInt64Array>(reader, field, BigInt64Array, parser, () =>
          readNumbers(reader, field, parser),
        ),
        cache.docs(reader, field),
      )
    );
  }

  /** The bytes of each document's binary or sorted doc value, or of its last term. */
  getTerms(reader: LeafReader, field: string, _acceptableOverheadRatio?: number): BinaryDocValues {
    return reader.getBinaryDocValues(field) ?? new SortedAsBinary(this.getTermsIndex(reader, field));
  }

  /** Each document's sorted doc value or last term, with its rank. */
  getTermsIndex(reader: LeafReader, field: string, _acceptableOverheadRatio?: number): SortedDocValues {
    requireColumn(reader, field, DocValuesType.SORTED);
    return reader.getSortedDocValues(field) ?? new ArraySorted(cache.ranks(reader, field));
  }

  /** Each document's sorted or sorted set doc values, or all its terms that start with `prefix`. */
  getDocTermOrds(reader: LeafReader, field: string, prefix: BytesRef | null = null): SortedSetDocValues {
    requireColumn(reader, field, DocValuesType.SORTED, DocValuesType.SORTED_SET);
    const isColumn = (reader.getSortedSetDocValues(field) ?? reader.getSortedDocValues(field)) !== null;
    return isColumn ? DocValues.getSortedSet(reader, field) : new ArraySets(cache.sets(reader, field, prefix));
  }

  /** All that is cached. */
  getCacheEntries(): FieldCache.CacheEntry[] {
    return cache.entries();
  }

  /** Empties the cache. */
  purgeAllCaches(): void {
    cache.clear();
  }

  /** Drops what is cached for the segment of this core cache key. */
  purgeByCacheKey(coreCacheKey: object): void {
    cache.purge(coreCacheKey);
  }
}

export namespace FieldCache {
  /** Reads a long from a term or point. */
  export interface Parser {
    /** The terms to read. */
    termsEnum(terms: Terms): TermsEnum;

    /** The value of a term or point. */
    parseValue(term: BytesRef): number | bigint;
  }

  /** One uninverted field of one segment. */
  export type CacheEntry = Entry;
}
