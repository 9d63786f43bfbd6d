import { closeAll } from '../../../Lucene/Util/Closeable';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import { OrderedQueue } from '../../../Lucene/Util/PriorityQueue';
import type { IndexReader } from './IndexReader';
import { readByNext } from './Segment/SegmentTermDocs';
import type { Term } from './Term';
import type { IntArray } from './TermDocs';
import type { TermPositions } from './TermPositions';

function unsupported(): never {
  throw new UnsupportedOperationException(
    'MultipleTermPositions can neither seek nor read payloads; use one TermPositions for each term',
  );
}

/** The occurrences of several terms, as if they were one. Modern replacement: `MultiPhraseQuery` or `SynonymQuery`. */
export class MultipleTermPositions implements TermPositions {
  readonly #all: TermPositions[];
  readonly #ahead: OrderedQueue<TermPositions>;
  #doc = -1;
  #positions: number[] = [];
  #read = 0;

  /** Walks the documents that contain any of `terms`. */
  constructor(reader: IndexReader, terms: readonly Term[]) {
    this.#all = terms.map((term) => reader.termPositions(term));
    this.#ahead = new OrderedQueue(terms.length, (a, b) => a.doc() < b.doc());
    for (const postings of this.#all) if (postings.next()) this.#ahead.add(postings);
  }

  #moveTop(hasMore: boolean): void {
    if (hasMore) this.#ahead.updateTop();
    else this.#ahead.pop();
  }

  next(): boolean {
    let top = this.#ahead.top();
    if (top === null) return false;
    [this.#doc, this.#positions, this.#read] = [top.doc(), [], 0];
    for (; top?.doc() === this.#doc; top = this.#ahead.top()) {
      for (let i = top.freq(); i > 0; i--) this.#positions.push(top.nextPosition());
      this.#moveTop(top.next());
    }
    this.#positions.sort((a, b) => a - b);
    return true;
  }

  skipTo(target: number): boolean {
    for (let top; (top = this.#ahead.top()) !== null && top.doc() < target;) this.#moveTop(top.skipTo(target));
    return this.next();
  }

  doc(): number {
    return this.#doc;
  }

  freq(): number {
    return this.#positions.length;
  }

  nextPosition(): number {
    return this.#positions[this.#read++];
  }

  read(docs: IntArray, freqs: IntArray): number {
    return readByNext(this, docs, freqs);
  }

  /** Not supported. */
  seek(): never {
    return unsupported();
  }

  /** Not supported. */
  getPayloadLength(): never {
    return unsupported();
  }

  /** Not supported. */
  getPayload(): never {
    return unsupported();
  }

  /** Always false. */
  isPayloadAvailable(): boolean {
    return false;
  }

  close(): void {
    closeAll(this.#all);
  }
}
