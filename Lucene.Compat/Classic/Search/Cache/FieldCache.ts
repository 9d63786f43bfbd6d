import { BitSetIterator } from '../../../../Lucene/Util/BitSetIterator';
import { Bits } from '../../../../Lucene/Util/Bits';
import { NumberFormatException } from '../../../../Lucene/Util/Exceptions';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { parseDouble, parseInt32 } from '../../../../Lucene/Util/JavaNumbers';
import type { Class } from '../../../../Lucene/Util/Objects';
import { findInsanity } from './findInsanity';
import { docsWithField } from '../../../Uninverting/docsWithField';
import { joinTextOrdinals, type Ordinals, readTextOrdinals } from '../../../Uninverting/Ordinals';
import type { IndexReader } from '../../Index/IndexReader';
import { type PrintStream, printLine } from '../../../Common/PrintStream';
import type { SortComparator } from '../Sorting/SortComparator';
import { CachedValues, type Recipe } from './CachedValues';
import * as Entries from './CacheEntry';
import { firstTerm, parses } from './firstTerm';
import { BYTES, DOUBLES, FLOATS, INTS, LONGS, type NumberKind, type NumberValues, SHORTS } from './NumberKind';
import * as Parsers from './Parsers';
import * as Strings from './StringIndex';

function stringIndexOf({ order, lookup }: Ordinals<string>): Strings.StringIndex {
  return new Strings.StringIndex(order, lookup);
}

function objectRecipe<T>(type: Class<object>, field: string, convert: (term: string) => T): Recipe<(T | null)[]> {
  return {
    type,
    load(segment) {
      const { order, lookup } = readTextOrdinals(segment.coreLeaf(), field);
      const converted = lookup.map((term) => (term === null ? null : convert(term)));
      const values = new Array<T | null>(order.length);
      for (let doc = 0; doc < order.length; doc++) values[doc] = converted[order[doc]];
      return values;
    },
    join: (parts) => ([] as (T | null)[]).concat(...parts),
    blank: (values, doc) => (values[doc] = null),
  };
}

/**
 * The value of a field for every document, as an array in memory. It comes from doc values or points where the field
 * has them, and else from its terms, of which the last wins. A document without a value has 0 or null. A second call
 * returns the same array, until the reader closes. Modern replacement: `DocValues`.
 */
export class FieldCache {
  /** The cache that sorting, filters and function queries use. */
  static readonly DEFAULT: FieldCache = new FieldCache();
  /** A marker that Lucene 1.4 used for the type of a `StringIndex`. */
  static readonly STRING_INDEX: number = -1;
  /** Reads decimal text. */
  static readonly DEFAULT_BYTE_PARSER: FieldCache.ByteParser = Parsers.DEFAULT_BYTE_PARSER;
  /** Reads decimal text. */
  static readonly DEFAULT_SHORT_PARSER: FieldCache.ShortParser = Parsers.DEFAULT_SHORT_PARSER;
  /** Reads decimal text. */
  static readonly DEFAULT_INT_PARSER: FieldCache.IntParser = Parsers.DEFAULT_INT_PARSER;
  /** Reads decimal text. */
  static readonly DEFAULT_LONG_PARSER: FieldCache.LongParser = Parsers.DEFAULT_LONG_PARSER;
  /** Reads decimal text, with a point in every locale. */
  static readonly DEFAULT_FLOAT_PARSER: FieldCache.FloatParser = Parsers.DEFAULT_FLOAT_PARSER;
  /** Reads decimal text, with a point in every locale. */
  static readonly DEFAULT_DOUBLE_PARSER: FieldCache.DoubleParser = Parsers.DEFAULT_DOUBLE_PARSER;
  /** Reads a `NumericField` of ints. */
  static readonly NUMERIC_UTILS_INT_PARSER: FieldCache.IntParser = Parsers.NUMERIC_UTILS_INT_PARSER;
  /** Reads a `NumericField` of longs. */
  static readonly NUMERIC_UTILS_LONG_PARSER: FieldCache.LongParser = Parsers.NUMERIC_UTILS_LONG_PARSER;
  /** Reads a `NumericField` of floats. */
  static readonly NUMERIC_UTILS_FLOAT_PARSER: FieldCache.FloatParser = Parsers.NUMERIC_UTILS_FLOAT_PARSER;
  /** Reads a `NumericField` of doubles. */
  static readonly NUMERIC_UTILS_DOUBLE_PARSER: FieldCache.DoubleParser = Parsers.NUMERIC_UTILS_DOUBLE_PARSER;

