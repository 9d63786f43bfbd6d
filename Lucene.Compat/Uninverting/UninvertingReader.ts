import type { BinaryDocValues } from '../../Lucene/Codecs/Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import type { SortedDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import { FieldInfos } from '../../Lucene/Codecs/Api/FieldInfos';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import { IndexOptions } from '../../Lucene/Documents/IndexOptions';
import type { DirectoryReader } from '../../Lucene/Index/DirectoryReader';
import { FilterDirectoryReader } from '../../Lucene/Index/FilterDirectoryReader';
import { FilterLeafReader } from '../../Lucene/Index/FilterLeafReader';
import type { IndexReader } from '../../Lucene/Index/IndexReader';
import { LeafReader } from '../../Lucene/Index/LeafReader';
import type { BytesRef } from '../../Lucene/Util/BytesRef';
import { JavaEnum } from '../../Lucene/Util/JavaEnum';
import { FieldCache } from './FieldCache';
import { isImpliedColumn } from './SegmentCache';

class UninvertingDirectoryReader extends FilterDirectoryReader {
  constructor(
    reader: DirectoryReader,
    private readonly mapping: UninvertingReader.Mapping,
  ) {
    super(reader, { wrap: (leaf) => new UninvertingReader(leaf, mapping) });
  }

  protected doWrapDirectoryReader(reader: DirectoryReader): DirectoryReader {
    return new UninvertingDirectoryReader(reader, this.mapping);
  }

  getReaderCacheHelper(): IndexReader.CacheHelper | null {
    return this.in.getReaderCacheHelper();
  }
}

/** Presents indexed fields as doc values, so that the modern API can sort, score and facet on them. Modern replacement: doc values fields. */
export class UninvertingReader extends FilterLeafReader {
  readonly #types = new Map<string, UninvertingReader.Type>();
  readonly #infos: FieldInfos;

  /** Wraps a segment. Fields that have doc values keep them. */
  constructor(reader: LeafReader, mapping: UninvertingReader.Mapping) {
    super(reader);
    this.#infos = new FieldInfos(
      Array.from(reader.getFieldInfos(), (info) => {
        const type = typeof mapping === 'function' ? mapping(info.name) : mapping.get(info.name);
        if (type == null || (info.getDocValuesType() !== DocValuesType.NONE && !isImpliedColumn(info))) return info;
        if (
          type.name().endsWith('_POINT')
            ? info.getPointDimensionCount() === 0
            : info.getIndexOptions() === IndexOptions.NONE
        )
          return info;
        this.#types.set(info.name, type);
        const copy = info.copy();
        copy.setDocValuesType(type.column);
        return copy;
      }),
    );
  }

  /** Wraps each segment, also after reopening. */
  static wrap(reader: DirectoryReader, mapping: UninvertingReader.Mapping): DirectoryReader;
  /** Wraps one segment. */
  static wrap(reader: LeafReader, mapping: UninvertingReader.Mapping): LeafReader;
  static wrap(reader: DirectoryReader | LeafReader, mapping: UninvertingReader.Mapping): IndexReader {
    return reader instanceof LeafReader
      ? new UninvertingReader(reader, mapping)
      : new UninvertingDirectoryReader(reader, mapping);
  }

  override getFieldInfos(): FieldInfos {
    return this.#infos;
  }

  override getNumericDocValues(field: string): NumericDocValues | null {
    return (
      this.#read(field, DocValuesType.NUMERIC, (type) =>
        FieldCache.DEFAULT.getNumerics(this.in, field, type.option as FieldCache.Parser),
      ) ?? super.getNumericDocValues(field)
    );
  }

  override getBinaryDocValues(field: string): BinaryDocValues | null {
    return (
      this.#read(field, DocValuesType.BINARY, () => FieldCache.DEFAULT.getTerms(this.in, field)) ??
      super.getBinaryDocValues(field)
    );
  }

  override getSortedDocValues(field: string): SortedDocValues | null {
    return (
      this.#read(field, DocValuesType.SORTED, () => FieldCache.DEFAULT.getTermsIndex(this.in, field)) ??
      super.getSortedDocValues(field)
    );
  }

  override getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return (
      this.#read(field, DocValuesType.SORTED_SET, (type) =>
        FieldCache.DEFAULT.getDocTermOrds(this.in, field, type.option as BytesRef | null),
      ) ?? super.getSortedSetDocValues(field)
    );
  }

  override getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return this.#types.has(field) ? null : super.getSortedNumericDocValues(field);
  }

  getCoreCacheHelper(): IndexReader.CacheHelper | null {
    return this.in.getCoreCacheHelper();
  }

  getReaderCacheHelper(): IndexReader.CacheHelper | null {
    return this.in.getReaderCacheHelper();
  }

  override toString(): string {
    return `Uninverting(${String(this.in)})`;
  }

  #read<T>(field: string, column: DocValuesType, open: (type: UninvertingReader.Type) => T): T | null {
    const type = this.#types.get(field);
    return type?.column === column ? open(type) : null;
  }
}

