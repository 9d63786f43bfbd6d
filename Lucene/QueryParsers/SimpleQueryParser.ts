import type { Analyzer } from '../Analysis/Analyzer';
import { Term } from '../Index/Term';
import { MatchAllDocsQuery } from '../Search/MatchAllDocsQuery';
import { MatchNoDocsQuery } from '../Search/MatchNoDocsQuery';
import { BooleanClause } from '../Search/Matching/BooleanClause';
import type { BooleanQuery } from '../Search/Matching/BooleanQuery';
import { FuzzyQuery } from '../Search/MultiTerm/FuzzyQuery';
import { PrefixQuery } from '../Search/MultiTerm/PrefixQuery';
import type { Query } from '../Search/Query';
import { IllegalArgumentException } from '../Util/Exceptions';
import { boostMap, type FieldBoosts } from './Building/perField';
import { anyOfQueries, withBoost } from './Building/queryShapes';
import { QueryBuilder } from './QueryBuilder';
import { Feature, SimpleGrammar } from './Syntax/SimpleGrammar';
import { expectText } from '../Util/Arguments';

/** Parses what people type into a search box, such as `heron + (marsh | "river delta") -egret`. It has no syntax errors. */
export class SimpleQueryParser extends QueryBuilder {
  /** Flag for `a + b`: both must match. */
  static readonly AND_OPERATOR: number = Feature.AND;
  /** Flag for `-a`: anything but. */
  static readonly NOT_OPERATOR: number = Feature.NOT;
  /** Flag for `a | b`: either may match. */
  static readonly OR_OPERATOR: number = Feature.OR;
  /** Flag for `a*`: a prefix. */
  static readonly PREFIX_OPERATOR: number = Feature.PREFIX;
  /** Flag for `"a b"`: a phrase. */
  static readonly PHRASE_OPERATOR: number = Feature.PHRASE;
  /** Flag for parentheses. */
  static readonly PRECEDENCE_OPERATORS: number = Feature.PRECEDENCE;
  /** Flag for the backslash, which makes the next character an ordinary one. */
  static readonly ESCAPE_OPERATOR: number = Feature.ESCAPE;
  /** Flag for splitting at white space. */
  static readonly WHITESPACE_OPERATOR: number = Feature.WHITESPACE;
  /** Flag for `a~1`: a fuzzy term. */
  static readonly FUZZY_OPERATOR: number = Feature.FUZZY;
  /** Flag for `"a b"~2`: a phrase with slop. */
  static readonly NEAR_OPERATOR: number = Feature.NEAR;

  /** The fields that are searched, with their boosts. */
  protected readonly weights: ReadonlyMap<string, number>;
  /** The operators that are switched on. */
  protected readonly flags: number;
  #defaultOperator = BooleanClause.Occur.SHOULD;

  /** Searches one field, or several with a boost each. All operators are on by default. */
  constructor(analyzer: Analyzer, fields: string | FieldBoosts, flags = -1) {
    super(analyzer);
    this.weights = typeof fields === 'string' ? new Map([[fields, 1]]) : boostMap(fields);
    this.flags = flags;
  }

  /** Parses a query string. */
  parse(queryText: string): Query {
    if (expectText(queryText, 'a query').trim() === '*') return new MatchAllDocsQuery();
    const grammar = new SimpleGrammar(queryText, this.flags, {
      defaultOperator: this.#defaultOperator,
      word: (text) => this.newDefaultQuery(text),
      prefix: (text) => this.newPrefixQuery(text),
      fuzzy: (text, edits) => this.newFuzzyQuery(text, edits),
      phrase: (text, slop) => this.newPhraseQuery(text, slop),
    });
    return grammar.parse() ?? new MatchNoDocsQuery('empty string passed to query parser');
  }

  /** How operands with no operator between them combine. */
  getDefaultOperator(): BooleanClause.Occur {
    return this.#defaultOperator;
  }

  /** Sets how operands with no operator between them combine: `SHOULD`, the default, or `MUST`. */
  setDefaultOperator(operator: BooleanClause.Occur): void {
    if (operator !== BooleanClause.Occur.SHOULD && operator !== BooleanClause.Occur.MUST) {
      throw new IllegalArgumentException('invalid operator: only SHOULD or MUST are allowed');
    }
    this.#defaultOperator = operator;
  }

  #inEveryField(queryFor: (field: string) => Query | null): Query | null {
    const queries: Query[] = [];
    for (const [field, weight] of this.weights) {
      const query = queryFor(field);
      if (query != null) queries.push(withBoost(query, weight));
    }
    return this.simplify(anyOfQueries(queries));
  }

  /** The query for a word. */
  protected newDefaultQuery(text: string): Query | null {
    return this.#inEveryField((field) => this.createBooleanQuery(field, text, this.#defaultOperator));
  }

  /** The query for `text~`. */
  protected newFuzzyQuery(text: string, fuzziness: number): Query | null {
    return this.#inEveryField(
      (field) => new FuzzyQuery(new Term(field, this.getAnalyzer().normalize(field, text)), fuzziness),
    );
  }

  /** The query for a phrase. */
  protected newPhraseQuery(text: string, slop: number): Query | null {
    return this.#inEveryField((field) => this.createPhraseQuery(field, text, slop));
  }

  /** The query for `text*`. */
  protected newPrefixQuery(text: string): Query | null {
    return this.#inEveryField((field) => new PrefixQuery(new Term(field, this.getAnalyzer().normalize(field, text))));
  }

  /** Null for a query without clauses, and the clause of a query with one. */
  protected simplify(query: BooleanQuery): Query | null {
    const clauses = query.clauses();
    return clauses.length > 1 ? query : (clauses[0]?.getQuery() ?? null);
  }
}
