import { FieldExistsQuery } from '../../Search/Fields/FieldExistsQuery';
import { IndexOrDocValuesQuery } from '../../Search/Fields/IndexOrDocValuesQuery';
import { IndexSortSortedNumericDocValuesRangeQuery } from '../../Search/Fields/IndexSortSortedNumericDocValuesRangeQuery';
import { NumberRangeQuery, NumberSetQuery } from '../../Search/Fields/NumberColumnQueries';
import { PointInSetQuery } from '../../Search/Fields/PointInSetQuery';
import { PointRangeQuery } from '../../Search/Fields/PointRangeQuery';
import { MAX_INT, MAX_LONG, MIN_INT, MIN_LONG } from '../../Util/JavaNumbers';
import { UntranslatableException } from '../errors';
import { nameOf } from '../Lowering';
import type { Place } from '../Mapping/ClusterSchema';
import { type AnyKind, isFloating, isIndexable, KINDS, toScalar } from '../Mapping/numbers';
import {
  anyOf,
  boostOf,
  constantScore,
  matchNone,
  type QueryDsl,
  type QueryRules,
  type Translator,
} from './Translator';

type PointQuery = PointRangeQuery | PointInSetQuery;

/**
 * Lucene compares a point's bytes, whatever they meant to the query. So they are read as the type that they were sent
 * as, which also serves a pushed field whose floats were taken for ints.
 */
function pointsOf(query: PointQuery, to: Translator): [Place, AnyKind] | null {
  const field = query.getField();
  const refuse = (why: string): never => {
    throw new UntranslatableException(`a point query on field "${field}"`, why);
  };
  if (query.getNumDims() > 1) refuse('it has several dimensions');
  const place = to.place(field, 'point');
  if (place === null) return to.schema?.find(field, 'terms') ? refuse('the field holds text there, not numbers') : null;
  const own = (query as { kind?: AnyKind }).kind;
  const kind = to.schema?.meta ? KINDS.get(place.mapping.type) : [...KINDS.values()].find((each) => each === own);
  if (kind === undefined) return refuse(`the points of ${nameOf(query)} are not numbers or addresses`);
  if (kind.width === query.getBytesPerDim()) return [place, kind];
  return refuse(`its values have ${query.getBytesPerDim()} bytes, and the field is of type ${place.mapping.type}`);
}

function pointRange(query: PointRangeQuery, boost: number, to: Translator): QueryDsl {
  const points = pointsOf(query, to);
  if (points === null) return matchNone();
  const [{ path, mapping }, kind] = points;
  const [lower, upper] = [query.getLowerPoint(), query.getUpperPoint()];
  const [gte, lte] = [kind.decode(lower, 0), kind.decode(upper, 0)];
  // The first bit of a point is set from zero upwards. No indexed value is infinite or NaN.
  if ((!isIndexable(gte) && lower[0] >= 0x80) || (!isIndexable(lte) && upper[0] < 0x80)) return matchNone();
  if (Buffer.compare(lower, upper) > 0) return matchNone();
  const bounds = {
    ...(isIndexable(gte) && { gte: toScalar(gte) }),
    ...(isIndexable(lte) && { lte: toScalar(lte) }),
    ...(mapping.type === 'date' && { format: 'epoch_millis' }),
  };
  return { range: { [path]: { ...bounds, ...boostOf(boost) } } };
}

function pointSet(query: PointInSetQuery, boost: number, to: Translator): QueryDsl {
  const points = pointsOf(query, to);
  if (points === null) return matchNone();
  const values = query.getPackedPoints().map((point) => points[1].decode(point, 0));
  return anyOf(points[0].path, values.filter(isIndexable).map(toScalar), boost);
}

/** The path of a column of whole numbers, and the least and greatest that a query may mention. */
function columnOf(field: string, to: Translator): [path: string, min: bigint, max: bigint] | null {
  const place = to.place(field, 'column', 'point');
  if (place === null) return null;
  const { type } = place.mapping;
  if (isFloating(type) || type === 'keyword') {
    throw new UntranslatableException(
      `a query on the numeric doc values of field "${field}"`,
      `it is of type ${type} there`,
    );
  }
  return type === 'integer' ? [place.path, BigInt(MIN_INT), BigInt(MAX_INT)] : [place.path, MIN_LONG, MAX_LONG];
}

export function addNumberQueries(rules: QueryRules): void {
  rules.on(PointRangeQuery, pointRange);
  rules.on(PointInSetQuery, pointSet);
  rules.on(IndexOrDocValuesQuery, (query, boost, to) => to.query(query.getIndexQuery(), boost));
  rules.on(IndexSortSortedNumericDocValuesRangeQuery, (query, boost, to) => to.query(query.getFallbackQuery(), boost));
  rules.on(FieldExistsQuery, (query, boost, to) => {
    const field = to.place(query.getField(), 'column', 'point', 'terms')?.path;
    return field === undefined ? matchNone() : constantScore({ exists: { field } }, boost);
  });
  rules.on(NumberRangeQuery, (query, boost, to) => {
    const column = columnOf(query.field, to);
    if (column === null) return matchNone();
    const [path, min, max] = column;
    const [gte, lte] = [query['lower'] < min ? min : query['lower'], query['upper'] > max ? max : query['upper']];
    return gte > lte
      ? matchNone()
      : { range: { [path]: { gte: toScalar(gte), lte: toScalar(lte), ...boostOf(boost) } } };
  });
  rules.on(NumberSetQuery, (query, boost, to) => {
    const column = columnOf(query.field, to);
    if (column === null) return matchNone();
    const values = [...query['sorted']].filter((value) => value >= column[1] && value <= column[2]);
    return anyOf(column[0], values.map(toScalar), boost);
  });
}
