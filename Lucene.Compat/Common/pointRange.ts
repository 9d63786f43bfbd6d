import type { LeafReader } from '../../Lucene/Index/LeafReader';
import { IntPoint } from '../../Lucene/Search/Fields/IntPoint';
import { LongPoint } from '../../Lucene/Search/Fields/LongPoint';
import type { IndexSearcher } from '../../Lucene/Search/IndexSearcher';
import { ScoreMode } from '../../Lucene/Search/ScoreMode';
import type { DocIdSetIterator } from '../../Lucene/Util/DocIdSetIterator';
import type { Width } from './PrefixCoding';

/** A range of points has no statistics to ask a searcher for. */
const NO_SEARCHER = null as unknown as IndexSearcher;

/** The documents with a point from `low` to `high`. Floating-point numbers are points of their sortable integers. */
export function pointRange(
  leaf: LeafReader,
  field: string,
  width: Width,
  low: bigint,
  high: bigint,
): DocIdSetIterator | null {
  const query =
    width === 32 ? IntPoint.newRangeQuery(field, Number(low), Number(high)) : LongPoint.newRangeQuery(field, low, high);
  return query.createWeight(NO_SEARCHER, ScoreMode.COMPLETE_NO_SCORES, 1).scorer(leaf.getContext())?.iterator() ?? null;
}
