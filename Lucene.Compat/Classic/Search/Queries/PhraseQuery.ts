import { IllegalArgumentException } from '../../../../Lucene/Util/Exceptions';
import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { neededGrams, phraseText } from '../../../Common/Queries/phrases';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { reboosted } from './BooleanQuery';
import { PhraseWeight } from './PhraseWeight';
import { TermQuery } from './TermQuery';
import { addTerms } from '../../../Common/Queries/termText';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';
import { expectTerm } from '../../../../Lucene/Util/Arguments';

/**
 * Matches terms that follow each other: `"new york"`.
 *
 * Modern replacement: `PhraseQuery.Builder` of `lucene-ts`.
 */
export class PhraseQuery extends Query {
  private $terms: Term[] = [];
  private $positions: number[] = [];
  private $slop = 0;

  /** Sets how many moves of a term by one position a match may be away from the phrase. Closer ones score higher. */
  setSlop(slop: number): void {
    this.$slop = slop;
  }

  /** How many moves of a term by one position a match may be away from the phrase. */
  getSlop(): number {
    return this.$slop;
  }

  /** Adds a term at `position`, by default the one after the last term's. */
  add(term: Term, position: number = (this.$positions.at(-1) ?? -1) + 1): void {
    expectTerm(term);
    if (this.$terms.length > 0 && term.field() !== this.$terms[0].field()) {
      throw new IllegalArgumentException(`All phrase terms must be in the same field: ${term.toString()}`);
    }
    this.$terms.push(term);
    this.$positions.push(position);
  }

  /** The terms, as they were added. */
  getTerms(): Term[] {
    return [...this.$terms];
  }

  /** The position of each term. */
  getPositions(): Int32Array {
    return Int32Array.from(this.$positions);
  }

  override rewrite(_reader: IndexReader): Query {
    return this.$terms.length === 1 ? reboosted(new TermQuery(this.$terms[0]), this.getBoost()) : this;
  }

  override createWeight(searcher: Searcher): Weight {
    const terms = this.$terms;
    if (terms.length === 1) return reboosted(new TermQuery(terms[0]), this.getBoost()).createWeight(searcher);
    const slots = terms.map((term) => [term]);
    return new PhraseWeight(this, searcher, {
      slots,
      positions: [...this.$positions],
      slop: this.$slop,
      isMulti: false,
    });
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, this.$terms);
  }

  override clone(): PhraseQuery {
    return Object.assign(super.clone() as PhraseQuery, { $terms: [...this.$terms], $positions: [...this.$positions] });
  }

  toString(field?: string | null): string {
    return phraseText(this.$terms, this.$positions, this.$slop, field) + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    const parts = (query: PhraseQuery): unknown[] => [query.getBoost(), query.$slop, query.$terms, query.$positions];
    return other instanceof PhraseQuery && valuesEqual(parts(this), parts(other));
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$slop, this.$terms, this.$positions);
  }
}

/**
 * A phrase of overlapping n-grams that searches only every n-th of them, and the last.
 *
 * Modern replacement: `NGramPhraseQuery` of `lucene-ts`.
 */
export class NGramPhraseQuery extends PhraseQuery {
  private readonly $n: number;

  /** A phrase of grams that are `n` characters long. */
  constructor(n: number) {
    super();
    this.$n = n;
  }

  override rewrite(reader: IndexReader): Query {
    const terms = this.getTerms();
    const positions = this.getPositions();
    const needed = neededGrams(this.$n, positions, this.getSlop());
    if (needed === null) return super.rewrite(reader);
    const sparse = new PhraseQuery();
    sparse.setBoost(this.getBoost());
    for (const i of needed) sparse.add(terms[i], positions[i]);
    return sparse;
  }

  override equals(other: unknown): boolean {
    return other instanceof NGramPhraseQuery && other.$n === this.$n && super.equals(other);
  }
}
