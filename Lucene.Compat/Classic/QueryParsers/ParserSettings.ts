import { DateTools } from '../../../Lucene/Documents/DateTools';
import { Operator } from '../../../Lucene/QueryParsers/Operator';
import { DateSettings } from '../../../Lucene/QueryParsers/Syntax/DateSettings';
import { escapeSyntax } from '../../../Lucene/QueryParsers/Syntax/escapes';
import { IllegalArgumentException, requireNonNull } from '../../../Lucene/Util/Exceptions';
import { Version } from '../../Common/Version';
import type { Analyzer } from '../Analysis/Analyzer';
import { DateField } from '../Documents/DateField';
import { FuzzyQuery } from '../Search/MultiTerm/FuzzyQuery';
import { MultiTermQuery } from '../Search/MultiTerm/MultiTermQuery';
import type { RewriteMethod } from '../Search/MultiTerm/RewriteMethod';
import type { Collator } from '../Util/Collator';
import { Locale } from '../../../Lucene/Util/Locale';

/** The settings of the classic `QueryParser`. The core keeps its own in `QueryParserBase`. */
export abstract class ParserSettings {
  /** The same as `QueryParser.Operator.AND`. */
  static readonly AND_OPERATOR: Operator = Operator.AND;
  /** The same as `QueryParser.Operator.OR`. */
  static readonly OR_OPERATOR: Operator = Operator.OR;
  /** OR, for the `setOperator` of Lucene 1.4. */
  static readonly DEFAULT_OPERATOR_OR: number = 0;
  /** AND, for the `setOperator` of Lucene 1.4. */
  static readonly DEFAULT_OPERATOR_AND: number = 1;

  readonly #field: string;
  readonly #analyzer: Analyzer;
  readonly #dates = new DateSettings<DateTools.Resolution>();
  #operator = Operator.OR;
  #rewriteMethod = MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT;
  #lowercaseExpandedTerms = true;
  #allowLeadingWildcard = false;
  #enablePositionIncrements: boolean;
  #autoGeneratePhraseQueries: boolean;
  #phraseSlop = 0;
  #fuzzyMinSim = FuzzyQuery.defaultMinSimilarity;
  #fuzzyPrefixLength = FuzzyQuery.defaultPrefixLength;
  #rangeCollator: Collator | null = null;
  #locale: Locale | null = null;

  /** Takes the defaults of `matchVersion`. */
  protected constructor(matchVersion: Version, field: string, analyzer: Analyzer) {
    this.#field = field;
    this.#analyzer = analyzer;
    this.#enablePositionIncrements = matchVersion.onOrAfter(Version.LUCENE_29);
    this.#autoGeneratePhraseQueries = !matchVersion.onOrAfter(Version.LUCENE_31);
  }

  /** Puts a backslash before each character that has a meaning in the syntax. */
  static escape(text: string): string {
    return escapeSyntax(text, 3);
  }

  /** The field of terms that name none. */
  getField(): string {
    return this.#field;
  }

  /** The analyzer that cuts text into terms. */
  getAnalyzer(): Analyzer {
    return this.#analyzer;
  }

  /** Whether a word that is analyzed into several tokens becomes a phrase. */
  getAutoGeneratePhraseQueries(): boolean {
    return this.#autoGeneratePhraseQueries;
  }

  /** Sets whether a word that is analyzed into several tokens becomes a phrase. It does before version 3.1. */
  setAutoGeneratePhraseQueries(value: boolean): void {
    this.#autoGeneratePhraseQueries = value;
  }

  /** The similarity that a bare `~` asks for. */
  getFuzzyMinSim(): number {
    return this.#fuzzyMinSim;
  }

  /** Sets the similarity that a bare `~` asks for. The default is 0.5. */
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

  /** Whether phrases keep the holes that removed tokens leave. */
  getEnablePositionIncrements(): boolean {
    return this.#enablePositionIncrements;
  }

  /** Sets whether phrases keep the holes that removed tokens leave. They do from version 2.9 on. */
  setEnablePositionIncrements(enable: boolean): void {
    this.#enablePositionIncrements = enable;
  }

  /** How clauses with no operator between them combine. */
  getDefaultOperator(): Operator {
    return this.#operator;
  }

  /** Sets how clauses with no operator between them combine. The default is OR. */
  setDefaultOperator(operator: Operator): void {
    this.#operator = Operator.valueOf(String(operator));
  }

  /** The default operator as in Lucene 1.4: `DEFAULT_OPERATOR_OR` or `DEFAULT_OPERATOR_AND`. */
  getOperator(): number {
    return this.#operator.ordinal();
  }

