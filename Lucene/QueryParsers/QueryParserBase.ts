import type { Analyzer } from '../Analysis/Analyzer';
import { DateTools } from '../Documents/DateTools';
import { Term } from '../Index/Term';
import { MatchAllDocsQuery } from '../Search/MatchAllDocsQuery';
import { BooleanClause } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { TermQuery } from '../Search/Matching/TermQuery';
import { FuzzyQuery } from '../Search/MultiTerm/FuzzyQuery';
import { MultiTermQuery } from '../Search/MultiTerm/MultiTermQuery';
import { PrefixQuery } from '../Search/MultiTerm/PrefixQuery';
import { RegexpQuery } from '../Search/MultiTerm/RegexpQuery';
import { TermRangeQuery } from '../Search/MultiTerm/TermRangeQuery';
import { WildcardQuery } from '../Search/MultiTerm/WildcardQuery';
import type { Query } from '../Search/Query';
import { DEFAULT_WORK_LIMIT } from '../Util/Automaton/Determinize';
import { RegExp } from '../Util/Automaton/RegExp';
import type { BytesRef } from '../Util/BytesRef';
import { requireNonNull } from '../Util/Exceptions';
import { withSlop } from './Building/queryShapes';
import { Operator } from './Operator';
import { ParseException } from './ParseException';
import { QueryBuilder } from './QueryBuilder';
import { DateSettings } from './Syntax/DateSettings';
import { numberAfterTilde } from './Syntax/Grammar';
import { LEADING_STAR, LEADING_WILDCARD, occurBefore, occurOf } from './Syntax/clauseRules';
import { escapeSyntax } from './Syntax/escapes';
import type { Token } from './Token';
import { callFieldQuery } from './Building/overloads';

/** The settings of `QueryParser`, and the methods that it calls to make each kind of query. Override them to change that. */
export abstract class QueryParserBase extends QueryBuilder {
  /** The same as `QueryParser.Operator.AND`. */
  static readonly AND_OPERATOR: Operator = Operator.AND;
  /** The same as `QueryParser.Operator.OR`. */
  static readonly OR_OPERATOR: Operator = Operator.OR;

  /** The field of terms that name none. */
  protected field: string;
  #operator = Operator.OR;
  #rewriteMethod = MultiTermQuery.CONSTANT_SCORE_BLENDED_REWRITE;
  #allowLeadingWildcard = false;
  #autoGeneratePhraseQueries = false;
  #phraseSlop = 0;
  #fuzzyMinSim = FuzzyQuery.defaultMaxEdits;
  #fuzzyPrefixLength = FuzzyQuery.defaultPrefixLength;
  #workLimit = DEFAULT_WORK_LIMIT;
  readonly #dates = new DateSettings<DateTools.Resolution>();

  /** A parser that searches `field` by default. */
  protected constructor(field: string, analyzer: Analyzer) {
    super(analyzer);
    this.field = field;
  }

  /** Puts a backslash before each character that has a meaning in the syntax. */
  static escape(text: string): string {
    return escapeSyntax(text, 9);
  }

  /** Parses a query string. Throws `ParseException` if it is malformed. */
  abstract parse(query: string): Query;

  /** The field of terms that name none. */
  getField(): string {
    return this.field;
  }

  /** Whether a word that is analyzed into several tokens becomes a phrase. */
  getAutoGeneratePhraseQueries(): boolean {
    return this.#autoGeneratePhraseQueries;
  }

  /** Sets whether a word that is analyzed into several tokens becomes a phrase. It does not by default. */
  setAutoGeneratePhraseQueries(value: boolean): void {
    this.#autoGeneratePhraseQueries = value;
  }

  /** The edits, or below 1 the similarity, that a bare `~` allows. */
  getFuzzyMinSim(): number {
    return this.#fuzzyMinSim;
  }

  /** Sets the edits, or below 1 the similarity, that a bare `~` allows. The default is 2. */
  setFuzzyMinSim(fuzzyMinSim: number): void {
    this.#fuzzyMinSim = Math.fround(fuzzyMinSim);
  }

  /** The number of leading characters that a fuzzy term must match exactly. */
  getFuzzyPrefixLength(): number {
    return this.#fuzzyPrefixLength;
  }

  /** Sets the number of leading characters that a fuzzy term must match exactly. The default is 0. */
  setFuzzyPrefixLength(fuzzyPrefixLength: number): void {
    this.#fuzzyPrefixLength = fuzzyPrefixLength;
  }

  /** The slop of phrases that state none. */
  getPhraseSlop(): number {
    return this.#phraseSlop;
  }

  /** Sets the slop of phrases that state none. The default is 0. */
  setPhraseSlop(phraseSlop: number): void {
    this.#phraseSlop = phraseSlop;
  }

