import { placesOf, SpanTermExtractorBase } from '../../../Lucene/Highlight/Scoring/SpanTermExtractorBase';
import { PositionSpan, type WeightedSpanTerm } from '../../../Lucene/Highlight/Scoring/WeightedTerms';
import type { Query, SpanQuery } from '../../Classic/index';
import { partsOf, type QueryKit, termsOf } from './QueryKit';

type TermMap = Map<string, WeightedSpanTerm>;

/** The `WeightedSpanTermExtractor` of Lucene 3 and 4, where a term weighs the boost of its own query. */
export abstract class OldSpanTermExtractor<Q> extends SpanTermExtractorBase<Q> {
  /** @internal */
  declare protected readonly kit: QueryKit;

  protected override extract(given: Q, boost: number, terms: Map<string, WeightedSpanTerm>): void {
    const { kit } = this;
    const query = given as Query;
    const parts = partsOf(kit, query);
    if (parts !== null) {
      for (const part of parts) this.extract(part as Q, boost, terms);
    } else if (query instanceof kit.TermQuery) {
      this.addTerms(terms, [query.getTerm()], query.getBoost());
    } else if (query instanceof kit.PhraseQuery) {
      const widest = query
        .getPositions()
        .reduce((max, position, i, all) => Math.max(max, i > 0 ? position - all[i - 1] : 0), 0);
      const slop = query.getSlop() + (widest > 1 ? widest : 0);
      this.#addPhrase(
        query.getTerms().map((term) => new kit.SpanTermQuery(term)),
        slop,
        slop === 0,
        query.getBoost(),
        terms,
      );
    } else if (query instanceof kit.MultiPhraseQuery) {
      const { places, gaps } = placesOf(query.getTermArrays(), query.getPositions());
      const clauses = places.map((place) => new kit.SpanOrQuery(place.map((term) => new kit.SpanTermQuery(term))));
      this.#addPhrase(clauses, query.getSlop() + gaps, query.getSlop() === 0, query.getBoost(), terms);
    } else if (query instanceof kit.SpanQuery) {
      this.#addSpans(query, query.getBoost(), terms);
    } else if (query instanceof kit.MultiTermQuery) {
      if (!this.getExpandMultiTermQuery()) return;
      const reader = kit.wrap(this.textReader([kit.fieldOf(query) ?? []].flat()));
      this.extract(kit.MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE.rewrite(reader, query) as Q, boost, terms);
    } else {
      const rewritten = kit.era === 3 ? query : query.rewrite(kit.wrap(this.textReader()));
      if (rewritten === query) this.extractUnknownQuery(given, terms);
      else this.extract(rewritten as Q, boost, terms);
    }
  }

  #addPhrase(clauses: SpanQuery[], slop: number, inOrder: boolean, boost: number, terms: TermMap): void {
    if (clauses.length === 0 || !this.fieldNameComparator(clauses[0].getField())) return;
    this.#addSpans(
      clauses.length === 1 ? clauses[0] : new this.kit.SpanNearQuery(clauses, slop, inOrder),
      boost,
      terms,
    );
  }

  #addSpans(spanQuery: SpanQuery, boost: number, terms: TermMap): void {
    const query = spanQuery.rewrite(this.kit.wrap(this.textReader([spanQuery.getField()]))) as SpanQuery;
    const found = [...termsOf(query)];
    if (found.length === 0) return;
    const spans = this.kit.spansOf(query, this.kit.wrap(this.textReader(found.map((term) => term.field()))));
    const matches: PositionSpan[] = [];
    while (spans.next()) matches.push(new PositionSpan(spans.start(), spans.end() - 1));
    this.addSpanTerms(terms, found, boost, matches);
  }
}
