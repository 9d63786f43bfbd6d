import { DocValuesType } from '../../Documents/DocValuesType';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { NumericDocValues } from '../Api/DocValues/NumericDocValues';
import type { FieldInfo } from '../Api/FieldInfo';
import { columnMeta, ColumnWriter } from './ColumnWriter';

/** Writes a whole numeric column, for a file of updates. */
export function writeNumericField(
  out: PagedOutput,
  info: FieldInfo,
  maxDoc: number,
  open: () => NumericDocValues,
): void {
  const values = open();
  const writer = new ColumnWriter(out);
  for (let doc = values.nextDoc(); doc < maxDoc; doc = values.nextDoc())
    writer.add(doc, values.highBits(), values.lowBits());
  writer.finish(info.name, columnMeta(DocValuesType.NUMERIC));
}
