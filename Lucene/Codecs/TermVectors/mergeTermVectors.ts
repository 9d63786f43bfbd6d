import { BytesRef } from '../../Util/BytesRef';
import { compareStrings } from '../../Util/Objects';
import { PostingsEnum } from '../Api/PostingsEnum';
import type { Terms } from '../Api/Terms';
import { copyRecords, sameNumbers } from '../Records/copyRecords';
import { LZ4 } from '../Records/RecordLayout';
import { RecordWriter } from '../Records/RecordWriter';
import type { MergeState } from '../SegmentState';
import { TermVectorsReader } from './TermVectorsReader';
import { OFFSETS, PAYLOADS, POSITIONS, SECTION, VectorEncoder } from './VectorEncoder';
import { VectorTerms } from './VectorTerms';

const NO_PAYLOAD = new BytesRef();

function encodeField(vector: Terms, encoder: VectorEncoder): void {
  encoder.flags =
    (vector.hasPositions() ? POSITIONS : 0) |
    (vector.hasOffsets() ? OFFSETS : 0) |
    (vector.hasPayloads() ? PAYLOADS : 0);
  const terms = vector.iterator();
  for (let term = terms.next(); term !== null; term = terms.next()) {
    const freq = terms.totalTermFreq();
    if (encoder.flags !== 0) {
      const postings = terms.postings(null, PostingsEnum.ALL);
      postings.nextDoc();
      for (let i = 0; i < freq; i++) {
        const position = postings.nextPosition();
        const { bytes, offset, length } = postings.getPayload() ?? NO_PAYLOAD;
        encoder.addOccurrence(position, postings.startOffset(), postings.endOffset(), bytes, offset, length);
      }
    }
    encoder.finishTerm(term.bytes, term.offset, term.length, freq);
  }
}

export function mergeTermVectors(state: MergeState): void {
  const writer = new RecordWriter(state.out, LZ4);
  const encoder = new VectorEncoder();
  for (const source of state.sources) {
    const { reader, docBase, docMap } = source;
    if (!reader.getFieldInfos().hasVectors()) continue;
    const vectors = reader.termVectors();
    if (vectors instanceof TermVectorsReader && sameNumbers(vectors.state.fieldInfos, state.fieldInfos)) {
      copyRecords(vectors.records, source, writer);
      continue;
    }
    for (let doc = 0, maxDoc = reader.maxDoc(); doc < maxDoc; doc++) {
      const mapped = docMap === null ? docBase + doc : docMap[doc];
      const fields = mapped < 0 ? null : vectors.get(doc);
      if (fields === null) continue;
      for (const name of [...fields].sort(compareStrings)) {
        const info = state.fieldInfos.fieldInfo(name);
        const vector = fields.terms(name);
        if (info === null || vector === null) continue;
        if (vector instanceof VectorTerms) {
          vector.copyTo(writer.data, info.number);
        } else {
          encodeField(vector, encoder);
          encoder.finishField(info.number, writer.data);
        }
      }
      writer.finishRecord(mapped);
    }
  }
  writer.finish(SECTION);
}
