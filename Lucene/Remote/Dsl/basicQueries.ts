import type { Term } from '../../Index/Term';
import { BoostQuery } from '../../Search/BoostQuery';
import { ConstantScoreQuery } from '../../Search/ConstantScoreQuery';
import { DisjunctionMaxQuery } from '../../Search/DisjunctionMax/DisjunctionMaxQuery';
import { MatchAllDocsQuery } from '../../Search/MatchAllDocsQuery';
import { BooleanClause } from '../../Search/Matching/BooleanClause';
import { BooleanQuery } from '../../Search/Matching/BooleanQuery';
import { MultiPhraseQuery } from '../../Search/Matching/MultiPhraseQuery';
import { NGramPhraseQuery } from '../../Search/Matching/NGramPhraseQuery';
import { PhraseQuery } from '../../Search/Matching/PhraseQuery';
import { SynonymQuery } from '../../Search/Matching/SynonymQuery';
import { TermQuery } from '../../Search/Matching/TermQuery';
import { MatchNoDocsQuery } from '../../Search/MatchNoDocsQuery';
import { NamedQuery } from '../../Search/NamedMatches';
import type { Query } from '../../Search/Query';
import { UntranslatableException } from '../errors';
import { nameOf } from '../Lowering';
import { keepsPositions } from '../Mapping/mappings';
import { TOKEN_ANALYZER, type Tokens, writeTokens } from '../Mapping/tokenText';
import { boostOf, constantScore, matchNone, type QueryDsl, type QueryRules, type Translator } from './Translator';

const { MUST, FILTER, SHOULD, MUST_NOT } = BooleanClause.Occur;
const OCCURS = [
  ['must', MUST],
  ['filter', FILTER],
  ['should', SHOULD],
  ['must_not', MUST_NOT],
] as const;

function boolean(query: BooleanQuery, boost: number, to: Translator): QueryDsl {
  const groups = OCCURS.map(([name, occur]) => {
    const clauses = query.clauses().filter((clause) => clause.getOccur() === occur);
    return [name, clauses.map((clause) => to.query(clause.getQuery(), clause.isScoring() ? boost : 1))] as const;
  });
  const [must, filter, should] = groups.map(([, clauses]) => clauses.length);
  const minimum = query.getMinimumNumberShouldMatch();
  // OpenSearch would match everything for the first, and lower the minimum for the second.
  if (must + filter + should === 0 || minimum > should) return matchNone();
  const bool = Object.fromEntries(groups.filter(([, clauses]) => clauses.length > 0));
  return { bool: minimum > 0 ? { ...bool, minimum_should_match: minimum } : bool };
}

function term(query: TermQuery, boost: number, to: Translator): QueryDsl {
  const path = to.termsPath(query.getTerm().field());
  const value = to.text(query.getTerm().bytes(), query);
  return path === undefined ? matchNone() : { term: { [path]: { value, ...to.scored(boost) } } };
}

/** A text and an analyzer that give back exactly these terms and positions. */
function asText(query: Query, slots: Term[][], positions: ArrayLike<number>, to: Translator): object {
  const refuse = (why: string): never => {
    throw new UntranslatableException(nameOf(query), why);
  };
  const tokens: Tokens = { terms: [], positions: [] };
  const order = slots.map((_, i) => i).sort((a, b) => positions[a] - positions[b]);
  for (const i of order) {
    const position = positions[i] - positions[order[0]];
    if (position === tokens.positions.at(-1)) refuse('it requires two terms at one position');
    for (const each of slots[i]) {
      tokens.terms.push(to.text(each.bytes(), query));
      tokens.positions.push(position);
    }
  }
  // eslint-disable-next-line no-control-regex -- Java counts these as white space
  const isPlain = tokens.terms.every((text, i) => tokens.positions[i] === i && /^[^\s\x1c-\x1f]{1,127}$/u.test(text));
  if (isPlain) return { query: tokens.terms.join(' '), analyzer: 'whitespace' };
  if (to.schema?.hasTokenAnalyzer === false) {
    refuse('gaps, alternatives and spaces in terms need an index that lucene-ts created');
  }
  return { query: writeTokens(tokens, () => refuse('its terms are too far apart')), analyzer: TOKEN_ANALYZER };
}

function phrase(
  query: Query,
  slots: Term[][],
  positions: Int32Array,
  slop: number,
  boost: number,
  to: Translator,
): QueryDsl {
  if (slots.length === 0 || slots.some((slot) => slot.length === 0)) return matchNone();
  if (slots.length === 1) {
    const clauses = slots[0].map((each) => new BooleanClause(new TermQuery(each), SHOULD));
    return to.query(clauses.length === 1 ? clauses[0].getQuery() : BooleanQuery.of(clauses), boost);
  }
  const field = slots[0][0].field();
  const place = to.place(field, 'terms');
  // An untokenized field of the old APIs has positions, though no phrase in them.
  if (place === null || (place.mapping.type === 'keyword' && place.mapping.index_options === 'freqs'))
    return matchNone();
  if (!keepsPositions(place.mapping)) {
    throw new UntranslatableException(nameOf(query), `field "${field}" was indexed without positions`);
  }
  const text = asText(query, slots, positions, to);
  return { match_phrase: { [place.path]: { ...text, ...(slop > 0 && { slop }), ...to.scored(boost) } } };
}

function plainPhrase(query: PhraseQuery, boost: number, to: Translator): QueryDsl {
  const slots = query.getTerms().map((each) => [each]);
  return phrase(query, slots, query.getPositions(), query.getSlop(), boost, to);
}

function synonyms(query: SynonymQuery, boost: number, to: Translator): QueryDsl {
  if (query['synonyms'].some((synonym) => synonym.boost !== 1)) {
    throw new UntranslatableException('SynonymQuery', 'its terms have boosts of their own');
  }
  const terms = query.getTerms();
  const path = to.termsPath(query.getField());
  if (terms.length === 0 || path === undefined) return matchNone();
  return { match: { [path]: { ...asText(query, [terms], [0], to), ...to.scored(boost) } } };
}

export function addBasicQueries(rules: QueryRules): void {
  rules.on(MatchAllDocsQuery, (_, boost) => ({ match_all: boostOf(boost) }));
  rules.on(MatchNoDocsQuery, matchNone);
  rules.on(BoostQuery, (query, boost, to) => to.query(query.getQuery(), Math.fround(boost * query.getBoost())));
  rules.on(ConstantScoreQuery, (query, boost, to) => constantScore(to.query(query.getQuery()), boost));
  rules.on(NamedQuery, (query, boost, to) => to.query(query['query'], boost));
  rules.on(BooleanQuery, boolean);
  rules.on(DisjunctionMaxQuery, (query, boost, to) => {
    const queries = query.getDisjuncts().map((disjunct) => to.query(disjunct, boost));
    return queries.length === 0 ? matchNone() : { dis_max: { queries, tie_breaker: query.getTieBreakerMultiplier() } };
  });
  rules.on(TermQuery, term);
  rules.on(SynonymQuery, synonyms);
  rules.on(PhraseQuery, plainPhrase);
  // Its rewriting needs no index.
  rules.on(NGramPhraseQuery, (query, boost, to) => to.query(query.rewrite(null as never), boost));
  rules.on(MultiPhraseQuery, (query, boost, to) =>
    phrase(query, query.getTermArrays(), query.getPositions(), query.getSlop(), boost, to),
  );
}
