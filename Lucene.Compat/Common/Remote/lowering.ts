// Turns the queries and sorts that both old APIs have into the core's, for a cluster. Only their matches and boosts
// carry over: the cluster scores with BM25, and has neither coord nor queryNorm.
import type { Term } from '../../../Lucene/Index/Term';
import { UntranslatableException } from '../../../Lucene/Remote/errors';
import { AnyTypeSortField, defineLowering, lower, nameOf, noTranslation } from '../../../Lucene/Remote/Lowering';
import { BoostQuery } from '../../../Lucene/Search/BoostQuery';
import { ConstantScoreQuery } from '../../../Lucene/Search/ConstantScoreQuery';
import { DisjunctionMaxQuery } from '../../../Lucene/Search/DisjunctionMax/DisjunctionMaxQuery';
import { FieldExistsQuery } from '../../../Lucene/Search/Fields/FieldExistsQuery';
import { INTS, FLOATS, LONGS, DOUBLES, type PointKind } from '../../../Lucene/Search/Fields/NumberKinds';
import { packedRangeQuery } from '../../../Lucene/Search/Fields/pointHelpers';
import { MatchAllDocsQuery } from '../../../Lucene/Search/MatchAllDocsQuery';
import { BooleanClause } from '../../../Lucene/Search/Matching/BooleanClause';
import { BooleanQuery } from '../../../Lucene/Search/Matching/BooleanQuery';
import { MultiPhraseQuery } from '../../../Lucene/Search/Matching/MultiPhraseQuery';
import { PhraseQuery } from '../../../Lucene/Search/Matching/PhraseQuery';
import { TermQuery } from '../../../Lucene/Search/Matching/TermQuery';
import { MatchNoDocsQuery } from '../../../Lucene/Search/MatchNoDocsQuery';
import { MultiTermQuery } from '../../../Lucene/Search/MultiTerm/MultiTermQuery';
import { TermInSetQuery } from '../../../Lucene/Search/MultiTerm/TermInSetQuery';
import { Query } from '../../../Lucene/Search/Query';
import { SortedNumericSelector } from '../../../Lucene/Search/Sorting/SortedNumericSelector';
import { SortedNumericSortField } from '../../../Lucene/Search/Sorting/SortedNumericSortField';
import { SortedSetSelector } from '../../../Lucene/Search/Sorting/SortedSetSelector';
import { SortedSetSortField } from '../../../Lucene/Search/Sorting/SortedSetSortField';
import { SortField } from '../../../Lucene/Search/Sorting/SortField';
import type { BytesRef } from '../../../Lucene/Util/BytesRef';
import { NumericUtils } from '../../../Lucene/Util/NumericUtils';
import type { NumericRange } from '../NumericRange';

export const { MUST, FILTER, SHOULD, MUST_NOT } = BooleanClause.Occur;

type Type<T> = { prototype: T };
type Named = { name(): string };
interface OldQuery {
  getBoost(): number;
}
interface OldPhrase extends OldQuery {
  getSlop(): number;
  getPositions(): ArrayLike<number>;
}

/** Of a query or a filter. */
export function toCore(old: object): Query {
  const query = lower(old);
  if (query instanceof Query) return query;
  throw noTranslation(old);
}

export function toTerm(old: object): Term {
  return lower(old) as Term;
}

export function refuse(old: object, why: string): never {
  throw new UntranslatableException(nameOf(old), why);
}

export function defineQuery<Q extends OldQuery>(type: Type<Q>, lowering: (query: Q) => Query): void {
  defineLowering(type, (query) =>
    query.getBoost() === 1 ? lowering(query) : new BoostQuery(lowering(query), query.getBoost()),
  );
}

export function combine(...clauses: (readonly [Query, BooleanClause.Occur])[]): Query {
  return BooleanQuery.of(clauses.map(([query, occur]) => new BooleanClause(query, occur)));
}

export function allBut(query: Query): Query {
  return combine([new MatchAllDocsQuery(), FILTER], [query, MUST_NOT]);
}

