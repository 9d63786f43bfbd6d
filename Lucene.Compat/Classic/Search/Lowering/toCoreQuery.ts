import type { LeafReaderContext } from '../../../../Lucene/Index/LeafReaderContext';
import { ConstantScoreScorer } from '../../../../Lucene/Search/ConstantScoreScorer';
import { ConstantScoreWeight } from '../../../../Lucene/Search/ConstantScoreWeight';
// Loading the core's searcher is what lets the core's writer delete by query.
import '../../../../Lucene/Search/IndexSearcher';
import { Query as CoreQuery } from '../../../../Lucene/Search/Query';
import type { QueryVisitor } from '../../../../Lucene/Search/QueryVisitor';
import { ScoreMode } from '../../../../Lucene/Search/ScoreMode';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import type { Weight as CoreWeight } from '../../../../Lucene/Search/Weight';
import { identityHashCode } from '../../../../Lucene/Util/Objects';
import { IndexReader } from '../../Index/IndexReader';
import { docsOfQuery } from '../Filters/QueryWrapperFilter';
import type { Query } from '../Query';

class MatchesWeight extends ConstantScoreWeight {
  scorer(context: LeafReaderContext): CoreScorer | null {
    const docs = docsOfQuery((this.getQuery() as Matches).classic, IndexReader.wrap(context.reader()));
    return docs === null ? null : new ConstantScoreScorer(this, this.score(), ScoreMode.COMPLETE, docs);
  }

  isCacheable(): boolean {
    return false;
  }
}

class Matches extends CoreQuery {
  constructor(readonly classic: Query) {
    super();
  }

  override createWeight(_searcher: unknown, _scoreMode: ScoreMode, boost: number): CoreWeight {
    return new MatchesWeight(this, boost);
  }

  visit(visitor: QueryVisitor): void {
    visitor.visitLeaf(this);
  }

  toString(field?: string | null): string {
    return this.classic.toString(field);
  }

  equals(other: unknown): boolean {
    return other === this;
  }

  hashCode(): number {
    return identityHashCode(this);
  }
}

/** A query of the core with the matches, but not the scores, of a classic one. It is rewritten for each segment. */
export function toCoreQuery(query: Query): CoreQuery {
  return new Matches(query);
}
