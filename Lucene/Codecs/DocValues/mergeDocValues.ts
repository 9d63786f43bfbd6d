import { DocValuesType } from '../../Documents/DocValuesType';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import { DocValues } from '../Api/DocValues/DocValues';
import { OrdinalMap } from '../Api/DocValues/OrdinalMap';
import { OrdinalTermsEnum } from '../Api/DocValues/OrdinalTermsEnum';
import type { SortedSetDocValues } from '../Api/DocValues/SortedSetDocValues';
import type { TermsEnum } from '../Api/TermsEnum';
import { forEachKept } from '../forEachKept';
import type { MergeSource, MergeState } from '../SegmentState';
import { SortedTermsWriter } from '../Terms/SortedTermsWriter';
import { BinaryColumnWriter, columnMeta, ColumnWriter } from './ColumnWriter';

type MergeColumn = (out: PagedOutput, sources: MergeSource[], field: string, type: DocValuesType) => void;

const mergeNumbers: MergeColumn = (out, sources, field, type) => {
  const writer = new ColumnWriter(out);
  for (const source of sources) {
    const values = DocValues.getSortedNumeric(source.reader, field);
    forEachKept(source, values, (doc) => {
      for (let left = values.docValueCount(); left > 0; left--) {
        const low = values.nextLowBits();
        writer.add(doc, values.highBits(), low);
      }
    });
  }
  writer.finish(field, columnMeta(type));
};

const mergeBytes: MergeColumn = (out, sources, field) => {
  const writer = new BinaryColumnWriter(out);
  for (const source of sources) {
    const values = DocValues.getBinary(source.reader, field);
    forEachKept(source, values, (doc) => {
      const { bytes, offset, length } = values.binaryValue();
      writer.add(doc, bytes, offset, length);
    });
  }
  writer.finish(field);
};

/** The terms that some kept document has. */
class UsedTerms extends OrdinalTermsEnum {
  constructor(
    values: SortedSetDocValues,
    private readonly used: FixedBitSet,
  ) {
    super(values);
  }

  override next(): BytesRef | null {
    const ord = this.used.nextSetBit(this.ord() + 1);
    return ord !== NO_MORE_DOCS && this.seekExact(ord) ? this.term() : null;
  }
}

function keptTerms(source: MergeSource, field: string): TermsEnum {
  const values = DocValues.getSortedSet(source.reader, field);
  if (source.docMap === null) return values.termsEnum();
  const used = new FixedBitSet(values.getValueCount());
  forEachKept(source, values, () => {
    for (let left = values.docValueCount(); left > 0; left--) used.set(values.nextOrd());
  });
  return new UsedTerms(values, used);
}

const mergeTerms: MergeColumn = (out, sources, field, type) => {
  const map = OrdinalMap.build(
    null,
    sources.map((source) => keptTerms(source, field)),
  );
  const columns = sources.map((source) => DocValues.getSortedSet(source.reader, field));
  const terms = new SortedTermsWriter(out);
  for (let ord = 0; ord < map.getValueCount(); ord++) {
    const { bytes, offset, length } = columns[map.getFirstSegmentNumber(ord)].lookupOrd(map.getFirstSegmentOrd(ord));
    terms.add(bytes, offset, length);
  }
  const meta = columnMeta(type);
  terms.finish(meta);
  const writer = new ColumnWriter(out);
  columns.forEach((values, index) => {
    const ords = map.getGlobalOrds(index);
    forEachKept(sources[index], values, (doc) => {
      for (let left = values.docValueCount(); left > 0; left--) writer.add(doc, 0, ords.get(values.nextOrd()));
    });
  });
  writer.finish(field, meta);
};

export function mergeDocValues(state: MergeState): void {
  for (const info of state.fieldInfos) {
    const type = info.getDocValuesType();
    if (type === DocValuesType.NONE) continue;
    const sources = state.sources.filter(({ reader }) => {
      return (
        (reader.getFieldInfos().fieldInfo(info.name)?.getDocValuesType() ?? DocValuesType.NONE) !== DocValuesType.NONE
      );
    });
    const sorted = type === DocValuesType.SORTED || type === DocValuesType.SORTED_SET;
    const merge = sorted ? mergeTerms : type === DocValuesType.BINARY ? mergeBytes : mergeNumbers;
    merge(state.out, sources, info.name, type);
  }
}
