import { readTokens, stacksOf, type QueryToken } from '../../../Lucene/QueryParsers/Building/QueryTokens';
import { Operator as DefaultOperator } from '../../../Lucene/QueryParsers/Operator';
import { ParseException } from '../../../Lucene/QueryParsers/ParseException';
import { Grammar, numberAfterTilde, parseWith, type QueryFactory } from '../../../Lucene/QueryParsers/Syntax/Grammar';
import {
  BAD_SIMILARITY,
  LEADING_STAR,
  LEADING_WILDCARD,
  occurBefore,
  occurOf,
} from '../../../Lucene/QueryParsers/Syntax/clauseRules';
import { unescapeSyntax } from '../../../Lucene/QueryParsers/Syntax/escapes';
import { splitVersion, Version } from '../../Common/Version';
import type { Analyzer } from '../Analysis/Analyzer';
import { toCoreAnalyzer } from '../Analysis/toCoreAnalyzer';
import { Term } from '../Index/Term';
import { FuzzyQuery } from '../Search/MultiTerm/FuzzyQuery';
import type { MultiTermQuery } from '../Search/MultiTerm/MultiTermQuery';
import { PrefixQuery } from '../Search/MultiTerm/PrefixQuery';
import { TermRangeQuery } from '../Search/MultiTerm/TermRangeQuery';
import { WildcardQuery } from '../Search/MultiTerm/WildcardQuery';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { MatchAllDocsQuery } from '../Search/Queries/MatchAllDocsQuery';
import { MultiPhraseQuery } from '../Search/Queries/MultiPhraseQuery';
import { PhraseQuery } from '../Search/Queries/PhraseQuery';
import { TermQuery } from '../Search/Queries/TermQuery';
import type { Query } from '../Search/Query';
import type { FastCharStream } from './FastCharStream';
import { ParserSettings } from './ParserSettings';
import { TokenCursor } from '../../../Lucene/QueryParsers/Syntax/TokenCursor';
import { drain, type QueryParserToken, type QueryParserTokenManager, TokenChain } from './TokenChain';
import { SimpleAnalyzer } from '../Analysis/Analyzers/SimpleAnalyzers';
import { callFieldQuery, formOf } from '../../../Lucene/QueryParsers/Building/overloads';

/** Sets the slop of a phrase query, and leaves any other alone. */
export function applySlop(query: Query | null, slop: number): Query | null {
  if (query instanceof PhraseQuery || query instanceof MultiPhraseQuery) query.setSlop(slop);
  return query;
}

/**
 * Parses the query syntax of Lucene 3.6. Override the protected methods to change the queries that it makes.
 * Modern replacement: the core's `QueryParser`.
 */
export class QueryParser extends ParserSettings {
  #passedAnalyzer: Analyzer | null = null;
  #chain!: TokenChain;
  #grammar!: Grammar<Query, BooleanClause>;

  /** A parser that searches `field` by default, and cuts text into terms with `analyzer`. */
  constructor(matchVersion: Version, field: string, analyzer: Analyzer);
  /** The same, as in Lucene 2.4. */
  constructor(field: string, analyzer: Analyzer);
  constructor(...args: unknown[]) {
    const [version, field, analyzer] = splitVersion(args);
    super(version, field as string, analyzer as Analyzer);
    this.#start('');
  }

  /** Parses a query string with a new parser, as in Lucene 1.4. */
  static parse(query: string, field: string, analyzer: Analyzer): Query {
    return new QueryParser(field, analyzer).parse(query);
  }

