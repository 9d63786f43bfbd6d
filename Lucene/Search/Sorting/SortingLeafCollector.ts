import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import type { LeafCollector } from '../LeafCollector';
import type { Scorable } from '../Scorable';
import type { LeafFieldComparator } from './FieldComparator';
import type { SortedHits } from './SortedHits';
import type { SortScreen } from './SortScreen';

/** What the segments of one sorted search share. */
export interface SortedSearch {
  readonly hits: SortedHits;
  /** The last document of the page before, or null on the first page. */
  readonly afterDoc: number | null;
  /** Skipping may begin once `matches` exceeds this. */
  readonly threshold: number;
  /** Whether hits are ranked first by score, so that scorers can be told a minimum. */
  readonly prunesByScore: boolean;
  readonly needsScores: boolean;
  matches: number;
}

export class SortingLeafCollector implements LeafCollector {
  private scorer: Scorable | null = null;
  private minScore = 0;
  private readonly docBase: number;
  protected counting = true;

  constructor(
    protected readonly search: SortedSearch,
    protected readonly comparators: LeafFieldComparator[],
    protected readonly screen: SortScreen | null,
    protected readonly context: LeafReaderContext,
  ) {
    this.docBase = context.docBase;
    if (search.hits.isFull()) this.announceBottom();
    if (search.matches > search.threshold) this.startSkipping();
  }

  setScorer(scorer: Scorable): void {
    this.scorer = scorer;
    for (const comparator of this.comparators) comparator.setScorer(scorer);
    this.minScore = 0;
    this.announceMinScore();
  }

  competitiveIterator(): DocIdSetIterator | null {
    if (this.search.threshold === Infinity) return null;
    return this.screen ?? this.comparators[0].competitiveIterator?.() ?? null;
  }

  collect(doc: number): void {
    if (++this.search.matches > this.search.threshold && this.counting) this.startSkipping();
    this.offer(doc);
  }

  protected startSkipping(): void {
    this.counting = false;
    if (this.screen !== null) this.screen.skipping = true;
    this.comparators[0].setHitsThresholdReached?.();
    this.announceMinScore();
  }

  protected offer(doc: number): void {
    const { hits, afterDoc } = this.search;
    const full = hits.isFull();
    if (full && !this.beatsBottom(doc)) return;
    if (afterDoc !== null && !this.followsTop(doc, afterDoc)) return;
    const slot = full ? hits.bottom() : hits.size();
    const { comparators } = this;
    for (let i = 0; i < comparators.length; i++) comparators[i].copy(slot, doc);
    if (full) hits.replaceBottom(this.docBase + doc);
    else hits.add(this.docBase + doc);
    if (hits.isFull()) this.announceBottom();
  }

  /** A tie loses, as the kept hit has the lower document number. */
  private beatsBottom(doc: number): boolean {
    const { comparators } = this;
    for (let i = 0; i < comparators.length; i++) {
      const order = comparators[i].compareBottom(doc);
      if (order !== 0) return order * this.search.hits.signs[i] > 0;
    }
    return false;
  }

  private followsTop(doc: number, afterDoc: number): boolean {
    const { comparators } = this;
    for (let i = 0; i < comparators.length; i++) {
      const order = comparators[i].compareTop(doc);
      if (order !== 0) return order * this.search.hits.signs[i] < 0;
    }
    return this.docBase + doc > afterDoc;
  }

  private announceBottom(): void {
    const { comparators } = this;
    const slot = this.search.hits.bottom();
    for (let i = 0; i < comparators.length; i++) comparators[i].setBottom(slot);
    this.announceMinScore();
  }

  private announceMinScore(): void {
    const { hits, prunesByScore } = this.search;
    if (!prunesByScore || this.counting || this.scorer === null || !hits.isFull()) return;
    const score = hits.comparators[0].value(hits.bottom()) as number;
    if (score > this.minScore) this.scorer.setMinCompetitiveScore((this.minScore = score));
  }
}
