import type { SortedDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../../../Lucene/Codecs/Api/DocValues/SortedSetDocValues';
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { FieldInfos } from '../../../Lucene/Codecs/Api/FieldInfos';
import type { PointValues } from '../../../Lucene/Codecs/Api/PointValues';
import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import { FilterLeafReader } from '../../../Lucene/Index/FilterLeafReader';
import type { LeafReaderContext } from '../../../Lucene/Index/LeafReaderContext';
import { NUMBER_TYPE, PARSED_FROM_TEXT } from '../../Common/NumberAttributes';
import { sortedNumericOf, sortedOf, sortedSetOf } from '../Columns/iterators';
import { AddedColumn } from './AddedColumn';
import { ColumnPoints } from './ColumnPoints';
import type { Addition } from './planAdditions';

function withAddition(original: FieldInfo, addition: Addition | undefined): FieldInfo {
  if (addition === undefined) return original;
  const { docValues, numbers, type, source } = addition;
  const info = original.copy();
  if (docValues !== DocValuesType.NONE) info.setDocValuesType(docValues);
  if (numbers === null) return info;
  info.setPointDimensions(1, 1, numbers.width / 8);
  if (type !== null) info.putAttribute(NUMBER_TYPE, type);
  if (source === 'terms') info.putAttribute(PARSED_FROM_TEXT, 'true');
  return info;
}

/** An old segment with the points and doc values that migration adds. It holds one field's in memory at a time. */
export class ModernLeaf extends FilterLeafReader {
  private readonly infos: FieldInfos;
  private readonly docBase: number;
  private held: [field: string, column: AddedColumn] | null = null;

  constructor(
    context: LeafReaderContext,
    private readonly additions: ReadonlyMap<string, Addition>,
  ) {
    super(context.reader());
    this.docBase = context.docBase;
    this.infos = new FieldInfos(
      Array.from(this.in.getFieldInfos(), (info) => withAddition(info, additions.get(info.name))),
    );
  }

  private additionOf(field: string): Addition | undefined {
    return this.infos.fieldInfo(field) === null ? undefined : this.additions.get(field);
  }

  private columnOf(addition: Addition): AddedColumn {
    if (this.held?.[0] !== addition.field) {
      this.held = null;
      this.held = [addition.field, new AddedColumn(this.in, addition, this.docBase)];
    }
    return this.held[1];
  }

  private added(field: string, type: DocValuesType): AddedColumn | null {
    const addition = this.additionOf(field);
    return addition?.docValues === type ? this.columnOf(addition) : null;
  }

  override getFieldInfos(): FieldInfos {
    return this.infos;
  }

  override getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    const column = this.added(field, DocValuesType.SORTED_NUMERIC);
    return sortedNumericOf(column, this.maxDoc()) ?? super.getSortedNumericDocValues(field);
  }

  override getSortedDocValues(field: string): SortedDocValues | null {
    return sortedOf(this.added(field, DocValuesType.SORTED), this.maxDoc()) ?? super.getSortedDocValues(field);
  }

  override getSortedSetDocValues(field: string): SortedSetDocValues | null {
    return (
      sortedSetOf(this.added(field, DocValuesType.SORTED_SET), this.maxDoc()) ?? super.getSortedSetDocValues(field)
    );
  }

  override getPointValues(field: string): PointValues | null {
    const addition = this.additionOf(field);
    if (addition?.numbers == null) return null;
    const column = this.columnOf(addition);
    return column.size === 0 ? null : new ColumnPoints(column, addition.numbers.width / 8, this.maxDoc());
  }

  getCoreCacheHelper(): null {
    return null;
  }

  getReaderCacheHelper(): null {
    return null;
  }

  protected override doClose(): void {
    // The segment belongs to its own reader.
    this.held = null;
  }
}
