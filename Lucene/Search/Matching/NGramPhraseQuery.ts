import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { requireNonNull } from '../../Util/Exceptions';
import { hashOf } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import { BooleanClause } from './BooleanClause';
import { PhraseQuery } from './PhraseQuery';

/** A phrase of overlapping n-grams. It searches for just enough of them to cover the text. */
export class NGramPhraseQuery extends Query {
  private readonly $n: number;
  private readonly $phrase: PhraseQuery;

  /** `query` is a phrase of grams of `n` characters. */
  constructor(n: number, query: PhraseQuery) {
    super();
    this.$n = n;
    this.$phrase = requireNonNull(query, 'query must not be null');
  }

  /** The size of the grams. */
  getN(): number {
    return this.$n;
  }

  /** The grams, in order. */
  getTerms(): Term[] {
    return this.$phrase.getTerms();
  }

  /** The place of each gram in the phrase. */
  getPositions(): Int32Array {
    return this.$phrase.getPositions();
  }

  override rewrite(searcher: IndexSearcher | IndexReader): Query {
    const terms = this.getTerms();
    const positions = this.getPositions();
    const isGapless = positions.every((position, i) => position === positions[0] + i);
    if (this.$phrase.getSlop() !== 0 || this.$n < 2 || terms.length < 3 || !isGapless)
      return this.$phrase.rewrite(searcher);
    const kept = terms.map((_, i) => i).filter((i) => i % this.$n === 0 || i === terms.length - 1);
    return PhraseQuery.of(
      0,
      kept.map((i) => terms[i]),
      kept,
    );
  }

  visit(visitor: QueryVisitor): void {
    this.$phrase.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  toString(field?: string | null): string {
    return this.$phrase.toString(field);
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && this.$n === other.$n && this.$phrase.equals(other.$phrase);
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$n, this.$phrase);
  }
}
