import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import { varargs } from '../../Util/Arrays';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException, IllegalStateException, requireNonNull } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { MatchNoDocsQuery } from '../MatchNoDocsQuery';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import { PhraseWeight } from './Phrase/PhraseWeight';
import { TermQuery } from './TermQuery';

const NULL_TERM = 'Cannot add a null term to PhraseQuery';
type Words = (string | BytesRef | readonly (string | BytesRef)[])[];

/** Matches terms that follow one another, or do so after at most `slop` moves. The field needs positions. */
export class PhraseQuery extends Query {
  private readonly $slop: number;
  private $terms: readonly Term[];
  private $positions: readonly number[];

  /** The exact phrase of `terms`. */
  constructor(field: string, ...terms: (string | BytesRef | readonly (string | BytesRef)[])[]);
  /** The phrase of `terms` within `slop` moves. Swapping two terms takes two. */
  constructor(slop: number, field: string, ...terms: (string | BytesRef | readonly (string | BytesRef)[])[]);
  constructor(first: number | string, ...rest: Words) {
    super();
    const hasSlop = typeof first === 'number';
    const field = hasSlop ? (rest[0] as string) : first;
    this.$slop = hasSlop ? first : 0;
    if (this.$slop < 0) throw new IllegalArgumentException(`Slop must be >= 0, got ${this.$slop}`);
    this.$terms = varargs<string | BytesRef>(hasSlop ? rest.slice(1) : rest).map(
      (word) => new Term(field, requireNonNull(word, NULL_TERM)),
    );
    this.$positions = this.$terms.map((_, i) => i);
  }

  /** @internal */
  static of(slop: number, terms: readonly Term[], positions: readonly number[]): PhraseQuery {
    const query = new PhraseQuery(slop, '');
    query.$terms = terms;
    query.$positions = positions;
    return query;
  }

  /** The number of moves allowed. */
  getSlop(): number {
    return this.$slop;
  }

  /** The field, or null if there are no terms. */
  getField(): string | null {
    return this.$terms[0]?.field() ?? null;
  }

  /** The terms, in order. */
  getTerms(): Term[] {
    return [...this.$terms];
  }

  /** The place of each term in the phrase. */
  getPositions(): Int32Array {
    return Int32Array.from(this.$positions);
  }

  override rewrite(_searcher: IndexSearcher | IndexReader): Query {
    if (this.$terms.length === 0) return new MatchNoDocsQuery('empty PhraseQuery');
    if (this.$terms.length === 1) return new TermQuery(this.$terms[0]);
    const start = this.$positions[0];
    return start === 0
      ? this
      : PhraseQuery.of(
          this.$slop,
          this.$terms,
          this.$positions.map((position) => position - start),
        );
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    if (this.$terms.length < 2)
      throw new IllegalStateException('PhraseWeight does not support less than 2 terms, call rewrite first');
    const phrase = {
      field: this.$terms[0].field(),
      terms: this.$terms.map((term) => [term]),
      positions: this.$positions,
      slop: this.$slop,
    };
    return new PhraseWeight(this, 'PhraseQuery', phrase, searcher, scoreMode, boost);
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.getField() as string)) return;
    visitor.getSubVisitor(BooleanClause.Occur.MUST, this).consumeTerms(this, ...this.$terms);
  }

  toString(field?: string | null): string {
    let text = '';
    this.$terms.forEach((term, i) => {
      const gap = this.$positions[i] - (i === 0 ? -1 : this.$positions[i - 1]);
      text += gap === 0 ? `|${term.text()}` : `${i === 0 ? '' : ' '}${'? '.repeat(gap - 1)}${term.text()}`;
    });
    const own = this.getField();
    return `${own === null || own === (field ?? '') ? '' : `${own}:`}"${text}"${this.$slop === 0 ? '' : `~${this.$slop}`}`;
  }

  equals(other: unknown): boolean {
    return (
      this.sameClassAs(other) &&
      this.$slop === other.$slop &&
      valuesEqual(this.$terms, other.$terms) &&
      valuesEqual(this.$positions, other.$positions)
    );
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.$slop, this.$terms, this.$positions);
  }
}

/** The builder of phrases. */
export namespace PhraseQuery {
  /** Gathers the terms of a `PhraseQuery`, which may leave gaps or share a place. */
  export class Builder {
    readonly #terms: Term[] = [];
    readonly #positions: number[] = [];
    #slop = 0;

    /** Sets the number of moves allowed. */
    setSlop(slop: number): this {
      this.#slop = slop;
      return this;
    }

    /** Adds a term at `position`, by default right after the last one. */
    add(term: Term, position?: number): this {
      position ??= (this.#positions.at(-1) ?? -1) + 1;
      requireNonNull(term, NULL_TERM);
      const last = this.#positions.at(-1) ?? 0;
      if (position < 0) throw new IllegalArgumentException(`Positions must be >= 0, got ${position}`);
      if (position < last)
        throw new IllegalArgumentException(`Positions must be added in order, got ${position} after ${last}`);
      if (this.#terms.length > 0 && term.field() !== this.#terms[0].field()) {
        throw new IllegalArgumentException(
          `All terms must be on the same field, got ${term.field()} and ${this.#terms[0].field()}`,
        );
      }
      this.#terms.push(term);
      this.#positions.push(position);
      return this;
    }

    /** The phrase of the terms so far. */
    build(): PhraseQuery {
      return PhraseQuery.of(this.#slop, [...this.#terms], [...this.#positions]);
    }
  }
}
