// The two kinds of source convert into each other, so they and their stock instances share a file.
import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { UnsupportedOperationException } from '../../Util/Exceptions';
import { doubleToString, toLong } from '../../Util/JavaNumbers';
import { NumericUtils } from '../../Util/NumericUtils';
import { hashOf, valuesEqual } from '../../Util/Objects';
import { callMethod, madeBy } from '../../Util/Origins';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import type { Query } from '../Query';
import type { Scorable } from '../Scorable';
import { ScoreMode } from '../ScoreMode';
import type { SegmentCacheable } from '../SegmentCacheable';
import type { SortField } from '../Sorting/SortField';
import type { Weight } from '../Weight';
import { castToLong } from './castToLong';
import { ColumnValues, type Decoder, readDouble, readFloat, readLong } from './ColumnValues';
import type { BatchValues, DoubleValues, LongValues } from './DoubleValues';
import { queryScores } from './queryScores';
import { ValuesSortField } from './ValuesSortField';
import { vectorSimilarities } from './vectorSimilarities';

/** Gives each document a number, by which to score, sort or match. */
export abstract class DoubleValuesSource implements SegmentCacheable {
  /** The score of the query that is being run. */
  declare static readonly SCORES: DoubleValuesSource;

  /** The same value for every document. */
  static constant(value: number): DoubleValuesSource {
    const describe = (): string => `constant(${doubleToString(value)})`;
    const made = new StockDoubles({
      identity: ['constant', value],
      describe,
      values: () => ({ advanceExact: () => true, doubleValue: () => value }),
    });
    return madeBy(made, DoubleValuesSource.constant, value);
  }

  /** The values of a numeric doc values field, turned into numbers by `decoder`. */
  static fromField(field: string, decoder: (value: bigint) => number): DoubleValuesSource {
    return madeBy(
      new FieldDoubles(field, (column) => decoder(column.longValue()), decoder),
      DoubleValuesSource.fromField,
      field,
      decoder,
    );
  }

  /** The values of a `DoubleDocValuesField`. */
  static fromDoubleField(field: string): DoubleValuesSource {
    return madeBy(new FieldDoubles(field, readDouble), DoubleValuesSource.fromDoubleField, field);
  }

  /** The values of a `FloatDocValuesField`. */
  static fromFloatField(field: string): DoubleValuesSource {
    return madeBy(new FieldDoubles(field, readFloat), DoubleValuesSource.fromFloatField, field);
  }

  /** The values of a `NumericDocValuesField`. */
  static fromLongField(field: string): DoubleValuesSource {
    return madeBy(new FieldDoubles(field, readLong), DoubleValuesSource.fromLongField, field);
  }

  /** The same as `fromLongField`. */
  static fromIntField(field: string): DoubleValuesSource {
    return madeBy(new FieldDoubles(field, readLong), DoubleValuesSource.fromIntField, field);
  }

  /** The scores of `query`; other documents have no value. */
  static fromQuery(query: Query): DoubleValuesSource {
    return madeBy(queryDoubles(query, null), DoubleValuesSource.fromQuery, query);
  }

  /** The score of whatever document `scorer` is on. */
  static fromScorer(scorer: Scorable): DoubleValues {
    return { advanceExact: () => true, doubleValue: () => scorer.score() };
  }

  /** How similar each document's vector is to `queryVector`, by the field's own function. */
  static similarityToQueryVector(
    context: LeafReaderContext,
    queryVector: Float32Array | Int8Array | Uint8Array | readonly number[],
    vectorField: string,
  ): DoubleValues {
    return vectorSimilarities(context.reader(), queryVector, vectorField);
  }

  /** The values in one segment. `scores` may be null unless `needsScores`. */
  abstract getValues(context: LeafReaderContext, scores: DoubleValues | null): DoubleValues;

  /** Whether the values depend on scores. */
  abstract needsScores(): boolean;

  /** The source to use with `searcher`; often this one. */
  abstract rewrite(searcher: IndexSearcher): DoubleValuesSource;

  abstract isCacheable(context: LeafReaderContext): boolean;

  /** Whether `other` gives the same values. */
  abstract equals(other: unknown): boolean;

  /** A hash on which equal sources agree. */
  abstract hashCode(): number;

  /** A description of the source. */
  abstract toString(): string;

  /** How the value of a document comes about, given how its score does. */
  explain(context: LeafReaderContext, docId: number, scoreExplanation: Explanation): Explanation {
    const values = this.getValues(context, {
      advanceExact: () => true,
      doubleValue: () => scoreExplanation.getValue(),
    });
    if (!values.advanceExact(docId)) return Explanation.noMatch(this.toString());
    return Explanation.matchDouble(Number(values.doubleValue()), this.toString());
  }

  /** Sorts by the values. */
  getSortField(reverse: boolean): SortField {
    return new ValuesSortField(this, true, reverse);
  }