  /** Parses a query string. Throws `ParseException` if it is malformed. */
  parse(query: string): Query {
    return parseWith(query, () => this.#start(query).whole(this.getField())) ?? this.newBooleanQuery(false);
  }

  /** Starts on a text, for the methods that read one rule or token of it. */
  ReInit(stream: Pick<FastCharStream, 'readChar'>): void {
    this.#start(drain(stream));
  }

  /** Reads clauses up to the end of the text. Null means that analysis left nothing of them. */
  TopLevelQuery(field: string): Query | null {
    return this.#grammar.whole(field);
  }

  /** Reads clauses for as long as there are any. */
  Query(field: string): Query | null {
    return this.#grammar.group(field);
  }

  /** Reads a group or a `Term`, and the name of a field before it. */
  Clause(field: string): Query | null {
    return this.#grammar.clause(field);
  }

  /** Reads a word, pattern, phrase or range, with its slop and boost. */
  Term(field: string): Query | null {
    return this.#grammar.operand(field);
  }

  /** Reads an operator if one is next, and returns it as `addClause` takes it. */
  Conjunction(): number {
    return this.#grammar.conjunction();
  }

  /** Reads a sign if one is next, and returns it as `addClause` takes it. */
  Modifiers(): number {
    return this.#grammar.modifier();
  }

  /** The token that was read last. */
  get token(): QueryParserToken {
    return this.getToken(0);
  }

  /** Lets a subclass have a field of this name. */
  set token(value: QueryParserToken) {
    Object.defineProperty(this, 'token', { value, writable: true, enumerable: true, configurable: true });
  }

  /** The token that is read next. */
  get jj_nt(): QueryParserToken {
    return this.getToken(1);
  }

  /** The lexer. */
  get token_source(): QueryParserTokenManager {
    return this.#chain;
  }

  /** The token `index` places after `token`, which stays unread. */
  getToken(index: number): QueryParserToken {
    const { tokens } = this.#grammar;
    return this.#chain.shownAs(index > 0 ? tokens.peek(index - 1) : tokens.last);
  }

  /** Reads a token. */
  getNextToken(): QueryParserToken {
    return this.#chain.shownAs(this.#grammar.tokens.advance());
  }

  /** The error that says what was looked for in place of the next token. */
  generateParseException(): ParseException {
    return this.#grammar.tokens.unexpected();
  }

  /** Prints how `args[0]` is parsed with a `SimpleAnalyzer`. */
  static main(args: readonly string[]): void {
    if (args.length === 0) return console.log('Usage: QueryParser.main([query])');
    const parser = new QueryParser(Version.LUCENE_36, 'field', new SimpleAnalyzer(Version.LUCENE_36));
    console.log(parser.parse(args[0]).toString('field'));
  }

  #start(text: string): Grammar<Query, BooleanClause> {
    const factory: QueryFactory<Query, BooleanClause> = {
      text: (field, text) => callFieldQuery<Query>(this, field, text, false),
      phrase: (field, text, slop) => this.#phrase(field, text, slop ?? this.getPhraseSlop()),
      wildcard: (field, pattern) => this.getWildcardQuery(field, unescapeSyntax(pattern, 3)),
      prefix: (field, prefix) => this.getPrefixQuery(field, prefix),
      fuzzy: (field, text, tilde) => {
        const similarity = numberAfterTilde(tilde) ?? this.getFuzzyMinSim();
        if (similarity < 0 || similarity > 1) throw new ParseException(BAD_SIMILARITY);
        return this.getFuzzyQuery(field, text, similarity);
      },
      range: (field, lower, upper, inclusive) => this.#range(field, lower, upper, inclusive),
      boost: (boosted, boost) => {
        boosted.setBoost(boost);
        return boosted;
      },
      addClause: (...clause) => this.addClause(...clause),
      group: (clauses) => this.getBooleanQuery(clauses),
    };
    this.#chain = new TokenChain(text);
    return (this.#grammar = new Grammar(new TokenCursor(this.#chain, 3), 3, factory));
  }

  #range(field: string, ...range: [lower: string | null, upper: string | null, inclusive: boolean]): Query | null {
    if (!formOf(this.getRangeQuery).takesAnalyzer) return this.getRangeQuery(field, ...range);
    return Reflect.apply(this.getRangeQuery, this, [field, this.getAnalyzer(), ...range]) as Query | null;
  }

