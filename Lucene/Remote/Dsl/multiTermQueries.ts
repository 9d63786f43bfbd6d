import { TermColumnRangeQuery } from '../../Search/Fields/TermColumnRangeQuery';
import { FuzzyQuery } from '../../Search/MultiTerm/FuzzyQuery';
import { MultiTermQuery } from '../../Search/MultiTerm/MultiTermQuery';
import { PrefixQuery } from '../../Search/MultiTerm/PrefixQuery';
import { RegexpQuery } from '../../Search/MultiTerm/RegexpQuery';
import { TermInSetQuery } from '../../Search/MultiTerm/TermInSetQuery';
import { TermRangeQuery } from '../../Search/MultiTerm/TermRangeQuery';
import type { TopTermsRewrite } from '../../Search/MultiTerm/TopTermsRewrite';
import { WildcardQuery } from '../../Search/MultiTerm/WildcardQuery';
import type { Query } from '../../Search/Query';
import { RegExp } from '../../Util/Automaton/RegExp';
import type { BytesRef } from '../../Util/BytesRef';
import { UntranslatableException } from '../errors';
import { nameOf } from '../Lowering';
import { anyOf, boostOf, IN_SPAN, matchNone, type QueryDsl, type QueryRules, type Translator } from './Translator';

const CONSTANT_SCORES = [
  MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE,
  MultiTermQuery.CONSTANT_SCORE_REWRITE,
  MultiTermQuery.CONSTANT_SCORE_BOOLEAN_REWRITE,
  MultiTermQuery.DOC_VALUES_REWRITE,
];

const TOP_TERMS = new Map<unknown, string>([
  [MultiTermQuery.TopTermsScoringBooleanQueryRewrite, 'top_terms_'],
  [MultiTermQuery.TopTermsBoostOnlyBooleanQueryRewrite, 'top_terms_boost_'],
  [MultiTermQuery.TopTermsBlendedFreqScoringRewrite, 'top_terms_blended_freqs_'],
]);

const SYNTAX_FLAGS = ['INTERSECTION', 'COMPLEMENT', 'EMPTY', 'ANYSTRING', 'INTERVAL'] as const;

/** The DSL's name for the query's rewrite method. */
function rewriteOf(query: MultiTermQuery): string {
  const method = query.getRewriteMethod();
  if (CONSTANT_SCORES.includes(method)) return 'constant_score';
  if (method === MultiTermQuery.SCORING_BOOLEAN_REWRITE) return 'scoring_boolean';
  const name = TOP_TERMS.get(method.constructor);
  if (name !== undefined) return name + (method as TopTermsRewrite<unknown>).getSize();
  throw new UntranslatableException(nameOf(query), `its rewrite method, ${nameOf(method)}, cannot run there`);
}

function pathOf(query: MultiTermQuery, to: Translator): string | undefined {
  const readsColumn = query.getRewriteMethod() === MultiTermQuery.DOC_VALUES_REWRITE;
  return readsColumn ? to.place(query.getField(), 'column', 'terms')?.path : to.termsPath(query.getField());
}

function expansion(kind: string, query: MultiTermQuery, body: object, boost: number, to: Translator): QueryDsl {
  const rewrite = boost === IN_SPAN ? '' : rewriteOf(query);
  const path = pathOf(query, to);
  if (path === undefined) return matchNone();
  if (boost === IN_SPAN) return { [kind]: { [path]: body } };
  const isScored = rewrite !== 'constant_score' && !rewrite.startsWith('top_terms_boost');
  const isDefault = rewrite === 'constant_score' && kind !== 'fuzzy';
  return {
    [kind]: { [path]: { ...body, ...(!isDefault && { rewrite }), ...(isScored ? to.scored(boost) : boostOf(boost)) } },
  };
}

function requireConstantScore(query: MultiTermQuery, boost: number): void {
  if (boost === IN_SPAN || rewriteOf(query) === 'constant_score') return;
  throw new UntranslatableException(
    nameOf(query),
    'there it can only give a constant score; use CONSTANT_SCORE_REWRITE',
  );
}

type Bounds = [lower: BytesRef | null, upper: BytesRef | null, includesLower: boolean, includesUpper: boolean];

function range(query: Query, path: string | undefined, bounds: Bounds, boost: number, to: Translator): QueryDsl {
  const [lower, upper, includesLower, includesUpper] = bounds;
  if (path === undefined) return matchNone();
  const from = lower === null ? { gte: '' } : { [includesLower ? 'gte' : 'gt']: to.text(lower, query) };
  const until = upper === null ? {} : { [includesUpper ? 'lte' : 'lt']: to.text(upper, query) };
  return { range: { [path]: { ...from, ...until, ...boostOf(boost) } } };
}

export function addMultiTermQueries(rules: QueryRules): void {
  rules.on(PrefixQuery, (query, boost, to) =>
    expansion('prefix', query, { value: to.text(query.getPrefix().bytes(), query) }, boost, to),
  );
  rules.on(WildcardQuery, (query, boost, to) => {
    // The cluster takes a lone star to ask whether the field exists, which it does even without terms.
    const value = to.text(query.getTerm().bytes(), query).replace(/^\*$/, '**');
    return expansion('wildcard', query, { value }, boost, to);
  });
  rules.on(RegexpQuery, (query, boost, to) => {
    const [syntaxFlags, matchFlags = 0] = query['$flags'];
    const isNamed = new RegExp(query.getRegexp().text(), syntaxFlags).getIdentifiers().size > 0;
    if (isNamed) throw new UntranslatableException(nameOf(query), 'it names automata of its own');
    const body = {
      value: query.getRegexp().text(),
      flags: SYNTAX_FLAGS.filter((flag) => syntaxFlags & RegExp[flag]).join('|') || 'NONE',
      ...(matchFlags & RegExp.ASCII_CASE_INSENSITIVE ? { case_insensitive: true } : {}),
    };
    return expansion('regexp', query, body, boost, to);
  });
  rules.on(FuzzyQuery, (query, boost, to) => {
    const body = {
      value: to.text(query.getTerm().bytes(), query),
      fuzziness: query.getMaxEdits(),
      prefix_length: query.getPrefixLength(),
      transpositions: query.getTranspositions(),
    };
    return expansion('fuzzy', query, body, boost, to);
  });
  rules.on(TermRangeQuery, (query, boost, to) => {
    requireConstantScore(query, boost);
    const bounds: Bounds = [query.getLowerTerm(), query.getUpperTerm(), query.includesLower(), query.includesUpper()];
    return range(query, pathOf(query, to), bounds, boost, to);
  });
  rules.on(TermColumnRangeQuery, (query, boost, to) => {
    const bounds: Bounds = [query['lower'], query['upper'], query['includesLower'], query['includesUpper']];
    return range(query, to.place(query.field, 'column', 'terms')?.path, bounds, boost, to);
  });
  rules.on(TermInSetQuery, (query, boost, to) => {
    requireConstantScore(query, boost);
    const terms = query.getBytesRefIterator();
    const values = [];
    for (let term = terms.next(); term !== null; term = terms.next()) values.push(to.text(term, query));
    const path = pathOf(query, to);
    return path === undefined ? matchNone() : anyOf(path, values, boost);
  });
}
