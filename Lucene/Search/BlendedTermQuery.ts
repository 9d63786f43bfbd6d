import type { IndexReader } from '../Index/IndexReader';
import type { Term } from '../Index/Term';
import { hashOf, valuesEqual } from '../Util/Objects';
import { BoostQuery } from './BoostQuery';
import { DisjunctionMaxQuery } from './DisjunctionMax/DisjunctionMaxQuery';
import type { IndexSearcher } from './IndexSearcher';
import { BooleanClause } from './Matching/BooleanClause';
import { BooleanQuery } from './Matching/BooleanQuery';
import { TermQuery } from './Matching/TermQuery';
import { TermStates } from './Matching/TermStates';
import { Query } from './Query';
import type { QueryVisitor } from './QueryVisitor';
import { searcherOf } from './Rewriting';
import { getMaxClauseCount, TooManyClauses } from './TooManyClauses';

interface BlendedTerm {
  readonly term: Term;
  readonly boost: number;
  readonly states: TermStates | null;
}

function boosted(query: Query, boost: number): Query {
  return boost === 1 ? query : new BoostQuery(query, boost);
}

/** Scores several terms as if each were as common as the commonest, so that a rare variant gets no advantage. */
export class BlendedTermQuery extends Query {
  private readonly terms: BlendedTerm[];

  /** @internal */
  constructor(
    terms: readonly BlendedTerm[],
    private readonly method: BlendedTermQuery.RewriteMethod,
  ) {
    super();
    this.terms = [...terms].sort((a, b) => a.term.compareTo(b.term));
  }

  override rewrite(source: IndexSearcher | IndexReader): Query {
    const searcher = searcherOf(source);
    const top = searcher.getTopReaderContext();
    const found = this.terms.map(({ term, states }) =>
      states?.wasBuiltFor(top) ? states : TermStates.build(searcher, term, true),
    );
    const docFreq = found.reduce((most, states) => Math.max(most, states.docFreq()), 0);
    const totalTermFreq = found.reduce((sum, states) => sum + states.totalTermFreq(), 0);
    const leaves = top.leaves();
    return this.method.rewrite(
      this.terms.map(({ term, boost }, i) => {
        const blended = new TermStates(top);
        for (const leaf of leaves) {
          const state = found[i].get(leaf);
          if (state !== null) blended.register(state, leaf.ord);
        }
        blended.accumulateStatistics(docFreq, totalTermFreq);
        return boosted(new TermQuery(term, blended), boost);
      }),
    );
  }

  visit(visitor: QueryVisitor): void {
    const terms = this.terms.map(({ term }) => term).filter((term) => visitor.acceptField(term.field()));
    if (terms.length > 0) visitor.getSubVisitor(BooleanClause.Occur.SHOULD, this).consumeTerms(this, ...terms);
  }

  toString(field?: string | null): string {
    return `Blended(${this.terms.map(({ term, boost }) => boosted(new TermQuery(term), boost).toString(field)).join(' ')})`;
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.identity(), other.identity());
  }

  hashCode(): number {
    return hashOf(this.identity());
  }

  private identity(): unknown[] {
    return [this.method, ...this.terms.map(({ term, boost, states }) => [term, boost, states])];
  }
}

/** The classes and constants nested in `BlendedTermQuery`. */
export namespace BlendedTermQuery {
  /** Combines the queries of the single terms. */
  export abstract class RewriteMethod {
    /** One query that stands for all of `subQueries`. */
    abstract rewrite(subQueries: Query[]): Query;
  }

  /** Scores by the best term, plus a share of the others. */
  export class DisjunctionMaxRewrite extends RewriteMethod {
    private readonly $tieBreaker: number;

    /** `tieBreakerMultiplier` is the share. */
    constructor(tieBreakerMultiplier: number) {
      super();
      this.$tieBreaker = Math.fround(tieBreakerMultiplier);
    }

    rewrite(subQueries: Query[]): Query {
      return new DisjunctionMaxQuery(subQueries, this.$tieBreaker);
    }

    /** Whether `other` has the same share. */
    equals(other: unknown): boolean {
      return other instanceof DisjunctionMaxRewrite && other.$tieBreaker === this.$tieBreaker;
    }

    /** A hash of the share. */
    hashCode(): number {
      return hashOf(this.$tieBreaker);
    }
  }

  /** Adds up the scores of the terms. */
  export const BOOLEAN_REWRITE: RewriteMethod = {
    rewrite: (queries) =>
      BooleanQuery.of(
        queries.map((query) => new BooleanClause(query, BooleanClause.Occur.SHOULD)),
        0,
      ),
  };

  /** The default: the best term, plus a hundredth of the others. */
  export const DISJUNCTION_MAX_REWRITE: RewriteMethod = new DisjunctionMaxRewrite(0.01);

  /** Gathers the terms of a query. */
  export class Builder {
    readonly #terms: BlendedTerm[] = [];
    #method = DISJUNCTION_MAX_REWRITE;

    /** Sets how the terms' scores are combined. */
    setRewriteMethod(rewriteMethod: RewriteMethod): this {
      this.#method = rewriteMethod;
      return this;
    }

    /** Adds a term. `context` saves looking it up again. */
    add(term: Term, boost = 1, context: TermStates | null = null): this {
      if (this.#terms.length >= getMaxClauseCount()) throw new TooManyClauses();
      this.#terms.push({ term, boost: Math.fround(boost), states: context });
      return this;
    }

    /** The query. */
    build(): BlendedTermQuery {
      return new BlendedTermQuery(this.#terms, this.#method);
    }
  }
}
