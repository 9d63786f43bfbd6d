import type { IndexReader } from '../../Index/IndexReader';
import { TopDocCollector } from '../Collectors/TopDocCollector';
import { FieldDoc } from '../../../Common/Results/FieldDoc';
import { FieldSortedHitQueue } from './FieldSortedHitQueue';
import type { Sort } from './Sort';
import { TopFieldDocs } from './TopFieldDocs';

/**
 * Keeps the hits that come first in a `Sort`, as Lucene 2.0 to 2.9 offered. It ignores scores that are not positive.
 * Modern replacement: `TopFieldCollector` of `lucene-ts`.
 */
export class TopFieldDocCollector extends TopDocCollector {
  /** The best hits so far. */
  declare protected readonly hq: FieldSortedHitQueue;

  /** A collector of `numHits` hits of a search in `reader`. */
  constructor(reader: IndexReader, sort: Sort, numHits: number) {
    super(new FieldSortedHitQueue(reader, sort.getSort(), numHits));
  }

  override collect(doc: number, score: number): void {
    if (!(score > 0)) return;
    this.totalHits++;
    this.hq.insertWithOverflow(new FieldDoc(doc, score));
  }

  override topDocs(): TopFieldDocs {
    const { hq } = this;
    const hits = Array.from({ length: hq.size() }, () => hq.fillFields(hq.pop() as FieldDoc)).reverse();
    return new TopFieldDocs(this.totalHits, hits, hq.getFields(), hq.getMaxScore());
  }
}
