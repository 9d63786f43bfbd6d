import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import { DateTools } from '../../../Lucene/Documents/DateTools';
import { Term } from '../../../Lucene/Index/Term';
import { callFieldQuery } from '../../../Lucene/QueryParsers/Building/overloads';
import { readTokens } from '../../../Lucene/QueryParsers/Building/QueryTokens';
import { Operator } from '../../../Lucene/QueryParsers/Operator';
import { LEADING_STAR, LEADING_WILDCARD, occurBefore, occurOf } from '../../../Lucene/QueryParsers/Syntax/clauseRules';
import { DateSettings } from '../../../Lucene/QueryParsers/Syntax/DateSettings';
import { escapeSyntax } from '../../../Lucene/QueryParsers/Syntax/escapes';
import { DEFAULT_WORK_LIMIT } from '../../../Lucene/Util/Automaton/Determinize';
import { RegExp as CoreRegExp } from '../../../Lucene/Util/Automaton/RegExp';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { ParseException } from '../../../Lucene/Util/ParseException';
import { FuzzyQuery } from '../Search/MultiTerm/FuzzyQuery';
import { MultiTermQuery } from '../Search/MultiTerm/MultiTermQuery';
import { PrefixQuery, RegexpQuery, TermRangeQuery, WildcardQuery } from '../Search/MultiTerm/TermPatternQueries';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { MatchAllDocsQuery } from '../Search/Queries/ConstantScoreQuery';
import { MultiPhraseQuery, PhraseQuery } from '../Search/Queries/PhraseQuery';
import type { Query } from '../Search/Query';
import { afterVersion, Version, type Versioned, versionOf } from '../Util/Version';
import { QueryBuilder } from './QueryBuilder';

/** The settings of a `QueryParser`, and the methods that a subclass overrides. Modern replacement: `QueryParserBase`, which normalises patterns by the analyzer. */
export abstract class QueryParserBase extends QueryBuilder {
  /** Words are required by default. */
  static readonly AND_OPERATOR: Operator = Operator.AND;
  /** Words are optional by default. */
  static readonly OR_OPERATOR: Operator = Operator.OR;
  readonly #field: string;
  readonly #dates = new DateSettings<DateTools.Resolution>();
  #defaultOperator = Operator.OR;
  #multiTermRewriteMethod = MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT;
  #lowercaseExpandedTerms = true;
  #allowLeadingWildcard = false;
  #autoGeneratePhraseQueries: boolean;
  #analyzeRangeTerms = false;
  #phraseSlop = 0;
  #fuzzyMinSim = FuzzyQuery.defaultMinSimilarity;
  #fuzzyPrefixLength = FuzzyQuery.defaultPrefixLength;
  #maxDeterminizedStates: number = DEFAULT_WORK_LIMIT;

  /** Creates a parser with a default field. */
  constructor(...args: Versioned<[field: string, analyzer: CoreAnalyzer]>) {
    const [field, analyzer] = afterVersion<[string, CoreAnalyzer]>(args);
    super(analyzer);
    this.#field = field;
    this.#autoGeneratePhraseQueries = !versionOf(args).onOrAfter(Version.LUCENE_31);
  }

  /** Escapes the characters that have a meaning in the syntax. */
  static escape(text: string): string {
    return escapeSyntax(text, 4);
  }

  /** The default field. */
  getField(): string {
    return this.#field;
  }

  /** Sets how words without an operator combine. */
  setDefaultOperator(value: Operator): void {
    this.#defaultOperator = value;
  }

  /** How words without an operator combine. */
  getDefaultOperator(): Operator {
    return this.#defaultOperator;
  }

  /** Sets how prefixes, patterns and ranges are run. */
  setMultiTermRewriteMethod(value: MultiTermQuery.RewriteMethod): void {
    this.#multiTermRewriteMethod = value;
  }

  /** How prefixes, patterns and ranges are run. */
  getMultiTermRewriteMethod(): MultiTermQuery.RewriteMethod {
    return this.#multiTermRewriteMethod;
  }

  /** Sets whether prefixes, patterns, ranges and fuzzy words are put in lower case. */
  setLowercaseExpandedTerms(value: boolean): void {
    this.#lowercaseExpandedTerms = value;
  }

  /** Whether prefixes, patterns, ranges and fuzzy words are put in lower case. */
  getLowercaseExpandedTerms(): boolean {
    return this.#lowercaseExpandedTerms;
  }

  /** Sets whether a pattern may start with a wildcard. */
  setAllowLeadingWildcard(value: boolean): void {
    this.#allowLeadingWildcard = value;
  }

  /** Whether a pattern may start with a wildcard. */
  getAllowLeadingWildcard(): boolean {
    return this.#allowLeadingWildcard;
  }

