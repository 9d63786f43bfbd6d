import { BaseTermsEnum } from '../../Codecs/Api/BaseTermsEnum';
import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import { TermsEnum } from '../../Codecs/Api/TermsEnum';
import { BytesRef } from '../../Util/BytesRef';
import { OrderedQueue } from '../../Util/PriorityQueue';
import { Concatenation, type Stretch } from './Concatenation';

const { END, FOUND, NOT_FOUND } = TermsEnum.SeekStatus;

class MultiPostingsEnum extends PostingsEnum {
  constructor(private readonly parts: Concatenation<PostingsEnum>) {
    super();
  }

  docID(): number {
    return this.parts.doc;
  }

  nextDoc(): number {
    return this.parts.nextDoc();
  }

  advance(target: number): number {
    return this.parts.advance(target);
  }

  cost(): number {
    return this.parts.cost();
  }

  freq(): number {
    return this.parts.current.iterator.freq();
  }

  nextPosition(): number {
    return this.parts.current.iterator.nextPosition();
  }

  startOffset(): number {
    return this.parts.current.iterator.startOffset();
  }

  endOffset(): number {
    return this.parts.current.iterator.endOffset();
  }

  getPayload(): BytesRef | null {
    return this.parts.current.iterator.getPayload();
  }
}

interface Head {
  readonly stretch: Stretch<TermsEnum>;
  term: BytesRef;
}

/** Merges the terms of several segments. */
export class MultiTermsEnum extends BaseTermsEnum {
  private readonly heads: Head[];
  /** The segments that are on the current term, in order; at the start, all. */
  private matching: Head[];
  /** The segments that are on a later term. */
  private readonly ahead: OrderedQueue<Head>;
  /** After an exact seek, the segments without the term have no position. */
  private soughtExactly = false;

  constructor(stretches: readonly Stretch<TermsEnum>[]) {
    super();
    this.matching = this.heads = stretches.map((stretch) => ({ stretch, term: new BytesRef() }));
    this.ahead = new OrderedQueue(
      stretches.length,
      (a, b) => (a.term.compareTo(b.term) || a.stretch.ord - b.stretch.ord) < 0,
    );
  }

  next(): BytesRef | null {
    if (this.soughtExactly && this.matching.length > 0) this.seekCeil(BytesRef.deepCopyOf(this.term()));
    for (const head of this.matching) this.enqueue(head, head.stretch.iterator.next());
    return this.takeLeast();
  }

  private enqueue(head: Head, term: BytesRef | null): void {
    if (term === null) return;
    head.term = term;
    this.ahead.add(head);
  }

  private takeLeast(): BytesRef | null {
    const least = this.ahead.top()?.term ?? null;
    this.matching = [];
    while (least !== null && this.ahead.top()?.term.bytesEquals(least)) this.matching.push(this.ahead.pop() as Head);
    return least;
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    // The target may be the bytes of a segment's own term, which seeking overwrites.
    const target = BytesRef.deepCopyOf(text);
    this.ahead.clear();
    this.soughtExactly = false;
    for (const head of this.heads) {
      const { iterator } = head.stretch;
      if (iterator.seekCeil(target) !== END) this.enqueue(head, iterator.term());
    }
    const least = this.takeLeast();
    return least === null ? END : least.bytesEquals(target) ? FOUND : NOT_FOUND;
  }

  override seekExact(target: BytesRef | number): boolean {
    if (typeof target === 'number') return super.seekExact(target);
    const term = BytesRef.deepCopyOf(target);
    this.ahead.clear();
    this.soughtExactly = true;
    this.matching = this.heads.filter((head) => head.stretch.iterator.seekExact(term));
    for (const head of this.matching) head.term = term;
    return this.matching.length > 0;
  }

  term(): BytesRef {
    return this.matching[0]?.term ?? null;
  }

  docFreq(): number {
    return this.matching.reduce((sum, { stretch }) => sum + stretch.iterator.docFreq(), 0);
  }

  totalTermFreq(): number {
    return this.matching.reduce((sum, { stretch }) => sum + stretch.iterator.totalTermFreq(), 0);
  }

  postings(_reuse?: PostingsEnum | null, flags: number = PostingsEnum.FREQS): PostingsEnum {
    const stretches = this.matching.map(({ stretch: { iterator, docBase, end, ord } }) => ({
      iterator: iterator.postings(null, flags),
      docBase,
      end,
      ord,
    }));
    return new MultiPostingsEnum(new Concatenation(stretches));
  }
}
