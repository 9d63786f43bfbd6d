// Writes one segment from readers. It knows nothing of the writer, so all that a merge needs can be plain data: the
// records and live documents of its segments, from which `SegmentReader`s open, and the fields of the result.
import type { FieldInfos } from '../../Codecs/Api/FieldInfos';
import { mergeDocValues } from '../../Codecs/DocValues/mergeDocValues';
import { mergeNorms } from '../../Codecs/Norms/mergeNorms';
import { mergePoints } from '../../Codecs/Points/mergePoints';
import { mergePostings } from '../../Codecs/Postings/mergePostings';
import type { MergeSource, MergeState } from '../../Codecs/SegmentState';
import type { Lucene912Codec } from '../../Codecs/StoredFields/Lucene912Codec';
import { mergeStoredFields } from '../../Codecs/StoredFields/mergeStoredFields';
import { mergeTermVectors } from '../../Codecs/TermVectors/mergeTermVectors';
import { mergeVectors } from '../../Codecs/Vectors/mergeVectors';
import type { PagedOutput } from '../../Store/Paged/PagedOutput';
import type { LeafReader } from '../LeafReader';
import { writeFieldInfos } from '../Segments/FieldInfosFormat';

/** Which documents go into a merged segment, and under which numbers. */
export interface MergePlan {
  readonly sources: readonly MergeSource[];
  readonly maxDoc: number;
}

/** Numbers the live documents of `readers` one after the other. */
export function planMerge(readers: readonly LeafReader[]): MergePlan {
  let maxDoc = 0;
  const sources = readers.map((reader) => {
    const docBase = maxDoc;
    const live = reader.getLiveDocs();
    const docMap = live === null ? null : new Int32Array(reader.maxDoc());
    if (live === null || docMap === null) maxDoc += reader.maxDoc();
    else for (let doc = 0; doc < docMap.length; doc++) docMap[doc] = live.get(doc) ? maxDoc++ : -1;
    return { reader, docBase, docMap };
  });
  return { sources, maxDoc };
}

export function writeMergedSegment(
  out: PagedOutput,
  plan: MergePlan,
  fieldInfos: FieldInfos,
  mode: Lucene912Codec.Mode,
): void {
  const state: MergeState = { out, fieldInfos, maxDoc: plan.maxDoc, sources: plan.sources };
  mergeStoredFields(state, mode);
  if (fieldInfos.hasNorms()) mergeNorms(state);
  mergePostings(state);
  if (fieldInfos.hasVectors()) mergeTermVectors(state);
  if (fieldInfos.hasDocValues()) mergeDocValues(state);
  if (fieldInfos.hasPointValues()) mergePoints(state);
  if (fieldInfos.hasVectorValues()) mergeVectors(state);
  writeFieldInfos(out, fieldInfos);
}
