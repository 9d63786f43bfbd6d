import { BaseTermsEnum } from '../../../../Lucene/Codecs/Api/BaseTermsEnum';
import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import { Terms } from '../../../../Lucene/Codecs/Api/Terms';
import { TermsEnum } from '../../../../Lucene/Codecs/Api/TermsEnum';
import { BytesRef } from '../../../../Lucene/Util/BytesRef';
import { NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../../../Lucene/Util/FixedBitSet';
import { inCodePointOrder, type TermCursor } from '../../../Common/TermOrder';
import { FieldInfo } from '../FieldInfo';
import type { IndexReader } from '../IndexReader';
import { Term } from '../Term';
import type { TermDocs } from '../TermDocs';
import type { TermEnum } from '../TermEnum';
import type { TermPositions } from '../TermPositions';

const { END, FOUND, NOT_FOUND } = TermsEnum.SeekStatus;

/** A `TermDocs` as the core's postings. */
class ViewPostings extends PostingsEnum {
  private doc = -1;
  private payload: BytesRef | null = null;

  constructor(
    private readonly docs: TermDocs,
    private readonly positions: TermPositions | null,
    private readonly docFreq: number,
  ) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return (this.doc = this.docs.next() ? this.docs.doc() : NO_MORE_DOCS);
  }

  advance(target: number): number {
    return (this.doc = this.docs.skipTo(target) ? this.docs.doc() : NO_MORE_DOCS);
  }

  cost(): number {
    return this.docFreq;
  }

  freq(): number {
    return this.docs.freq();
  }

  nextPosition(): number {
    this.payload = null;
    return this.positions?.nextPosition() ?? -1;
  }

  startOffset(): number {
    return -1;
  }

  endOffset(): number {
    return -1;
  }

  getPayload(): BytesRef | null {
    const { positions } = this;
    if (positions?.isPayloadAvailable())
      this.payload = new BytesRef(positions.getPayload(new Uint8Array(positions.getPayloadLength()), 0));
    return this.payload;
  }
}

/** The terms of one field of a classic reader, in its own order. */
class FieldCursor implements TermCursor {
  private terms: TermEnum | null = null;

  constructor(
    private readonly reader: IndexReader,
    private readonly field: string,
  ) {}

  ceil(text: string): string | null {
    this.terms?.close();
    this.terms = this.reader.terms(new Term(this.field, text));
    return this.text(this.terms.term());
  }

  next(): string | null {
    if (this.terms === null) return this.ceil('');
    return this.terms.next() ? this.text(this.terms.term()) : null;
  }

  private text(term: Term | null): string | null {
    return term?.field() === this.field ? term.text() : null;
  }
}

class ViewTermsEnum extends BaseTermsEnum {
  private readonly cursor: TermCursor;
  private current!: Term;

  constructor(
    private readonly reader: IndexReader,
    private readonly field: string,
  ) {
    super();
    this.cursor = inCodePointOrder(new FieldCursor(reader, field));
  }

  private land(text: string | null): BytesRef | null {
    return text === null ? null : (this.current = new Term(this.field, text)).bytes();
  }

  next(): BytesRef | null {
    return this.land(this.cursor.next());
  }

  seekCeil(target: BytesRef): TermsEnum.SeekStatus {
    // A target may end within a character: start from the text before that, and walk on.
    const text = target.utf8ToString();
    const isText = new BytesRef(text).bytesEquals(target);
    let term = this.land(this.cursor.ceil(isText ? text : text.slice(0, text.indexOf('\ufffd'))));
    while (term !== null && term.compareTo(target) < 0) term = this.next();
    return term === null ? END : term.bytesEquals(target) ? FOUND : NOT_FOUND;
  }

  term(): BytesRef {
    return this.current.bytes();
  }

  docFreq(): number {
    return this.reader.docFreq(this.current);
  }

  totalTermFreq(): number {
    const postings = this.postings();
    let total = 0;
    while (postings.nextDoc() !== NO_MORE_DOCS) total += postings.freq();
    return Math.max(total, this.docFreq());
  }

  postings(_reuse?: PostingsEnum | null, flags: number = PostingsEnum.FREQS): PostingsEnum {
    const positions = PostingsEnum.featureRequested(flags, PostingsEnum.POSITIONS) ? this.reader.termPositions() : null;
    const docs = positions ?? this.reader.termDocs();
    docs.seek(this.current);
    return new ViewPostings(docs, positions, this.docFreq());
  }
}

/** The terms of a field of a classic reader, for the core. The classic API has no statistics, so they are counted. */
export class ViewTerms extends Terms {
  private counted: { docs: number; postings: number; tokens: number } | null = null;

  constructor(
    private readonly reader: IndexReader,
    private readonly info: FieldInfo,
  ) {
    super();
  }

  private counts(): { docs: number; postings: number; tokens: number } {
    if (this.counted !== null) return this.counted;
    const docs = new FixedBitSet(this.reader.maxDoc());
    let [postings, tokens] = [0, 0];
    for (const terms = this.iterator(); terms.next() !== null;) {
      for (const list = terms.postings(); list.nextDoc() !== NO_MORE_DOCS; postings++) {
        docs.set(list.docID());
        tokens += list.freq();
      }
    }
    return (this.counted = { docs: docs.cardinality(), postings, tokens });
  }

  iterator(): TermsEnum {
    return new ViewTermsEnum(this.reader, this.info.name);
  }

  size(): number {
    return -1;
  }

  getDocCount(): number {
    return this.counts().docs;
  }

  getSumDocFreq(): number {
    return this.counts().postings;
  }

  getSumTotalTermFreq(): number {
    return this.counts().tokens;
  }

  hasFreqs(): boolean {
    return this.info.indexOptions !== FieldInfo.IndexOptions.DOCS_ONLY;
  }

  hasPositions(): boolean {
    return this.info.indexOptions === FieldInfo.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
  }

  hasOffsets(): boolean {
    return false;
  }

  hasPayloads(): boolean {
    return this.info.storePayloads;
  }
}
