import { hashOf, valuesEqual } from '../../../../Lucene/Util/Objects';
import { checkedSlot, multiPhraseText } from '../../../Common/Queries/phrases';
import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import { BooleanClause } from './BooleanClause';
import { BooleanQuery } from './BooleanQuery';
import { PhraseWeight } from './PhraseWeight';
import { TermQuery } from './TermQuery';
import { addTerms } from '../../../Common/Queries/termText';
import { Query } from '../Query';
import type { Searcher } from '../Searcher';
import type { Weight } from '../Weight';

/**
 * A phrase that allows a choice of terms at each position: `"microsoft (app application)"`.
 *
 * Modern replacement: `MultiPhraseQuery.Builder` of `lucene-ts`.
 */
export class MultiPhraseQuery extends Query {
  private $slots: Term[][] = [];
  private $positions: number[] = [];
  private $slop = 0;

  /** Sets how many moves of a term by one position a match may be away from the phrase. */
  setSlop(slop: number): void {
    this.$slop = slop;
  }

  /** How many moves of a term by one position a match may be away from the phrase. */
  getSlop(): number {
    return this.$slop;
  }

  /** Adds a term or a choice of terms at `position`, by default the one after the last. */
  add(terms: Term | readonly Term[], position: number = (this.$positions.at(-1) ?? -1) + 1): void {
    const slot = terms instanceof Term ? [terms] : [...terms];
    this.$slots.push(checkedSlot(this.$slots, slot));
    this.$positions.push(position);
  }

  /** The choices, as they were added. */
  getTermArrays(): Term[][] {
    return [...this.$slots];
  }

  /** The position of each choice. */
  getPositions(): Int32Array {
    return Int32Array.from(this.$positions);
  }

  override rewrite(_reader: IndexReader): Query {
    if (this.$slots.length !== 1) return this;
    const union = new BooleanQuery(true);
    for (const term of this.$slots[0]) union.add(new TermQuery(term), BooleanClause.Occur.SHOULD);
    union.setBoost(this.getBoost());
    return union;
  }

  override createWeight(searcher: Searcher): Weight {
    const phrase = { slots: [...this.$slots], positions: [...this.$positions], slop: this.$slop, isMulti: true };
    return new PhraseWeight(this, searcher, phrase);
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, this.$slots.flat());
  }

  override clone(): MultiPhraseQuery {
    return Object.assign(super.clone() as MultiPhraseQuery, {
      $slots: [...this.$slots],
      $positions: [...this.$positions],
    });
  }

  toString(field?: string | null): string {
    return multiPhraseText(this.$slots, this.$positions, this.$slop, field) + boostSuffix(this.getBoost());
  }

  override equals(other: unknown): boolean {
    const parts = (query: MultiPhraseQuery): unknown[] => [
      query.getBoost(),
      query.$slop,
      query.$slots,
      query.$positions,
    ];
    return other instanceof MultiPhraseQuery && valuesEqual(parts(this), parts(other));
  }

  override hashCode(): number {
    return hashOf(super.hashCode(), this.$slop, this.$slots, this.$positions);
  }
}

/**
 * The name of `MultiPhraseQuery` in Lucene 1.4 and 1.9.
 *
 * Modern replacement: `MultiPhraseQuery.Builder` of `lucene-ts`.
 */
export class PhrasePrefixQuery extends MultiPhraseQuery {}