  readonly #values = new CachedValues((_reader, value) => this.#reportWaste(value));
  #infoStream: PrintStream | null = null;

  /** Bytes, read by `parser` or as decimal text. */
  getBytes(
    reader: IndexReader,
    field: string,
    parser?: FieldCache.ByteParser | null,
    setDocsWithField?: boolean,
  ): Int8Array {
    return this.getNumbers(BYTES, reader, field, parser, setDocsWithField);
  }

  /** Shorts, read by `parser` or as decimal text. */
  getShorts(
    reader: IndexReader,
    field: string,
    parser?: FieldCache.ShortParser | null,
    setDocsWithField?: boolean,
  ): Int16Array {
    return this.getNumbers(SHORTS, reader, field, parser, setDocsWithField);
  }

  /** Ints, read by `parser`, or else as decimal text or a `NumericField`. */
  getInts(
    reader: IndexReader,
    field: string,
    parser?: FieldCache.IntParser | null,
    setDocsWithField?: boolean,
  ): Int32Array {
    return this.getNumbers(INTS, reader, field, parser, setDocsWithField);
  }

  /** Longs, read by `parser`, or else as decimal text or a `NumericField`. */
  getLongs(
    reader: IndexReader,
    field: string,
    parser?: FieldCache.LongParser | null,
    setDocsWithField?: boolean,
  ): BigInt64Array {
    return this.getNumbers(LONGS, reader, field, parser, setDocsWithField);
  }

  /** Floats, read by `parser`, or else as decimal text or a `NumericField`. */
  getFloats(
    reader: IndexReader,
    field: string,
    parser?: FieldCache.FloatParser | null,
    setDocsWithField?: boolean,
  ): Float32Array {
    return this.getNumbers(FLOATS, reader, field, parser, setDocsWithField);
  }

  /** Doubles, read by `parser`, or else as decimal text or a `NumericField`. */
  getDoubles(
    reader: IndexReader,
    field: string,
    parser?: FieldCache.DoubleParser | null,
    setDocsWithField?: boolean,
  ): Float64Array {
    return this.getNumbers(DOUBLES, reader, field, parser, setDocsWithField);
  }

