import type { Analyzer as CoreAnalyzer } from '../../../Lucene/Analysis/Analyzer';
import { Term } from '../../../Lucene/Index/Term';
import { type QueryToken, readTokens, stacksOf } from '../../../Lucene/QueryParsers/Building/QueryTokens';
import { IllegalArgumentException } from '../../../Lucene/Util/Exceptions';
import { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { MultiPhraseQuery, PhraseQuery } from '../Search/Queries/PhraseQuery';
import { TermQuery } from '../Search/Queries/TermQuery';
import type { Query } from '../Search/Query';

/** Builds queries from analyzed text. Modern replacement: `QueryBuilder`, which also follows token graphs. */
export class QueryBuilder {
  #analyzer: CoreAnalyzer;
  #enablePositionIncrements = true;

  /** Creates a builder that analyzes with an analyzer. */
  constructor(analyzer: CoreAnalyzer) {
    this.#analyzer = analyzer;
  }

  /** A query of any, or with `MUST` all, of a text's words; null if it has none. */
  createBooleanQuery(
    field: string,
    queryText: string,
    operator: BooleanClause.Occur = BooleanClause.Occur.SHOULD,
  ): Query | null {
    if (operator === BooleanClause.Occur.MUST_NOT)
      throw new IllegalArgumentException('invalid operator: only SHOULD or MUST are allowed');
    return this.createFieldQuery(this.#analyzer, operator, field, queryText, false, 0);
  }

  /** A query of a text as a phrase; null if it has no words. */
  createPhraseQuery(field: string, queryText: string, phraseSlop = 0): Query | null {
    return this.createFieldQuery(this.#analyzer, BooleanClause.Occur.MUST, field, queryText, true, phraseSlop);
  }

  /** A query of at least a share of a text's words; null if it has none. */
  createMinShouldMatchQuery(field: string, queryText: string, fraction: number): Query | null {
    if (!(fraction >= 0 && fraction <= 1)) throw new IllegalArgumentException('fraction should be >= 0 and <= 1');
    const query = this.createBooleanQuery(field, queryText, BooleanClause.Occur[fraction === 1 ? 'MUST' : 'SHOULD']);
    if (fraction < 1 && query instanceof BooleanQuery)
      query.setMinimumNumberShouldMatch(Math.fround(Math.fround(fraction) * query.clauses().length) | 0);
    return query;
  }

  /** The analyzer. */
  getAnalyzer(): CoreAnalyzer {
    return this.#analyzer;
  }

  /** Sets the analyzer. */
  setAnalyzer(analyzer: CoreAnalyzer): void {
    this.#analyzer = analyzer;
  }

  /** Whether phrases keep the gaps of dropped words. */
  getEnablePositionIncrements(): boolean {
    return this.#enablePositionIncrements;
  }

  /** Sets whether phrases keep the gaps of dropped words. */
  setEnablePositionIncrements(enable: boolean): void {
    this.#enablePositionIncrements = enable;
  }

  /** The query of an analyzed text; null if it has no words. */
  protected createFieldQuery(
    analyzer: CoreAnalyzer,
    operator: BooleanClause.Occur,
    field: string,
    queryText: string,
    quoted: boolean,
    phraseSlop: number,
  ): Query | null {
    const stream = analyzer.tokenStream(field, queryText);
    let tokens: QueryToken[];
    try {
      tokens = readTokens(stream);
      stream.end();
    } finally {
      stream.close();
    }
    if (tokens.length === 0) return null;
    const stacks = stacksOf(tokens).map(({ position, tokens: stack }, i) => ({
      position: this.#enablePositionIncrements ? position : i,
      terms: stack.map(({ term }) => new Term(field, term)),
    }));
    const isStacked = stacks.length < tokens.length;
    const isOnePosition = isStacked && tokens.reduce((sum, token) => sum + token.increment, 0) === 1;
    if (tokens.length === 1 || isOnePosition) return this.#anyOf(stacks[0].terms);
    if (!quoted) {
      const words = this.newBooleanQuery(false);
      for (const { terms } of stacks) words.add(this.#anyOf(terms), operator);
      return words;
    }
    const phrase = isStacked ? this.newMultiPhraseQuery() : this.newPhraseQuery();
    phrase.setSlop(phraseSlop);
    for (const { position, terms } of stacks)
      if (phrase instanceof PhraseQuery) phrase.add(terms[0], position);
      else phrase.add(terms, position);
    return phrase;
  }

  /** Makes each Boolean query. */
  protected newBooleanQuery(disableCoord: boolean): BooleanQuery {
    return new BooleanQuery(disableCoord);
  }

  /** Makes the query of each term. */
  protected newTermQuery(term: Term): Query {
    return new TermQuery(term);
  }

  /** Makes each phrase. */
  protected newPhraseQuery(): PhraseQuery {
    return new PhraseQuery();
  }

  /** Makes each phrase with synonyms. */
  protected newMultiPhraseQuery(): MultiPhraseQuery {
    return new MultiPhraseQuery();
  }

  #anyOf(terms: Term[]): Query {
    if (terms.length === 1) return this.newTermQuery(terms[0]);
    const synonyms = this.newBooleanQuery(true);
    for (const term of terms) synonyms.add(this.newTermQuery(term), BooleanClause.Occur.SHOULD);
    return synonyms;
  }
}
