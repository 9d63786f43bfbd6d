import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { PostingsEnum } from '../../../Lucene/Codecs/Api/PostingsEnum';
import type { Input } from '../Files/Input';

/** What a dictionary records about a term: its counts, and where its data lies in the files of postings. */
export class TermPlace {
  docFreq = 0;
  totalTermFreq = 0;
  docs = 0;
  positions = 0;
  /** From 4.1: the position of payloads and offsets. */
  extras = 0;
  /** How far after `docs` the skip list starts, or 0. */
  skipList = 0;
  /** From 4.1: how far after `positions` the last, unpacked ones start. */
  positionsTail = 0;
  /** From 4.1: the document of a term that has only one. */
  onlyDoc = -1;
}

/** The files of postings that a dictionary points into. */
export interface PostingsFiles {
  postings(info: FieldInfo, place: TermPlace, reuse: PostingsEnum | null, flags: number): PostingsEnum;
}

/** Postings of Lucene 4, whose format also decides what the dictionary keeps for each term. */
export interface TreePostings extends PostingsFiles {
  /** Completes `place`, which has its counts. Positions in files are differences from those of `previous`. */
  readPlace(input: Input, info: FieldInfo, previous: TermPlace, place: TermPlace): void;
}