export function anyTerm(terms: Iterable<Term>): Query {
  const byField = new Map<string, BytesRef[]>();
  for (const term of terms)
    (byField.get(term.field()) ?? byField.set(term.field(), []).get(term.field())!).push(term.bytes());
  return combine(...Array.from(byField, ([field, values]) => [new TermInSetQuery(field, values), SHOULD] as const));
}

export function numberRange(range: NumericRange): Query {
  const [low, high] = [range['low'], range['high']];
  if (low > high) return new MatchNoDocsQuery();
  const kind: PointKind<never, unknown> = [INTS, LONGS, FLOATS, DOUBLES][range.type.ordinal()];
  const [lowest, highest] = [low, high].map((sortable) => {
    const bytes = new Uint8Array(kind.width);
    if (kind.width === 4) NumericUtils.intToSortableBytes(Number(sortable), bytes, 0);
    else NumericUtils.longToSortableBytes(sortable, bytes, 0);
    return bytes;
  });
  return packedRangeQuery(kind, range.field, lowest, highest);
}

/** The `FieldCache` has a zero for each document without a value. */
export function cachedNumberRange(range: NumericRange): Query {
  const matches = numberRange(range);
  if (range['low'] > 0n || range['high'] < 0n) return matches;
  return combine([matches, SHOULD], [allBut(new FieldExistsQuery(range.field)), SHOULD]);
}

/** A parser of one's own is code, which the cluster cannot run. The stock ones print as constants of `FieldCache`. */
export function requireStockParser(owner: object, parser: object | null): void {
  if (parser !== null && !/FieldCache\.\w+_PARSER$/.test(String(parser))) refuse(owner, 'its parser cannot run there');
}

/** Of several values, the `FieldCache` keeps the last term. */
export function sortField(
  old: object,
  field: string | null,
  type: string,
  reverse: boolean,
  missing: unknown,
): SortField {
  if (type === 'SCORE' || type === 'DOC') return new SortField(null, SortField.Type.valueOf(type), reverse);
  if (type === 'AUTO') return new AnyTypeSortField(field as string, reverse);
  let made: SortField;
  if (type === 'STRING' || type === 'STRING_VAL') {
    made = new SortedSetSortField(field as string, reverse, SortedSetSelector.Type.MAX);
  } else if (/^(BYTE|SHORT|INT|LONG|FLOAT|DOUBLE)$/.test(type)) {
    const numeric = SortField.Type.valueOf(type === 'BYTE' || type === 'SHORT' ? 'INT' : type);
    made = new SortedNumericSortField(field as string, numeric, reverse, SortedNumericSelector.Type.MAX);
  } else {
    throw new UntranslatableException(`the sort ${String(old)}`, 'its comparator cannot run there');
  }
  if (missing != null) made.setMissingValue(missing);
  return made;
}

interface OldMultiTerm {
  CONSTANT_SCORE_FILTER_REWRITE: object;
  CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE: object;
  CONSTANT_SCORE_AUTO_REWRITE_DEFAULT: object;
  SCORING_BOOLEAN_QUERY_REWRITE: object;
  ConstantScoreAutoRewrite: object;
  TopTermsScoringBooleanQueryRewrite: object;
  TopTermsBoostOnlyBooleanQueryRewrite: object;
}

/** Gives the core query the old one's rewrite method. */
export function withRewrite<Q extends MultiTermQuery>(
  query: Q,
  old: { getRewriteMethod(): object },
  stock: OldMultiTerm,
): Q {
  const method = old.getRewriteMethod();
  const size = (): number => Math.min((method as { getSize(): number }).getSize(), BooleanQuery.getMaxClauseCount());
  const constants = [
    stock.CONSTANT_SCORE_FILTER_REWRITE,
    stock.CONSTANT_SCORE_BOOLEAN_QUERY_REWRITE,
    stock.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT,
  ];
  if (constants.includes(method) || method.constructor === stock.ConstantScoreAutoRewrite) {
    query.setRewriteMethod(MultiTermQuery.CONSTANT_SCORE_REWRITE);
  } else if (method === stock.SCORING_BOOLEAN_QUERY_REWRITE) {
    query.setRewriteMethod(MultiTermQuery.SCORING_BOOLEAN_REWRITE);
  } else if (method.constructor === stock.TopTermsScoringBooleanQueryRewrite) {
    query.setRewriteMethod(new MultiTermQuery.TopTermsScoringBooleanQueryRewrite(size()));
  } else if (method.constructor === stock.TopTermsBoostOnlyBooleanQueryRewrite) {
    query.setRewriteMethod(new MultiTermQuery.TopTermsBoostOnlyBooleanQueryRewrite(size()));
  } else {
    refuse(old, `its rewrite method, ${nameOf(method)}, cannot run there`);
  }
  return query;
}

