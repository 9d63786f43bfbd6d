import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import { PostingsEnum } from '../../Codecs/Api/PostingsEnum';
import type { LeafReaderContext } from '../../Index/LeafReaderContext';
import { DocIdSetIterator } from '../../Util/DocIdSetIterator';
import { ConstantScoreScorer } from '../ConstantScoreScorer';
import { ConstantScoreWeight } from '../ConstantScoreWeight';
import type { Matches, MatchesIterator } from '../Matches';
import { MatchesUtils } from '../MatchesUtils';
import type { Query } from '../Query';
import type { ScoreMode } from '../ScoreMode';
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

  private matchingDocs(context: LeafReaderContext): DocIdSetIterator | null {
    const reader = context.reader();
    const terms = reader.terms(this.query.getField());
    if (terms === null) return null;
    return unionOfPostings(this.query.getTermsEnum(terms, new AttributeSource()), reader.maxDoc());
  }

  scorer(context: LeafReaderContext): Scorer | null {
    const docs = this.matchingDocs(context);
    return docs === null ? null : new ConstantScoreScorer(this, this.score(), this.scoreMode, docs);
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
