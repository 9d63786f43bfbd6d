import { Sort } from '../../Search/Sorting/Sort';
import { SortedNumericSortField } from '../../Search/Sorting/SortedNumericSortField';
import { SortedSetSortField } from '../../Search/Sorting/SortedSetSortField';
import { SortField } from '../../Search/Sorting/SortField';
import { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException } from '../../Util/Exceptions';
import { NumericUtils } from '../../Util/NumericUtils';
import { UntranslatableException } from '../errors';
import { AnyTypeSortField, lower, nameOf, Rules } from '../Lowering';
import { ORDER_FIELD, type Place } from '../Mapping/ClusterSchema';
import { RAW_BITS } from '../Mapping/mappings';
import { isFloating, type Scalar, toScalar } from '../Mapping/numbers';
import type { QueryDsl, Translator } from './Translator';

const { SCORE, DOC, STRING, STRING_VAL, INT, LONG, FLOAT, DOUBLE } = SortField.Type;

const NUMBER_TYPES = new Map([
  [INT, 'integer'],
  [LONG, 'long'],
  [FLOAT, 'float'],
  [DOUBLE, 'double'],
]);

export interface SortKey {
  dsl: QueryDsl;
  /** Turns the cluster's value into that of a `FieldDoc`. */
  read(value: Scalar | null, doc: number): unknown;
}

type Criterion = [type: SortField.Type, selector: string];

const STOCK = new Rules<(field: never) => Criterion>();
STOCK.set(SortField, (field: SortField) => [field.getType(), 'MIN']);
STOCK.set(SortedSetSortField, (field: SortedSetSortField) => [STRING, field.getSelector().name()]);
STOCK.set(SortedNumericSortField, (field: SortedNumericSortField) => [
  field.getNumericType(),
  field.getSelector().name(),
]);

export function toCoreSort(given: object): Sort {
  const sort = lower(given);
  if (sort instanceof Sort) return sort;
  throw new IllegalArgumentException(`expected a Sort, got ${nameOf(given)}`);
}

/** The last key of every search: without it, paging would skip hits that tie. */
export function tieBreaker(to: Translator, order = 'asc'): QueryDsl {
  return { [to.schema?.meta === null ? '_id' : ORDER_FIELD]: { order, unmapped_type: 'keyword' } };
}

function refuse(field: SortField, why: string): never {
  throw new UntranslatableException(`the sort ${nameOf(field)} ${field.toString()}`, why);
}

function textKey(field: SortField, place: Place | null, options: object): SortKey {
  const name = field.getField() as string;
  let path = place?.path ?? '%none';
  const { type = 'keyword', fielddata, fields } = place?.mapping ?? {};
  if (type === 'text' && fields?.keyword) path += '.keyword';
  else if (type === 'text' && !fielddata) refuse(field, `field "${name}" is tokenized; add a SortedDocValuesField`);
  else if (!/^$|text|keyword/.test(type)) refuse(field, `field "${name}" is of type ${type} there`);
  // Lucene's missing values turn round with the order, and OpenSearch's do not.
  const missing = (field.getMissingValue() === SortField.STRING_LAST) !== field.getReverse() ? '_last' : '_first';
  return {
    dsl: { [path]: { ...options, missing, unmapped_type: 'keyword' } },
    read: (value) => (value === null ? null : new BytesRef(String(value))),
  };
}

function numberKey(
  field: SortField,
  type: SortField.Type,
  place: Place | null,
  options: object,
  to: Translator,
): SortKey {
  const wanted = NUMBER_TYPES.get(type) as string;
  const mapped = place?.mapping.type || wanted;
  const name = field.getField() as string;
  if (/text|keyword|ip/.test(mapped) || (isFloating(mapped) && !isFloating(wanted))) {
    refuse(field, `field "${name}" is of type ${mapped} there; index it as a numeric field of the sort's type`);
  }
  let missing = (field.getMissingValue() ?? 0) as number | bigint;
  let read = (value: Scalar): unknown =>
    type === LONG ? BigInt(value) : type === FLOAT ? Math.fround(Number(value)) : Number(value);
  if (isFloating(wanted) && !isFloating(mapped) && to.schema?.meta) {
    if (place?.mapping.meta?.lucene === RAW_BITS.lucene) {
      refuse(
        field,
        `field "${name}" was sent as longs; use FloatDocValuesField or DoubleDocValuesField, or push with --type`,
      );
    }
    // The field holds floats in their sortable form.
    const { floatToSortableInt, doubleToSortableLong, sortableIntToFloat, sortableLongToDouble } = NumericUtils;
    missing = type === FLOAT ? floatToSortableInt(Number(missing)) : doubleToSortableLong(Number(missing));
    read = (value) => (type === FLOAT ? sortableIntToFloat(Number(value)) : sortableLongToDouble(BigInt(value)));
  }
  // Widened, so that a long may stand for a missing int.
  const widening = mapped === 'integer' && type === LONG ? { numeric_type: 'long' } : {};
  return {
    dsl: { [place?.path ?? '%none']: { ...options, ...widening, missing: toScalar(missing), unmapped_type: wanted } },
    read: (value) => read(value ?? toScalar(missing)),
  };
}

export function sortKey(field: SortField, to: Translator): SortKey {
  const criterion = STOCK.find(field)!(field as never);
  let [type] = criterion;
  const order = field.getReverse() !== (type === SCORE) ? 'desc' : 'asc';
  if (type === SCORE) return { dsl: { _score: { order } }, read: (value) => Math.fround(Number(value)) };
  if (type === DOC) return { dsl: tieBreaker(to, order), read: (_, doc) => doc };
  if (type === STRING_VAL) refuse(field, 'binary doc values are not kept there; use STRING');
  if (type !== STRING && !NUMBER_TYPES.has(type)) refuse(field, 'its comparator cannot run there');
  if (criterion[1] !== 'MIN' && criterion[1] !== 'MAX')
    refuse(field, `the selector ${criterion[1]} has no equal there`);

  const name = field.getField() as string;
  const isAny = field instanceof AnyTypeSortField;
  const place =
    type === STRING && !isAny ? to.place(name, 'column', 'terms', 'point') : to.place(name, 'column', 'point', 'terms');
  if (isAny) type = [...NUMBER_TYPES].find(([, each]) => each === place?.mapping.type)?.[0] ?? STRING;
  const options = { order, mode: criterion[1].toLowerCase() };
  return type === STRING ? textKey(field, place, options) : numberKey(field, type, place, options, to);
}
