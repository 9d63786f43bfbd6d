import type { Analyzer } from '../Analysis/Analyzer';
import { CachingTokenFilter } from '../Analysis/Filters/CachingTokenFilter';
import type { TokenStream } from '../Analysis/TokenStream';
import { Term } from '../Index/Term';
import { BooleanClause } from '../Search/Matching/BooleanClause';
import { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { MultiPhraseQuery } from '../Search/Matching/MultiPhraseQuery';
import { PhraseQuery } from '../Search/Matching/PhraseQuery';
import { SynonymQuery } from '../Search/Matching/SynonymQuery';
import { TermQuery } from '../Search/Matching/TermQuery';
import type { Query } from '../Search/Query';
import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException } from '../Util/Exceptions';
import { PathTokenStream, type QueryToken, readTokens, stacksOf } from './Building/QueryTokens';
import { TokenGraph } from './Building/TokenGraph';
import { anyOfQueries, withBoost } from './Building/queryShapes';
import { expecting } from '../Util/Arguments';

const fround = Math.fround;

/** Turns text into a query by analyzing it: terms, phrases, synonyms and graphs of multi-word synonyms. */
export class QueryBuilder {
  /** Cuts the text into tokens. */
  protected analyzer: Analyzer;
  /** Whether phrases keep the holes that removed tokens leave. */
  protected enablePositionIncrements = true;
  /** Whether tokens that span several positions are understood. */
  protected enableGraphQueries = true;
  /** Whether a synonym of several words must match as a phrase. */
  protected autoGenerateMultiTermSynonymsPhraseQuery = false;

  /** A builder that uses `analyzer`. */
  constructor(analyzer: Analyzer) {
    this.analyzer = analyzer;
  }

  /** A query for any of the tokens, or with `MUST` for all of them. Null if there are none. */
  createBooleanQuery(
    field: string,
    queryText: string,
    operator: BooleanClause.Occur = BooleanClause.Occur.SHOULD,
  ): Query | null {
    if (operator !== BooleanClause.Occur.SHOULD && operator !== BooleanClause.Occur.MUST) {
      throw new IllegalArgumentException('invalid operator: only SHOULD or MUST are allowed');
    }
    return this.createFieldQuery(this.analyzer, operator, field, queryText, false, 0);
  }

  /** A query for the tokens as a phrase. Null if there are none. */
  createPhraseQuery(field: string, queryText: string, phraseSlop = 0): Query | null {
    return this.createFieldQuery(this.analyzer, BooleanClause.Occur.MUST, field, queryText, true, phraseSlop);
  }

  /** A query for at least a `fraction` of the tokens, rounded down. Null if there are none. */
  createMinShouldMatchQuery(field: string, queryText: string, fraction: number): Query | null {
    if (!(fraction >= 0 && fraction <= 1)) throw new IllegalArgumentException('fraction should be >= 0 and <= 1');
    if (fraction === 1) return this.createBooleanQuery(field, queryText, BooleanClause.Occur.MUST);
    const query = this.createFieldQuery(this.analyzer, BooleanClause.Occur.SHOULD, field, queryText, false, 0);
    if (!(query instanceof BooleanQuery)) return query;
    const builder = new BooleanQuery.Builder();
    for (const clause of query.clauses()) builder.add(clause);
    return builder.setMinimumNumberShouldMatch(fround(fround(fraction) * query.clauses().length) | 0).build();
  }

  /** The analyzer. */
  getAnalyzer(): Analyzer {
    return this.analyzer;
  }

  /** Replaces the analyzer. */
  setAnalyzer(analyzer: Analyzer): void {
    this.analyzer = analyzer;
  }

  /** Whether phrases keep the holes that removed tokens leave. */
  getEnablePositionIncrements(): boolean {
    return this.enablePositionIncrements;
  }

  /** Sets whether phrases keep the holes that removed tokens leave. They do by default. */
  setEnablePositionIncrements(enable: boolean): void {
    this.enablePositionIncrements = enable;
  }

  /** Whether a synonym of several words must match as a phrase. */
  getAutoGenerateMultiTermSynonymsPhraseQuery(): boolean {
    return this.autoGenerateMultiTermSynonymsPhraseQuery;
  }

