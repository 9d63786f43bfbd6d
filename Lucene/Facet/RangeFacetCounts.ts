import { DocValues } from '../Codecs/Api/DocValues/DocValues';
import type { NumericDocValues } from '../Codecs/Api/DocValues/NumericDocValues';
import { DocValuesType } from '../Documents/DocValuesType';
import type { DoubleValuesSource, LongValuesSource } from '../Search/Function/ValuesSources';
import { UnsupportedOperationException } from '../Util/Exceptions';
import { halvesToDouble, sortableHalvesToDouble } from '../Util/LongHalves';
import { checkTopN, type FacetPath, FacetResult, Facets, LabelAndValue } from './Facets';
import type { DoubleRange, LongRange, Range } from './Ranges';
import { RangeTally } from './RangeTally';
import type { FacetHits, SegmentHits } from './SegmentHits';
import { checkDimAndPath } from './StringValueFacetCounts';

/** Ranges, one by one or as an array. */
export type RangeList<R> = (R | readonly R[])[];

/** Counts hits by ranges of a number. The dimension is the field's name. */
export abstract class RangeFacetCounts extends Facets {
  readonly #field: string;
  readonly #entries: LabelAndValue[];
  readonly #total: number;

  /** @internal */
  constructor(field: string, ranges: readonly Range[], tally: { finish(): number[]; total: number }) {
    super();
    this.#field = field;
    this.#entries = tally.finish().map((count, i) => new LabelAndValue(ranges[i].label, count));
    this.#total = tally.total;
  }

  /** All ranges, whatever `topN` is, as in Lucene 9. */
  override getTopChildren(topN: number, dim: string, ...path: FacetPath): FacetResult {
    checkTopN(topN);
    return this.getAllChildren(dim, ...path);
  }