/** The classes that have one shape in both old APIs. */
export interface CommonClasses {
  TermQuery: Type<OldQuery & { getTerm(): object }>;
  BooleanQuery: Type<
    OldQuery & { clauses(): { getQuery(): object; getOccur(): Named }[]; getMinimumNumberShouldMatch(): number }
  >;
  PhraseQuery: Type<OldPhrase & { getTerms(): object[] }>;
  NGramPhraseQuery: Type<OldPhrase & { getTerms(): object[] }>;
  MultiPhraseQuery: Type<OldPhrase & { getTermArrays(): object[][] }>;
  DisjunctionMaxQuery: Type<OldQuery & Iterable<object> & { getTieBreakerMultiplier(): number }>;
  ConstantScoreQuery: Type<OldQuery & { getQuery(): object | null; getFilter(): object | null }>;
  FilteredQuery: Type<OldQuery & { getQuery(): object; getFilter(): object }>;
  QueryWrapperFilter: Type<{ getQuery(): object }>;
  BooleanFilter: Type<{ clauses(): { getFilter(): object; getOccur(): Named }[] }>;
  FieldValueFilter: Type<{ field(): string; negate(): boolean }>;
}

export function defineCommonLowerings(old: CommonClasses): void {
  const occurOf = (clause: { getOccur(): Named }): BooleanClause.Occur =>
    BooleanClause.Occur.valueOf(clause.getOccur().name());
  defineQuery(old.TermQuery, (query) => new TermQuery(toTerm(query.getTerm())));
  defineQuery(old.BooleanQuery, (query) => {
    const clauses = query.clauses().map((clause) => new BooleanClause(toCore(clause.getQuery()), occurOf(clause)));
    return BooleanQuery.of(clauses, query.getMinimumNumberShouldMatch());
  });
  for (const type of [old.PhraseQuery, old.NGramPhraseQuery]) {
    defineQuery(type, (query) =>
      PhraseQuery.of(query.getSlop(), query.getTerms().map(toTerm), Array.from(query.getPositions())),
    );
  }
  defineQuery(old.MultiPhraseQuery, (query) => {
    const builder = new MultiPhraseQuery.Builder().setSlop(query.getSlop());
    const positions = query.getPositions();
    query.getTermArrays().forEach((terms, i) => builder.add(terms.map(toTerm), positions[i]));
    return builder.build();
  });
  defineQuery(
    old.DisjunctionMaxQuery,
    (query) => new DisjunctionMaxQuery([...query].map(toCore), query.getTieBreakerMultiplier()),
  );
  defineQuery(
    old.ConstantScoreQuery,
    (query) => new ConstantScoreQuery(toCore(query.getQuery() ?? query.getFilter()!)),
  );
  defineQuery(old.FilteredQuery, (query) =>
    combine([toCore(query.getQuery()), MUST], [toCore(query.getFilter()), FILTER]),
  );
  defineLowering(old.QueryWrapperFilter, (filter) => toCore(filter.getQuery()));
  defineLowering(old.BooleanFilter, (filter) => {
    const clauses = filter.clauses().map((clause) => new BooleanClause(toCore(clause.getFilter()), occurOf(clause)));
    // Unlike a query, this needs one of its optional clauses, and may be purely negative.
    if (clauses.some((clause) => clause.getOccur() === SHOULD)) return BooleanQuery.of(clauses, 1);
    return BooleanQuery.of(
      clauses.length === 0 ? [] : [new BooleanClause(new MatchAllDocsQuery(), FILTER), ...clauses],
    );
  });
  defineLowering(old.FieldValueFilter, (filter) => {
    const exists = new FieldExistsQuery(filter.field());
    return filter.negate() ? allBut(exists) : exists;
  });
}