  /** The values without their fractions. */
  toLongValuesSource(): LongValuesSource {
    return madeBy(convertedLongs(this, 'long', castToLong), callMethod, this, 'toLongValuesSource');
  }

  /** The values as longs that sort the same way. */
  toSortableLongDoubleValuesSource(): LongValuesSource {
    return madeBy(
      convertedLongs(this, 'sortableLong', NumericUtils.doubleToSortableLong),
      callMethod,
      this,
      'toSortableLongDoubleValuesSource',
    );
  }

  /** @internal */
  batchValues(context: LeafReaderContext): BatchValues {
    let score = 0;
    const source = this.getValues(context, { advanceExact: () => true, doubleValue: () => score });
    return {
      maximum: Infinity,
      maxTimesScore: Infinity,
      read({ docs, scores, size }, values, missing) {
        for (let i = 0; i < size; i++) {
          score = scores[i];
          // Java widens a long that doubleValue returns; here it arrives as a bigint.
          values[i] = source.advanceExact(docs[i]) ? Number(source.doubleValue()) : missing;
        }
      },
    };
  }
}

/** Gives each document a long, by which to sort or group. */
export abstract class LongValuesSource implements SegmentCacheable {
  /** The same value for every document. */
  static constant(value: number | bigint): LongValuesSource {
    return new LongValuesSource.ConstantLongValuesSource(value);
  }

  /** The values of a `NumericDocValuesField`. */
  static fromLongField(field: string): LongValuesSource {
    const made = new StockLongs({
      identity: ['field', field],
      describe: () => `long(${field})`,
      values: (context) => DocValues.getNumeric(context.reader(), field),
      isCacheable: (context) => DocValues.isCacheable(context, field),
    });
    return madeBy(made, LongValuesSource.fromLongField, field);
  }

  /** The same as `fromLongField`. */
  static fromIntField(field: string): LongValuesSource {
    return LongValuesSource.fromLongField(field);
  }

  /** The values in one segment. `scores` may be null unless `needsScores`. */
  abstract getValues(context: LeafReaderContext, scores: DoubleValues | null): LongValues;

  /** Whether the values depend on scores. */
  abstract needsScores(): boolean;

  /** The source to use with `searcher`; often this one. */
  abstract rewrite(searcher: IndexSearcher): LongValuesSource;

  abstract isCacheable(context: LeafReaderContext): boolean;

  /** Whether `other` gives the same values. */
  abstract equals(other: unknown): boolean;

  /** A hash on which equal sources agree. */
  abstract hashCode(): number;

  /** A description of the source. */
  abstract toString(): string;

  /** Sorts by the values. */
  getSortField(reverse: boolean): SortField {
    return new ValuesSortField(this, false, reverse);
  }

  /** The values, rounded to doubles. */
  toDoubleValuesSource(): DoubleValuesSource {
    const made = new StockDoubles({
      identity: ['double', this],
      describe: () => `double(${this})`,
      inner: this,
      values: (context, scores) => {
        const longs = this.getValues(context, scores);
        return { advanceExact: (doc) => longs.advanceExact(doc), doubleValue: () => Number(longs.longValue()) };
      },
      rewrite: (searcher) => this.rewrite(searcher).toDoubleValuesSource(),
    });
    return madeBy(made, callMethod, this, 'toDoubleValuesSource');
  }
}

/** The classes nested in `LongValuesSource`. */
export namespace LongValuesSource {
  /** Gives every document the same long. */
  export class ConstantLongValuesSource extends LongValuesSource {
    private readonly $value: bigint;

    /** A source of `value`. */
    constructor(value: number | bigint) {
      super();
      this.$value = toLong(value);
    }

    /** The value. */
    getValue(): bigint {
      return this.$value;
    }

    getValues(_context: LeafReaderContext, _scores: DoubleValues | null): LongValues {
      return { advanceExact: () => true, longValue: () => this.$value };
    }

    needsScores(): boolean {
      return false;
    }

    rewrite(_searcher: IndexSearcher): LongValuesSource {
      return this;
    }

    isCacheable(_context: LeafReaderContext): boolean {
      return true;
    }

    equals(other: unknown): boolean {
      return other instanceof ConstantLongValuesSource && other.$value === this.$value;
    }

    hashCode(): number {
      return hashOf(this.$value);
    }

    toString(): string {
      return `constant(${this.$value})`;
    }
  }
}

/** What sets one stock source apart. */
export interface Recipe<Source, Values> {
  /** Sources with equal identities are equal. */
  readonly identity: readonly unknown[];
  describe(): string;
  values(context: LeafReaderContext, scores: DoubleValues | null): Values;
  /** The source that this one derives from, which by default decides about scores and caching. */
  readonly inner?: DoubleValuesSource | LongValuesSource;
  readonly needsScores?: boolean;
  isCacheable?(context: LeafReaderContext): boolean;
  rewrite?(searcher: IndexSearcher): Source;
  explain?(context: LeafReaderContext, doc: number, score: Explanation): Explanation;
}

