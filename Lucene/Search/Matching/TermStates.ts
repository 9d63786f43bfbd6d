import type { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { TermState } from '../../Codecs/Api/TermState';
import { BlockPostings } from '../../Codecs/Postings/BlockPostings';
import { BlockTerms } from '../../Codecs/Postings/BlockTerms';
import { TermEntry } from '../../Codecs/Postings/TermEntry';
import type { IndexReaderContext } from '../../Index/IndexReaderContext';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Term } from '../../Index/Term';
import { IllegalStateException } from '../../Util/Exceptions';
import type { IndexSearcher } from '../IndexSearcher';
import type { TermStatistics } from '../TermStatistics';

/** Where a term is in each segment of a reader, and its statistics over all of them, so that it is looked up once. */
export class TermStates {
  private readonly readerId: object;
  /** By segment: null if the term is absent, and undefined if it has not been looked up. */
  private states: (TermState | null | undefined)[] = [];
  /** Set if segments are looked up on demand, in which case there are no statistics. */
  private lazyTerm: Term | null = null;
  private docs = 0;
  private occurrences = 0;

  /** Empty states for the reader of the top-level `context`. */
  constructor(context: IndexReaderContext);
  /** States that start with one segment's. */
  constructor(context: IndexReaderContext, state: TermState, ord: number, docFreq: number, totalTermFreq: number);
  constructor(context: IndexReaderContext, state?: TermState, ord = 0, docFreq = 0, totalTermFreq = 0) {
    this.readerId = context.id();
    if (state !== undefined) this.register(state, ord, docFreq, totalTermFreq);
  }

  /** Looks `term` up in every segment, or, without `needsStats`, in each when it is first asked for. */
  static build(searcher: IndexSearcher | IndexReaderContext, term: Term, needsStats: boolean): TermStates {
    const context = 'getTopReaderContext' in searcher ? searcher.getTopReaderContext() : searcher;
    const states = new TermStates(context);
    if (needsStats) for (const leaf of context.leaves()) states.lookUp(leaf, term);
    else states.lazyTerm = term;
    return states;
  }

  private lookUp(leaf: LeafReaderContext, term: Term): void {
    const terms = leaf.reader().terms(term.field());
    this.states[leaf.ord] = null;
    if (terms instanceof BlockTerms) {
      const entry = terms.lookUp(term.bytes());
      if (entry !== null) this.register(entry.clone(), leaf.ord, entry.docFreq, entry.totalTermFreq);
    } else if (terms != null) {
      const found = terms.iterator();
      if (found.seekExact(term.bytes()))
        this.register(found.termState(), leaf.ord, found.docFreq(), found.totalTermFreq());
    }
  }

  /** Whether these states belong to the reader of `context`. */
  wasBuiltFor(context: IndexReaderContext): boolean {
    return this.readerId === context.id();
  }

  /** Forgets all states and statistics. */
  clear(): void {
    this.states = [];
    this.docs = this.occurrences = 0;
  }

  /** Sets the state of the segment with the number `ord`, and adds its statistics. */
  register(state: TermState, ord: number, docFreq = 0, totalTermFreq = 0): void {
    this.states[ord] = state;
    this.accumulateStatistics(docFreq, totalTermFreq);
  }

  /** Adds to the statistics. */
  accumulateStatistics(docFreq: number, totalTermFreq: number): void {
    this.docs += docFreq;
    this.occurrences += totalTermFreq;
  }

  /** The state in a segment, or null if the term is not there. */
  get(context: LeafReaderContext): TermState | null {
    if (this.lazyTerm !== null && this.states[context.ord] === undefined) this.lookUp(context, this.lazyTerm);
    return this.states[context.ord] ?? null;
  }

  /** The number of documents that have the term, deleted ones included. */
  docFreq(): number {
    if (this.lazyTerm !== null) throw new IllegalStateException('Cannot call docFreq() when needsStats=false');
    return this.docs;
  }

  /** The number of occurrences of the term, in deleted documents too. */
  totalTermFreq(): number {
    if (this.lazyTerm !== null) throw new IllegalStateException('Cannot call totalTermFreq() when needsStats=false');
    return this.occurrences;
  }

  /**
   * The statistics as `searcher` reports them, or null if no document has the term.
   * @internal
   */
  statistics(searcher: IndexSearcher, term: Term): TermStatistics | null {
    return this.docFreq() > 0 ? searcher.termStatistics(term, this.docs, this.occurrences) : null;
  }

  /**
   * The postings of `term` in a segment, or null if it is not there.
   * @internal
   */
  postings(context: LeafReaderContext, term: Term, flags: number): PostingsEnum | null {
    const state = this.get(context);
    const terms = state === null ? null : context.reader().terms(term.field());
    if (state === null || terms == null) return null;
    if (terms instanceof BlockTerms && state instanceof TermEntry) return new BlockPostings(terms).reset(state, flags);
    const found = terms.iterator();
    found.seekExact(term.bytes(), state);
    return found.postings(null, flags);
  }

  /** The state of each segment, one to a line. */
  toString(): string {
    return `TermStates\n${Array.from(this.states, (state) => `  state=${String(state ?? null)}\n`).join('')}`;
  }
}
