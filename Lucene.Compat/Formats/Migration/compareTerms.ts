import { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import type { Terms } from '../../../Lucene/Codecs/Api/Terms';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { TreeTerms } from '../Terms/TreeTerms';

export function sameBytes(a: BytesRef | null, b: BytesRef | null): boolean {
  return a === null || b === null ? a === b : a.bytesEquals(b);
}

function sameOccurrences(a: PostingsEnum, b: PostingsEnum, hasExtras: boolean): boolean {
  for (let left = a.freq(); left > 0; left--) {
    if (a.nextPosition() !== b.nextPosition()) return false;
    if (!hasExtras) continue;
    if (a.startOffset() !== b.startOffset() || a.endOffset() !== b.endOffset()) return false;
    if (!sameBytes(a.getPayload(), b.getPayload())) return false;
  }
  return true;
}

/** Lucene 4 recorded these, and scores depend on them. For older segments they follow from the postings. */
function sameStatistics(original: Terms, copy: Terms): boolean {
  const of = (terms: Terms): string =>
    [terms.size(), terms.getDocCount(), terms.getSumDocFreq(), terms.getSumTotalTermFreq()].join();
  return !(original instanceof TreeTerms) || of(original) === of(copy);
}

/** Whether two fields have the same terms, postings and statistics. */
export function sameTerms(original: Terms | null, copy: Terms | null): boolean {
  if (original === null || copy === null) return (original ?? copy)?.getMin() == null;
  const hasPositions = original.hasPositions();
  const hasExtras = original.hasOffsets() || original.hasPayloads();
  const flags = hasExtras ? PostingsEnum.ALL : hasPositions ? PostingsEnum.POSITIONS : PostingsEnum.FREQS;
  const [these, those] = [original.iterator(), copy.iterator()];
  let a: PostingsEnum | null = null;
  let b: PostingsEnum | null = null;
  for (let term = these.next(); term !== null; term = these.next()) {
    if (!sameBytes(term, those.next()) || these.docFreq() !== those.docFreq()) return false;
    a = these.postings(a, flags);
    b = those.postings(b, flags);
    for (let doc = a.nextDoc(); doc !== NO_MORE_DOCS; doc = a.nextDoc()) {
      if (doc !== b.nextDoc() || a.freq() !== b.freq()) return false;
      if (hasPositions && !sameOccurrences(a, b, hasExtras)) return false;
    }
  }
  return those.next() === null && sameStatistics(original, copy);
}