export class StockDoubles extends DoubleValuesSource {
  constructor(private readonly recipe: Recipe<DoubleValuesSource, DoubleValues>) {
    super();
  }

  getValues(context: LeafReaderContext, scores: DoubleValues | null): DoubleValues {
    return this.recipe.values(context, scores);
  }

  needsScores(): boolean {
    return this.recipe.needsScores ?? this.recipe.inner?.needsScores() ?? false;
  }

  rewrite(searcher: IndexSearcher): DoubleValuesSource {
    return this.recipe.rewrite?.(searcher) ?? this;
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.recipe.isCacheable?.(context) ?? this.recipe.inner?.isCacheable(context) ?? true;
  }

  override explain(context: LeafReaderContext, doc: number, score: Explanation): Explanation {
    return this.recipe.explain?.(context, doc, score) ?? super.explain(context, doc, score);
  }

  equals(other: unknown): boolean {
    return other instanceof StockDoubles && valuesEqual(this.recipe.identity, other.recipe.identity);
  }

  hashCode(): number {
    return hashOf(this.recipe.identity);
  }

  toString(): string {
    return this.recipe.describe();
  }
}

export class StockLongs extends LongValuesSource {
  constructor(private readonly recipe: Recipe<LongValuesSource, LongValues>) {
    super();
  }

  getValues(context: LeafReaderContext, scores: DoubleValues | null): LongValues {
    return this.recipe.values(context, scores);
  }

  needsScores(): boolean {
    return this.recipe.inner?.needsScores() ?? false;
  }

  rewrite(searcher: IndexSearcher): LongValuesSource {
    return this.recipe.rewrite?.(searcher) ?? this;
  }

  isCacheable(context: LeafReaderContext): boolean {
    return this.recipe.isCacheable?.(context) ?? this.recipe.inner?.isCacheable(context) ?? true;
  }

  equals(other: unknown): boolean {
    return other instanceof StockLongs && valuesEqual(this.recipe.identity, other.recipe.identity);
  }

  hashCode(): number {
    return hashOf(this.recipe.identity);
  }

  toString(): string {
    return this.recipe.describe();
  }
}

class FieldDoubles extends StockDoubles {
  private readonly open: (context: LeafReaderContext) => ColumnValues;

  constructor(field: string, decode: Decoder, decoderIdentity: unknown = decode) {
    const open = (context: LeafReaderContext): ColumnValues =>
      new ColumnValues(DocValues.getNumeric(context.reader(), field), decode);
    super({
      identity: ['field', field, decoderIdentity],
      describe: () => `double(${field})`,
      values: open,
      isCacheable: (context) => DocValues.isCacheable(context, field),
    });
    this.open = open;
  }

  override batchValues(context: LeafReaderContext): BatchValues {
    return this.open(context);
  }
}

function convertedLongs(
  source: DoubleValuesSource,
  name: string,
  convert: (value: number) => bigint,
): LongValuesSource {
  return new StockLongs({
    identity: [name, source],
    describe: () => `${name}(${source})`,
    inner: source,
    values: (context, scores) => {
      const doubles = source.getValues(context, scores);
      return {
        advanceExact: (doc) => doubles.advanceExact(doc),
        longValue: () => convert(Number(doubles.doubleValue())),
      };
    },
    rewrite: (searcher) => convertedLongs(source.rewrite(searcher), name, convert),
  });
}

/** The scores of a query. It has a weight once it is rewritten. */
function queryDoubles(query: Query, weight: Weight | null): DoubleValuesSource {
  const ready = (): Weight => {
    if (weight === null) throw new UnsupportedOperationException('This DoubleValuesSource must be rewritten');
    return weight;
  };
  const prepare = (searcher: IndexSearcher): DoubleValuesSource => {
    const rewritten = searcher.rewrite(query);
    return queryDoubles(rewritten, rewritten.createWeight(searcher, ScoreMode.COMPLETE, 1));
  };
  return new StockDoubles({
    identity: ['query', query, weight],
    describe: () => `score(${query})`,
    values: (context) => queryScores(ready().scorer(context)),
    isCacheable: () => false,
    rewrite: weight === null ? prepare : undefined,
    explain: (context, doc) => ready().explain(context, doc),
  });
}

(DoubleValuesSource as { SCORES: DoubleValuesSource }).SCORES = new StockDoubles({
  identity: ['scores'],
  describe: () => 'scores',
  needsScores: true,
  values: (_context, scores) => scores as DoubleValues,
  isCacheable: () => false,
  explain: (_context, _doc, score) => score,
});
