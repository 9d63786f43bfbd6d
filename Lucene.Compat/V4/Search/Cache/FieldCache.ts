import { DocValuesType as CoreDocValuesType } from '../../../../Lucene/Documents/DocValuesType';
import type { Bits } from '../../../../Lucene/Util/Bits';
import type { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { NumberFormatException } from '../../../../Lucene/Util/Exceptions';
import { parseDouble, parseInt32, parseLong, toLong } from '../../../../Lucene/Util/JavaNumbers';
import type { Class } from '../../../../Lucene/Util/Objects';
import { printLine, type PrintStream } from '../../../Common/PrintStream';
import { parseSmall } from '../../../Common/cacheText';
import { NumericType } from '../../../Common/NumericType';
import { ArraySets } from '../../../Uninverting/ArrayColumns';
import { type ColumnArray, hasColumn, readColumn } from '../../../Uninverting/Columns';
import { TermDocuments } from '../../../Uninverting/Postings';
import { CacheEntry, requireColumn, SegmentCache } from '../../../Uninverting/SegmentCache';
import type { AtomicReader } from '../../Index/AtomicReader';
import {
  type BinaryDocValues,
  LiftedSet,
  RankedTerms,
  Rewinder,
  type SortedDocValues,
  type SortedSetDocValues,
} from '../../Index/DocValues';
import { DocValues } from '../../Index/SlowCompositeReaderWrapper';
import type { Terms } from '../../Index/Terms';
import { coreTermsEnum, type TermsEnum } from '../../Index/TermsEnum';
import { NumericUtils } from '../../Util/NumericUtils';
import { FieldCacheSanityChecker } from './FieldCacheSanityChecker';

const { NUMERIC, BINARY, SORTED, SORTED_SET } = CoreDocValuesType;
let infoStream: PrintStream | null = null;

const cache = new SegmentCache((value) => {
  const stream = infoStream;
  if (stream === null) return;
  for (const insanity of FieldCacheSanityChecker.checkSanity(cache.entries())) {
    if (insanity.getCacheEntries().some((entry) => entry.getValue() === value))
      printLine(stream, `WARNING: new FieldCache insanity created\nDetails: ${insanity.toString()}`);
  }
});

/** A kind of number, with the array that holds it and its stock parsers. */
export interface CachedKind {
  readonly ArrayType: new (length: number) => Int8Array | Int16Array | ColumnArray;
  readonly type: NumericType;
  readonly method: string;
  readonly text: FieldCache.Parser;
  readonly coded: FieldCache.Parser | null;
}

function kind(
  name: string,
  ArrayType: CachedKind['ArrayType'],
  type: NumericType,
  fromText: (text: string) => number | bigint,
  decode?: (term: BytesRef) => number | bigint,
): CachedKind {
  const method = `parse${name}`;
  const parser = (
    family: string,
    read: (term: BytesRef) => unknown,
    termsEnum: (terms: TermsEnum) => TermsEnum,
  ): FieldCache.Parser =>
    Object.assign(
      { termsEnum: (terms: Terms) => termsEnum(terms.iterator(null)) },
      { [method]: read, toString: () => `org.apache.lucene.search.FieldCache.${family}_${name.toUpperCase()}_PARSER` },
    );
  const exact = type.width() === 32 ? NumericUtils.filterPrefixCodedInts : NumericUtils.filterPrefixCodedLongs;
  return {
    ArrayType,
    type,
    method,
    text: parser(
      'DEFAULT',
      (term) => fromText(term.utf8ToString()),
      (terms) => terms,
    ),
    coded: decode ? parser('NUMERIC_UTILS', decode, exact) : null,
  };
}

export const CACHED_KINDS = {
  BYTE: kind('Byte', Int8Array, NumericType.INT, (text) => parseSmall(text, 128)),
  SHORT: kind('Short', Int16Array, NumericType.INT, (text) => parseSmall(text, 32768)),
  INT: kind('Int', Int32Array, NumericType.INT, parseInt32, NumericUtils.prefixCodedToInt),
  LONG: kind('Long', BigInt64Array, NumericType.LONG, parseLong, NumericUtils.prefixCodedToLong),
  FLOAT: kind(
    'Float',
    Float32Array,
    NumericType.FLOAT,
    (text) => Math.fround(parseDouble(text)),
    (term) => NumericUtils.sortableIntToFloat(NumericUtils.prefixCodedToInt(term)),
  ),
  DOUBLE: kind('Double', Float64Array, NumericType.DOUBLE, parseDouble, (term) =>
    NumericUtils.sortableLongToDouble(NumericUtils.prefixCodedToLong(term)),
  ),
};

function load(
  kind: CachedKind,
  reader: AtomicReader,
  field: string,
  parser: FieldCache.Parser | null,
): ArrayLike<number | bigint> {
  const leaf = reader.$core;
  const values = new kind.ArrayType(leaf.maxDoc());
  const terms = reader.terms(field);
  if (parser === null) {
    const column = kind.coded === null ? new Int32Array(values.length) : (values as ColumnArray);
    readColumn(leaf, field, kind.type, column);
    if (column !== values) (values as Int16Array).set(column as Int32Array);
  } else if (terms !== null) {
    const chosen = coreTermsEnum(parser.termsEnum(terms));
    const documents = new TermDocuments(chosen);
    for (let term = chosen.next(); term !== null; term = chosen.next()) {
      const value = parse(kind, parser, term);
      documents.assign<number | bigint>(values, kind.type === NumericType.LONG ? toLong(value) : value);
    }
  }
  return values;
}

/** A number for each document: from doc values, else from points, else from the terms as text, else as coded numbers. */
export function cachedNumbers(
  kind: CachedKind,
  reader: AtomicReader,
  field: string,
  parser?: FieldCache.Parser | null,
): ArrayLike<number | bigint> {
  const leaf = reader.$core;
  const by = (chosen: FieldCache.Parser | null): ArrayLike<number | bigint> =>
    cache.get<object>(leaf, field, kind.ArrayType, chosen, () => load(kind, reader, field, chosen)) as ArrayLike<
      number | bigint
    >;
  if (leaf.getPointValues(field) === null) requireColumn(leaf, field, NUMERIC);
  const isCoded = kind.coded !== null && (parser ?? kind.coded) === kind.coded;
  if (
    leaf.getNumericDocValues(field) !== null ||
    (isCoded && leaf.getPointValues(field) !== null && hasColumn(leaf, field, kind.type))
  )
    return by(null);
  return by(parser ?? (kind.coded === null || readsAsText(kind, leaf.terms(field)?.getMin()) ? kind.text : kind.coded));
}

function parse(kind: CachedKind, parser: FieldCache.Parser, term: BytesRef): number | bigint {
  return (parser as unknown as Record<string, (term: BytesRef) => number | bigint>)[kind.method](term);
}

/** The first term tells numbers written as text from coded ones. */
function readsAsText(kind: CachedKind, first: BytesRef | null | undefined): boolean {
  try {
    if (first != null) parse(kind, kind.text, first);
    return true;
  } catch (error) {
    if (error instanceof NumberFormatException) return false;
    throw error;
  }
}

/** Whether to also load `getDocsWithField`, which is always loaded on demand; optionally after a parser. */
export type CacheOptions<P> = [setDocsWithField?: boolean] | [parser: P | null, setDocsWithField: boolean];

function numbers<T>(
  kind: CachedKind,
  Values: Class<T>,
  reader: AtomicReader,
  field: string,
  options: CacheOptions<FieldCache.Parser>,
): T {
  const values = cachedNumbers(kind, reader, field, options.length === 2 ? options[0] : null);
  if (!faces.has(values))
    faces.set(values, Object.assign(Object.create(Values.prototype as object) as object, { $values: values }));
  return faces.get(values) as T;
}

const faces = new WeakMap<object, object>();

/** A number for each document of a segment. Modern replacement: `NumericDocValues`. */
export abstract class CachedNumbers<T extends number | bigint> {
  /** @internal */
  declare $values?: ArrayLike<T>;

  /** The document's value, or 0. */
  get(docID: number): T {
    return (this.$values?.[docID] ?? 0) as T;
  }
}

/** A value per document for sorting, filtering and scoring: a field's doc values if it has any, and else its terms, cached per segment. Modern replacement: doc values. */
export class FieldCache {
  /** The cache. */
  static readonly DEFAULT: FieldCache = new FieldCache();

  /** Reads bytes written as text. */
  static readonly DEFAULT_BYTE_PARSER = CACHED_KINDS.BYTE.text as FieldCache.ByteParser;
  /** Reads shorts written as text. */
  static readonly DEFAULT_SHORT_PARSER = CACHED_KINDS.SHORT.text as FieldCache.ShortParser;
  /** Reads ints written as text. */
  static readonly DEFAULT_INT_PARSER = CACHED_KINDS.INT.text as FieldCache.IntParser;
  /** Reads longs written as text. */
  static readonly DEFAULT_LONG_PARSER = CACHED_KINDS.LONG.text as FieldCache.LongParser;
  /** Reads floats written as text. */
  static readonly DEFAULT_FLOAT_PARSER = CACHED_KINDS.FLOAT.text as FieldCache.FloatParser;
  /** Reads doubles written as text. */
  static readonly DEFAULT_DOUBLE_PARSER = CACHED_KINDS.DOUBLE.text as FieldCache.DoubleParser;
  /** Reads the terms of `IntField`. */
  static readonly NUMERIC_UTILS_INT_PARSER = CACHED_KINDS.INT.coded as FieldCache.IntParser;
  /** Reads the terms of `LongField`. */
  static readonly NUMERIC_UTILS_LONG_PARSER = CACHED_KINDS.LONG.coded as FieldCache.LongParser;
  /** Reads the terms of `FloatField`. */
  static readonly NUMERIC_UTILS_FLOAT_PARSER = CACHED_KINDS.FLOAT.coded as FieldCache.FloatParser;
  /** Reads the terms of `DoubleField`. */
  static readonly NUMERIC_UTILS_DOUBLE_PARSER = CACHED_KINDS.DOUBLE.coded as FieldCache.DoubleParser;

  private constructor() {}

  /** Each document's value as a byte. */
  getBytes(reader: AtomicReader, field: string, ...options: CacheOptions<FieldCache.ByteParser>): FieldCache.Bytes {
    return numbers(CACHED_KINDS.BYTE, FieldCache.Bytes, reader, field, options);
  }

  /** Each document's value as a short. */
  getShorts(reader: AtomicReader, field: string, ...options: CacheOptions<FieldCache.ShortParser>): FieldCache.Shorts {
    return numbers(CACHED_KINDS.SHORT, FieldCache.Shorts, reader, field, options);
  }

  /** Each document's value as an int. */
  getInts(reader: AtomicReader, field: string, ...options: CacheOptions<FieldCache.IntParser>): FieldCache.Ints {
    return numbers(CACHED_KINDS.INT, FieldCache.Ints, reader, field, options);
  }

  /** Each document's value as a long. */
  getLongs(reader: AtomicReader, field: string, ...options: CacheOptions<FieldCache.LongParser>): FieldCache.Longs {
    return numbers(CACHED_KINDS.LONG, FieldCache.Longs, reader, field, options);
  }

  /** Each document's value as a float. */
  getFloats(reader: AtomicReader, field: string, ...options: CacheOptions<FieldCache.FloatParser>): FieldCache.Floats {
    return numbers(CACHED_KINDS.FLOAT, FieldCache.Floats, reader, field, options);
  }

  /** Each document's value as a double. */
  getDoubles(
    reader: AtomicReader,
    field: string,
    ...options: CacheOptions<FieldCache.DoubleParser>
  ): FieldCache.Doubles {
    return numbers(CACHED_KINDS.DOUBLE, FieldCache.Doubles, reader, field, options);
  }

  /** Which documents have a term or doc value in a field. */
  getDocsWithField(reader: AtomicReader, field: string): Bits {
    return cache.docs(reader.$core, field);
  }

  /** Each document's binary or sorted doc value, or its last term. */
  getTerms(
    reader: AtomicReader,
    field: string,
    _setDocsWithField?: boolean,
    _acceptableOverheadRatio?: number,
  ): BinaryDocValues {
    requireColumn(reader.$core, field, BINARY, SORTED);
    return reader.getBinaryDocValues(field) ?? this.getTermsIndex(reader, field);
  }

  /** Each document's sorted doc value or last term, with its rank. */
  getTermsIndex(reader: AtomicReader, field: string, _acceptableOverheadRatio?: number): SortedDocValues {
    requireColumn(reader.$core, field, SORTED);
    return reader.getSortedDocValues(field) ?? new RankedTerms(cache.ranks(reader.$core, field));
  }

  /** Each document's sorted or sorted set doc values, or all its terms. */
  getDocTermOrds(reader: AtomicReader, field: string): SortedSetDocValues {
    requireColumn(reader.$core, field, SORTED, SORTED_SET);
    if ((reader.getSortedSetDocValues(field) ?? reader.getSortedDocValues(field)) !== null)
      return DocValues.getSortedSet(reader, field);
    const sets = cache.sets(reader.$core, field, null);
    return new LiftedSet(new Rewinder(() => new ArraySets(sets)));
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

  /** Sets where to warn of values that are cached twice, or null. */
  setInfoStream(stream: PrintStream | null): void {
    infoStream = stream ?? null;
  }

  /** Where warnings go, or null. */
  getInfoStream(): PrintStream | null {
    return infoStream;
  }
}

const Entry = CacheEntry;

type Entry = CacheEntry;

export namespace FieldCache {
  /** One cached field of one segment. */
  export const CacheEntry = Entry;

  /** One cached field of one segment. */
  export type CacheEntry = Entry;

  /** Reads numbers from terms. Modern code indexes them as doc values. */
  export interface Parser {
    /** The terms to read. */
    termsEnum(terms: Terms): TermsEnum;
  }
  /** Reads bytes from terms. */
  export interface ByteParser extends Parser {
    /** The value of a term. */
    parseByte(term: BytesRef): number;
  }

  /** A byte for each document. Modern replacement: `NumericDocValues`. */
  export class Bytes extends CachedNumbers<number> {
    /** 0 for every document. */
    static readonly EMPTY: Bytes = new Bytes();
  }

  /** Reads shorts from terms. */
  export interface ShortParser extends Parser {
    /** The value of a term. */
    parseShort(term: BytesRef): number;
  }

  /** A short for each document. Modern replacement: `NumericDocValues`. */
  export class Shorts extends CachedNumbers<number> {
    /** 0 for every document. */
    static readonly EMPTY: Shorts = new Shorts();
  }

  /** Reads ints from terms. */
  export interface IntParser extends Parser {
    /** The value of a term. */
    parseInt(term: BytesRef): number;
  }

  /** An int for each document. Modern replacement: `NumericDocValues`. */
  export class Ints extends CachedNumbers<number> {
    /** 0 for every document. */
    static readonly EMPTY: Ints = new Ints();
  }

  /** Reads longs from terms. */
  export interface LongParser extends Parser {
    /** The value of a term. */
    parseLong(term: BytesRef): number | bigint;
  }

  /** A long for each document. Modern replacement: `NumericDocValues`. */
  export class Longs extends CachedNumbers<bigint> {
    /** 0 for every document. */
    static readonly EMPTY: Longs = new Longs();

    override get(docID: number): bigint {
      return this.$values?.[docID] ?? 0n;
    }
  }

  /** Reads floats from terms. */
  export interface FloatParser extends Parser {
    /** The value of a term. */
    parseFloat(term: BytesRef): number;
  }

  /** A float for each document. Modern replacement: `NumericDocValues`. */
  export class Floats extends CachedNumbers<number> {
    /** 0 for every document. */
    static readonly EMPTY: Floats = new Floats();
  }

  /** Reads doubles from terms. */
  export interface DoubleParser extends Parser {
    /** The value of a term. */
    parseDouble(term: BytesRef): number;
  }

  /** A double for each document. Modern replacement: `NumericDocValues`. */
  export class Doubles extends CachedNumbers<number> {
    /** 0 for every document. */
    static readonly EMPTY: Doubles = new Doubles();
  }
}
