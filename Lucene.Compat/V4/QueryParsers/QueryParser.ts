import { callFieldQuery } from '../../../Lucene/QueryParsers/Building/overloads';
import { Operator } from '../../../Lucene/QueryParsers/Operator';
import { BAD_SIMILARITY } from '../../../Lucene/QueryParsers/Syntax/clauseRules';
import { numberAfterTilde, parseQuery, type QueryFactory } from '../../../Lucene/QueryParsers/Syntax/Grammar';
import { castToInt } from '../../../Lucene/Util/JavaNumbers';
import { ParseException } from '../../../Lucene/Util/ParseException';
import type { BooleanClause } from '../Search/Queries/BooleanClause';
import { BooleanQuery } from '../Search/Queries/BooleanQuery';
import { boosted, type Query } from '../Search/Query';
import { QueryParserBase } from './QueryParserBase';

const DefaultOperator = Operator;

type DefaultOperator = Operator;

/** Parses the query syntax of Lucene 4. Modern replacement: `QueryParser`, which takes no version, and analyzes adjacent words together. */
export class QueryParser extends QueryParserBase {
  /** The query of a text. Throws a `ParseException` if the text is malformed. */
  parse(query: string): Query {
    const factory: QueryFactory<Query, BooleanClause> = {
      text: (field, text) => callFieldQuery<Query>(this, field, text, false),
      phrase: (field, text, slop) => callFieldQuery<Query>(this, field, text, slop ?? this.getPhraseSlop()),
      wildcard: (field, pattern) => this.getWildcardQuery(field, pattern),
      prefix: (field, prefix) => this.getPrefixQuery(field, prefix),
      fuzzy: (field, text, tilde) =>
        this.getFuzzyQuery(field, text, checkedDistance(numberAfterTilde(tilde) ?? this.getFuzzyMinSim())),
      regexp: (field, expression) => this.getRegexpQuery(field, expression),
      range: (...range) => this.getRangeQuery(...range),
      boost: boosted,
      addClause: (...clause) => this.addClause(...clause),
      group: (clauses) => this.getBooleanQuery(clauses),
    };
    try {
      return parseQuery(query, this.getField(), 4, factory) ?? this.newBooleanQuery(false);
    } catch (error) {
      throw error instanceof BooleanQuery.TooManyClauses
        ? new ParseException(`Cannot parse '${query}': too many boolean clauses`, error)
        : error;
    }
  }
}

export namespace QueryParser {
  /** How words without an operator combine. */
  export const Operator = DefaultOperator;

  /** How words without an operator combine. */
  export type Operator = DefaultOperator;
}

function checkedDistance(distance: number): number {
  if (distance < 0) throw new ParseException(BAD_SIMILARITY);
  if (distance >= 1 && distance !== Math.fround(castToInt(distance)))
    throw new ParseException('Fractional edit distances are not allowed!');
  return distance;
}
