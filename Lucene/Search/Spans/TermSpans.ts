import type { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { Term } from '../../Index/Term';
import type { LeafSimScorer } from '../Bulk/LeafSimScorer';
import type { SpanCollector } from './SpanCollector';
import { NO_MORE_POSITIONS, Spans } from './Spans';

/** The occurrences of one term. */
export class TermSpans extends Spans {
  /** The term's postings. */
  protected readonly postings: PostingsEnum;
  /** The term. */
  protected readonly term: Term;
  /** The current position. */
  protected position = -1;
  /** The positions not yet read in this document, or -1 if its frequency has not been read. */
  #left = -1;
  readonly #positionsCost: number;

  /** Walks `postings`, which must have positions. The scorer is not used. */
  constructor(_scorer: LeafSimScorer | null, postings: PostingsEnum, term: Term, positionsCost: number) {
    super();
    this.postings = postings;
    this.term = term;
    this.#positionsCost = positionsCost;
  }

  /** The term's postings. */
  getPostings(): PostingsEnum {
    return this.postings;
  }

  docID(): number {
    return this.postings.docID();
  }

  nextDoc(): number {
    this.position = this.#left = -1;
    return this.postings.nextDoc();
  }

  advance(target: number): number {
    this.position = this.#left = -1;
    return this.postings.advance(target);
  }

  cost(): number {
    return this.postings.cost();
  }

  nextStartPosition(): number {
    if (this.#left < 0) this.#left = this.postings.freq();
    if (this.#left === 0) return (this.position = NO_MORE_POSITIONS);
    this.#left--;
    return (this.position = this.postings.nextPosition());
  }

  startPosition(): number {
    return this.position;
  }

  endPosition(): number {
    return this.position === -1 || this.position === NO_MORE_POSITIONS ? this.position : this.position + 1;
  }

  width(): number {
    return 0;
  }

  collect(collector: SpanCollector): void {
    collector.collectLeaf(this.postings, this.position, this.term);
  }

  positionsCost(): number {
    return this.#positionsCost;
  }
}
