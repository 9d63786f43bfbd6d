import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException, IllegalStateException } from '../../Util/Exceptions';
import { BaseTermsEnum } from '../Api/BaseTermsEnum';
import { PostingsEnum } from '../Api/PostingsEnum';
import { TermsEnum } from '../Api/TermsEnum';
import type { TermState } from '../Api/TermState';
import type { SortedTermsCursor } from '../Terms/SortedTermsCursor';
import { BlockPostings } from './BlockPostings';
import type { BlockTerms } from './BlockTerms';
import { TermEntry } from './TermEntry';
import { TermEntryReader } from './TermEntryReader';

const { END, FOUND, NOT_FOUND } = TermsEnum.SeekStatus;

/** Walks the terms of a field in one segment: all of them, or those that its cursor accepts. */
export class BlockTermsEnum extends BaseTermsEnum {
  private readonly entries: TermEntryReader;

  constructor(
    private readonly terms: BlockTerms,
    private readonly cursor: SortedTermsCursor,
  ) {
    super();
    this.entries = new TermEntryReader(cursor, terms.features);
  }

  next(): BytesRef | null {
    return this.cursor.next() ? this.cursor.term : null;
  }

  seekCeil(text: BytesRef): TermsEnum.SeekStatus {
    const order = this.cursor.seekCeil(text);
    return order === 0 ? FOUND : order > 0 ? NOT_FOUND : END;
  }

  override seekExact(target: BytesRef | number, state?: TermState): boolean {
    if (typeof target !== 'number' && !(state instanceof TermEntry)) return this.cursor.seekCeil(target) === 0;
    const ord = typeof target === 'number' ? target : (state as TermEntry).ord;
    if (!(ord >= 0 && ord < this.terms.size())) {
      throw new IllegalArgumentException(`ord must be from 0 to ${this.terms.size() - 1}, got ${ord}`);
    }
    this.cursor.seekOrd(ord);
    return true;
  }

  term(): BytesRef {
    return this.cursor.term;
  }

  override ord(): number {
    return this.cursor.ord();
  }

  private entry(): TermEntry {
    if (!this.cursor.isOnTerm())
      throw new IllegalStateException('this TermsEnum is not on a term: call next() or seek first');
    return this.entries.current();
  }

  docFreq(): number {
    return this.entry().docFreq;
  }

  /** The document of a term that has only one, else -1. It saves opening the postings. */
  onlyDoc(): number {
    const entry = this.entry();
    return entry.docFreq === 1 ? entry.onlyDoc : -1;
  }

  totalTermFreq(): number {
    return this.entry().totalTermFreq;
  }

  postings(reuse?: PostingsEnum | null, flags: number = PostingsEnum.FREQS): BlockPostings {
    const postings =
      reuse instanceof BlockPostings && reuse.terms === this.terms ? reuse : new BlockPostings(this.terms);
    return postings.reset(this.entry(), flags);
  }

  override impacts(flags: number): BlockPostings {
    return this.postings(null, flags);
  }

  override termState(): TermState {
    return this.entry().clone();
  }
}
