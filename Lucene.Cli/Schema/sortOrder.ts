import {
  DocValuesType,
  type FieldInfo,
  Sort,
  SortedNumericSortField,
  SortedSetSortField,
  SortField,
} from '../../Lucene/index';
import { findField } from '../openIndex';
import { quote, UserError } from '../UserError';
import type { Schema } from './Schema';
import { isPoint, untypedNumbers } from './TypedQueryParser';

/** Each key is `field`, `field:asc` or `field:desc`. Documents without a value come last, and ties go by score. */
export function sortOrder(keys: string[], fields: FieldInfo[], schema: Schema): Sort {
  const sortFields = keys.map((key) => {
    const [, name, direction] = /^(.*?)(?::(asc|desc))?$/s.exec(key)!;
    return sortField(findField(fields, name), direction === 'desc', schema);
  });
  return new Sort(...sortFields, SortField.FIELD_SCORE);
}

function sortField(field: FieldInfo, reverse: boolean, schema: Schema): SortField {
  const values = field.getDocValuesType();
  if (values === DocValuesType.SORTED || values === DocValuesType.SORTED_SET) {
    const byText = new SortedSetSortField(field.name, reverse);
    byText.setMissingValue(reverse ? SortField.STRING_FIRST : SortField.STRING_LAST);
    return byText;
  }
  if (values !== DocValuesType.NUMERIC && values !== DocValuesType.SORTED_NUMERIC) {
    throw new UserError(`cannot sort by ${quote(field.name)}, which has no sorted or numeric doc values.`);
  }
  const kind = schema.kindOf(field);
  if (!isPoint(kind)) throw untypedNumbers(field);
  const { INT, LONG, FLOAT, DOUBLE } = SortField.Type;
  const type = { int: INT, long: LONG, date: LONG, float: FLOAT, double: DOUBLE }[kind];
  const byNumber = new (values === DocValuesType.NUMERIC ? SortField : SortedNumericSortField)(
    field.name,
    type,
    reverse,
  );
  if (type === LONG) byNumber.setMissingValue(reverse ? -(2n ** 63n) : 2n ** 63n - 1n);
  else byNumber.setMissingValue((reverse ? -1 : 1) * (type === INT ? 2 ** 31 - 1 : Infinity));
  return byNumber;
}
