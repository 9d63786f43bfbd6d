import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';

/** Walks a sorted array of documents, which may repeat. */
export class SortedDocsIterator extends DocIdSetIterator {
  /** The place of the current document in the array. */
  index = 0;
  private doc = -1;

  constructor(private readonly docs: Int32Array) {
    super();
  }

  docID(): number {
    return this.doc;
  }

  nextDoc(): number {
    return this.advance(this.doc + 1);
  }

  advance(target: number): number {
    const { docs } = this;
    let at = this.index;
    while (at < docs.length && docs[at] < target) at++;
    this.index = at;
    return (this.doc = at < docs.length ? docs[at] : NO_MORE_DOCS);
  }

  cost(): number {
    return this.docs.length;
  }
}
