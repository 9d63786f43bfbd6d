import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import { FieldCache } from '../Cache/FieldCache';
import type { DocValues } from './DocValues';
import { ValueSource } from './ValueSource';

/** Takes values from the `FieldCache`. Modern replacement: `DoubleValuesSource.fromField`. */
export abstract class FieldCacheSource extends ValueSource {
  private readonly $field: string;

  /** A source for `field`. */
  constructor(field: string) {
    super();
    this.$field = field;
  }

  /** The values that `cache` has for a field of a reader. */
  abstract getCachedFieldValues(cache: FieldCache, field: string, reader: IndexReader): DocValues;

  /** Whether `other`, which has the same field, gives the same values. */
  abstract cachedFieldSourceEquals(other: FieldCacheSource): boolean;

  /** A hash of all but the field. */
  abstract cachedFieldSourceHashCode(): number;

  getValues(reader: IndexReader): DocValues {
    return this.getCachedFieldValues(FieldCache.DEFAULT, this.$field, reader);
  }

  description(): string {
    return this.$field;
  }

  equals(other: unknown): boolean {
    return other instanceof FieldCacheSource && other.$field === this.$field && this.cachedFieldSourceEquals(other);
  }

  hashCode(): number {
    return hashOf(this.$field, this.cachedFieldSourceHashCode());
  }
}
