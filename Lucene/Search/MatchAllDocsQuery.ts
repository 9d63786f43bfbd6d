import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { DocIdSetIterator } from '../Util/DocIdSetIterator';
import { ConstantScoreScorer } from './ConstantScoreScorer';
import { ConstantScoreWeight } from './ConstantScoreWeight';
import type { IndexSearcher } from './IndexSearcher';
import { Query } from './Query';
import type { QueryVisitor } from './QueryVisitor';
import type { ScoreMode } from './ScoreMode';
import type { Scorer } from './Scorer';
import type { Weight } from './Weight';

/** Matches every document, with the score 1. */
export class MatchAllDocsQuery extends Query {
  override createWeight(_searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new AllWeight(this, boost, scoreMode);
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(_field?: string | null): string {
    return '*:*';
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other);
  }

  hashCode(): number {
    return this.classHash();
  }
}

class AllWeight extends ConstantScoreWeight {
  constructor(
    query: Query,
    boost: number,
    private readonly mode: ScoreMode,
  ) {
    super(query, boost);
  }

  scorer(context: LeafReaderContext): Scorer {
    return new ConstantScoreScorer(this, this.score(), this.mode, DocIdSetIterator.all(context.reader().maxDoc()));
  }

  override count(context: LeafReaderContext): number {
    return context.reader().numDocs();
  }

  isCacheable(): boolean {
    return true;
  }
}