  /** Sets the default operator as in Lucene 1.4. */
  setOperator(operator: number): void {
    if (operator !== 0 && operator !== 1) throw new IllegalArgumentException(`Unknown operator ${operator}`);
    this.#operator = operator === 1 ? Operator.AND : Operator.OR;
  }

  /** Whether wildcard, prefix, fuzzy and range terms are put in lower case. */
  getLowercaseExpandedTerms(): boolean {
    return this.#lowercaseExpandedTerms;
  }

  /** Sets whether wildcard, prefix, fuzzy and range terms are put in lower case. They are by default. */
  setLowercaseExpandedTerms(lowercase: boolean): void {
    this.#lowercaseExpandedTerms = lowercase;
  }

  /** Lucene 1.4's name for `getLowercaseExpandedTerms`. */
  getLowercaseWildcardTerms(): boolean {
    return this.#lowercaseExpandedTerms;
  }

  /** Lucene 1.4's name for `setLowercaseExpandedTerms`. */
  setLowercaseWildcardTerms(lowercase: boolean): void {
    this.#lowercaseExpandedTerms = lowercase;
  }

  /** How prefix, wildcard and range queries are rewritten. */
  getMultiTermRewriteMethod(): RewriteMethod {
    return this.#rewriteMethod;
  }

  /** Sets how prefix, wildcard and range queries are rewritten. */
  setMultiTermRewriteMethod(method: RewriteMethod): void {
    this.#rewriteMethod = requireNonNull(method, 'the rewrite method must not be null');
  }

  /** Whether multi-term queries are rewritten to scoring boolean queries. */
  getUseOldRangeQuery(): boolean {
    return this.#rewriteMethod === MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE;
  }

  /** Chooses between scoring boolean queries and the default rewrite, as in Lucene 2.9. */
  setUseOldRangeQuery(useOld: boolean): void {
    this.#rewriteMethod = useOld
      ? MultiTermQuery.SCORING_BOOLEAN_QUERY_REWRITE
      : MultiTermQuery.CONSTANT_SCORE_AUTO_REWRITE_DEFAULT;
  }

  /** The collator by which ranges compare terms, or null. */
  getRangeCollator(): Collator | null {
    return this.#rangeCollator;
  }

  /** Makes ranges compare terms by `collator`, which reads the whole dictionary. */
  setRangeCollator(collator: Collator | null): void {
    this.#rangeCollator = collator;
  }

  /** The locale by which dates in ranges are read. */
  getLocale(): Locale {
    return this.#locale ?? Locale.getDefault();
  }

  /** Sets the locale by which dates in ranges are read. */
  setLocale(locale: Locale | string): void {
    this.#locale = typeof locale === 'string' ? Locale.forLanguageTag(locale) : locale;
    this.#dates.setLocale(this.#locale.toLanguageTag());
  }

  /** The time zone of dates in ranges. */
  getTimeZone(): string {
    return this.#dates.getTimeZone();
  }

  /** Sets the time zone of dates in ranges, such as `Europe/Paris`. The default is the process's, as in Lucene. */
  setTimeZone(timeZone: string): void {
    this.#dates.setTimeZone(timeZone);
  }

  /** The precision with which `field` holds dates, or null if it holds them as `DateField` does. */
  getDateResolution(field: string): DateTools.Resolution | null {
    if (field == null) throw new IllegalArgumentException('Field cannot be null.');
    return this.#dates.getResolution(field);
  }

  /** Writes the dates of ranges as `DateTools` does, in all fields that have no resolution of their own. */
  setDateResolution(resolution: DateTools.Resolution | null): void;
  /** Writes the dates of ranges in `field` as `DateTools` does. */
  setDateResolution(field: string, resolution: DateTools.Resolution): void;
  setDateResolution(first: string | DateTools.Resolution | null, second?: DateTools.Resolution): void {
    if (first == null && second !== undefined) throw new IllegalArgumentException('Field cannot be null.');
    this.#dates.setResolution(first, second);
  }

  /**
   * A bound of a range as the field holds dates, if it is a date that the field can hold; else as it is.
   * @internal
   */
  protected boundAsDate(field: string, bound: string, endOfDay: boolean): string {
    const time = this.#dates.parse(bound, endOfDay);
    if (time === null) return bound;
    const resolution = this.getDateResolution(field);
    if (resolution !== null) return DateTools.timeToString(time, resolution);
    const fits = time >= 0 && time <= DateField.stringToTime(DateField.MAX_DATE_STRING());
    return fits ? DateField.timeToString(time) : bound;
  }
}
