import {
  ComputedDoubles,
  ComputedFloats,
  ComputedInts,
  ComputedLongs,
  ComputedStrings,
} from '../../../../Lucene/Search/Function/ComputedValues';
import type { FunctionValues } from '../../../../Lucene/Search/Function/FunctionValues';
import type { ValueContext } from '../../../../Lucene/Search/Function/ValueSource';
import { advanceToMatch, type Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { type AtomicReaderContext, ReaderUtil } from '../../Index/ReaderContexts';
import { SlowCompositeReaderWrapper } from '../../Index/SlowCompositeReaderWrapper';
import { CACHED_KINDS, type CachedKind, cachedNumbers, FieldCache } from '../Cache/FieldCache';
import type { IndexSearcher } from '../IndexSearcher';
import type { Query } from '../Query';
import { coreScorerOf } from '../StockWeight';
import type { Weight } from '../Weight';
import { lowered, ValueSource } from './ValueSource';

/** Reads a field from the `FieldCache`. Modern replacement: `FieldCacheSource`, which reads doc values. */
export abstract class FieldCacheSource extends ValueSource {
  /** Creates the source. */
  constructor(
    /** The field. */
    protected readonly field: string,
  ) {
    super();
  }

  /** The cache that is read. */
  protected get cache(): FieldCache {
    return FieldCache.DEFAULT;
  }

  /** The cache that is read. */
  getFieldCache(): FieldCache {
    return this.cache;
  }

  /** The field. */
  getField(): string {
    return this.field;
  }

  description(): string {
    return this.field;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.field];
  }
}

/** Reads cached numbers. Modern replacement: `IntFieldSource` and its kin, which read doc values. */
export abstract class NumberFieldSource<P extends FieldCache.Parser> extends FieldCacheSource {
  /** Creates the source. */
  constructor(
    field: string,
    /** What reads the terms, or null to find that out. */
    protected readonly parser: P | null = null,
  ) {
    super(field);
  }

  /** @internal */
  protected $formula<T>(
    kind: CachedKind,
    context: AtomicReaderContext,
  ): { value(doc: number): T; exists(doc: number): boolean } {
    const values = cachedNumbers(kind, context.reader(), this.field, this.parser);
    let present: Bits | undefined;
    return {
      value: (doc) => values[doc] as T,
      exists: (doc) => (present ??= this.cache.getDocsWithField(context.reader(), this.field)).get(doc),
    };
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.field, this.parser];
  }
}

/** A field's cached byte. Modern replacement: `IntFieldSource`, which reads doc values. */
export class ByteFieldSource extends NumberFieldSource<FieldCache.ByteParser> {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return new ComputedInts(lowered(this), this.$formula(CACHED_KINDS.BYTE, readerContext));
  }

  override description(): string {
    return `byte(${this.field})`;
  }
}

/** A field's cached short. Modern replacement: `IntFieldSource`, which reads doc values. */
export class ShortFieldSource extends NumberFieldSource<FieldCache.ShortParser> {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return new ComputedInts(lowered(this), this.$formula(CACHED_KINDS.SHORT, readerContext));
  }

  override description(): string {
    return `short(${this.field})`;
  }
}

/** A field's cached int. Modern replacement: `IntFieldSource`, which reads doc values. */
export class IntFieldSource extends NumberFieldSource<FieldCache.IntParser> {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return new ComputedInts(lowered(this), this.$formula(CACHED_KINDS.INT, readerContext));
  }

  override description(): string {
    return `int(${this.field})`;
  }
}

/** A field's cached long. Modern replacement: `LongFieldSource`, which reads doc values. */
export class LongFieldSource extends NumberFieldSource<FieldCache.LongParser> {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return new ComputedLongs(lowered(this), this.$formula(CACHED_KINDS.LONG, readerContext));
  }

  override description(): string {
    return `long(${this.field})`;
  }
}

/** A field's cached float. Modern replacement: `FloatFieldSource`, which reads doc values. */
export class FloatFieldSource extends NumberFieldSource<FieldCache.FloatParser> {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return new ComputedFloats(lowered(this), this.$formula(CACHED_KINDS.FLOAT, readerContext));
  }

  override description(): string {
    return `float(${this.field})`;
  }
}

/** A field's cached double. Modern replacement: `DoubleFieldSource`, which reads doc values. */
export class DoubleFieldSource extends NumberFieldSource<FieldCache.DoubleParser> {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    return new ComputedDoubles(lowered(this), this.$formula(CACHED_KINDS.DOUBLE, readerContext));
  }

  override description(): string {
    return `double(${this.field})`;
  }
}

/** A field's term as text. Modern replacement: `BytesRefFieldSource` of `lucene-ts`. */
export class BytesRefFieldSource extends FieldCacheSource {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    const [terms, present] = [
      this.cache.getTerms(readerContext.reader(), this.field),
      this.cache.getDocsWithField(readerContext.reader(), this.field),
    ];
    return new ComputedStrings(lowered(this), {
      value: (doc) => (present.get(doc) ? terms.get(doc).utf8ToString() : null),
      exists: (doc) => present.get(doc),
    });
  }
}

/** The rank of a field's term within the whole index, or -1. Modern replacement: `MultiDocValues.getSortedValues`. */
export class OrdFieldSource extends FieldCacheSource {
  getValues(_context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    const terms = this.cache.getTermsIndex(
      SlowCompositeReaderWrapper.wrap(ReaderUtil.getTopLevelContext(readerContext).reader()),
      this.field,
    );
    return new ComputedInts(lowered(this), {
      value: (doc) => this.$rank(terms.getOrd(readerContext.docBase + doc), terms.getValueCount()),
    });
  }

  override description(): string {
    return `ord(${this.field})`;
  }

  /** @internal */
  protected $rank(ord: number, _count: number): number {
    return ord;
  }
}

/** The same rank counted from the last term. Modern replacement: `MultiDocValues.getSortedValues`. */
export class ReverseOrdFieldSource extends OrdFieldSource {
  override description(): string {
    return `rord(${this.field})`;
  }

  /** @internal */
  protected override $rank(ord: number, count: number): number {
    return count - ord - 1;
  }
}

/** A query's score, or a default where it does not match. Modern replacement: `QueryValueSource` of `lucene-ts`. */
export class QueryValueSource extends ValueSource {
  private readonly $query: Query;
  private readonly $default: number;

  /** Creates the source. */
  constructor(query: Query, defVal: number) {
    super();
    this.$query = query;
    this.$default = Math.fround(defVal);
  }

  /** The query. */
  getQuery(): Query {
    return this.$query;
  }

  /** The value where the query does not match. */
  getDefaultValue(): number {
    return this.$default;
  }

  override createWeight(context: ValueContext, searcher: IndexSearcher): void {
    context.set(this, searcher.createNormalizedWeight(this.$query));
  }

  getValues(context: ValueContext, readerContext: AtomicReaderContext): FunctionValues {
    if (!context.has(this)) this.createWeight(context, context.get('searcher') as IndexSearcher);
    let [scorer, last] = [null as CoreScorer | null, Infinity];
    const exists = (doc: number): boolean => {
      if (doc < last) scorer = coreScorerOf(context.get(this) as Weight, readerContext);
      return advanceToMatch(scorer, (last = doc));
    };
    return new ComputedFloats(lowered(this), {
      exists,
      value: (doc) => (exists(doc) ? (scorer as CoreScorer).score() : this.$default),
    });
  }

  description(): string {
    return `query(${this.$query.toString()},def=${floatToString(this.$default)})`;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$query, this.$default];
  }
}
