import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { BoostQuery } from '../BoostQuery';
import { ConstantScoreQuery } from '../ConstantScoreQuery';
import { BooleanClause } from '../Matching/BooleanClause';
import { BooleanQuery } from '../Matching/BooleanQuery';
import { TermQuery } from '../Matching/TermQuery';
import type { TermStates } from '../Matching/TermStates';
import type { Query } from '../Query';
import { getMaxClauseCount, TooManyClauses } from '../TooManyClauses';
import type { MultiTermQuery } from './MultiTermQuery';
import type { RewriteMethod } from './RewriteMethod';
import { FoundTerms, TermCollectingRewrite } from './TermCollectingRewrite';

/** A rewrite that makes a clause of every matching term. */
export abstract class ScoringRewrite<B> extends TermCollectingRewrite<B> {
  /** Throws if `count` terms are too many. */
  protected abstract checkMaxClauseCount(count: number): void;

  rewrite(reader: IndexReader, query: MultiTermQuery): Query {
    const found = new FoundTerms(reader, query.getField());
    this.forEachTerm(reader, query, new AttributeSource(), (leaf, terms, boost) => {
      if (found.add(leaf, terms, boost) !== null) this.checkMaxClauseCount(found.size);
    });
    const builder = this.getTopLevelBuilder();
    for (const { term, boost, states } of found.inOrder())
      this.addClause(builder, term, states.docFreq(), boost, states);
    return this.build(builder);
  }
}

class ScoringBooleanRewrite extends ScoringRewrite<BooleanQuery.Builder> {
  protected getTopLevelBuilder(): BooleanQuery.Builder {
    return new BooleanQuery.Builder();
  }

  protected addClause(
    builder: BooleanQuery.Builder,
    term: Term,
    _docFreq: number,
    boost: number,
    states: TermStates,
  ): void {
    builder.add(new BoostQuery(new TermQuery(term, states), boost), BooleanClause.Occur.SHOULD);
  }

  protected build(builder: BooleanQuery.Builder): Query {
    return builder.build();
  }

  protected checkMaxClauseCount(count: number): void {
    if (count > getMaxClauseCount()) throw new TooManyClauses();
  }
}

class ConstantScoreBooleanRewrite extends ScoringBooleanRewrite {
  protected override build(builder: BooleanQuery.Builder): Query {
    return new ConstantScoreQuery(builder.build());
  }
}

export namespace ScoringRewrite {
  /** Makes a `BooleanQuery` that scores each term. Throws `TooManyClauses` if there are too many. */
  export const SCORING_BOOLEAN_REWRITE: ScoringRewrite<BooleanQuery.Builder> = new ScoringBooleanRewrite();
  /** The same `BooleanQuery`, with a constant score. */
  export const CONSTANT_SCORE_BOOLEAN_REWRITE: RewriteMethod = new ConstantScoreBooleanRewrite();
}
