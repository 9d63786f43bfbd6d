import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { floatToString } from '../../../../Lucene/Util/JavaNumbers';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { bestOfShare, explainBestOf } from '../../../Common/Scoring/explanations';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { MaxScorer } from '../../../Common/Scoring/MaxScorer';
import { nested } from '../../../Common/Scoring/nesting';
import { type Explanation } from '../../../Common/Results/Explanation';
import { coreScorerOf, LoweredWeight } from '../Lowering/LoweredWeight';
import { clauseText, reboosted } from './BooleanQuery';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Similarity } from '../Similarity';
import type { Weight } from '../Weight';
import { expectClassicQuery } from '../arguments';

const fround = Math.fround;

/**
 * Matches what any of its queries does, and scores by the best of them: for one word searched in several fields.
 *
 * Modern replacement: `DisjunctionMaxQuery` of `lucene-ts`.
 */
export class DisjunctionMaxQuery extends Query implements Iterable<Query> {
  private $disjuncts: Query[];
  private readonly $tieBreaker: number;

  /** The scores of the other matching queries are added, each times `tieBreakerMultiplier`. */
  constructor(tieBreakerMultiplier: number);
  /** The same, starting with `disjuncts`. */
  constructor(disjuncts: Iterable<Query>, tieBreakerMultiplier: number);
  constructor(first: Iterable<Query> | number, tieBreakerMultiplier = 0) {
    super();
    this.$disjuncts = typeof first === 'number' ? [] : [...first].map(expectClassicQuery);
    this.$tieBreaker = fround(typeof first === 'number' ? first : tieBreakerMultiplier);
  }

  /** Adds one query or several. */
  add(disjuncts: Query | Iterable<Query>): void {
    for (const query of disjuncts instanceof Query ? [disjuncts] : disjuncts)
      this.$disjuncts.push(expectClassicQuery(query));
  }

  /** Walks the queries. */
  iterator(): IterableIterator<Query> {
    return this.$disjuncts.values();
  }

  /** Walks the queries. */
  [Symbol.iterator](): Iterator<Query> {
    return this.iterator();
  }

  /** The share of their scores that the queries other than the best add. */
  getTieBreakerMultiplier(): number {
    return this.$tieBreaker;
  }

  override createWeight(searcher: Searcher): Weight {
    return new DisjunctionMaxQuery.DisjunctionMaxWeight(this, searcher);
  }

  override rewrite(reader: IndexReader): Query {
    const queries = nested(() => this.$disjuncts.map((query) => query.rewrite(reader)));
    if (queries.length === 1) return reboosted(queries[0], this.getBoost());
    if (queries.every((query, i) => query === this.$disjuncts[i])) return this;
    const copy = this.clone();
    copy.$disjuncts = queries;
    return copy;
  }

  override clone(): DisjunctionMaxQuery {
    const copy = super.clone() as DisjunctionMaxQuery;
    copy.$disjuncts = [...this.$disjuncts];
    return copy;
  }

  override extractTerms(terms: Set<Term>): void {
    nested(() => this.$disjuncts.forEach((query) => query.extractTerms(terms)));
  }

  toString(field?: string | null): string {
    const parts = nested(() => this.$disjuncts.map((query) => clauseText(query, field)));
    const tieBreaker = this.$tieBreaker === 0 ? '' : `~${floatToString(this.$tieBreaker)}`;
    return `(${parts.join(' | ')})${tieBreaker}${boostSuffix(this.getBoost())}`;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DisjunctionMaxQuery &&
      other.getBoost() === this.getBoost() &&
      other.$tieBreaker === this.$tieBreaker &&
      nested(() => valuesEqual(this.$disjuncts, other.$disjuncts))
    );
  }

  override hashCode(): number {
    return nested(() => hashOf(super.hashCode(), this.$tieBreaker, this.$disjuncts));
  }
}

/** The classes nested in `DisjunctionMaxQuery`. */
export namespace DisjunctionMaxQuery {
  /** The weight of a `DisjunctionMaxQuery`, for subclasses. Modern replacement: `DisjunctionMaxQuery.createWeight`. */
  export class DisjunctionMaxWeight extends LoweredWeight {
    /** The searcher's scoring factors. */
    protected similarity: Similarity;
    /** The weight of each query. */
    protected weights: Weight[];
    readonly #query: DisjunctionMaxQuery;

    /** Prepares `query` for `searcher`. */
    constructor(query: DisjunctionMaxQuery, searcher: Searcher) {
      super();
      this.#query = query;
      this.similarity = searcher.getSimilarity();
      this.weights = [...query].map((disjunct) => disjunct.createWeight(searcher));
    }

    getQuery(): Query {
      return this.#query;
    }

    getValue(): number {
      return this.#query.getBoost();
    }

    sumOfSquaredWeights(): number {
      const shares = this.weights.map((weight) => fround(weight.sumOfSquaredWeights()));
      return bestOfShare(shares, this.#query.getTieBreakerMultiplier(), this.#query.getBoost());
    }

    normalize(norm: number): void {
      for (const weight of this.weights) weight.normalize(fround(fround(norm) * this.#query.getBoost()));
    }

    /** The matches in one segment, as the core walks them. */
    coreScorer(reader: IndexReader): CoreScorer | null {
      const scorers = this.weights.map((weight) => coreScorerOf(weight, reader)).filter((scorer) => scorer !== null);
      return scorers.length === 0
        ? null
        : new MaxScorer(scorers, this.#query.getTieBreakerMultiplier(), reader.maxDoc());
    }

    explain(reader: IndexReader, doc: number): Explanation {
      const all = this.weights.map((weight) => weight.explain(reader, doc));
      if (all.length === 1) return all[0];
      return explainBestOf(all, this.#query.getTieBreakerMultiplier());
    }
  }
}
