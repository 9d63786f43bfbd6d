import {
  type Analyzer,
  DoublePoint,
  type FieldInfo,
  FloatPoint,
  IntPoint,
  KeywordAnalyzer,
  LongPoint,
  MatchNoDocsQuery,
  MultiFieldQueryParser,
  PerFieldAnalyzerWrapper,
  type Query,
} from '../../Lucene/index';
import { findField } from '../openIndex';
import { quote, UserError } from '../UserError';
import { datePeriod } from './dates';
import { isWhole } from './numbers';
import type { FieldKind, Schema } from './Schema';

/** Lucene's query syntax, with ranges and values of number and date fields turned into point queries. */
export class TypedQueryParser extends MultiFieldQueryParser {
  readonly #fields: FieldInfo[];
  readonly #schema: Schema;

  constructor(defaultFields: string[], analyzer: Analyzer, fields: FieldInfo[], schema: Schema) {
    const keywords = fields.filter((field) => schema.kindOf(field) === 'keyword');
    super(
      defaultFields,
      new PerFieldAnalyzerWrapper(analyzer, new Map(keywords.map(({ name }) => [name, new KeywordAnalyzer()]))),
    );
    this.#fields = fields;
    this.#schema = schema;
    this.setAllowLeadingWildcard(true);
  }

  protected override getFieldQuery(field: string | null, text: string, quotedOrSlop: boolean | number): Query | null {
    const [name, kind] = this.#resolve(field);
    if (isPoint(kind)) return pointRange(name!, kind, text, text, true, true);
    return super.getFieldQuery(name, text, quotedOrSlop as boolean);
  }

  protected override getRangeQuery(
    field: string | null,
    low: string | null,
    high: string | null,
    withLow: boolean,
    withHigh: boolean,
  ): Query | null {
    const [name, kind] = this.#resolve(field);
    if (isPoint(kind)) return pointRange(name!, kind, low, high, withLow, withHigh);
    // The stock parser would rewrite ends that look like dates into the terms of DateTools.
    return name === null
      ? super.getRangeQuery(null, low, high, withLow, withHigh)
      : this.newRangeQuery(name, low, high, withLow, withHigh);
  }

  protected override getWildcardQuery(field: string | null, text: string): Query | null {
    if (field === '*' && text === '*') return super.getWildcardQuery(field, text);
    const [name, kind] = this.#resolve(field);
    if (isPoint(kind) && text === '*') return pointRange(name!, kind, null, null, true, true);
    return super.getWildcardQuery(this.#withTerms(field), text);
  }

  protected override getPrefixQuery(field: string | null, text: string): Query | null {
    return super.getPrefixQuery(this.#withTerms(field), text);
  }

  protected override getRegexpQuery(field: string | null, text: string): Query | null {
    return super.getRegexpQuery(this.#withTerms(field), text);
  }

  protected override getFuzzyQuery(field: string | null, text: string, similarity: number): Query | null {
    return super.getFuzzyQuery(this.#withTerms(field), text, similarity);
  }

  #withTerms(field: string | null): string | null {
    const [name, kind] = this.#resolve(field);
    if (isPoint(kind))
      throw new UserError(`${quote(name!)} is a ${kind} field. Give it a value, or a range: [low TO high]`);
    return name;
  }

  #resolve(field: string | null): [name: string | null, kind: FieldKind] {
    if (field === null) return [null, 'text'];
    const info = findField(this.#fields, field);
    const kind = this.#schema.kindOf(info);
    if (kind) return [info.name, kind];
    if (info.getPointDimensionCount() !== 1)
      throw new UserError(`the field ${quote(info.name)} has no terms to search.`);
    throw untypedNumbers(info);
  }
}

export function untypedNumbers({ name }: FieldInfo): UserError {
  return new UserError(
    `the index does not record the number type of ${quote(name)}. Pass --type ${name}:int, long, float, double or date.`,
  );
}

type PointKind = Exclude<FieldKind, 'text' | 'keyword'>;

export function isPoint(kind: FieldKind | undefined): kind is PointKind {
  return kind !== undefined && kind !== 'text' && kind !== 'keyword';
}

function pointRange(
  field: string,
  kind: PointKind,
  low: string | null,
  high: string | null,
  withLow: boolean,
  withHigh: boolean,
): Query {
  if (kind === 'double' || kind === 'float') {
    const Point = kind === 'double' ? DoublePoint : FloatPoint;
    const [from, to] = [
      low === null ? -Infinity : numberOf(field, low),
      high === null ? Infinity : numberOf(field, high),
    ];
    return Point.newRangeQuery(field, withLow ? from : Point.nextUp(from), withHigh ? to : Point.nextDown(to));
  }
  const limit = kind === 'int' ? 2n ** 31n : 2n ** 63n;
  let [from, to] = [-limit, limit - 1n];
  if (low !== null) {
    const [first, last] = wholeValues(field, kind, low);
    from = [from, withLow ? first : last + 1n].reduce((a, b) => (a > b ? a : b));
  }
  if (high !== null) {
    const [first, last] = wholeValues(field, kind, high);
    to = [to, withHigh ? last : first - 1n].reduce((a, b) => (a < b ? a : b));
  }
  if (from > to) return new MatchNoDocsQuery();
  return kind === 'int'
    ? IntPoint.newRangeQuery(field, Number(from), Number(to))
    : LongPoint.newRangeQuery(field, from, to);
}

/** The whole numbers that a text stands for: many for a day, and none for a fraction. */
function wholeValues(field: string, kind: PointKind, text: string): [first: bigint, last: bigint] {
  if (kind === 'date') {
    const period = datePeriod(text);
    if (period) return [BigInt(period[0]), BigInt(period[1])];
    throw new UserError(
      `${quote(field)} holds dates, and ${quote(text)} is not one. Write 2024, 2024-03, 2024-03-31 or "2024-03-31T12:00Z".`,
    );
  }
  if (isWhole(text)) return [BigInt(text), BigInt(text)];
  return [BigInt(Math.ceil(numberOf(field, text))), BigInt(Math.floor(numberOf(field, text)))];
}

function numberOf(field: string, text: string): number {
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new UserError(`${quote(field)} holds numbers, and ${quote(text)} is not one. Write it like 1234.5`);
}