  /** Sets whether a word that is analyzed into several becomes a phrase. */
  setAutoGeneratePhraseQueries(value: boolean): void {
    this.#autoGeneratePhraseQueries = value;
  }

  /** Whether a word that is analyzed into several becomes a phrase. */
  getAutoGeneratePhraseQueries(): boolean {
    return this.#autoGeneratePhraseQueries;
  }

  /** Sets whether the bounds of ranges are analyzed. */
  setAnalyzeRangeTerms(value: boolean): void {
    this.#analyzeRangeTerms = value;
  }

  /** Whether the bounds of ranges are analyzed. */
  getAnalyzeRangeTerms(): boolean {
    return this.#analyzeRangeTerms;
  }

  /** Sets the slop of phrases that state none. */
  setPhraseSlop(value: number): void {
    this.#phraseSlop = value;
  }

  /** The slop of phrases that state none. */
  getPhraseSlop(): number {
    return this.#phraseSlop;
  }

  /** Sets the edits or likeness of fuzzy words that state none. */
  setFuzzyMinSim(value: number): void {
    this.#fuzzyMinSim = Math.fround(value);
  }

  /** The edits or likeness of fuzzy words that state none. */
  getFuzzyMinSim(): number {
    return this.#fuzzyMinSim;
  }

  /** Sets how many first characters of a fuzzy word have to be the same. */
  setFuzzyPrefixLength(value: number): void {
    this.#fuzzyPrefixLength = value;
  }

  /** How many first characters of a fuzzy word have to be the same. */
  getFuzzyPrefixLength(): number {
    return this.#fuzzyPrefixLength;
  }

  /** Sets the limit on the work of compiling a pattern. */
  setMaxDeterminizedStates(value: number): void {
    this.#maxDeterminizedStates = value;
  }

  /** The limit on the work of compiling a pattern. */
  getMaxDeterminizedStates(): number {
    return this.#maxDeterminizedStates;
  }

  /** Sets the language tag by which dates in ranges are read. */
  setLocale(locale: string | Intl.Locale): void {
    this.#dates.setLocale(locale);
  }

  /** The language tag by which dates in ranges are read. */
  getLocale(): string {
    return this.#dates.getLocale();
  }

  /** Sets the time zone of dates in ranges. */
  setTimeZone(timeZone: string): void {
    this.#dates.setTimeZone(timeZone);
  }

  /** The time zone of dates in ranges. */
  getTimeZone(): string {
    return this.#dates.getTimeZone();
  }

  /** Sets how dates were indexed, for all fields or for one. */
  setDateResolution(
    ...args: [resolution: DateTools.Resolution | null] | [field: string, resolution: DateTools.Resolution]
  ): void {
    this.#dates.setResolution(args[0], args[1]);
  }

  /** How a field's dates were indexed, or null. */
  getDateResolution(field: string): DateTools.Resolution | null {
    return this.#dates.getResolution(field);
  }