  /** Whether a pattern may start with `*` or `?`. */
  getAllowLeadingWildcard(): boolean {
    return this.#allowLeadingWildcard;
  }

  /** Allows patterns that start with `*` or `?`, which read the whole dictionary. */
  setAllowLeadingWildcard(allowLeadingWildcard: boolean): void {
    this.#allowLeadingWildcard = allowLeadingWildcard;
  }

  /** How clauses with no operator between them combine. */
  getDefaultOperator(): Operator {
    return this.#operator;
  }

  /** Sets how clauses with no operator between them combine. The default is OR. */
  setDefaultOperator(operator: Operator): void {
    this.#operator = Operator.valueOf(String(operator));
  }

  /** How prefix, wildcard, regular expression and range queries are rewritten. */
  getMultiTermRewriteMethod(): MultiTermQuery.RewriteMethod {
    return this.#rewriteMethod;
  }

  /** Sets how prefix, wildcard, regular expression and range queries are rewritten. */
  setMultiTermRewriteMethod(method: MultiTermQuery.RewriteMethod): void {
    this.#rewriteMethod = requireNonNull(method, 'the rewrite method must not be null');
  }

  /** The language tag by which dates in ranges are read. */
  getLocale(): string {
    return this.#dates.getLocale();
  }

  /** Sets the language tag, such as `en-US`, by which dates in ranges are read. The default is the process's. */
  setLocale(locale: string | Intl.Locale): void {
    this.#dates.setLocale(locale);
  }

  /** The time zone of dates in ranges. */
  getTimeZone(): string {
    return this.#dates.getTimeZone();
  }

  /** Sets the time zone of dates in ranges, such as `Europe/Paris`. The default is the process's. */
  setTimeZone(timeZone: string): void {
    this.#dates.setTimeZone(timeZone);
  }

  /** The precision with which `field` holds dates, or null if its ranges are not read as dates. */
  getDateResolution(field: string): DateTools.Resolution | null {
    return this.#dates.getResolution(field);
  }

  /** Reads the bounds of ranges as dates, in all fields that have no resolution of their own. */
  setDateResolution(resolution: DateTools.Resolution | null): void;
  /** Reads the bounds of ranges in `field` as dates. */
  setDateResolution(field: string, resolution: DateTools.Resolution): void;
  setDateResolution(first: string | DateTools.Resolution | null, second?: DateTools.Resolution): void {
    this.#dates.setResolution(first, second);
  }

  /** The bound on the work spent compiling a pattern. */
  getDeterminizeWorkLimit(): number {
    return this.#workLimit;
  }

  /** Sets the bound on the work spent compiling a pattern. */
  setDeterminizeWorkLimit(determinizeWorkLimit: number): void {
    this.#workLimit = determinizeWorkLimit;
  }

