import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import type { MultiTermQuery } from './MultiTermQuery';
import { RewriteMethod, visitTerms } from './RewriteMethod';
import { BooleanClause } from '../Queries/BooleanClause';
import { BooleanQuery } from '../Queries/BooleanQuery';
import { ConstantScoreQuery } from '../Queries/ConstantScoreQuery';
import { TermQuery } from '../Queries/TermQuery';
import type { Query } from '../Query';

const fround = Math.fround;

/** Gives `query` the boost, and returns it. */
export function boosted<Q extends Query>(query: Q, boost: number): Q {
  query.setBoost(boost);
  return query;
}

/**
 * Rewrites to a query with a clause for every matching term.
 *
 * Modern replacement: `ScoringRewrite` of `lucene-ts`.
 */
export abstract class ScoringRewrite<Q extends Query> extends RewriteMethod {
  /** An optional `TermQuery` for each term, without coord. May throw `BooleanQuery.TooManyClauses`. */
  static readonly SCORING_BOOLEAN_QUERY_REWRITE: ScoringRewrite<BooleanQuery> =
    new (class extends ScoringRewrite<BooleanQuery> {
      protected getTopLevelQuery(): BooleanQuery {
        return new BooleanQuery(true);
      }

      protected addClause(topLevel: BooleanQuery, term: Term, boost: number): void {
        topLevel.add(boosted(new TermQuery(term), boost), BooleanClause.Occur.SHOULD);
      }
    })();

  /** The same clauses, but every match scores the query's boost. */
  static readonly CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE: RewriteMethod = new (class extends RewriteMethod {
    rewrite(reader: IndexReader, query: MultiTermQuery): Query {
      const terms = ScoringRewrite.SCORING_BOOLEAN_QUERY_REWRITE.rewrite(reader, query);
      return terms.clauses().length === 0 ? terms : boosted(new ConstantScoreQuery(terms), query.getBoost());
    }
  })();

  /** A new query without clauses. */
  protected abstract getTopLevelQuery(): Q;

  /** Adds the clause for `term`. */
  protected abstract addClause(topLevel: Q, term: Term, boost: number): void;

  rewrite(reader: IndexReader, query: MultiTermQuery): Q {
    const result = this.getTopLevelQuery();
    const terms = this.getTermsEnum(reader, query);
    let count = 0;
    visitTerms(terms, (term) => {
      this.addClause(result, term, fround(query.getBoost() * fround(terms.difference())));
      count++;
    });
    query.countTerms(count);
    return result;
  }
}
