import type { TokenStream } from '../../Analysis/TokenStream';
import { type AnyReader, toCoreReader } from '../../Index/AnyReader';
import type { LeafReader } from '../../Index/LeafReader';
import { BufferedTokens } from './BufferedTokens';
import { TextReader } from './TextReader';
import { TextTerms } from './TextTerms';
import { type PositionSpan, weighByRarity, WeightedSpanTerm } from './WeightedTerms';

/** A `Term` of any of the APIs. */
export interface FieldText {
  /** The field. */
  field(): string;
  /** The text. */
  text(): string;
}

/** Finds the terms of a query that match in a text, and where. Each API has a subclass that knows its queries. */
export abstract class SpanTermExtractorBase<Q> {
  readonly #defaultField: string | null;
  #field: string | null = null;
  #input!: TokenStream;
  #buffer: BufferedTokens | null = null;
  #terms: TextTerms | null = null;
  #expands = false;
  #limit = Infinity;

  /** The terms of `defaultField` count in every field. */
  constructor(defaultField: string | null = null) {
    this.#defaultField = defaultField;
  }

  /** Adds the terms of `query` to `terms`. Override it for queries of your own. */
  protected abstract extract(query: Q, boost: number, terms: Map<string, WeightedSpanTerm>): void;

  /** Is called for a query that `extract` does not know, and that does not rewrite to another. It does nothing. */
  protected extractUnknownQuery(_query: Q, _terms: Map<string, WeightedSpanTerm>): void {}

  /** The terms of `query` by their text; only those of `fieldName`, if it is given. */
  getWeightedSpanTerms(
    query: Q,
    boost: number,
    tokenStream: TokenStream,
    fieldName?: string | null,
  ): Map<string, WeightedSpanTerm>;
  /** The same without a boost, as before Lucene 5.4. */
  getWeightedSpanTerms(query: Q, tokenStream: TokenStream, fieldName?: string | null): Map<string, WeightedSpanTerm>;
  getWeightedSpanTerms(query: Q, ...rest: unknown[]): Map<string, WeightedSpanTerm> {
    const [boost, tokenStream, fieldName = null] = (typeof rest[0] === 'number' ? rest : [1, ...rest]) as [
      number,
      TokenStream,
      string?,
    ];
    const terms = new Map<string, WeightedSpanTerm>();
    this.#field = fieldName;
    this.#input = tokenStream;
    this.#buffer = this.#terms = null;
    this.extract(query, boost, terms);
    return terms;
  }

  /** The terms of a field, where those that are rare in `reader` weigh more. */
  getWeightedSpanTermsWithScores(
    query: Q,
    ...rest:
      | [boost: number, tokenStream: TokenStream, fieldName: string, reader: AnyReader]
      | [tokenStream: TokenStream, fieldName: string, reader: AnyReader]
  ): Map<string, WeightedSpanTerm> {
    const [boost, tokenStream, field, reader] = rest.length === 4 ? rest : [1, ...rest];
    const terms = this.getWeightedSpanTerms(query, boost, tokenStream, field);
    weighByRarity(terms.values(), toCoreReader(reader), field);
    return terms;
  }

  /** Is accepted for ported code. The tokens are always kept when they have to be read ahead. */
  setWrapIfNotCachingTokenFilter(_wrap: boolean): void {}

  /** Whether wildcard, prefix, fuzzy and range queries are highlighted. */
  getExpandMultiTermQuery(): boolean {
    return this.#expands;
  }

  /** Sets whether wildcard, prefix, fuzzy and range queries are highlighted. */
  setExpandMultiTermQuery(expandMultiTermQuery: boolean): void {
    this.#expands = expandMultiTermQuery;
  }

  /** Whether the stream had to be read, so that `getTokenStream()` must be used in its place. */
  isCachedTokenStream(): boolean {
    return this.#buffer !== null;
  }

  /** The tokens, from the start. */
  getTokenStream(): TokenStream {
    return this.#buffer ?? this.#input;
  }

  /** @internal */
  limitTo(maxChars: number): void {
    this.#limit = maxChars;
  }

  /** Whether the terms of a field count. */
  protected fieldNameComparator(fieldNameToCheck: string): boolean {
    return this.#field === null || this.#field === fieldNameToCheck || this.#defaultField === fieldNameToCheck;
  }

  /** @internal The text as an index. It has every field, but lists only `fields` and the one being highlighted. */
  protected textReader(fields: readonly string[] = []): LeafReader {
    this.#buffer ??= new BufferedTokens(this.#input, this.#limit);
    this.#terms ??= new TextTerms(this.#buffer.tokens);
    return new TextReader(this.#terms, [...new Set(fields.concat(this.#field ?? []))]);
  }

  /** @internal Adds terms that count anywhere. */
  protected addTerms(terms: Map<string, WeightedSpanTerm>, found: Iterable<FieldText>, weight: number): void {
    for (const term of found) {
      if (this.fieldNameComparator(term.field())) terms.set(term.text(), new WeightedSpanTerm(weight, term.text()));
    }
  }

  /** @internal Adds terms that count within `spans`. */
  protected addSpanTerms(
    terms: Map<string, WeightedSpanTerm>,
    found: Iterable<FieldText>,
    weight: number,
    spans: PositionSpan[],
  ): void {
    if (spans.length === 0) return;
    const texts = new Set(
      [...found].filter((term) => this.fieldNameComparator(term.field())).map((term) => term.text()),
    );
    for (const text of texts) {
      if (!terms.has(text)) terms.set(text, new WeightedSpanTerm(weight, text, true));
      terms.get(text)?.addPositionSpans(spans);
    }
  }
}

/** The alternatives at each place of a phrase, in order, and the number of empty places between them. */
export function placesOf<T>(
  alternatives: readonly (readonly T[])[],
  positions: ArrayLike<number>,
): { places: T[][]; gaps: number } {
  const byPosition = new Map<number, T[]>();
  alternatives.forEach((terms, i) => byPosition.set(positions[i], (byPosition.get(positions[i]) ?? []).concat(terms)));
  const taken = [...byPosition.keys()].sort((a, b) => a - b);
  return {
    places: taken.map((position) => byPosition.get(position) as T[]),
    gaps: (taken.at(-1) ?? -1) + 1 - taken.length,
  };
}