  /** Adds `q` after an operator (0 none, 1 AND, 2 OR) and with a sign (0 none, 10 prohibited, 11 required). */
  protected addClause(clauses: BooleanClause[], conj: number, mods: number, q: Query | null): void {
    const last = clauses.at(-1);
    const changed = occurBefore(conj, this.#operator);
    if (last !== undefined && changed !== null && !last.isProhibited()) {
      clauses[clauses.length - 1] = new BooleanClause(last.getQuery(), BooleanClause.Occur[changed]);
    }
    if (q != null) clauses.push(this.newBooleanClause(q, BooleanClause.Occur[occurOf(conj, mods, this.#operator)]));
  }

  /** Adds the clauses of `q`, which stands for several words that were analyzed together. */
  protected addMultiTermClauses(clauses: BooleanClause[], q: Query | null): void {
    if (q == null) return;
    const inner = q instanceof BooleanQuery ? q.clauses() : null;
    if (inner?.every((clause) => clause.getQuery() instanceof TermQuery)) {
      for (const clause of inner) clauses.push(clause);
    } else {
      const queries = inner?.map((clause) => clause.getQuery()) ?? [q];
      for (const query of queries) clauses.push(this.newBooleanClause(query, this.#defaultOccur()));
    }
  }

  #defaultOccur(): BooleanClause.Occur {
    return this.#operator === Operator.AND ? BooleanClause.Occur.MUST : BooleanClause.Occur.SHOULD;
  }

  /**
   * The query for some text. Words come with `false`. A phrase comes with its slop, and this implementation then calls
   * the method again with `true`.
   */
  protected getFieldQuery(field: string, queryText: string, quotedOrSlop: boolean | number): Query | null {
    if (typeof quotedOrSlop === 'number')
      return withSlop(callFieldQuery<Query>(this, field, queryText, true), quotedOrSlop);
    return this.newFieldQuery(this.getAnalyzer(), field, queryText, quotedOrSlop);
  }

  /** The query for the tokens that `analyzer` makes of some text. */
  protected newFieldQuery(analyzer: Analyzer, field: string, queryText: string, quoted: boolean): Query | null {
    return this.createFieldQuery(
      analyzer,
      this.#defaultOccur(),
      field,
      queryText,
      quoted || this.#autoGeneratePhraseQueries,
      0,
    );
  }

  /** The query for `[a TO b]`. A null bound is open. */
  protected getRangeQuery(
    field: string,
    part1: string | null,
    part2: string | null,
    startInclusive: boolean,
    endInclusive: boolean,
  ): Query | null {
    const resolution = this.getDateResolution(field);
    const asDate = (text: string | null, endOfDay: boolean): string | null => {
      const time = text === null || resolution === null ? null : this.#dates.parse(text, endOfDay);
      return time === null ? text : DateTools.timeToString(time, resolution as DateTools.Resolution);
    };
    return this.newRangeQuery(field, asDate(part1, false), asDate(part2, endInclusive), startInclusive, endInclusive);
  }

  /** The query for a group, or null if it has no clauses. */
  protected getBooleanQuery(clauses: BooleanClause[]): Query | null {
    if (clauses.length === 0) return null;
    const builder = this.newBooleanQuery();
    for (const clause of clauses) builder.add(clause);
    return builder.build();
  }

  /** The query for a pattern with `*` or `?`, which still has its escapes. */
  protected getWildcardQuery(field: string, termStr: string): Query | null {
    if (field === '*' && termStr === '*') return this.newMatchAllDocsQuery();
    if (!this.#allowLeadingWildcard && /^[*?]/.test(termStr)) throw new ParseException(LEADING_WILDCARD);
    const pieces = termStr.split(/(\\.|[?*]+)/);
    const pattern = pieces.map((piece, i) =>
      i % 2 === 1 || piece === '' ? piece : this.#normalize(field, piece).utf8ToString(),
    );
    return this.newWildcardQuery(new Term(field, pattern.join('')));
  }

  /** The query for `/expression/`. */
  protected getRegexpQuery(field: string, termStr: string): Query | null {
    return this.newRegexpQuery(new Term(field, this.#normalize(field, termStr)));
  }

  /** The query for `prefix*`. `termStr` comes without the star. */
  protected getPrefixQuery(field: string, termStr: string): Query | null {
    if (!this.#allowLeadingWildcard && termStr.startsWith('*')) throw new ParseException(LEADING_STAR);
    return this.newPrefixQuery(new Term(field, this.#normalize(field, termStr)));
  }

  /** The query for `term~`. */
  protected getFuzzyQuery(field: string, termStr: string, minSimilarity: number): Query | null {
    return this.newFuzzyQuery(new Term(field, this.#normalize(field, termStr)), minSimilarity, this.#fuzzyPrefixLength);
  }

  /** The edits or similarity that `fuzzyToken`, such as `~1`, asks for. */
  protected getFuzzyDistance(fuzzyToken: Token, _termStr: string): number {
    return numberAfterTilde(fuzzyToken) ?? this.#fuzzyMinSim;
  }

  #normalize(field: string, text: string): BytesRef {
    return this.getAnalyzer().normalize(field, text);
  }

  /** Makes a clause. */
  protected newBooleanClause(q: Query, occur: BooleanClause.Occur): BooleanClause {
    return new BooleanClause(q, occur);
  }

  /** Makes a prefix query. */
  protected newPrefixQuery(prefix: Term): Query {
    return new PrefixQuery(prefix, this.#rewriteMethod);
  }

  /** Makes a regular expression query. */
  protected newRegexpQuery(regexp: Term): Query {
    return new RegexpQuery(regexp, RegExp.ALL, 0, RegexpQuery.DEFAULT_PROVIDER, this.#workLimit, this.#rewriteMethod);
  }

  /** Makes a fuzzy query. */
  protected newFuzzyQuery(term: Term, minimumSimilarity: number, prefixLength: number): Query {
    return new FuzzyQuery(term, FuzzyQuery.floatToEdits(minimumSimilarity, [...term.text()].length), prefixLength);
  }

  /** Makes a range query. */
  protected newRangeQuery(
    field: string,
    part1: string | null,
    part2: string | null,
    startInclusive: boolean,
    endInclusive: boolean,
  ): Query {
    const [lower, upper] = [part1, part2].map((part) => (part == null ? null : this.#normalize(field, part)));
    return new TermRangeQuery(field, lower, upper, startInclusive, endInclusive, this.#rewriteMethod);
  }

  /** Makes the query for `*:*`. */
  protected newMatchAllDocsQuery(): Query {
    return new MatchAllDocsQuery();
  }

  /** Makes a wildcard query. */
  protected newWildcardQuery(pattern: Term): Query {
    return new WildcardQuery(pattern, this.#workLimit, this.#rewriteMethod);
  }
}