  /** All ranges, in the order given, even those without hits. */
  override getAllChildren(dim: string, ...path: FacetPath): FacetResult {
    checkDimAndPath(dim, this.#field, path);
    return new FacetResult(dim, [], this.#total, [...this.#entries], this.#entries.length);
  }

  /** Throws, as in Lucene: read the count from `getAllChildren`. */
  override getSpecificValue(_dim: string, ..._path: FacetPath): never {
    throw new UnsupportedOperationException('range counts have no getSpecificValue; use getAllChildren');
  }

  override getAllDims(topN: number): FacetResult[] {
    return [this.getTopChildren(topN, this.#field)];
  }
}

/** Where the number of a hit comes from, segment by segment. */
export type NumberSource<T> = (hits: SegmentHits) => (doc: number) => T | readonly T[] | null;

export function tallyEach<T extends number | bigint>(
  ranges: readonly { min: T; max: T }[],
  hits: FacetHits,
  source: NumberSource<T>,
): RangeTally<T> {
  const tally = new RangeTally(ranges);
  for (const segment of hits.segments) addEach(tally, segment, source(segment));
  return tally;
}

function addEach<T extends number | bigint>(
  tally: RangeTally<T>,
  { docs, count }: SegmentHits,
  valueOf: (doc: number) => T | readonly T[] | null,
): void {
  for (let i = 0; i < count; i++) {
    const value = valueOf(docs[i]);
    if (typeof value !== 'object') tally.add(value);
    else if (value !== null) tally.addSeveral(value);
  }
}

function columnValues<T>(
  field: string,
  { context }: SegmentHits,
  read: (column: ReturnType<typeof DocValues.getSortedNumeric>) => T,
) {
  const column = DocValues.getSortedNumeric(context.reader(), field);
  return (doc: number): T | T[] | null => {
    if (!column.advanceExact(doc)) return null;
    return column.docValueCount() === 1
      ? read(column)
      : Array.from({ length: column.docValueCount() }, () => read(column));
  };
}

/** The values of `source` or, if that is null, of `field`. */
export function longsOf(field: string, source: LongValuesSource | null): NumberSource<bigint> {
  if (source === null) return (segment) => columnValues(field, segment, (column) => column.nextValue());
  return ({ context }) => {
    const values = source.getValues(context, null);
    return (doc) => (values.advanceExact(doc) ? BigInt(values.longValue()) : null);
  };
}

function addBatches(tally: RangeTally<number>, hits: SegmentHits, column: NumericDocValues): void {
  hits.inBatches((docs, count, values) => {
    column.readNumbers(docs, count, values, NaN);
    tally.addAll(values, count);
  });
}

/** Doubles compare as the longs do if each end is either exact or beyond all longs. */
function fitsDoubles({ min, max }: LongRange): boolean {
  return (
    (Number.isSafeInteger(Number(min)) || min === -(2n ** 63n)) &&
    (Number.isSafeInteger(Number(max)) || max === 2n ** 63n - 1n)
  );
}

export function tallyLongColumn(
  field: string,
  hits: FacetHits,
  ranges: LongRange[],
): RangeTally<number> | RangeTally<bigint> {
  if (!ranges.every(fitsDoubles)) return tallyEach(ranges, hits, longsOf(field, null));
  const tally = new RangeTally(ranges.map(({ min, max }) => ({ min: Number(min), max: Number(max) })));
  for (const segment of hits.segments) {
    const single = DocValues.unwrapSingleton(DocValues.getSortedNumeric(segment.context.reader(), field));
    if (single !== null) addBatches(tally, segment, single);
    else
      addEach(
        tally,
        segment,
        columnValues(field, segment, (column) => column.nextNumber()),
      );
  }
  return tally;
}

/** Counts hits by ranges of a long or int. */
export class LongRangeFacetCounts extends RangeFacetCounts {
  /** Reads the numeric or sorted numeric doc values of `field`. */
  constructor(field: string, hits: FacetHits, ...ranges: RangeList<LongRange>);
  /** Reads the values of `valueSource`, which must not need scores. */
  constructor(field: string, valueSource: LongValuesSource, hits: FacetHits, ...ranges: RangeList<LongRange>);
  constructor(field: string, ...rest: unknown[]) {
    const source = 'segments' in (rest[0] as object) ? null : (rest.shift() as LongValuesSource);
    const [hits, ...ranges] = rest.flat() as [FacetHits, ...LongRange[]];
    super(
      field,
      ranges,
      source === null ? tallyLongColumn(field, hits, ranges) : tallyEach(ranges, hits, longsOf(field, source)),
    );
  }
}

export function doubleColumn(field: string): NumberSource<number> {
  return (segment) => {
    const isRaw =
      segment.context.reader().getFieldInfos().fieldInfo(field)?.getDocValuesType() === DocValuesType.NUMERIC;
    return columnValues(field, segment, (column) => {
      const low = column.nextLowBits();
      return (isRaw ? halvesToDouble : sortableHalvesToDouble)(column.highBits(), low);
    });
  };
}

/** Counts hits by ranges of a double. */
export class DoubleRangeFacetCounts extends RangeFacetCounts {
  /** Reads a `DoubleDocValuesField` or a `DoubleField`. */
  constructor(field: string, hits: FacetHits, ...ranges: RangeList<DoubleRange>);
  /** Reads the values of `valueSource`, which must not need scores. */
  constructor(field: string, valueSource: DoubleValuesSource, hits: FacetHits, ...ranges: RangeList<DoubleRange>);
  constructor(field: string, ...rest: unknown[]) {
    const source = 'segments' in (rest[0] as object) ? null : (rest.shift() as DoubleValuesSource);
    const [hits, ...ranges] = rest.flat() as [FacetHits, ...DoubleRange[]];
    const fromSource: NumberSource<number> = ({ context }) => {
      const values = (source as DoubleValuesSource).getValues(context, null);
      return (doc) => (values.advanceExact(doc) ? values.doubleValue() : null);
    };
    super(field, ranges, tallyEach(ranges, hits, source === null ? doubleColumn(field) : fromSource));
  }
}
