// The queries of Lucene 3 and 4 have the same names and shapes, so one walk serves both. The types are those of Lucene 3.
import { type AnyReader, toCoreReader } from '../../../Lucene/Index/AnyReader';
import { weighByRarity, WeightedTerm } from '../../../Lucene/Highlight/Scoring/WeightedTerms';
import type { FlatQuery } from '../../../Lucene/Highlight/Vector/FieldQuery';
import { flatQuery } from '../../../Lucene/Highlight/Vector/VectorHighlighterBase';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { leastMatches, type LikeText, queryLike } from '../../../Lucene/Similar/LikeText';
import type { MoreLikeThisBase, TellingTerm } from '../../../Lucene/Similar/MoreLikeThisBase';
import { UnsupportedOperationException } from '../../../Lucene/Util/Exceptions';
import type * as Classic from '../../Classic/index';

type Query = Classic.Query;
const MOST_EXPANSIONS = 1024;

export interface QueryKit extends Pick<
  typeof Classic,
  | 'BooleanClause'
  | 'BooleanQuery'
  | 'ConstantScoreQuery'
  | 'DisjunctionMaxQuery'
  | 'FilteredQuery'
  | 'MultiPhraseQuery'
  | 'MultiTermQuery'
  | 'PhraseQuery'
  | 'SpanNearQuery'
  | 'SpanOrQuery'
  | 'SpanQuery'
  | 'SpanTermQuery'
  | 'Term'
  | 'TermQuery'
> {
  era: 3 | 4;
  wrap(leaf: LeafReader): Classic.IndexReader;
  spansOf(query: Classic.SpanQuery, reader: Classic.IndexReader): Pick<Classic.Spans, 'next' | 'start' | 'end'>;
  /** The field of a multi-term query or a wrapper of one, if it can be told. */
  fieldOf(query: Query): string | null;
}

/** The queries whose matches make up those of `query`, or null if it is not made of others. */
export function partsOf(kit: QueryKit, query: Query, withProhibited = false): Query[] | null {
  if (query instanceof kit.BooleanQuery)
    return query
      .clauses()
      .filter((clause) => withProhibited || !clause.isProhibited())
      .map((clause) => clause.getQuery());
  if (query instanceof kit.DisjunctionMaxQuery) return [...query];
  if (query instanceof kit.FilteredQuery) return [query.getQuery()];
  return query instanceof kit.ConstantScoreQuery ? [query.getQuery()].filter((inner) => inner !== null) : null;
}

export function termsOf(query: Query): Set<Classic.Term> {
  const terms = new Set<Classic.Term>();
  query.extractTerms(terms);
  return terms;
}

export function weightedTerms(
  kit: QueryKit,
  query: Query,
  withProhibited: boolean,
  field: string | null,
): WeightedTerm[] {
  const isOpened = query instanceof kit.BooleanQuery || query instanceof kit.FilteredQuery;
  if (isOpened)
    return (partsOf(kit, query, withProhibited) as Query[]).flatMap((part) =>
      weightedTerms(kit, part, withProhibited, field),
    );
  try {
    return [...termsOf(query)]
      .filter((term) => field === null || term.field() === field)
      .map((term) => new WeightedTerm(query.getBoost(), term.text()));
  } catch (error) {
    // A query that has not been rewritten has no terms.
    if (error instanceof UnsupportedOperationException) return [];
    throw error;
  }
}

export function rarityWeighted(terms: WeightedTerm[], reader: AnyReader, field: string): WeightedTerm[] {
  weighByRarity(terms, toCoreReader(reader), field);
  return terms;
}

/** The arguments of `QueryTermScorer` as the terms that they stand for. */
export function scorerTerms(kit: QueryKit, [source, second, field]: readonly unknown[]): WeightedTerm[] {
  if (Array.isArray(source)) return source;
  const terms = weightedTerms(kit, source as Query, false, ((field ?? second) as string | undefined) ?? null);
  return field === undefined ? terms : rarityWeighted(terms, second as AnyReader, field as string);
}

export function flatten(
  kit: QueryKit,
  query: Query,
  reader: Classic.IndexReader | null,
  outerBoost: number,
): FlatQuery[] {
  const boost = Math.fround(query.getBoost() * (kit.era === 3 ? 1 : outerBoost));
  const parts = partsOf(kit, query);
  if (parts !== null) return parts.flatMap((part) => flatten(kit, part, reader, boost));
  if (query instanceof kit.TermQuery) return flatQuery([query.getTerm()], 0, boost);
  if (query instanceof kit.PhraseQuery) return flatQuery(query.getTerms(), query.getSlop(), boost);
  if (reader === null) return [];
  const rewritten =
    query instanceof kit.MultiTermQuery
      ? new kit.MultiTermQuery.TopTermsScoringBooleanQueryRewrite(MOST_EXPANSIONS).rewrite(reader, query)
      : query.rewrite(reader);
  return rewritten === query ? [] : flatten(kit, rewritten, reader, outerBoost);
}

/** A query for any of `terms`, each with its score as the boost. */
export function anyOf(kit: QueryKit, terms: readonly TellingTerm[]): Query {
  const any = new kit.BooleanQuery();
  for (const { field, text, score } of terms) {
    const query = new kit.TermQuery(new kit.Term(field, text));
    query.setBoost(score);
    any.add(query, kit.BooleanClause.Occur.SHOULD);
  }
  return any;
}

/** What a `MoreLikeThisQuery` rewrites to. */
export function oldQueryLike<Q>(maker: MoreLikeThisBase<Q>, settings: LikeText['$like']): Q {
  const query = queryLike(maker, settings) as Q & Classic.BooleanQuery;
  query.setMinimumNumberShouldMatch(leastMatches(query.clauses().length, settings));
  return query;
}
