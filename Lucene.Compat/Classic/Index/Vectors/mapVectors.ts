import type { Fields } from '../../../../Lucene/Codecs/Api/Fields';
import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import type { Terms } from '../../../../Lucene/Codecs/Api/Terms';
import { compareStrings } from '../../../../Lucene/Util/Objects';
import type { TermVectorMapper } from './TermVectorMapper';
import { TermVectorOffsetInfo } from './TermVectorOffsetInfo';

function mapField(field: string, vector: Terms, mapper: TermVectorMapper): void {
  const wantsPositions = vector.hasPositions() && !mapper.isIgnoringPositions();
  const wantsOffsets = vector.hasOffsets() && !mapper.isIgnoringOffsets();
  const entries: Parameters<TermVectorMapper['map']>[] = [];
  const terms = vector.iterator();
  let postings: PostingsEnum | null = null;
  for (let term = terms.next(); term !== null; term = terms.next()) {
    const frequency = terms.totalTermFreq();
    const positions = wantsPositions ? new Int32Array(frequency) : null;
    const offsets: TermVectorOffsetInfo[] | null = wantsOffsets ? [] : null;
    entries.push([term.utf8ToString(), frequency, offsets, positions]);
    if (!wantsPositions && !wantsOffsets) continue;
    postings = terms.postings(postings, PostingsEnum.OFFSETS);
    postings.nextDoc();
    for (let i = 0; i < frequency; i++) {
      const position = postings.nextPosition();
      if (positions !== null) positions[i] = position;
      offsets?.push(new TermVectorOffsetInfo(postings.startOffset(), postings.endOffset()));
    }
  }
  if (entries.length === 0) return;
  mapper.setExpectations(field, entries.length, vector.hasOffsets(), vector.hasPositions());
  for (const entry of entries.sort((a, b) => compareStrings(a[0], b[0]))) mapper.map(...entry);
}

/** Hands `mapper` the vector of `field` or, if that is null, of each field. Fields and terms come in UTF-16 order. */
export function mapVectors(vectors: Fields | null, doc: number, field: string | null, mapper: TermVectorMapper): void {
  if (vectors === null) return;
  mapper.setDocumentNumber(doc);
  for (const name of field === null ? [...vectors].sort(compareStrings) : [field]) {
    const vector = vectors.terms(name);
    if (vector !== null) mapField(name, vector, mapper);
  }
}
