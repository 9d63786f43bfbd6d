import type { LeafReader } from '../../Index/LeafReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { bitCount } from '../../Util/BitMath';
import type { Bits } from '../../Util/Bits';
import { BitSetIterator } from '../../Util/BitSetIterator';
import { NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { BulkScorer } from '../BulkScorer';
import { collectInBatches } from '../DefaultBulkScorer';
import type { LeafCollector } from '../LeafCollector';
import { KnownScore } from '../Scorable';
import type { LeafFieldComparator } from './FieldComparator';
import type { SortScreen } from './SortScreen';
import { type SortedSearch, SortingLeafCollector } from './SortingLeafCollector';

export function newSortingLeafCollector(search: SortedSearch, context: LeafReaderContext): LeafCollector {
  const comparators: LeafFieldComparator[] = [];
  for (const comparator of search.hits.comparators) comparators.push(comparator.getLeafComparator(context));
  const screen = comparators[0].sortScreen?.() ?? null;
  const Collector = screen === null || search.needsScores ? SortingLeafCollector : ScreeningLeafCollector;
  return new Collector(search, comparators, screen, context);
}

/** About this many points can be tried in the time that reading one scattered value takes. */
const POINTS_PER_VALUE = 8;

/** With sparser matches, passes over a bit set of the segment cost more than they save. */
const MAX_DOCS_PER_MATCH = 1024;

/** For each segment a clear bit set, which is lent to one search at a time. */
const spareBits = new WeakMap<LeafReader, FixedBitSet | null>();

function borrowBits(reader: LeafReader): FixedBitSet {
  const bits = spareBits.get(reader) ?? new FixedBitSet(reader.maxDoc());
  spareBits.set(reader, null);
  return bits;
}

/** Lent to one batch at a time; a search nested in a comparator makes its own. */
let spareKeys: Float64Array | null = null;

/** Reads the first sort field for a whole batch, and troubles the comparators only with what passes the screen. */
class ScreeningLeafCollector extends SortingLeafCollector {
  /** With many matches, walks the field's points in sort order until enough of them match, and reads no other values. */
  collectSegment(scorer: BulkScorer, live: Bits | null): boolean {
    const { search } = this;
    const maxDoc = this.context.reader().maxDoc();
    const cost = scorer.cost();
    const budget = POINTS_PER_VALUE * cost;
    const expectedWalk = (search.hits.capacity * maxDoc) / (cost + search.matches);
    if (search.threshold === Infinity || 2 * expectedWalk > budget || cost * MAX_DOCS_PER_MATCH < maxDoc) return false;
    const order = this.comparators[0].pointOrder?.();
    if (order == null || !(live === null || live instanceof FixedBitSet)) return false;
    const matches = borrowBits(this.context.reader());
    const marked = scorer.markMatches(matches);
    if (marked) {
      this.setScorer(new KnownScore());
      if (live !== null) matches.and(live);
      const leaders = order.leadingMatches(matches, search.hits.capacity, Math.min(budget, maxDoc / 4));
      if (leaders === null) this.collectBits(matches, cost);
      else this.collectLeaders(leaders, matches);
      matches.clear();
    }
    spareBits.set(this.context.reader(), matches);
    return marked;
  }

  private collectBits(matches: FixedBitSet, cost: number): void {
    const docs = new BitSetIterator(matches, cost);
    docs.nextDoc();
    collectInBatches(docs, this, this.screen, null, NO_MORE_DOCS);
  }

  private collectLeaders(leaders: number[], { words }: FixedBitSet): void {
    const { search } = this;
    for (const doc of leaders.sort((a, b) => a - b)) this.offer(doc);
    for (let i = 0; i < words.length && search.matches <= search.threshold; i++) search.matches += bitCount(words[i]);
  }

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
