import type { NormEncoding } from '../../Codecs/Api/NormEncoding';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { bulkScorerOf } from '../Bulk/BatchBulkScorer';
import { LeafSimScorer } from '../Bulk/LeafSimScorer';
import type { BulkScorer } from '../BulkScorer';
import { Explanation } from '../Explanation';
import type { IndexSearcher } from '../IndexSearcher';
import type { Query } from '../Query';
import type { ScoreMode } from '../ScoreMode';
import { Similarity } from '../Similarities/Similarity';
import type { TermStatistics } from '../TermStatistics';
import { Weight } from '../Weight';

class ZeroScorer extends Similarity.SimScorer {
  score(): number {
    return 0;
  }
}

const UNSCORED = new ZeroScorer();

/** The weight of a query whose score is the similarity's for one frequency in one field. */
export abstract class SimilarityWeight extends Weight {
  protected readonly needsScores: boolean;
  private readonly similarity: Similarity;
  private readonly simScorer: Similarity.SimScorer;
  private readonly encoding: NormEncoding;

  /** `statistics` is empty if no scores are needed, or no document has the terms. */
  protected constructor(
    query: Query,
    protected readonly field: string,
    searcher: IndexSearcher,
    protected readonly scoreMode: ScoreMode,
    boost: number,
    statistics: TermStatistics[],
  ) {
    super(query);
    this.needsScores = scoreMode.needsScores();
    this.similarity = searcher.getSimilarity();
    this.encoding = this.similarity.normEncoding(field);
    const collection = statistics.length === 0 ? null : searcher.collectionStatistics(field);
    if (collection === null) this.simScorer = UNSCORED;
    else if (statistics.length === 1) this.simScorer = this.similarity.scorer(boost, collection, statistics[0]);
    else this.simScorer = this.similarity.scorer(boost, collection, ...statistics);
  }

  protected leafScorer(context: LeafReaderContext): LeafSimScorer {
    return new LeafSimScorer(this.simScorer, context.reader(), this.field, this.needsScores, this.encoding);
  }

  protected explainFreq(context: LeafReaderContext, doc: number, freq: number, description: string): Explanation {
    const score = this.leafScorer(context).explain(doc, Explanation.match(Math.fround(freq), description));
    const heading = `weight(${this.parentQuery.toString('')} in ${doc}) [${this.similarity.constructor.name}], result of:`;
    return Explanation.match(score.getValue(), heading, score);
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    return bulkScorerOf(this.scorer(context), this.scoreMode, context.reader());
  }

  isCacheable(): boolean {
    return true;
  }

  override toString(): string {
    return `weight(${this.parentQuery.toString('')})`;
  }
}
