import type { BytesRef } from '../../Util/BytesRef';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { MAX_INT } from '../../Util/JavaNumbers';
import { Impact } from './Impact';
import { Impacts } from './Impacts';
import { ImpactsEnum } from './ImpactsEnum';
import type { PostingsEnum } from './PostingsEnum';

class Unbounded extends Impacts {
  numLevels(): number {
    return 1;
  }

  getDocIdUpTo(): number {
    return NO_MORE_DOCS;
  }

  getImpacts(): Impact[] {
    return [new Impact(MAX_INT, 1)];
  }
}

const UNBOUNDED = new Unbounded();

/** Gives plain postings the loosest possible impacts, so that no document is skipped. */
export class SlowImpactsEnum extends ImpactsEnum {
  readonly #postings: PostingsEnum;

  /** Wraps `postings`. */
  constructor(postings: PostingsEnum) {
    super();
    this.#postings = postings;
  }

  advanceShallow(_target: number): void {
    // One level covers all documents.
  }

  getImpacts(): Impacts {
    return UNBOUNDED;
  }

  docID(): number {
    return this.#postings.docID();
  }

  nextDoc(): number {
    return this.#postings.nextDoc();
  }

  advance(target: number): number {
    return this.#postings.advance(target);
  }

  cost(): number {
    return this.#postings.cost();
  }

  freq(): number {
    return this.#postings.freq();
  }

  nextPosition(): number {
    return this.#postings.nextPosition();
  }

  startOffset(): number {
    return this.#postings.startOffset();
  }

  endOffset(): number {
    return this.#postings.endOffset();
  }

  getPayload(): BytesRef | null {
    return this.#postings.getPayload();
  }
}
