import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import type { BytesRef } from '../../Util/BytesRef';
import { IllegalArgumentException, requireNonNull } from '../../Util/Exceptions';
import { floatToString } from '../../Util/JavaNumbers';
import { hashOf, valuesEqual } from '../../Util/Objects';
import type { IndexSearcher } from '../IndexSearcher';
import { Query } from '../Query';
import type { QueryVisitor } from '../QueryVisitor';
import type { ScoreMode } from '../ScoreMode';
import { getMaxClauseCount, TooManyClauses } from '../TooManyClauses';
import type { Weight } from '../Weight';
import { BooleanClause } from './BooleanClause';
import { BooleanQuery } from './BooleanQuery';
import { type Synonym, SynonymWeight } from './SynonymWeight';
import { TermQuery } from './TermQuery';

/** Matches any of several terms and scores them as if they were one, so that a rare synonym gains nothing. */
export class SynonymQuery extends Query {
  private constructor(
    private readonly field: string,
    private readonly synonyms: readonly Synonym[],
  ) {
    super();
  }

  /** @internal */
  static of(field: string, synonyms: readonly Synonym[]): SynonymQuery {
    return new SynonymQuery(field, synonyms);
  }

  /** The field. */
  getField(): string {
    return this.field;
  }

  /** The terms, in order of their bytes. */
  getTerms(): Term[] {
    return this.synonyms.map(({ term }) => term);
  }

  private asDisjunction(): BooleanQuery {
    return BooleanQuery.of(
      this.synonyms.map(({ term }) => new BooleanClause(new TermQuery(term), BooleanClause.Occur.SHOULD)),
    );
  }

  override rewrite(_searcher: IndexSearcher | IndexReader): Query {
    const { synonyms } = this;
    if (synonyms.length === 0) return this.asDisjunction();
    return synonyms.length === 1 && synonyms[0].boost === 1 ? new TermQuery(synonyms[0].term) : this;
  }

  override createWeight(searcher: IndexSearcher, scoreMode: ScoreMode, boost: number): Weight {
    if (scoreMode.needsScores()) return new SynonymWeight(this, this.field, this.synonyms, searcher, scoreMode, boost);
    return searcher.rewrite(this.asDisjunction()).createWeight(searcher, scoreMode, boost);
  }

  visit(visitor: QueryVisitor): void {
    if (visitor.acceptField(this.field))
      visitor.getSubVisitor(BooleanClause.Occur.SHOULD, this).consumeTerms(this, ...this.getTerms());
  }

  toString(field?: string | null): string {
    const parts = this.synonyms.map(
      ({ term, boost }) => new TermQuery(term).toString(field) + (boost === 1 ? '' : `^${floatToString(boost)}`),
    );
    return `Synonym(${parts.join(' ')})`;
  }

  private parts(): unknown[] {
    return [this.field, ...this.synonyms.flatMap(({ term, boost }) => [term, boost])];
  }

  equals(other: unknown): boolean {
    return this.sameClassAs(other) && valuesEqual(this.parts(), other.parts());
  }

  hashCode(): number {
    return hashOf(this.classHash(), this.parts());
  }
}

/** The builder of synonym queries. */
export namespace SynonymQuery {
  /** Gathers the terms of a `SynonymQuery`. */
  export class Builder {
    readonly #field: string;
    readonly #synonyms: Synonym[] = [];

    /** A builder for terms of `field`. */
    constructor(field: string) {
      this.#field = field;
    }

    /** Adds a term, each occurrence of which counts as `boost`: above 0, and at most 1. */
    addTerm(term: Term | BytesRef, boost = 1): this {
      if (term instanceof Term && term.field() !== this.#field)
        throw new IllegalArgumentException('Synonyms must be across the same field');
      if (!(Math.fround(boost) > 0 && Math.fround(boost) <= 1)) {
        throw new IllegalArgumentException('boost must be a positive float between 0 (exclusive) and 1 (inclusive)');
      }
      this.#synonyms.push({
        term: term instanceof Term ? term : new Term(this.#field, term),
        boost: Math.fround(boost),
      });
      if (this.#synonyms.length > getMaxClauseCount()) throw new TooManyClauses();
      return this;
    }

    /** The query of the terms so far. */
    build(): SynonymQuery {
      return SynonymQuery.of(
        requireNonNull(this.#field, 'field must not be null'),
        this.#synonyms.toSorted((a, b) => a.term.compareTo(b.term)),
      );
    }
  }
}