  /** Sets whether a synonym of several words must match as a phrase. By default its words may be anywhere. */
  setAutoGenerateMultiTermSynonymsPhraseQuery(enable: boolean): void {
    this.autoGenerateMultiTermSynonymsPhraseQuery = enable;
  }

  /** Whether tokens that span several positions are understood. */
  getEnableGraphQueries(): boolean {
    return this.enableGraphQueries;
  }

  /** Sets whether tokens that span several positions are understood. They are by default. */
  setEnableGraphQueries(enable: boolean): void {
    this.enableGraphQueries = enable;
  }

  /** Analyzes `queryText` and builds the query that suits its tokens. */
  protected createFieldQuery(
    analyzer: Analyzer,
    operator: BooleanClause.Occur,
    field: string,
    queryText: string,
    quoted: boolean,
    phraseSlop: number,
  ): Query | null;
  /** Builds the query that suits the tokens of `source`. */
  protected createFieldQuery(
    source: TokenStream,
    operator: BooleanClause.Occur,
    field: string,
    quoted: boolean,
    phraseSlop: number,
  ): Query | null;
  protected createFieldQuery(
    source: Analyzer | TokenStream,
    operator: BooleanClause.Occur,
    field: string,
    ...rest: unknown[]
  ): Query | null {
    const [quoted, slop] = rest.slice(-2) as [boolean, number];
    const stream =
      rest.length === 3
        ? expecting(
            source as Analyzer,
            'tokenStream',
            'an Analyzer',
            'a parser takes the field, then the analyzer',
          ).tokenStream(field, rest[0] as string)
        : (source as TokenStream);
    try {
      return this.#analyze(new CachingTokenFilter(stream), operator, field, quoted, slop);
    } finally {
      stream.close();
    }
  }