  /** @internal */
  getNumbers<A extends NumberValues>(
    kind: NumberKind<A>,
    reader: IndexReader,
    field: string,
    parser?: FieldCache.Parser | null,
    setDocsWithField?: boolean,
  ): A {
    if (setDocsWithField) this.getDocsWithField(reader, field);
    if (parser == null)
      return this.#values.alias(reader, field, kind.ArrayType, () => this.#guessNumbers(kind, reader, field));
    return this.#values.get<A>(reader, field, parser, {
      type: kind.ArrayType,
      load: (segment) => kind.load(segment.coreLeaf(), field, parser),
      join(parts, maxDoc) {
        const values = new kind.ArrayType(maxDoc);
        parts.reduce((base, part) => ((values as Int32Array).set(part as Int32Array, base), base + part.length), 0);
        return values;
      },
      blank: (values, doc) => (values[doc] = kind.name === 'long' ? 0n : 0),
    });
  }

  #guessNumbers<A extends NumberValues>(kind: NumberKind<A>, reader: IndexReader, field: string): A {
    const { textParser, numericParser } = kind;
    if (numericParser === null) return this.getNumbers(kind, reader, field, textParser);
    try {
      if (!reader.segments().some((segment) => kind.hasColumn(segment.reader.coreLeaf(), field))) {
        return this.getNumbers(kind, reader, field, textParser);
      }
    } catch (error) {
      if (!(error instanceof NumberFormatException)) throw error;
    }
    return this.getNumbers(kind, reader, field, numericParser);
  }

  /** The term of each document. */
  getStrings(reader: IndexReader, field: string): (string | null)[] {
    return this.#values.get(
      reader,
      field,
      null,
      objectRecipe(String, field, (term) => term),
    );
  }

  /** The terms in order, and the rank of each document's term. */
  getStringIndex(reader: IndexReader, field: string): FieldCache.StringIndex {
    return this.#values.get<Strings.StringIndex>(reader, field, null, {
      type: Strings.StringIndex,
      load: (segment) => stringIndexOf(readTextOrdinals(segment.coreLeaf(), field)),
      join: (parts, maxDoc) => stringIndexOf(joinTextOrdinals(parts, maxDoc)),
      blank: (index, doc) => (index.order[doc] = 0),
    });
  }

  /** Ints, floats or a `StringIndex`: the first of these that suits the field's least term. */
  getAuto(reader: IndexReader, field: string): Int32Array | Float32Array | FieldCache.StringIndex {
    const term = firstTerm(reader, field);
    if (parses(parseInt32, term)) return this.getInts(reader, field);
    return parses(parseDouble, term) ? this.getFloats(reader, field) : this.getStringIndex(reader, field);
  }

  /** What `comparator` makes of the term of each document. */
  getCustom<T>(reader: IndexReader, field: string, comparator: SortComparator<T>): (T | null)[] {
    const recipe = objectRecipe(Object, field, (term) => comparator.comparableOf(term));
    return this.#values.get(reader, field, comparator, recipe);
  }

  /** Which documents have a value. */
  getDocsWithField(reader: IndexReader, field: string): Bits {
    return this.#values.alias<Bits>(reader, field, FixedBitSet, () => {
      const maxDoc = reader.maxDoc();
      const bits = new FixedBitSet(maxDoc);
      for (const segment of reader.segments()) {
        const leaf = segment.reader.coreLeaf();
        const part = docsWithField(leaf, field);
        if (leaf.hasDeletions()) part.and(FixedBitSet.copyOf(leaf.getLiveDocs() as Bits));
        const docs = new BitSetIterator(part, 0);
        if (docs.nextDoc() < part.length()) docs.intoBitSet(part.length(), bits, -segment.docBase);
      }
      if (bits.scanIsEmpty()) return new Bits.MatchNoBits(maxDoc);
      return bits.cardinality() >= reader.numDocs() ? new Bits.MatchAllBits(maxDoc) : bits;
    });
  }

  /** What the cache holds now. */
  getCacheEntries(): FieldCache.CacheEntry[] {
    return this.#values.entries();
  }

  /** Forgets the values of a reader. */
  purge(reader: IndexReader): void {
    this.#values.purge(reader);
  }

  /** Forgets everything. */
  purgeAllCaches(): void {
    this.#values.clear();
  }

  /** Where to report a field that is cached twice over, or null for nowhere. */
  setInfoStream(stream: PrintStream | null): void {
    this.#infoStream = stream;
  }

  /** Where such reports go. */
  getInfoStream(): PrintStream | null {
    return this.#infoStream;
  }

  #reportWaste(value: object): void {
    if (this.#infoStream === null) return;
    const waste = findInsanity(this.getCacheEntries()).find((insanity) =>
      insanity.getCacheEntries().some((entry) => entry.getValue() === value),
    );
    if (waste !== undefined) printLine(this.#infoStream, `WARNING: new FieldCache insanity created\nDetails: ${waste}`);
  }
}

/** The types nested in `FieldCache`. */
export namespace FieldCache {
  /** The result of `getStringIndex`. */
  export import StringIndex = Strings.StringIndex;
  /** An element of `getCacheEntries`. */
  export import CacheEntry = Entries.CacheEntry;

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
}
