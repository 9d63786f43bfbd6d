import type { Analyzer } from '../Analysis/Analyzer';
import { BoostQuery } from '../Search/BoostQuery';
import type { BooleanClause } from '../Search/Matching/BooleanClause';
import type { Query } from '../Search/Query';
import { IllegalArgumentException } from '../Util/Exceptions';
import { castToInt } from '../Util/JavaNumbers';
import { Operator as DefaultOperator } from './Operator';
import { ParseException } from './ParseException';
import { QueryParserBase } from './QueryParserBase';
import { parseQuery, type QueryFactory } from './Syntax/Grammar';
import { BAD_SIMILARITY, Conjunction, Modifier } from './Syntax/clauseRules';
import { unescapeSyntax } from './Syntax/escapes';
import type { Token } from './Token';
import { callFieldQuery } from './Building/overloads';

/** Parses Lucene's classic query syntax, such as `+title:(heron OR egret) "salt marsh"~2 -draft*`. */
export class QueryParser extends QueryParserBase {
  /** By default, neighbouring words are analyzed together, so that synonyms of several words work. */
  static readonly DEFAULT_SPLIT_ON_WHITESPACE: boolean = false;

  #splitOnWhitespace = QueryParser.DEFAULT_SPLIT_ON_WHITESPACE;

  /** A parser that searches `field` by default, and cuts text into terms with `analyzer`. */
  constructor(field: string, analyzer: Analyzer) {
    super(field, analyzer);
  }

  /** Whether each word is analyzed by itself. */
  getSplitOnWhitespace(): boolean {
    return this.#splitOnWhitespace;
  }

  /** Sets whether each word is analyzed by itself. */
  setSplitOnWhitespace(splitOnWhitespace: boolean): void {
    if (!splitOnWhitespace && this.getAutoGeneratePhraseQueries()) {
      throw new IllegalArgumentException(
        'setSplitOnWhitespace(false) is disallowed when getAutoGeneratePhraseQueries() == true',
      );
    }
    this.#splitOnWhitespace = splitOnWhitespace;
  }

  /** Sets whether a word that is analyzed into several tokens becomes a phrase. Needs `setSplitOnWhitespace(true)`. */
  override setAutoGeneratePhraseQueries(value: boolean): void {
    if (value && !this.#splitOnWhitespace) {
      throw new IllegalArgumentException(
        'setAutoGeneratePhraseQueries(true) is disallowed when getSplitOnWhitespace() == false',
      );
    }
    super.setAutoGeneratePhraseQueries(value);
  }

  parse(query: string): Query {
    const factory: QueryFactory<Query, BooleanClause> = {
      text: (field, text) => callFieldQuery<Query>(this, field, text, false),
      phrase: (field, text, slop) => callFieldQuery<Query>(this, field, text, slop ?? this.getPhraseSlop()),
      wildcard: (field, pattern) => this.getWildcardQuery(field, pattern),
      prefix: (field, prefix) => this.getPrefixQuery(field, prefix),
      fuzzy: (field, text, tilde) => this.#fuzzy(field, text, tilde),
      regexp: (field, expression) => this.getRegexpQuery(field, expression),
      range: (...range) => this.getRangeQuery(...range),
      boost: (boosted, boost) => new BoostQuery(boosted, boost),
      addClause: (...clause) => this.addClause(...clause),
      addWords: (clauses, field, words) => this.#addWords(clauses, field, words),
      group: (clauses) => this.getBooleanQuery(clauses),
    };
    return parseQuery(query, this.field, 9, factory) ?? this.newBooleanQuery().build();
  }

  #fuzzy(field: string, text: string, tilde: Token): Query | null {
    const distance = this.getFuzzyDistance(tilde, text);
    if (distance < 0) throw new ParseException(BAD_SIMILARITY);
    if (distance >= 1 && distance !== Math.fround(castToInt(distance))) {
      throw new ParseException('Fractional edit distances are not allowed!');
    }
    return this.getFuzzyQuery(field, text, distance);
  }

  #addWords(clauses: BooleanClause[], field: string, words: string[]): Query | null {
    const queries = (this.#splitOnWhitespace ? words : [words.join(' ')]).map((text) => {
      const query = callFieldQuery<Query>(this, field, unescapeSyntax(text, 9), false);
      if (this.#splitOnWhitespace) this.addClause(clauses, Conjunction.NONE, Modifier.NONE, query);
      else this.addMultiTermClauses(clauses, query);
      return query;
    });
    return queries[0];
  }
}

export namespace QueryParser {
  /** How clauses with no operator between them combine. */
  export const Operator: typeof DefaultOperator = DefaultOperator;
  /** How clauses with no operator between them combine. */
  export type Operator = DefaultOperator;
}
