import { batchesOf } from '../../../Lucene/Search/Bulk/batchesOf';
import { rethrowUnlessTerminated } from '../../../Lucene/Search/CollectionTerminatedException';
import { NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { collectAll, collectCompetitive, countMatches, forEachBatch } from '../../Common/Scoring/collectSegment';
import { type AtomicReaderContext, leafIn } from '../Index/ReaderContexts';
import { type Collector, TotalHitCountCollector } from './Collectors/Collector';
import { TopScoreDocCollector } from './Collectors/TopDocsCollector';
import { IteratingBulkScorer } from './Scorer';
import { TopFieldCollector } from './Sorting/TopFieldCollector';
import { isStock, LiftedScorer, type StockWeight } from './StockWeight';
import type { Weight } from './Weight';

function countIn(weight: StockWeight, context: AtomicReaderContext): number {
  const known = weight.$count(context);
  const scorer = known < 0 ? weight.$scorer(context, false) : null;
  return scorer === null ? Math.max(0, known) : countMatches(batchesOf(scorer, false), leafIn(context));
}

/** The stock collectors take a built-in query's matches a block at a time; any other gets them one by one. */
function collectStock(weight: StockWeight, context: AtomicReaderContext, collector: Collector): void {
  if (collector.constructor === TotalHitCountCollector) {
    (collector as TotalHitCountCollector).$count += countIn(weight, context);
    return;
  }
  const leaf = leafIn(context);
  const scorer = weight.$scorer(context, collector.acceptsDocsOutOfOrder());
  if (scorer === null) return;
  if (collector instanceof TopFieldCollector) {
    forEachBatch(scorer, leaf, collector.$needsScores, (batch) => collector.$collectBatch(batch));
  } else if (!(collector instanceof TopScoreDocCollector)) {
    new IteratingBulkScorer(new LiftedScorer(weight, scorer, leaf.getLiveDocs())).score(collector);
  } else if (weight.$prunes()) {
    collector.$best.total += countIn(weight, context);
    collectCompetitive(scorer, leaf, context.docBase, collector.$best);
  } else {
    collectAll(scorer, leaf, context.docBase, collector.$best);
  }
}

/** Hands a weight's matches in some segments to a collector. */
export function searchLeaves(leaves: readonly AtomicReaderContext[], weight: Weight, collector: Collector): void {
  for (const context of leaves) {
    try {
      collector.setNextReader(context);
      if (isStock(weight)) collectStock(weight, context, collector);
      else
        weight
          .bulkScorer(context, !collector.acceptsDocsOutOfOrder(), context.reader().getLiveDocs())
          ?.score(collector, NO_MORE_DOCS);
    } catch (error) {
      rethrowUnlessTerminated(error);
    }
  }
}
