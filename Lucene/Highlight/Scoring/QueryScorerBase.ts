import { CharTermAttribute } from '../../Analysis/Attributes/CharTermAttribute';
import { PositionIncrementAttribute } from '../../Analysis/Attributes/PositionIncrementAttribute';
import type { TokenStream } from '../../Analysis/TokenStream';
import type { AnyReader } from '../../Index/AnyReader';
import type { TextFragment } from '../TextFragment';
import type { FragmentScorer } from './FragmentScorer';
import type { SpanTermExtractorBase } from './SpanTermExtractorBase';
import { TermTally } from './TermTally';
import { heaviestByText, type WeightedSpanTerm } from './WeightedTerms';

/** The `QueryScorer` of all APIs, for queries `Q` and readers `R`. */
export abstract class QueryScorerBase<Q, R extends AnyReader> implements FragmentScorer {
  readonly #query: Q | null = null;
  readonly #reader: R | null = null;
  readonly #field: string | null = null;
  readonly #defaultField: string | null = null;
  readonly #maxWeight: number = 0;
  #tally = new TermTally<WeightedSpanTerm>(new Map());
  #expands = true;
  #limit = Infinity;
  #position = -1;
  #term!: CharTermAttribute;
  #increment!: PositionIncrementAttribute;

  /** Highlights the terms of `field` and `defaultField`, or of all fields. */
  constructor(query: Q, field?: string | null, defaultField?: string | null);
  /** The same, and terms that are rare in `reader` count more. */
  constructor(query: Q, reader: R | null, field: string, defaultField?: string | null);
  /** Highlights the given terms. */
  constructor(weightedTerms: readonly WeightedSpanTerm[]);
  constructor(source: Q | readonly WeightedSpanTerm[], ...rest: unknown[]) {
    if (Array.isArray(source)) {
      this.#tally = new TermTally(heaviestByText(source as WeightedSpanTerm[]));
      this.#maxWeight = this.#tally.maxWeight();
      return;
    }
    this.#query = source as Q;
    if (typeof rest[0] === 'object' && rest.length > 1) this.#reader = rest.shift() as R;
    this.#field = (rest[0] as string) ?? null;
    this.#defaultField = (rest[1] as string) ?? null;
  }

  /** What finds the terms. Override it to highlight queries of your own. */
  protected abstract newTermExtractor(defaultField: string | null): SpanTermExtractorBase<Q>;

  init(tokenStream: TokenStream): TokenStream | null {
    this.#position = -1;
    this.#term = tokenStream.addAttribute(CharTermAttribute);
    this.#increment = tokenStream.addAttribute(PositionIncrementAttribute);
    if (this.#query === null) return null;
    const extractor = this.newTermExtractor(this.#defaultField);
    extractor.limitTo(this.#limit);
    extractor.setExpandMultiTermQuery(this.#expands);
    const terms =
      this.#reader === null
        ? extractor.getWeightedSpanTerms(this.#query, 1, tokenStream, this.#field)
        : extractor.getWeightedSpanTermsWithScores(this.#query, 1, tokenStream, this.#field as string, this.#reader);
    this.#tally = new TermTally(terms);
    return extractor.isCachedTokenStream() ? extractor.getTokenStream() : null;
  }

  startFragment(_newFragment: TextFragment): void {
    this.#tally.restart();
  }

  getTokenScore(): number {
    this.#position += this.#increment.getPositionIncrement();
    const term = this.#tally.find(this.#term);
    if (term === undefined || (term.isPositionSensitive() && !term.checkPosition(this.#position))) return 0;
    return this.#tally.count(term);
  }

  getFragmentScore(): number {
    return this.#tally.total;
  }

  /** The greatest weight among the terms given to the constructor; 0 if it was given a query. */
  getMaxTermWeight(): number {
    return this.#maxWeight;
  }

  /** What the query says about a term of the current text, or null. */
  getWeightedSpanTerm(token: string): WeightedSpanTerm | null {
    return this.#tally.terms.get(token) ?? null;
  }

  /** Whether wildcard, prefix, fuzzy and range queries are highlighted, as they are by default. */
  isExpandMultiTermQuery(): boolean {
    return this.#expands;
  }

  /** Sets whether wildcard, prefix, fuzzy and range queries are highlighted. */
  setExpandMultiTermQuery(expandMultiTermQuery: boolean): void {
    this.#expands = expandMultiTermQuery;
  }

  /** Is accepted for ported code. The tokens are always kept when they have to be read ahead. */
  setWrapIfNotCachingTokenFilter(_wrap: boolean): void {}

  /** Sets how much of a text is searched for phrases. A `Highlighter` calls it. */
  setMaxDocCharsToAnalyze(maxDocCharsToAnalyze: number): void {
    this.#limit = maxDocCharsToAnalyze;
  }
}
