import { DocValuesType } from '../../Documents/DocValuesType';
import type { BinaryDocValues } from '../Api/DocValues/BinaryDocValues';
import type { NumericDocValues } from '../Api/DocValues/NumericDocValues';
import { SingletonNumbers, SingletonSet } from '../Api/DocValues/Singletons';
import type { SortedDocValues } from '../Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../Api/DocValues/SortedSetDocValues';
import { DocValues } from '../Api/DocValues/DocValues';
import type { SegmentReadState } from '../SegmentState';
import { Column } from './Column';
import { sectionOf } from './ColumnWriter';
import { BinaryColumn, NumericColumn, SortedNumericColumn } from './NumberColumns';
import { SortedColumn, SortedSetColumn } from './TermColumns';

/** Opens the columns of a segment, or of a file of updates, each on first use. */
export class DocValuesReader {
  private readonly columns = new Map<string, Column>();

  constructor(private readonly state: SegmentReadState) {}

  private column(field: string, type: DocValuesType): Column | null {
    let column = this.columns.get(field);
    if (column === undefined) {
      const { file, maxDoc } = this.state;
      const meta = file.section(sectionOf(field));
      if (meta === null) return null;
      this.columns.set(field, (column = new Column(file, meta, maxDoc)));
    }
    return column.type === type ? column : null;
  }

  /** A field may have its type although no document of the segment has a value. */
  private empty<T>(field: string, type: DocValuesType, create: () => T): T | null {
    return this.state.fieldInfos.fieldInfo(field)?.getDocValuesType() === type ? create() : null;
  }

  getNumeric(field: string): NumericDocValues | null {
    const column = this.column(field, DocValuesType.NUMERIC);
    return column === null
      ? this.empty(field, DocValuesType.NUMERIC, DocValues.emptyNumeric)
      : new NumericColumn(column);
  }

  getBinary(field: string): BinaryDocValues | null {
    const column = this.column(field, DocValuesType.BINARY);
    return column === null ? this.empty(field, DocValuesType.BINARY, DocValues.emptyBinary) : new BinaryColumn(column);
  }

  getSorted(field: string): SortedDocValues | null {
    const column = this.column(field, DocValuesType.SORTED);
    return column === null ? this.empty(field, DocValuesType.SORTED, DocValues.emptySorted) : new SortedColumn(column);
  }

  getSortedNumeric(field: string): SortedNumericDocValues | null {
    const column = this.column(field, DocValuesType.SORTED_NUMERIC);
    if (column === null) return this.empty(field, DocValuesType.SORTED_NUMERIC, DocValues.emptySortedNumeric);
    return column.starts === null ? new SingletonNumbers(new NumericColumn(column)) : new SortedNumericColumn(column);
  }

  getSortedSet(field: string): SortedSetDocValues | null {
    const column = this.column(field, DocValuesType.SORTED_SET);
    if (column === null) return this.empty(field, DocValuesType.SORTED_SET, DocValues.emptySortedSet);
    return column.starts === null ? new SingletonSet(new SortedColumn(column)) : new SortedSetColumn(column);
  }
}
