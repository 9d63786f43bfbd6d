import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { MatchNoDocsQuery } from '../MatchNoDocsQuery';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import type { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import { BooleanQuery } from './BooleanQuery';
import { type Phrase, PhraseWeight } from './Phrase/PhraseWeight';
import { TermQuery } from './TermQuery';

/** A phrase in which any of several terms may stand at a place, as in `"microsoft (app apple application)"`. */
export class MultiPhraseQuery extends Query {
  private constructor(private readonly phrase: Phrase) {
    super();
  }

  /** @internal */
  static of(phrase: Phrase): MultiPhraseQuery {
    return new MultiPhraseQuery(phrase);
  }

  /** The number of moves allowed. */
  getSlop(): number {
    return this.phrase.slop;
  }

  /** The terms of each place. */
  getTermArrays(): Term[][] {
    return this.phrase.terms.map((terms) => [...terms]);
  }

  /** The places of the term arrays in the phrase. */
  getPositions(): Int32Array {
    return Int32Array.from(this.phrase.positions);
  }

  override rewrite(_searcher: IndexSearcher | IndexReader): Query {
    const { terms } = this.phrase;
    if (terms.length === 0) return new MatchNoDocsQuery('empty MultiPhraseQuery');
    if (terms.length > 1) return this;
    return new BooleanQuery.Builder()
      .add(terms[0].map((term) => new BooleanClause(new TermQuery(term), BooleanClause.Occur.SHOULD)))
      .build();
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    return new PhraseWeight(this, 'MultiPhraseQuery', this.phrase, searcher, scoreMode, boost);
  }

  visit(visitor: QueryVisitor): void {
    if (!visitor.acceptField(this.phrase.field)) return;
    const required = visitor.getSubVisitor(BooleanClause.Occur.MUST, this);
    for (const terms of this.phrase.terms)
      required.getSubVisitor(BooleanClause.Occur.SHOULD, this).consumeTerms(this, ...terms);
  }

  toString(field?: string | null): string {
    const { terms, positions, slop } = this.phrase;
    const places = terms.map((choices, i) => {
      const gaps = i === 0 ? '' : '? '.repeat(Math.max(0, positions[i] - positions[i - 1] - 1));
      const texts = choices.map((term) => term.text()).join(' ');
      return gaps + (choices.length > 1 ? `(${texts})` : texts);
    });
    const own = terms.length === 0 ? null : this.phrase.field;
    return `${own === (field ?? '') ? '' : `${own}:`}"${places.join(' ')}"${slop === 0 ? '' : `~${slop}`}`;
  }

  private parts(): unknown[] {
    return [this.phrase.slop, this.phrase.terms, this.phrase.positions];
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.parts(), other.parts());
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.parts());
  }
}

/** The builder of phrases with alternatives. */
export namespace MultiPhraseQuery {
  /** Gathers the terms of a `MultiPhraseQuery`. */
  export class Builder {
    readonly #terms: Term[][];
    readonly #positions: number[];
    #slop: number;

    /** An empty builder, or one that starts as `query`. */
    constructor(query?: MultiPhraseQuery) {
      this.#terms = query?.getTermArrays() ?? [];
      this.#positions = [...(query?.getPositions() ?? [])];
      this.#slop = query?.getSlop() ?? 0;
    }

    /** Sets the number of moves allowed. */
    setSlop(slop: number): this {
      if (slop < 0) throw new IllegalArgumentException('slop value cannot be negative');
      this.#slop = slop;
      return this;
    }

    /** Adds a term, or several of which one has to match, at `position`: by default right after the last. */
    add(terms: Term | readonly Term[], position?: number): this {
      position ??= (this.#positions.at(-1) ?? -1) + 1;
      const choices = terms instanceof Term ? [terms] : [...requireNonNull(terms, 'Term array must not be null')];
      if (choices.length === 0) throw new IllegalArgumentException('a place of a phrase needs at least one term');
      const field = (this.#terms[0] ?? choices)[0].field();
      const stray = choices.find((term) => term.field() !== field);
      if (stray !== undefined)
        throw new IllegalArgumentException(`All phrase terms must be in the same field (${field}): ${stray}`);
      this.#terms.push(choices);
      this.#positions.push(position);
      return this;
    }

    /** The phrase of the terms so far. */
    build(): MultiPhraseQuery {
      const field = this.#terms[0]?.[0].field() ?? '';
      return MultiPhraseQuery.of({ field, terms: [...this.#terms], positions: [...this.#positions], slop: this.#slop });
    }
  }
}
