import type { PostingsEnum } from '../Api/PostingsEnum';
import { BlockPostings } from './BlockPostings';

/** Reads all positions of the current document of any postings, into an array that the next document reuses. */
export class PositionSource {
  /** How many positions `read` gave. */
  count = 0;
  private readonly native: BlockPostings | null;
  private copy: Int32Array | null = null;
  private copiedDoc = -1;

  constructor(readonly postings: PostingsEnum) {
    this.native = postings instanceof BlockPostings ? postings : null;
  }

  read(): Int32Array {
    if (this.native === null) return this.readOneByOne();
    const positions = this.native.allPositions();
    this.count = this.native.positionCount;
    return positions;
  }

  private readOneByOne(): Int32Array {
    if (this.copy !== null && this.copiedDoc === this.postings.docID()) return this.copy;
    const count = (this.count = this.postings.freq());
    if (this.copy === null || this.copy.length < count) this.copy = new Int32Array(Math.max(16, 2 * count));
    for (let i = 0; i < count; i++) this.copy[i] = this.postings.nextPosition();
    this.copiedDoc = this.postings.docID();
    return this.copy;
  }
}
