import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { LeafReader } from '../../Index/LeafReader';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import type { Bits } from '../../Util/Bits';
import { DocIdSetIterator, NO_MORE_DOCS } from '../../Util/DocIdSetIterator';
import type { ScoredBatchCollector } from '../Bulk/BatchBulkScorer';
import type { BulkScorer } from '../BulkScorer';
import { ConstantScoreScorer } from '../ConstantScoreScorer';
import { ConstantScoreWeight } from '../ConstantScoreWeight';
import { DefaultBulkScorer } from '../DefaultBulkScorer';
import type { LeafCollector } from '../LeafCollector';
import type { Matches, MatchesIterator } from '../Matches';
import { MatchesUtils } from '../MatchesUtils';
import { ScoreMode } from '../ScoreMode';
import type { Scorer } from '../Scorer';
import type { ScorerSupplier } from '../ScorerSupplier';
import { termMatches } from '../TermMatches';
import type { MultiTermQuery } from './MultiTermQuery';
import { unionOfPostings } from './PostingsUnion';

/** Gives one score to every document that has any of a query's terms. */
export class MultiTermWeight extends ConstantScoreWeight {
  constructor(
    private readonly query: MultiTermQuery,
    boost: number,
    private readonly scoreMode: ScoreMode,
  ) {
    super(query, boost);
  }

  override $onlyScore(): number {
    return this.score();
  }

  scorer(context: LeafReaderContext, known?: { matches: number }): Scorer | null {
    const reader = context.reader();
    const terms = reader.terms(this.query.getField());
    if (terms === null) return null;
    const docs = unionOfPostings(this.query.getTermsEnum(terms, new AttributeSource()), reader.maxDoc(), known);
    return docs === null ? null : new ConstantScoreScorer(this, this.score(), this.scoreMode, docs);
  }

  override bulkScorer(context: LeafReaderContext): BulkScorer | null {
    const known = { matches: 0 };
    const scorer = this.scorer(context, known);
    if (scorer === null) return null;
    const prunes = this.scoreMode === ScoreMode.TOP_SCORES;
    return prunes ? new ForetellingBulkScorer(scorer, context.reader(), known.matches) : new DefaultBulkScorer(scorer);
  }

  override scorerSupplier(context: LeafReaderContext): ScorerSupplier | null {
    const termCount = this.query.getTermsCount();
    const terms = termCount < 0 ? null : context.reader().terms(this.query.getField());
    if (terms === null) return super.scorerSupplier(context);
    // A bound that needs no look-up: one document for each of our terms, plus all that the field has beyond one a term.
    const cost = termCount + terms.getSumDocFreq() - Math.max(terms.size(), 0);
    return {
      cost: () => cost,
      get: () =>
        this.scorer(context) ?? new ConstantScoreScorer(this, this.score(), this.scoreMode, DocIdSetIterator.empty()),
      setTopLevelScoringClause: () => {},
    };
  }

  override matches(context: LeafReaderContext, doc: number): Matches | null {
    const field = this.query.getField();
    const terms = context.reader().terms(field);
    if (terms === null) return null;
    return MatchesUtils.forField(field, () => {
      const found: MatchesIterator[] = [];
      const matching = this.query.getTermsEnum(terms, new AttributeSource());
      for (let postings: PostingsEnum | null = null; matching.next() != null;) {
        postings = matching.postings(postings, PostingsEnum.OFFSETS);
        if (postings.advance(doc) !== doc) continue;
        found.push(termMatches(this.query, postings));
        postings = null;
      }
      return MatchesUtils.disjunction(found);
    });
  }

  isCacheable(): boolean {
    return true;
  }
}

/** Tells the collector how many hits are certain, so that it can stop at the top n instead of counting on. */
class ForetellingBulkScorer extends DefaultBulkScorer {
  constructor(
    scorer: Scorer,
    private readonly reader: LeafReader,
    private readonly certain: number,
  ) {
    super(scorer);
  }

  override score(
    collector: LeafCollector & Partial<ScoredBatchCollector>,
    live: Bits | null,
    min = 0,
    max: number = NO_MORE_DOCS,
  ): number {
    if (min === 0 && max === NO_MORE_DOCS && live === this.reader.getLiveDocs()) {
      collector.expectHits?.(this.certain - this.reader.numDeletedDocs());
    }
    return super.score(collector, live, min, max);
  }
}
