import type { PostingsEnum } from '../../../Codecs/Api/PostingsEnum';
import { PositionSource } from '../../../Codecs/Postings/PositionSource';
import type { Term } from '../../../Index/Term';

const NO_POSITIONS = new Int32Array(0);

/** One place of a phrase: the postings of the term or terms that may stand there. */
export class PhraseSlot {
  /** After `load`, the slot's positions in the current document. */
  positions: Int32Array = NO_POSITIONS;
  count = 0;
  private readonly source: PositionSource;

  /** `offset` is the place in the phrase. For several terms, `postings` is a `UnionPostings`. */
  constructor(
    readonly postings: PostingsEnum,
    readonly offset: number,
    readonly terms: readonly Term[],
  ) {
    this.source = new PositionSource(postings);
  }

  /** Whether a kernel may read the positions straight from the postings. */
  isPlain(): boolean {
    return true;
  }

  load(): void {
    this.positions = this.source.read();
    this.count = this.source.count;
  }
}

/** Told of each match: the positions of its first and last term. */
export type MatchListener = (first: number, last: number) => void;

/** Finds a phrase in a document on which all its slots stand. */
export interface PhraseMatcher {
  /** The weighted number of matches. With `firstOnly` it may stop at the first. */
  frequency(firstOnly: boolean, listener: MatchListener | null): number;
}
