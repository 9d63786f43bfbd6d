import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import type { TermsEnum } from '../../../../Lucene/Codecs/Api/TermsEnum';
import type { LeafReader } from '../../../../Lucene/Index/LeafReader';
import { copyBytes } from '../../../../Lucene/Util/Arrays';
import type { Bits } from '../../../../Lucene/Util/Bits';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../../../Lucene/Util/DocIdSetIterator';
import { IOException } from '../../../../Lucene/Util/Exceptions';
import type { Term } from '../Term';
import type { IntArray } from '../TermDocs';
import type { TermEnum } from '../TermEnum';
import type { TermPositions } from '../TermPositions';
import { SegmentTermEnum } from './SegmentTermEnum';
import { termToSeek } from '../termToSeek';

/** Implements `TermDocs.read` by `next`. */
export function readByNext(
  source: Pick<TermPositions, 'next' | 'doc' | 'freq'>,
  docs: IntArray,
  freqs: IntArray,
): number {
  let count = 0;
  for (; count < docs.length && source.next(); count++) {
    docs[count] = source.doc();
    freqs[count] = source.freq();
  }
  return count;
}

/** The postings of a core leaf, without its deleted documents. */
export class SegmentTermDocs implements TermPositions {
  private field: string | null = null;
  private terms: TermsEnum | null = null;
  private reusable: PostingsEnum | null = null;
  /** Null if the term does not occur, or all documents are walked. */
  private postings: PostingsEnum | null = null;
  private docs: DocIdSetIterator | null = null;
  private live: Bits | null = null;
  private current = 0;
  private hasPositions = false;
  private payloadUnread = false;

  constructor(
    private readonly leaf: LeafReader,
    private readonly liveDocs: () => Bits | null,
    private readonly withPositions: boolean,
  ) {}

  seek(target: Term | TermEnum | null): void {
    this.live = this.liveDocs();
    this.docs = this.postings = null;
    this.payloadUnread = false;
    if (target == null) {
      this.docs = DocIdSetIterator.all(this.leaf.maxDoc());
      return;
    }
    const term = termToSeek(target);
    if (term === null) return;
    if (term.field() !== this.field) {
      const terms = this.leaf.terms((this.field = term.field()));
      this.terms = terms?.iterator() ?? null;
      this.hasPositions = this.withPositions && terms !== null && terms.hasPositions();
      this.reusable = null;
    }
    let found = target instanceof SegmentTermEnum ? target.positionIn(this.leaf) : null;
    if (found === null && this.terms?.seekExact(term.bytes())) found = this.terms;
    if (found === null) return;
    const flags = this.hasPositions ? PostingsEnum.PAYLOADS : PostingsEnum.FREQS;
    this.docs = this.postings = this.reusable = found.postings(this.reusable, flags);
  }

  private land(docs: DocIdSetIterator, doc: number): boolean {
    const { live } = this;
    if (live !== null) while (doc !== NO_MORE_DOCS && !live.get(doc)) doc = docs.nextDoc();
    this.payloadUnread = false;
    if (doc === NO_MORE_DOCS) this.docs = this.postings = null;
    else this.current = doc;
    return doc !== NO_MORE_DOCS;
  }

  next(): boolean {
    return this.docs !== null && this.land(this.docs, this.docs.nextDoc());
  }

  skipTo(target: number): boolean {
    const { docs } = this;
    return docs !== null && this.land(docs, target > docs.docID() ? docs.advance(target) : docs.nextDoc());
  }

  doc(): number {
    return this.current;
  }

  freq(): number {
    return this.postings === null ? 1 : this.postings.freq();
  }

  read(docs: IntArray, freqs: IntArray): number {
    return readByNext(this, docs, freqs);
  }

  nextPosition(): number {
    if (!this.hasPositions || this.postings === null) return 0;
    this.payloadUnread = true;
    return this.postings.nextPosition();
  }

  getPayloadLength(): number {
    return (this.hasPositions ? this.postings?.getPayload()?.length : 0) ?? 0;
  }

  isPayloadAvailable(): boolean {
    return this.payloadUnread && this.getPayloadLength() > 0;
  }

  getPayload(data: Uint8Array | null, offset: number): Uint8Array {
    const payload = this.payloadUnread ? this.postings?.getPayload() : null;
    if (payload == null) {
      throw new IOException(
        'Either no payload exists at this term position or an attempt was made to load it more than once.',
      );
    }
    this.payloadUnread = false;
    if (data == null || data.length - offset < payload.length) [data, offset] = [new Uint8Array(payload.length), 0];
    copyBytes(payload.bytes, payload.offset, data, offset, payload.length);
    return data;
  }

  close(): void {
    this.docs = this.postings = null;
  }
}
