import type { IndexReader } from '../../Index/IndexReader';
import { Term } from '../../Index/Term';
import { AttributeSource } from '../../Analysis/Attributes/AttributeSource';
import type { Terms } from '../../Codecs/Api/Terms';
import { BoostQuery } from '../../Search/BoostQuery';
import { ConstantScoreQuery } from '../../Search/ConstantScoreQuery';
import { DisjunctionMaxQuery } from '../../Search/DisjunctionMax/DisjunctionMaxQuery';
import { FieldExistsQuery } from '../../Search/Fields/FieldExistsQuery';
import { PointRangeQuery } from '../../Search/Fields/PointRangeQuery';
import { FunctionScoreQuery } from '../../Search/Function/FunctionScoreQuery';
import { IndexSearcher } from '../../Search/IndexSearcher';
import { MatchAllDocsQuery } from '../../Search/MatchAllDocsQuery';
import { BooleanQuery } from '../../Search/Matching/BooleanQuery';
import { MultiPhraseQuery } from '../../Search/Matching/MultiPhraseQuery';
import { PhraseQuery } from '../../Search/Matching/PhraseQuery';
import { SynonymQuery } from '../../Search/Matching/SynonymQuery';
import { TermQuery } from '../../Search/Matching/TermQuery';
import { BoostAttribute } from '../../Search/MultiTerm/BoostAttribute';
import { MultiTermQuery } from '../../Search/MultiTerm/MultiTermQuery';
import type { Query } from '../../Search/Query';
import { QueryVisitor } from '../../Search/QueryVisitor';
import { ScoreMode } from '../../Search/ScoreMode';
import { SpanNearQuery } from '../../Search/Spans/SpanNearQuery';
import { SpanOrQuery } from '../../Search/Spans/SpanOrQuery';
import { SpanQuery } from '../../Search/Spans/SpanQuery';
import { Spans } from '../../Search/Spans/Spans';
import { SpanTermQuery } from '../../Search/Spans/SpanTermQuery';
import { SpanWeight } from '../../Search/Spans/SpanWeight';
import { QueryScorerBase } from './QueryScorerBase';
import { placesOf, SpanTermExtractorBase } from './SpanTermExtractorBase';
import { PositionSpan, type WeightedSpanTerm } from './WeightedTerms';

type TermMap = Map<string, WeightedSpanTerm>;

/** The queries whose matches make up those of `query`, or null if it is not made of others. */
export function partsOf(query: Query): Query[] | null {
  if (query instanceof BooleanQuery)
    return query
      .clauses()
      .filter((clause) => !clause.isProhibited())
      .map((clause) => clause.getQuery());
  if (query instanceof DisjunctionMaxQuery) return query.getDisjuncts();
  if (query instanceof ConstantScoreQuery) return [query.getQuery()];
  return query instanceof FunctionScoreQuery ? [query.getWrappedQuery()] : null;
}

/** Finds the terms of a query that match in a text, and where. Subclass it to highlight queries of your own. */
export class WeightedSpanTermExtractor extends SpanTermExtractorBase<Query> {
  protected override extract(query: Query, boost: number, terms: TermMap): void {
    const parts = partsOf(query);
    if (parts !== null) {
      for (const part of parts) this.extract(part, boost, terms);
    } else if (query instanceof BoostQuery) {
      this.extract(query.getQuery(), Math.fround(boost * query.getBoost()), terms);
    } else if (query instanceof TermQuery || query instanceof SynonymQuery) {
      this.addTerms(terms, query instanceof TermQuery ? [query.getTerm()] : query.getTerms(), boost);
    } else if (query instanceof PhraseQuery) {
      const positions = query.getPositions();
      const gaps = Math.max(0, positions[positions.length - 1] - positions[0] + 1 - positions.length);
      this.#extractPhrase(
        query.getTerms().map((term) => new SpanTermQuery(term)),
        query.getSlop(),
        gaps,
        boost,
        terms,
      );
    } else if (query instanceof MultiPhraseQuery) {
      const { places, gaps } = placesOf(query.getTermArrays(), query.getPositions());
      const clauses = places.map((place) => new SpanOrQuery(place.map((term) => new SpanTermQuery(term))));
      this.#extractPhrase(clauses, query.getSlop(), gaps, boost, terms);
    } else if (query instanceof SpanQuery) {
      this.extractWeightedSpanTerms(terms, query, boost);
    } else if (query instanceof MultiTermQuery) {
      if (this.getExpandMultiTermQuery() && this.fieldNameComparator(query.getField()))
        this.#expand(query, boost, terms);
    } else if (!(
      query instanceof MatchAllDocsQuery ||
      query instanceof FieldExistsQuery ||
      query instanceof PointRangeQuery
    )) {
      const rewritten = query.rewrite(this.#searcher());
      if (rewritten === query) this.extractUnknownQuery(query, terms);
      else this.extract(rewritten, boost, terms);
    }
  }

  /** Adds the terms of `query`, to count wherever they occur. */
  protected extractWeightedTerms(terms: TermMap, query: Query, boost: number): void {
    this.addTerms(terms, termsOf(this.#searcher().rewrite(query)), boost);
  }

  /** Adds the terms of `spanQuery`, to count within its matches. */
  protected extractWeightedSpanTerms(terms: TermMap, spanQuery: SpanQuery, boost: number): void {
    const searcher = this.#searcher();
    const query = searcher.rewrite(spanQuery);
    const found = [...termsOf(query)];
    if (!(query instanceof SpanQuery) || !found.some((term) => this.fieldNameComparator(term.field()))) return;
    const weight = query.createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1);
    const spans = weight.getSpans(searcher.getLeafContexts()[0], SpanWeight.Postings.POSITIONS);
    if (spans?.nextDoc() !== 0) return;
    const matches: PositionSpan[] = [];
    while (spans.nextStartPosition() !== Spans.NO_MORE_POSITIONS)
      matches.push(new PositionSpan(spans.startPosition(), spans.endPosition() - 1));
    this.addSpanTerms(terms, found, boost, matches);
  }

  #extractPhrase(clauses: SpanQuery[], slop: number, gaps: number, boost: number, terms: TermMap): void {
    if (clauses.length === 0 || !this.fieldNameComparator(clauses[0].getField())) return;
    this.extractWeightedSpanTerms(
      terms,
      clauses.length === 1 ? clauses[0] : new SpanNearQuery(clauses, slop + gaps, slop === 0),
      boost,
    );
  }

  #expand(query: MultiTermQuery, boost: number, terms: TermMap): void {
    const matching = query.getTermsEnum(this.textReader().terms(query.getField()) as Terms, new AttributeSource());
    const closeness = matching.attributes().addAttribute(BoostAttribute);
    for (let term; (term = matching.next()) !== null;) {
      this.addTerms(terms, [new Term(query.getField(), term)], boost * Math.max(0, closeness.getBoost()));
    }
  }

  #searcher(): IndexSearcher {
    const searcher = new IndexSearcher(this.textReader());
    searcher.setQueryCache(null);
    return searcher;
  }
}

function termsOf(query: Query): Set<Term> {
  const terms = new Set<Term>();
  query.visit(QueryVisitor.termCollector(terms));
  return terms;
}

/** Scores a fragment by the distinct terms of a query in it. The words of a phrase count only where the phrase matches. */
export class QueryScorer extends QueryScorerBase<Query, IndexReader> {
  protected override newTermExtractor(defaultField: string | null): WeightedSpanTermExtractor {
    return new WeightedSpanTermExtractor(defaultField);
  }
}
