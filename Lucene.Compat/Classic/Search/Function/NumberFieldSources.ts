import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { FieldCache } from '../Cache/FieldCache';
import { FloatArrayValues, IntArrayValues } from './ArrayValues';
import type { DocValues } from './DocValues';
import { FieldCacheSource } from './FieldCacheSource';

/** The base of the sources that parse numbers. Modern replacement: `DoubleValuesSource.fromField`. */
export abstract class ParsedFieldSource<P extends FieldCache.Parser> extends FieldCacheSource {
  /** What reads the terms; null for the default. */
  protected readonly fieldParser: P | null;

  /** A source for `field`, whose terms `parser` reads. */
  constructor(field: string, parser: P | null = null) {
    super(field);
    this.fieldParser = parser;
  }

  /** As in Lucene, parsers of one class count as equal. Plain objects have no class to go by. */
  private $parserKind(): unknown {
    return this.fieldParser?.constructor === Object ? this.fieldParser : this.fieldParser?.constructor;
  }

  cachedFieldSourceEquals(other: FieldCacheSource): boolean {
    return other.constructor === this.constructor && valuesEqual(this.$parserKind(), (other as this).$parserKind());
  }

  cachedFieldSourceHashCode(): number {
    return hashOf(this.constructor.name, this.$parserKind());
  }
}

/** The values of `FieldCache.getBytes`. Modern replacement: `DoubleValuesSource.fromIntField`. */
export class ByteFieldSource extends ParsedFieldSource<FieldCache.ByteParser> {
  /** The type and the field. */
  override description(): string {
    return `byte(${super.description()})`;
  }

  getCachedFieldValues(cache: FieldCache, field: string, reader: IndexReader): DocValues {
    return new IntArrayValues(this, cache.getBytes(reader, field, this.fieldParser));
  }
}

/** The values of `FieldCache.getShorts`. Modern replacement: `DoubleValuesSource.fromIntField`. */
export class ShortFieldSource extends ParsedFieldSource<FieldCache.ShortParser> {
  /** The type and the field. */
  override description(): string {
    return `short(${super.description()})`;
  }

  getCachedFieldValues(cache: FieldCache, field: string, reader: IndexReader): DocValues {
    return new IntArrayValues(this, cache.getShorts(reader, field, this.fieldParser));
  }
}

/** The values of `FieldCache.getInts`. Modern replacement: `DoubleValuesSource.fromIntField`. */
export class IntFieldSource extends ParsedFieldSource<FieldCache.IntParser> {
  /** The type and the field. */
  override description(): string {
    return `int(${super.description()})`;
  }

  getCachedFieldValues(cache: FieldCache, field: string, reader: IndexReader): DocValues {
    return new IntArrayValues(this, cache.getInts(reader, field, this.fieldParser));
  }
}

/** The values of `FieldCache.getFloats`. Modern replacement: `DoubleValuesSource.fromFloatField`. */
export class FloatFieldSource extends ParsedFieldSource<FieldCache.FloatParser> {
  /** The type and the field. */
  override description(): string {
    return `float(${super.description()})`;
  }

  getCachedFieldValues(cache: FieldCache, field: string, reader: IndexReader): DocValues {
    return new FloatArrayValues(this, cache.getFloats(reader, field, this.fieldParser));
  }
}
