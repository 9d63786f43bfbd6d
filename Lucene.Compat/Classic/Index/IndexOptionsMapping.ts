import type { FieldInfo as CoreFieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import { IndexOptions } from '../../../Lucene/Documents/IndexOptions';
import { FieldInfo } from './FieldInfo';

const { DOCS_ONLY, DOCS_AND_FREQS, DOCS_AND_FREQS_AND_POSITIONS } = FieldInfo.IndexOptions;

/** The core's name for what postings record. */
export function toCoreOptions(options: FieldInfo.IndexOptions): IndexOptions {
  if (options === DOCS_ONLY) return IndexOptions.DOCS;
  return options === DOCS_AND_FREQS ? IndexOptions.DOCS_AND_FREQS : IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
}

/** A field of the core as the classic API describes it. */
export function toClassicInfo(info: CoreFieldInfo): FieldInfo {
  const indexed = info.getIndexOptions() !== IndexOptions.NONE;
  const options =
    info.hasPositions() || !indexed ? DOCS_AND_FREQS_AND_POSITIONS : info.hasFreqs() ? DOCS_AND_FREQS : DOCS_ONLY;
  return new FieldInfo(
    info.name,
    indexed,
    info.number,
    info.hasVectors(),
    !info.hasNorms(),
    info.hasPayloads(),
    options,
  );
}
