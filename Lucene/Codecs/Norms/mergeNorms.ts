import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { FieldInfo } from '../Api/FieldInfo';
import { NormEncoding } from '../Api/NormEncoding';
import type { MergeState } from '../SegmentState';
import { FieldNorms, translateNorm } from './FieldNorms';
import { NormValues } from './NormValues';
import { writeNorms } from './writeNorms';

/** The norms of a field in the merged segment, or null if it omits them. */
export function mergedNorms({ sources, maxDoc }: MergeState, info: FieldInfo): FieldNorms | null {
  if (!info.hasNorms()) return null;
  const merged = FieldNorms.blank(maxDoc, info.normEncoding ?? NormEncoding.LENGTH, new FixedBitSet(maxDoc));
  for (const { reader, docBase, docMap } of sources) {
    const values = reader.getNormValues(info.name);
    if (values === null) continue;
    if (values instanceof NormValues && values.norms.wide !== null) merged.widen();
    const encoding =
      values instanceof NormValues
        ? values.norms.encoding
        : (reader.getFieldInfos().fieldInfo(info.name)?.normEncoding ?? merged.encoding);
    for (let doc = values.nextDoc(); doc !== NO_MORE_DOCS; doc = values.nextDoc()) {
      const mapped = docMap === null ? docBase + doc : docMap[doc];
      if (mapped >= 0) merged.set(mapped, translateNorm(values.numberValue(), encoding, merged.encoding));
    }
  }
  return merged;
}

function* allMergedNorms(state: MergeState): Generator<[string, FieldNorms]> {
  for (const info of state.fieldInfos) {
    const norms = mergedNorms(state, info);
    if (norms !== null) yield [info.name, norms];
  }
}

/** Writes the norms of all sources as those of one segment, holding one field's at a time. */
export function mergeNorms(state: MergeState): void {
  writeNorms(state.out, allMergedNorms(state));
}