  /** Adds a parsed query to a group, by the operator and sign before it. */
  protected addClause(clauses: BooleanClause[], conj: number, mods: number, q: Query | null): void {
    const changed = occurBefore(conj, this.#defaultOperator);
    if (changed !== null && clauses.at(-1)?.isProhibited() === false)
      clauses[clauses.length - 1].setOccur(BooleanClause.Occur[changed]);
    if (q != null)
      clauses.push(this.newBooleanClause(q, BooleanClause.Occur[occurOf(conj, mods, this.#defaultOperator)]));
  }

  /** The query of a word or phrase. The last argument says whether it is quoted, or is the slop of a phrase. */
  protected getFieldQuery(field: string, queryText: string, quotedOrSlop: boolean | number): Query | null {
    if (typeof quotedOrSlop === 'number')
      return sloppy(callFieldQuery<Query>(this, field, queryText, true), quotedOrSlop);
    return this.newFieldQuery(this.getAnalyzer(), field, queryText, quotedOrSlop);
  }

  /** The query of a text under an analyzer. */
  protected newFieldQuery(analyzer: CoreAnalyzer, field: string, queryText: string, quoted: boolean): Query | null {
    return this.createFieldQuery(
      analyzer,
      BooleanClause.Occur[this.#defaultOperator === Operator.AND ? 'MUST' : 'SHOULD'],
      field,
      queryText,
      quoted || this.#autoGeneratePhraseQueries,
      0,
    );
  }

  /** The query of a range; a null bound is open. */
  protected getRangeQuery(
    field: string,
    part1: string | null,
    part2: string | null,
    startInclusive: boolean,
    endInclusive: boolean,
  ): Query | null {
    const resolution = this.getDateResolution(field);
    const bound = (text: string | null, endOfDay: boolean): string | null => {
      const time = text == null || resolution === null ? null : this.#dates.parse(text, endOfDay);
      return time === null
        ? text && this.#cased(text)
        : DateTools.timeToString(time, resolution as DateTools.Resolution);
    };
    return this.newRangeQuery(field, bound(part1, false), bound(part2, endInclusive), startInclusive, endInclusive);
  }

  /** The query of a group; null if it is empty. */
  protected getBooleanQuery(clauses: BooleanClause[], disableCoord = false): Query | null {
    if (clauses.length === 0) return null;
    const group = this.newBooleanQuery(disableCoord);
    for (const clause of clauses) group.add(clause);
    return group;
  }

  /** The query of a pattern with `*` or `?`. */
  protected getWildcardQuery(field: string, termStr: string): Query | null {
    if (field === '*' && termStr === '*') return this.newMatchAllDocsQuery();
    if (/^[*?]/.test(termStr) && !this.#allowLeadingWildcard) throw new ParseException(LEADING_WILDCARD);
    return this.newWildcardQuery(new Term(field, this.#cased(termStr)));
  }

  /** The query of a regular expression. */
  protected getRegexpQuery(field: string, termStr: string): Query | null {
    return this.newRegexpQuery(new Term(field, this.#cased(termStr)));
  }

  /** The query of a prefix, given without its `*`. */
  protected getPrefixQuery(field: string, termStr: string): Query | null {
    if (termStr.startsWith('*') && !this.#allowLeadingWildcard) throw new ParseException(LEADING_STAR);
    return this.newPrefixQuery(new Term(field, this.#cased(termStr)));
  }

  /** The query of a word with `~`. */
  protected getFuzzyQuery(field: string, termStr: string, minSimilarity: number): Query | null {
    return this.newFuzzyQuery(new Term(field, this.#cased(termStr)), minSimilarity, this.#fuzzyPrefixLength);
  }

  /** Makes each clause. */
  protected newBooleanClause(q: Query, occur: BooleanClause.Occur): BooleanClause {
    return new BooleanClause(q, occur);
  }

  /** Makes the query of a prefix. */
  protected newPrefixQuery(prefix: Term): Query {
    return this.#configured(new PrefixQuery(prefix));
  }

  /** Makes the query of a regular expression. */
  protected newRegexpQuery(regexp: Term): Query {
    return this.#configured(new RegexpQuery(regexp, CoreRegExp.ALL, this.#maxDeterminizedStates));
  }

  /** Makes the query of a pattern. */
  protected newWildcardQuery(pattern: Term): Query {
    return this.#configured(new WildcardQuery(pattern, this.#maxDeterminizedStates));
  }

  /** Makes a fuzzy query. */
  protected newFuzzyQuery(term: Term, minimumSimilarity: number, prefixLength: number): Query {
    return new FuzzyQuery(term, FuzzyQuery.floatToEdits(minimumSimilarity, [...term.text()].length), prefixLength);
  }

  /** Makes the query of a range. */
  protected newRangeQuery(
    field: string,
    part1: string | null,
    part2: string | null,
    startInclusive: boolean,
    endInclusive: boolean,
  ): Query {
    const [lower, upper] = [part1, part2].map((part) =>
      part == null ? null : this.#analyzeRangeTerms ? this.analyzeMultitermTerm(field, part) : new BytesRef(part),
    );
    return this.#configured(new TermRangeQuery(field, lower, upper, startInclusive, endInclusive));
  }

  /** Makes the query of `*:*`. */
  protected newMatchAllDocsQuery(): Query {
    return new MatchAllDocsQuery();
  }

  /** The one term that an analyzer makes of a text. */
  protected analyzeMultitermTerm(field: string, part: string, analyzer: CoreAnalyzer | null = null): BytesRef {
    const stream = (analyzer ?? this.getAnalyzer()).tokenStream(field, part);
    try {
      const tokens = readTokens(stream);
      if (tokens.length === 1) return tokens[0].term;
      throw new IllegalArgumentException(
        `analyzer returned ${tokens.length === 0 ? 'no' : 'too many'} terms for multiTerm term: ${part}`,
      );
    } finally {
      stream.close();
    }
  }

  #cased(text: string): string {
    return this.#lowercaseExpandedTerms ? text.toLowerCase() : text;
  }

  #configured(query: MultiTermQuery): Query {
    query.setRewriteMethod(this.#multiTermRewriteMethod);
    return query;
  }
}

/** Gives a query a slop if it is a phrase. */
export function sloppy(query: Query | null, slop: number): Query | null {
  if (query instanceof PhraseQuery || query instanceof MultiPhraseQuery) query.setSlop(slop);
  return query;
}
