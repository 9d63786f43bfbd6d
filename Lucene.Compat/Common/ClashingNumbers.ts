import type { FieldInfo } from '../../Lucene/Codecs/Api/FieldInfo';
import type { SortedNumericDocValues } from '../../Lucene/Codecs/Api/DocValues/SortedNumericDocValues';
import { FieldInfos } from '../../Lucene/Codecs/Api/FieldInfos';
import type { PointValues } from '../../Lucene/Codecs/Api/PointValues';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import { IndexOptions } from '../../Lucene/Documents/IndexOptions';
import { FilterLeafReader } from '../../Lucene/Index/FilterLeafReader';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import type { PointWidths } from './IndexedNumber';
import { NumericType } from './NumericType';

/** A segment in which some numeric fields have only their terms. */
class TermsOnly extends FilterLeafReader {
  private readonly infos: FieldInfos;

  constructor(
    leaf: LeafReader,
    private readonly fields: ReadonlySet<string>,
  ) {
    super(leaf);
    const infos = Array.from(leaf.getFieldInfos(), (info) => (fields.has(info.name) ? info.copy() : info));
    for (const info of infos.filter(({ name }) => fields.has(name))) {
      info.setPointDimensions(0, 0, 0);
      info.setDocValuesType(DocValuesType.NONE);
    }
    this.infos = new FieldInfos(infos);
  }

  override getFieldInfos(): FieldInfos {
    return this.infos;
  }

  override getPointValues(field: string): PointValues | null {
    return this.fields.has(field) ? null : super.getPointValues(field);
  }

  override getSortedNumericDocValues(field: string): SortedNumericDocValues | null {
    return this.fields.has(field) ? null : super.getSortedNumericDocValues(field);
  }

  getCoreCacheHelper(): null {
    return null;
  }

  getReaderCacheHelper(): null {
    return null;
  }
}

function isOldNumericField(info: FieldInfo): boolean {
  const hasAllForms =
    info.getIndexOptions() !== IndexOptions.NONE && info.getDocValuesType() === DocValuesType.SORTED_NUMERIC;
  return hasAllForms && info.getPointDimensionCount() === 1;
}

/** `leaf`, or a view of it without the points and doc values that the receiving index has in another width. */
export function withoutClashingNumbers(leaf: LeafReader, widths: PointWidths): LeafReader {
  const typeOf = (info: FieldInfo): NumericType => (info.getPointNumBytes() === 4 ? NumericType.INT : NumericType.LONG);
  const clashing = [...leaf.getFieldInfos()].filter(
    (info) => isOldNumericField(info) && widths.flagFor(info.name, typeOf(info)) === 0,
  );
  return clashing.length === 0 ? leaf : new TermsOnly(leaf, new Set(clashing.map((info) => info.name)));
}