const { NUMERIC, SORTED_SET } = DocValuesType;

export namespace UninvertingReader {
  /** The fields to uninvert, with their types. */
  export type Mapping = ReadonlyMap<string, Type> | ((field: string) => Type | null | undefined);

  /** How a field was indexed, and so which doc values it gets. Modern replacement: `DocValuesType`. */
  export class Type extends JavaEnum {
    /** One int point, as numeric doc values. */
    static readonly INTEGER_POINT: Type = new Type('INTEGER_POINT', NUMERIC, FieldCache.INT_POINT_PARSER);
    /** One long point, as numeric doc values. */
    static readonly LONG_POINT: Type = new Type('LONG_POINT', NUMERIC, FieldCache.LONG_POINT_PARSER);
    /** One float point, as numeric doc values. */
    static readonly FLOAT_POINT: Type = new Type('FLOAT_POINT', NUMERIC, FieldCache.FLOAT_POINT_PARSER);
    /** One double point, as numeric doc values. */
    static readonly DOUBLE_POINT: Type = new Type('DOUBLE_POINT', NUMERIC, FieldCache.DOUBLE_POINT_PARSER);
    /** One int of Lucene 2.9 to 6, as numeric doc values. */
    static readonly LEGACY_INTEGER: Type = new Type('LEGACY_INTEGER', NUMERIC, FieldCache.LEGACY_INT_PARSER);
    /** One long of Lucene 2.9 to 6, as numeric doc values. */
    static readonly LEGACY_LONG: Type = new Type('LEGACY_LONG', NUMERIC, FieldCache.LEGACY_LONG_PARSER);
    /** One float of Lucene 2.9 to 6, as numeric doc values. */
    static readonly LEGACY_FLOAT: Type = new Type('LEGACY_FLOAT', NUMERIC, FieldCache.LEGACY_FLOAT_PARSER);
    /** One double of Lucene 2.9 to 6, as numeric doc values. */
    static readonly LEGACY_DOUBLE: Type = new Type('LEGACY_DOUBLE', NUMERIC, FieldCache.LEGACY_DOUBLE_PARSER);
    /** One term, as binary doc values. */
    static readonly BINARY: Type = new Type('BINARY', DocValuesType.BINARY);
    /** One term, as sorted doc values. */
    static readonly SORTED: Type = new Type('SORTED', DocValuesType.SORTED);
    /** Any number of terms, as sorted set doc values. */
    static readonly SORTED_SET_BINARY: Type = new Type('SORTED_SET_BINARY', SORTED_SET);
    /** Any number of ints of Lucene 2.9 to 6, as a sorted set of their exact terms. */
    static readonly SORTED_SET_INTEGER: Type = new Type('SORTED_SET_INTEGER', SORTED_SET, FieldCache.INT32_TERM_PREFIX);
    /** Any number of longs of Lucene 2.9 to 6, as a sorted set of their exact terms. */
    static readonly SORTED_SET_LONG: Type = new Type('SORTED_SET_LONG', SORTED_SET, FieldCache.INT64_TERM_PREFIX);
    /** Any number of floats of Lucene 2.9 to 6, as a sorted set of their exact terms. */
    static readonly SORTED_SET_FLOAT: Type = new Type('SORTED_SET_FLOAT', SORTED_SET, FieldCache.INT32_TERM_PREFIX);
    /** Any number of doubles of Lucene 2.9 to 6, as a sorted set of their exact terms. */
    static readonly SORTED_SET_DOUBLE: Type = new Type('SORTED_SET_DOUBLE', SORTED_SET, FieldCache.INT64_TERM_PREFIX);
    /** The name of `LEGACY_INTEGER` in Lucene 5. */
    static readonly INTEGER: Type = Type.LEGACY_INTEGER;
    /** The name of `LEGACY_LONG` in Lucene 5. */
    static readonly LONG: Type = Type.LEGACY_LONG;
    /** The name of `LEGACY_FLOAT` in Lucene 5. */
    static readonly FLOAT: Type = Type.LEGACY_FLOAT;
    /** The name of `LEGACY_DOUBLE` in Lucene 5. */
    static readonly DOUBLE: Type = Type.LEGACY_DOUBLE;

    private constructor(
      name: string,
      /** @internal */
      readonly column: DocValuesType,
      /** @internal */
      readonly option: FieldCache.Parser | BytesRef | null = null,
    ) {
      super(name);
    }
  }
}
