import { BaseTermsEnum } from '../../../../Lucene/Codecs/Api/BaseTermsEnum';
import { Fields } from '../../../../Lucene/Codecs/Api/Fields';
import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import { Terms } from '../../../../Lucene/Codecs/Api/Terms';
import { TermsEnum } from '../../../../Lucene/Codecs/Api/TermsEnum';
import { TermVectors } from '../../../../Lucene/Codecs/Api/TermVectors';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import type { IndexReader } from '../IndexReader';
import { type TermFreqVector, TermPositionVector } from '../Vectors/TermFreqVector';
import type { TermVectorOffsetInfo } from '../Vectors/TermVectorOffsetInfo';

interface Entry {
  readonly term: BytesRef;
  readonly frequency: number;
  readonly positions: Int32Array | null;
  readonly offsets: TermVectorOffsetInfo[] | null;
}

class EntryPostings extends PostingsEnum {
  private doc = -1;
  private occurrence = -1;

  constructor(private readonly entry: Entry) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return (this.doc = this.doc < 0 ? 0 : NO_MORE_DOCS);
  }

  advance(target: number): number {
    return this.slowAdvance(target);
  }

  cost(): number {
    return 1;
  }

  freq(): number {
    return this.entry.frequency;
  }

  nextPosition(): number {
    this.occurrence++;
    return this.entry.positions?.[this.occurrence] ?? -1;
  }

  startOffset(): number {
    return this.entry.offsets?.[this.occurrence].getStartOffset() ?? -1;
  }

  endOffset(): number {
    return this.entry.offsets?.[this.occurrence].getEndOffset() ?? -1;
  }

  getPayload(): null {
    return null;
  }
}

class EntryEnum extends BaseTermsEnum {
  private index = -1;

  constructor(private readonly entries: readonly Entry[]) {
    super();
  }

  next(): BytesRef | null {
    return this.entries[++this.index]?.term ?? null;
  }

  seekCeil(target: BytesRef): TermsEnum.SeekStatus {
    this.index = this.entries.findIndex(({ term }) => term.compareTo(target) >= 0);
    if (this.index < 0) return TermsEnum.SeekStatus.END;
    return this.term().bytesEquals(target) ? TermsEnum.SeekStatus.FOUND : TermsEnum.SeekStatus.NOT_FOUND;
  }

  term(): BytesRef {
    return this.entries[this.index].term;
  }

  docFreq(): number {
    return 1;
  }

  totalTermFreq(): number {
    return this.entries[this.index].frequency;
  }

  postings(): PostingsEnum {
    return new EntryPostings(this.entries[this.index]);
  }
}

class VectorTerms extends Terms {
  private readonly entries: Entry[];

  constructor(vector: TermFreqVector) {
    super();
    const placed = vector instanceof TermPositionVector ? vector : null;
    const frequencies = vector.getTermFrequencies();
    this.entries = vector.getTerms().map((text, i) => ({
      term: new BytesRef(text),
      frequency: frequencies[i],
      positions: placed?.getTermPositions(i) ?? null,
      offsets: placed?.getOffsets(i) ?? null,
    }));
    this.entries.sort((a, b) => a.term.compareTo(b.term));
  }

  iterator(): TermsEnum {
    return new EntryEnum(this.entries);
  }

  size(): number {
    return this.entries.length;
  }

  getSumTotalTermFreq(): number {
    return this.entries.reduce((sum, entry) => sum + entry.frequency, 0);
  }

  getSumDocFreq(): number {
    return this.entries.length;
  }

  getDocCount(): number {
    return 1;
  }

  hasFreqs(): boolean {
    return true;
  }

  hasPositions(): boolean {
    return this.entries[0]?.positions != null;
  }

  hasOffsets(): boolean {
    return this.entries[0]?.offsets != null;
  }

  hasPayloads(): boolean {
    return false;
  }
}

class VectorFields extends Fields {
  private readonly vectors: Map<string, TermFreqVector>;

  constructor(vectors: readonly TermFreqVector[]) {
    super();
    this.vectors = new Map(vectors.map((vector) => [vector.getField() as string, vector]));
  }

  iterator(): Iterator<string> {
    return this.vectors.keys();
  }

  terms(field: string): Terms | null {
    const vector = this.vectors.get(field);
    return vector === undefined ? null : new VectorTerms(vector);
  }

  size(): number {
    return this.vectors.size;
  }
}

/** The term vectors of a classic reader, for the core. */
export class ViewVectors extends TermVectors {
  constructor(private readonly reader: IndexReader) {
    super();
  }

  getFields(doc: number): Fields | null {
    const vectors = this.reader.getTermFreqVectors(doc);
    return vectors == null ? null : new VectorFields(vectors);
  }
}
