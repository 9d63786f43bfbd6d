import { PostingsEnum } from '../../../../Lucene/Codecs/Api/PostingsEnum';
import { Term } from '../../../../Lucene/Index/Term';
import { PhraseSlot } from '../../../../Lucene/Search/Matching/Phrase/PhraseSlot';
import { UnionPostings } from '../../../../Lucene/Search/Matching/Phrase/UnionPostings';
import type { Scorer as CoreScorer } from '../../../../Lucene/Search/Scorer';
import { IllegalArgumentException, IllegalStateException } from '../../../../Lucene/Util/Exceptions';
import { checkedSlot, multiPhraseText, neededGrams, phraseText } from '../../../Common/Queries/phrases';
import { addTerms } from '../../../Common/Queries/termText';
import { boostSuffix } from '../../../Common/Scoring/boostSuffix';
import type { IndexReader } from '../../Index/IndexReader';
import { type AtomicReaderContext, leafIn } from '../../Index/ReaderContexts';
import type { TermContext } from '../../Index/TermContext';
import type { IndexSearcher } from '../IndexSearcher';
import { boosted, Query } from '../Query';
import type { Weight } from '../Weight';
import { BooleanQuery, unionOf } from './BooleanQuery';
import { FrequencyWeight, located, phraseScorer } from './FrequencyWeight';
import { postingsOf, TermQuery } from './TermQuery';

class PhraseWeight extends FrequencyWeight {
  private readonly slots: (readonly [Term, TermContext])[][];

  constructor(
    query: Query,
    searcher: IndexSearcher,
    terms: readonly (readonly Term[])[],
    private readonly positions: readonly number[],
    private readonly slop: number,
  ) {
    const slots = terms.map((slot) => slot.map((term) => located(term, searcher)));
    super(query, searcher, terms[0]?.[0].field() ?? null, slots.flat());
    this.slots = slots;
  }

  override $scorer(context: AtomicReaderContext): CoreScorer | null {
    const slots: PhraseSlot[] = [];
    for (const [i, choices] of this.slots.entries()) {
      const present = choices.filter(
        ([term]) => leafIn(context).terms(term.field())?.hasPositions() || this.refuseWithoutPositions(term, context),
      );
      const postings = present.flatMap(
        ([term, found]) => postingsOf(term, found, context, PostingsEnum.POSITIONS) ?? [],
      );
      if (postings.length === 0) return null;
      slots.push(
        new PhraseSlot(
          postings.length === 1 ? postings[0] : new UnionPostings(postings),
          this.positions[i],
          choices.map(([term]) => term),
        ),
      );
    }
    if (this.slop === 0) slots.sort((a, b) => a.offset - b.offset);
    return slots.length === 0 ? null : phraseScorer(slots, this.slop, this.$simScorer(context), context);
  }

  private refuseWithoutPositions(term: Term, context: AtomicReaderContext): false {
    if (leafIn(context).docFreq(term) === 0) return false;
    throw new IllegalStateException(
      `field "${term.field()}" was indexed without position data; cannot run PhraseQuery (term=${term.text()})`,
    );
  }
}

function checkSlop(slop: number): number {
  if (slop < 0) throw new IllegalArgumentException('slop value cannot be negative');
  return slop;
}

/** Terms at given distances. Modern replacement: `PhraseQuery`, which is made by its `Builder`. */
export class PhraseQuery extends Query {
  private readonly $terms: Term[] = [];
  private readonly $positions: number[] = [];
  private $slop = 0;

  /** Sets by how many moves a match may differ from the phrase. */
  setSlop(slop: number): void {
    this.$slop = checkSlop(slop);
  }

  /** By how many moves a match may differ from the phrase. */
  getSlop(): number {
    return this.$slop;
  }

  /** Adds a term at a position, or after the last one. */
  add(term: Term, position: number = (this.$positions.at(-1) ?? -1) + 1): void {
    if (term.field() !== (this.$terms[0] ?? term).field())
      throw new IllegalArgumentException(`All phrase terms must be in the same field: ${term.toString()}`);
    this.$terms.push(term);
    this.$positions.push(position);
  }

  /** The terms. */
  getTerms(): Term[] {
    return [...this.$terms];
  }

  /** The terms' positions. */
  getPositions(): Int32Array {
    return Int32Array.from(this.$positions);
  }

  override rewrite(_reader: IndexReader): Query {
    return this.$terms.length > 1
      ? this
      : boosted(this.$terms.length === 0 ? new BooleanQuery() : new TermQuery(this.$terms[0]), this.getBoost());
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new PhraseWeight(
      this,
      searcher,
      this.$terms.map((term) => [term]),
      [...this.$positions],
      this.$slop,
    );
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, this.$terms);
  }

  toString(field?: string | null): string {
    return phraseText(this.$terms, this.$positions, this.$slop, field) + boostSuffix(this.getBoost());
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$slop, this.$terms, this.$positions];
  }
}

/** A phrase of n-grams, which skips those that the others imply. Modern replacement: `NGramPhraseQuery` of `lucene-ts`. */
export class NGramPhraseQuery extends PhraseQuery {
  private readonly $n: number;

  /** Creates an empty phrase of grams of this length. */
  constructor(n: number) {
    super();
    this.$n = n;
  }

  override rewrite(reader: IndexReader): Query {
    const [terms, positions] = [this.getTerms(), this.getPositions()];
    const needed = neededGrams(this.$n, positions, this.getSlop());
    if (needed === null) return super.rewrite(reader);
    const sparse = boosted(new PhraseQuery(), this.getBoost());
    for (const i of needed) sparse.add(terms[i], positions[i]);
    return sparse;
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$n, ...super.$parts()];
  }
}

/** A phrase with a choice of terms at each position. Modern replacement: `MultiPhraseQuery`, which is made by its `Builder`. */
export class MultiPhraseQuery extends Query {
  private readonly $slots: Term[][] = [];
  private readonly $positions: number[] = [];
  private $slop = 0;

  /** Sets by how many moves a match may differ from the phrase. */
  setSlop(slop: number): void {
    this.$slop = checkSlop(slop);
  }

  /** By how many moves a match may differ from the phrase. */
  getSlop(): number {
    return this.$slop;
  }

  /** Adds a term, or a choice of terms, at a position or after the last one. */
  add(terms: Term | readonly Term[], position: number = (this.$positions.at(-1) ?? -1) + 1): void {
    this.$slots.push(checkedSlot(this.$slots, terms instanceof Term ? [terms] : [...terms]));
    this.$positions.push(position);
  }

  /** The choices. */
  getTermArrays(): Term[][] {
    return [...this.$slots];
  }

  /** The choices' positions. */
  getPositions(): Int32Array {
    return Int32Array.from(this.$positions);
  }

  override rewrite(_reader: IndexReader): Query {
    if (this.$slots.length > 1) return this;
    return boosted(
      this.$slots.length === 0 ? new BooleanQuery() : unionOf(this.$slots[0].map((term) => new TermQuery(term))),
      this.getBoost(),
    );
  }

  override createWeight(searcher: IndexSearcher): Weight {
    return new PhraseWeight(this, searcher, this.$slots, [...this.$positions], this.$slop);
  }

  override extractTerms(terms: Set<Term>): void {
    addTerms(terms, this.$slots.flat());
  }

  toString(field?: string | null): string {
    return multiPhraseText(this.$slots, this.$positions, this.$slop, field) + boostSuffix(this.getBoost());
  }

  /** @internal */
  protected override $parts(): readonly unknown[] {
    return [this.$slop, this.$slots, this.$positions];
  }
}
