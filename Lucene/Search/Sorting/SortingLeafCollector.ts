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

export function newSortingLeafCollector(search: SortedSearch, context: LeafReaderContext): LeafCollector {
  const comparators: LeafFieldComparator[] = [];
  for (const comparator of search.hits.comparators) comparators.push(comparator.getLeafComparator(context));
  const screen = comparators[0].sortScreen?.() ?? null;
  const Collector = screen === null || search.needsScores ? SortingLeafCollector : ScreeningLeafCollector;
  return new Collector(search, comparators, screen, context.docBase);
}

class SortingLeafCollector implements LeafCollector {
  private scorer: Scorable | null = null;
  private minScore = 0;
  protected counting = true;

  constructor(
    protected readonly search: SortedSearch,
    private readonly comparators: LeafFieldComparator[],
    protected readonly screen: SortScreen | null,
    private readonly docBase: number,
  ) {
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

/** Lent to one batch at a time; a search nested in a comparator makes its own. */
let spareKeys: Float64Array | null = null;

/** Reads the first sort field for a whole batch, and troubles the comparators only with what passes the screen. */
class ScreeningLeafCollector extends SortingLeafCollector {
  collectBatch(docs: Int32Array, count: number): void {
    const screen = this.screen as SortScreen;
    const keys = spareKeys !== null && spareKeys.length >= count ? spareKeys : new Float64Array(docs.length);
    spareKeys = null;
    screen.keys.readKeys(docs, count, keys);
    const { sign, first } = screen;
    const ownBound = boundWithinBatch(keys, count, sign, first, this.search.hits.capacity);
    let last = screen.last < ownBound ? screen.last : ownBound;
    for (let i = 0; i < count; i++) {
      const rank = sign * keys[i];
      if (rank > last || rank < first) continue;
      this.offer(docs[i]);
      if (screen.last < last) last = screen.last;
    }
    spareKeys = keys;
    if ((this.search.matches += count) > this.search.threshold && this.counting) this.startSkipping();
  }
}

/**
 * The worst rank among the batch's last `wanted` documents: nothing worse can be a hit. It matters when each document
 * beats all before it, as when sorting newest first.
 */
function boundWithinBatch(keys: Float64Array, count: number, sign: number, first: number, wanted: number): number {
  if (wanted >= count) return Infinity;
  let worst = -Infinity;
  for (let i = count - wanted; i < count; i++) {
    const rank = sign * keys[i];
    if (rank <= first) return Infinity;
    if (rank > worst) worst = rank;
  }
  return worst;
}
