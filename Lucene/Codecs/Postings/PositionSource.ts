import type { PostingsEnum } from '../Api/PostingsEnum';
import { BlockPostings } from './BlockPostings';

/** Reads all positions of the current document of any postings, into an array that the next document reuses. */
export class PositionSource {
  private readonly native: BlockPostings | null;
  private copy: Int32Array | null = null;
  private copiedDoc = -1;

  constructor(readonly postings: PostingsEnum) {
    this.native = postings instanceof BlockPostings ? postings : null;
  }

  read(freq: number): Int32Array {
    if (this.native !== null) return this.native.allPositions();
    if (this.copy !== null && this.copiedDoc === this.postings.docID()) return this.copy;
    if (this.copy === null || this.copy.length < freq) this.copy = new Int32Array(Math.max(16, 2 * freq));
    for (let i = 0; i < freq; i++) this.copy[i] = this.postings.nextPosition();
    this.copiedDoc = this.postings.docID();
    return this.copy;
  }
}
