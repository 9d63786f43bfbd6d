import type { Bits } from '../../../Lucene/Util/Bits';
import type { Explanation } from '../../Common/Results/Explanation';
import type { AtomicReaderContext } from '../Index/ReaderContexts';
import type { Query } from './Query';
import { type BulkScorer, IteratingBulkScorer, type Scorer } from './Scorer';

/** A query prepared for one searcher. Modern replacement: `Weight`, which is given its boost, and is not normalised. */
export abstract class Weight {
  /** The query. */
  abstract getQuery(): Query;

  /** This weight's share of the sum from which the query norm is computed. */
  abstract getValueForNormalization(): number;

  /** Takes the query norm, and the product of the enclosing queries' boosts. */
  abstract normalize(norm: number, topLevelBoost: number): void;

  /** A scorer of the accepted documents of a segment, or null if none can match. */
  abstract scorer(context: AtomicReaderContext, acceptDocs: Bits | null): Scorer | null;

  /** How a document of a segment gets its score. */
  abstract explain(context: AtomicReaderContext, doc: number): Explanation;

  /** What collects a segment's matches, or null if none can match. */
  bulkScorer(context: AtomicReaderContext, _scoreDocsInOrder: boolean, acceptDocs: Bits | null): BulkScorer | null {
    const scorer = this.scorer(context, acceptDocs);
    return scorer == null ? null : new IteratingBulkScorer(scorer);
  }

  /** Whether the bulk scorer would rather not keep to document order. */
  scoresDocsOutOfOrder(): boolean {
    return false;
  }
}