  #phrase(field: string, text: string, slop: number): Query | null {
    // An override from before 3.1 declares two parameters, and would lose the slop.
    return this.getFieldQuery.length === 2
      ? this.sloppyFieldQuery(field, text, slop)
      : callFieldQuery<Query>(this, field, text, slop);
  }

  /** Adds `q` after an operator (0 none, 1 AND, 2 OR) and with a sign (0 none, 10 prohibited, 11 required). */
  protected addClause(clauses: BooleanClause[], conj: number, mods: number, q: Query | null): void {
    const operator = this.getDefaultOperator();
    const last = clauses.at(-1);
    const changed = occurBefore(conj, operator);
    if (last !== undefined && changed !== null && !last.isProhibited()) last.setOccur(BooleanClause.Occur[changed]);
    if (q != null) clauses.push(this.newBooleanClause(q, BooleanClause.Occur[occurOf(conj, mods, operator)]));
  }

  /**
   * The query for some text. A word comes with `false`. A phrase comes with its slop, and this implementation then calls
   * the method again with `true`. An override that declares just two parameters is called once for either, and one
   * that names its third `slop` or `quoted` gets only that kind of call.
   */
  protected getFieldQuery(field: string, queryText: string, quotedOrSlop?: boolean | number): Query | null;
  protected getFieldQuery(field: string, second: unknown, third?: unknown, fourth?: unknown): Query | null {
    if (typeof second === 'string') return this.#fieldQuery(field, second, third as boolean | number | undefined);
    // Lucene 1.4 passes the analyzer along.
    this.#passedAnalyzer = second as Analyzer;
    try {
      return this.#fieldQuery(field, third as string, fourth as number | undefined);
    } finally {
      this.#passedAnalyzer = null;
    }
  }

  #fieldQuery(field: string, queryText: string, quotedOrSlop?: boolean | number): Query | null {
    if (typeof quotedOrSlop === 'number') return this.sloppyFieldQuery(field, queryText, quotedOrSlop);
    const stream = toCoreAnalyzer(this.#passedAnalyzer ?? this.getAnalyzer()).tokenStream(field, queryText);
    try {
      const tokens = readTokens(stream);
      stream.end();
      return this.#queryFor(field, tokens, quotedOrSlop !== false || this.getAutoGeneratePhraseQueries());
    } finally {
      stream.close();
    }
  }

  /**
   * Java's overload of `getFieldQuery` that takes a slop.
   * @internal
   */
  protected sloppyFieldQuery(field: string, queryText: string, slop: number): Query | null {
    return applySlop(callFieldQuery<Query>(this, field, queryText, true), slop);
  }

  #queryFor(field: string, tokens: QueryToken[], asPhrase: boolean): Query | null {
    const termOf = (token: QueryToken): Term => new Term(field, token.term.utf8ToString());
    if (tokens.length <= 1) return tokens.length === 0 ? null : this.newTermQuery(termOf(tokens[0]));
    const stacked = tokens.some((token) => token.increment === 0);
    const positions = tokens.reduce((sum, token) => sum + token.increment, 0);
    if (!asPhrase || (stacked && positions === 1)) {
      const query = this.newBooleanQuery(positions === 1);
      const all = positions > 1 && this.getDefaultOperator() === DefaultOperator.AND;
      for (const token of tokens)
        query.add(this.newTermQuery(termOf(token)), BooleanClause.Occur[all ? 'MUST' : 'SHOULD']);
      return query;
    }
    const phrase = stacked ? this.newMultiPhraseQuery() : this.newPhraseQuery();
    phrase.setSlop(this.getPhraseSlop());
    stacksOf(tokens).forEach((stack, index) => {
      const position = this.getEnablePositionIncrements() ? stack.position : index;
      if (stacked) (phrase as MultiPhraseQuery).add(stack.tokens.map(termOf), position);
      else (phrase as PhraseQuery).add(termOf(stack.tokens[0]), position);
    });
    return phrase;
  }

  #cased(text: string): string {
    return this.getLowercaseExpandedTerms() ? text.toLowerCase() : text;
  }

  /** The query for `[a TO b]` or `{a TO b}`. A null bound is open, and a date is written as the field holds dates. */
  protected getRangeQuery(field: string, part1: string | null, part2: string | null, inclusive: boolean): Query | null;
  protected getRangeQuery(field: string, ...rest: unknown[]): Query | null {
    // Lucene 1.4 passes the analyzer before the bounds.
    const skip = typeof rest[0] === 'object' && rest[0] !== null ? 1 : 0;
    const [part1, part2, inclusive] = rest.slice(skip) as [string | null, string | null, boolean];
    const lower = part1 == null ? null : this.boundAsDate(field, this.#cased(part1), false);
    const upper = part2 == null ? null : this.boundAsDate(field, this.#cased(part2), inclusive);
    return this.newRangeQuery(field, lower, upper, inclusive);
  }

  /** The query for a group, or null if it has no clauses. */
  protected getBooleanQuery(clauses: BooleanClause[], disableCoord = false): Query | null {
    if (clauses.length === 0) return null;
    const query = this.newBooleanQuery(disableCoord);
    for (const clause of clauses) query.add(clause);
    return query;
  }

  /** The query for a pattern with `*` or `?`. */
  protected getWildcardQuery(field: string, termStr: string): Query | null {
    if (field === '*' && termStr === '*') return this.newMatchAllDocsQuery();
    if (!this.getAllowLeadingWildcard() && /^[*?]/.test(termStr)) throw new ParseException(LEADING_WILDCARD);
    return this.newWildcardQuery(new Term(field, this.#cased(termStr)));
  }

  /** The query for `prefix*`. `termStr` comes without the star. */
  protected getPrefixQuery(field: string, termStr: string): Query | null {
    if (!this.getAllowLeadingWildcard() && termStr.startsWith('*')) throw new ParseException(LEADING_STAR);
    return this.newPrefixQuery(new Term(field, this.#cased(termStr)));
  }

  /** The query for `term~`. */
  protected getFuzzyQuery(field: string, termStr: string, minSimilarity: number = this.getFuzzyMinSim()): Query | null {
    return this.newFuzzyQuery(new Term(field, this.#cased(termStr)), minSimilarity, this.getFuzzyPrefixLength());
  }

  #rewritten(query: MultiTermQuery): Query {
    query.setRewriteMethod(this.getMultiTermRewriteMethod());
    return query;
  }

  /** Makes a boolean query. */
  protected newBooleanQuery(disableCoord: boolean): BooleanQuery {
    return new BooleanQuery(disableCoord);
  }

  /** Makes a clause. */
  protected newBooleanClause(q: Query, occur: BooleanClause.Occur): BooleanClause {
    return new BooleanClause(q, occur);
  }

  /** Makes a term query. */
  protected newTermQuery(term: Term): Query {
    return new TermQuery(term);
  }

  /** Makes an empty phrase query. */
  protected newPhraseQuery(): PhraseQuery {
    return new PhraseQuery();
  }

  /** Makes an empty phrase query that takes several terms in a position. */
  protected newMultiPhraseQuery(): MultiPhraseQuery {
    return new MultiPhraseQuery();
  }

  /** Makes a prefix query. */
  protected newPrefixQuery(prefix: Term): Query {
    return this.#rewritten(new PrefixQuery(prefix));
  }

  /** Makes a fuzzy query. */
  protected newFuzzyQuery(term: Term, minimumSimilarity: number, prefixLength: number): Query {
    return new FuzzyQuery(term, minimumSimilarity, prefixLength);
  }

  /** Makes a range query. */
  protected newRangeQuery(field: string, part1: string | null, part2: string | null, inclusive: boolean): Query {
    return this.#rewritten(new TermRangeQuery(field, part1, part2, inclusive, inclusive, this.getRangeCollator()));
  }

  /** Makes the query for `*:*`. */
  protected newMatchAllDocsQuery(): Query {
    return new MatchAllDocsQuery();
  }

  /** Makes a wildcard query. */
  protected newWildcardQuery(pattern: Term): Query {
    return this.#rewritten(new WildcardQuery(pattern));
  }
}

export namespace QueryParser {
  /** How clauses with no operator between them combine. */
  export const Operator: typeof DefaultOperator = DefaultOperator;
  /** How clauses with no operator between them combine. */
  export type Operator = DefaultOperator;
}
