import { CharTermAttribute } from '../../Analysis/Attributes/CharTermAttribute';
import type { TokenStream } from '../../Analysis/TokenStream';
import type { IndexReader } from '../../Index/IndexReader';
import type { Term } from '../../Index/Term';
import { BoostQuery } from '../../Search/BoostQuery';
import { Occur } from '../../Search/Matching/BooleanClause';
import type { Query } from '../../Search/Query';
import { QueryVisitor } from '../../Search/QueryVisitor';
import type { TextFragment } from '../TextFragment';
import type { FragmentScorer } from './FragmentScorer';
import { TermTally } from './TermTally';
import { heaviestByText, weighByRarity, WeightedTerm } from './WeightedTerms';

class BoostedTerms extends QueryVisitor {
  constructor(
    private readonly found: WeightedTerm[],
    private readonly boost: number,
    private readonly prohibited: boolean,
    private readonly field: string | null,
  ) {
    super();
  }

  override acceptField(field: string): boolean {
    return this.field === null || field === this.field;
  }

  override consumeTerms(_query: Query, ...terms: Term[]): void {
    for (const term of terms) this.found.push(new WeightedTerm(this.boost, term.text()));
  }

  override getSubVisitor(occur: Occur, parent: Query): QueryVisitor {
    if (parent instanceof BoostQuery)
      return new BoostedTerms(this.found, Math.fround(this.boost * parent.getBoost()), this.prohibited, this.field);
    return occur === Occur.MUST_NOT && !this.prohibited ? QueryVisitor.EMPTY_VISITOR : this;
  }
}

/** Lists the terms of a query. Rewrite wildcard and fuzzy queries to terms first. */
export class QueryTermExtractor {
  private constructor() {}

  /** The terms with their boosts; those of excluded clauses only if `prohibited`; only those of `fieldName` if given. */
  static getTerms(query: Query, prohibited = false, fieldName: string | null = null): WeightedTerm[] {
    const found: WeightedTerm[] = [];
    query.visit(new BoostedTerms(found, 1, prohibited, fieldName));
    return found;
  }

  /** The terms of a field, where those that are rare in `reader` weigh more. */
  static getIdfWeightedTerms(query: Query, reader: IndexReader, fieldName: string): WeightedTerm[] {
    const terms = QueryTermExtractor.getTerms(query, false, fieldName);
    weighByRarity(terms, reader, fieldName);
    return terms;
  }
}

/** Scores a fragment by the distinct terms of a query in it, wherever they stand. */
export class QueryTermScorer implements FragmentScorer {
  readonly #tally: TermTally<WeightedTerm>;
  #term!: CharTermAttribute;

  /** Highlights the terms of `fieldName`, or of all fields. */
  constructor(query: Query, fieldName?: string | null);
  /** Highlights the terms of `fieldName`; those that are rare in `reader` count more. */
  constructor(query: Query, reader: IndexReader, fieldName: string);
  /** Highlights the given terms. */
  constructor(weightedTerms: readonly WeightedTerm[]);
  constructor(source: Query | readonly WeightedTerm[], second?: IndexReader | string | null, field?: string) {
    const terms = Array.isArray(source)
      ? source
      : field === undefined
        ? QueryTermExtractor.getTerms(source as Query, false, second as string)
        : QueryTermExtractor.getIdfWeightedTerms(source as Query, second as IndexReader, field);
    this.#tally = new TermTally(heaviestByText(terms));
  }

  init(tokenStream: TokenStream): TokenStream | null {
    this.#term = tokenStream.addAttribute(CharTermAttribute);
    return null;
  }

  startFragment(_newFragment: TextFragment): void {
    this.#tally.restart();
  }

  getTokenScore(): number {
    const term = this.#tally.find(this.#term);
    return term === undefined ? 0 : this.#tally.count(term);
  }

  getFragmentScore(): number {
    return this.#tally.total;
  }

  /** The greatest weight of a term, as a `GradientFormatter` needs it. */
  getMaxTermWeight(): number {
    return this.#tally.maxWeight();
  }
}