  #analyze(
    stream: TokenStream,
    operator: BooleanClause.Occur,
    field: string,
    quoted: boolean,
    slop: number,
  ): Query | null {
    const tokens = readTokens(stream);
    if (tokens.length <= 1) return tokens.length === 0 ? null : this.analyzeTerm(field, stream);
    if (this.enableGraphQueries && tokens.some((token) => token.length > 1)) {
      return quoted ? this.analyzeGraphPhrase(stream, field, slop) : this.analyzeGraphBoolean(field, stream, operator);
    }
    const positions = tokens.reduce((sum, token) => sum + token.increment, 0);
    if (positions === 1) return this.analyzeBoolean(field, stream);
    if (!quoted || positions === 0) return this.analyzeMultiBoolean(field, stream, operator);
    const stacked = tokens.some((token) => token.increment === 0);
    return stacked ? this.analyzeMultiPhrase(field, stream, slop) : this.analyzePhrase(field, stream, slop);
  }

  /** The query for a stream of one token. */
  protected analyzeTerm(field: string, stream: TokenStream): Query {
    const [{ term, boost }] = readTokens(stream);
    return this.newTermQuery(new Term(field, term), boost);
  }

  /** The query for a stream whose tokens all share one position. */
  protected analyzeBoolean(field: string, stream: TokenStream): Query {
    return this.newSynonymQuery(field, readTokens(stream).map(termAndBoost));
  }

  /** Adds the clause for the terms of one position. */
  protected add(
    field: string,
    q: BooleanQuery.Builder,
    current: QueryBuilder.TermAndBoost[],
    operator: BooleanClause.Occur,
  ): void {
    if (current.length > 0) q.add(this.#anyTerm(field, current), operator);
  }

  #anyTerm(field: string, terms: QueryBuilder.TermAndBoost[]): Query {
    return terms.length > 1
      ? this.newSynonymQuery(field, terms)
      : this.newTermQuery(new Term(field, terms[0].term), terms[0].boost);
  }

  /** A query with one clause for each position. */
  protected analyzeMultiBoolean(field: string, stream: TokenStream, operator: BooleanClause.Occur): Query {
    const builder = this.newBooleanQuery();
    for (const { tokens } of stacksOf(readTokens(stream))) this.add(field, builder, tokens.map(termAndBoost), operator);
    return builder.build();
  }

  /** A phrase with one term in each position. */
  protected analyzePhrase(field: string, stream: TokenStream, slop: number): Query {
    const builder = new PhraseQuery.Builder().setSlop(slop);
    let position = -1;
    let boost = 1;
    for (const token of readTokens(stream)) {
      builder.add(new Term(field, token.term), (position += this.enablePositionIncrements ? token.increment : 1));
      boost = fround(boost * token.boost);
    }
    return withBoost(builder.build(), boost);
  }

  /** A phrase with several terms in some positions. */
  protected analyzeMultiPhrase(field: string, stream: TokenStream, slop: number): Query {
    const builder = this.newMultiPhraseQueryBuilder().setSlop(slop);
    for (const { position, tokens } of stacksOf(readTokens(stream))) {
      const terms = tokens.map(({ term }) => new Term(field, term));
      if (this.enablePositionIncrements) builder.add(terms, position);
      else builder.add(terms);
    }
    return builder.build();
  }

  /** A query with one clause for each stretch of a token graph that all its paths share. */
  protected analyzeGraphBoolean(field: string, source: TokenStream, operator: BooleanClause.Occur): Query {
    const graph = new TokenGraph(readTokens(source));
    const builder = new BooleanQuery.Builder();
    for (const [start, end] of graph.sections()) {
      const tokens = graph.alternatives(start, end);
      const quoted = this.getAutoGenerateMultiTermSynonymsPhraseQuery();
      const query =
        tokens === null
          ? this.newGraphSynonymQuery(this.#pathQueries(graph.paths(start, end), field, quoted, 0))
          : this.#anyTerm(field, tokens.map(termAndBoost));
      if (query != null) builder.add(query, operator);
    }
    return builder.build();
  }

  /** A query for any path through a token graph, as a phrase. */
  protected analyzeGraphPhrase(source: TokenStream, field: string, phraseSlop: number): Query {
    const graph = new TokenGraph(readTokens(source));
    return anyOfQueries(this.#pathQueries(graph.paths(0, graph.end), field, true, phraseSlop));
  }

  *#pathQueries(paths: Iterable<QueryToken[]>, field: string, quoted: boolean, slop: number): IterableIterator<Query> {
    for (const path of paths) {
      const query = this.createFieldQuery(new PathTokenStream(path), BooleanClause.Occur.MUST, field, quoted, slop);
      if (query != null) yield query;
    }
  }

  /** Starts a `BooleanQuery`. */
  protected newBooleanQuery(): BooleanQuery.Builder {
    return new BooleanQuery.Builder();
  }

  /** The query for terms that share a position. */
  protected newSynonymQuery(field: string, terms: QueryBuilder.TermAndBoost[]): Query {
    const builder = new SynonymQuery.Builder(field);
    for (const { term, boost } of terms) builder.addTerm(new Term(field, term), boost);
    return builder.build();
  }

  /** The query for the alternative paths through one stretch of a token graph. */
  protected newGraphSynonymQuery(queries: IterableIterator<Query>): Query {
    const query = anyOfQueries(queries);
    return query.clauses().length === 1 ? query.clauses()[0].getQuery() : query;
  }

  /** The query for one term. */
  protected newTermQuery(term: Term, boost = 1): Query {
    return withBoost(new TermQuery(term), boost);
  }

  /** Starts a `MultiPhraseQuery`. */
  protected newMultiPhraseQueryBuilder(): MultiPhraseQuery.Builder {
    return new MultiPhraseQuery.Builder();
  }
}

function termAndBoost({ term, boost }: QueryToken): QueryBuilder.TermAndBoost {
  return new QueryBuilder.TermAndBoost(term, boost);
}

export namespace QueryBuilder {
  /** A term with its weight. */
  export class TermAndBoost {
    /** The bytes of the term. */
    readonly term: BytesRef;
    /** Its weight. */
    readonly boost: number;

    /** Copies `term`. */
    constructor(term: BytesRef, boost: number) {
      this.term = BytesRef.deepCopyOf(term);
      this.boost = fround(boost);
    }
  }
}
