import { TooManyClauses } from '../../Search/TooManyClauses';
import { NumberFormatException, requireNonNull, IllegalArgumentException } from '../../Util/Exceptions';
import { castToInt, parseDouble } from '../../Util/JavaNumbers';
import { ParseException, TokenMgrError } from '../ParseException';
import type { Token } from '../Token';
import { type Dialect, Kind } from './Dialect';
import type { Lexeme } from './Lexer';
import { anyOf, TokenCursor } from './TokenCursor';
import { Conjunction, Modifier } from './clauseRules';
import { unescapeSyntax } from './escapes';

/** The longest query string that any parser takes. */
export const MAX_QUERY_LENGTH = 1_000_000;
/** The deepest nesting of groups that any parser takes. */
export const MAX_QUERY_DEPTH = 250;

/** What the grammar asks of a parser. `Q` is its type of query and `C` of clause; a null query drops out. */
export interface QueryFactory<Q, C> {
  text(field: string, text: string): Q | null;
  phrase(field: string, text: string, slop: number | null): Q | null;
  /** `pattern` still has its escapes. */
  wildcard(field: string, pattern: string): Q | null;
  prefix(field: string, prefix: string): Q | null;
  fuzzy(field: string, text: string, tilde: Token): Q | null;
  /** From version 4 on. */
  regexp?(field: string, expression: string): Q | null;
  /** A null bound is open. */
  range(field: string, lower: string | null, upper: string | null, withLower: boolean, withUpper: boolean): Q | null;
  boost(query: Q, boost: number): Q;
  addClause(clauses: C[], conjunction: Conjunction, modifier: Modifier, query: Q | null): void;
  /** Adds the clauses for a run of plain words, and returns their query. Without it, each word is a clause. */
  addWords?(clauses: C[], field: string, words: string[]): Q | null;
  group(clauses: C[]): Q | null;
}

const CONJUNCTIONS = anyOf(Kind.AND, Kind.OR);
const MODIFIERS = anyOf(Kind.NOT, Kind.PLUS, Kind.MINUS);
const RANGE_STARTS = anyOf(Kind.RANGEIN_START, Kind.RANGEEX_START);
const OPERANDS_3 =
  anyOf(Kind.LPAREN, Kind.STAR, Kind.QUOTED, Kind.TERM, Kind.PREFIXTERM, Kind.WILDTERM, Kind.NUMBER, Kind.BAREOPER) |
  RANGE_STARTS;
const OPERANDS_4 = OPERANDS_3 | anyOf(Kind.REGEXPTERM);
/** What binds the word before it, and so keeps that word out of a run of plain words. */
const BINDS_WORD = CONJUNCTIONS | anyOf(Kind.COLON, Kind.STAR, Kind.FUZZY_SLOP, Kind.CARAT);

/** The float after `~`, or null if there is none. */
export function numberAfterTilde(tilde: Token): number | null {
  try {
    return tilde.image.length === 1 ? null : Math.fround(parseDouble(tilde.image.slice(1)));
  } catch (error) {
    if (error instanceof NumberFormatException) return null;
    throw error;
  }
}

/** Parses a query string, with `field` as the default. Null means that nothing was left of it after analysis. */
export function parseQuery<Q, C>(text: string, field: string, dialect: Dialect, factory: QueryFactory<Q, C>): Q | null {
  return parseWith(text, () => new Grammar(new TokenCursor(text, dialect), dialect, factory).whole(field));
}

/** Refuses what is no string, or too long a one. */
export function checkQueryText(text: string): string {
  if (typeof requireNonNull(text, 'the query string must not be null') !== 'string') {
    throw new IllegalArgumentException(`a query must be a string, got the ${typeof text} ${String(text)}`);
  }
  if (text.length <= MAX_QUERY_LENGTH) return text;
  throw new ParseException(`Cannot parse a query of ${text.length} characters: the limit is ${MAX_QUERY_LENGTH}`);
}

/** Runs `parse` over `text`, and words its errors as `QueryParser.parse` does. */
export function parseWith<Q>(text: string, parse: () => Q): Q {
  checkQueryText(text);
  try {
    return parse();
  } catch (error) {
    const malformed = error instanceof ParseException || error instanceof TokenMgrError;
    if (!malformed && !(error instanceof TooManyClauses)) throw error;
    throw new ParseException(
      `Cannot parse '${text}': ${malformed ? error.message : 'too many boolean clauses'}`,
      error,
    );
  }
}

/** The rules of the classic syntax, one method each. */
export class Grammar<Q, C> {
  private readonly operands: number;
  private depth = 0;

  constructor(
    readonly tokens: TokenCursor,
    private readonly dialect: Dialect,
    private readonly factory: QueryFactory<Q, C>,
  ) {
    this.operands = dialect === 3 ? OPERANDS_3 : OPERANDS_4;
  }

  whole(field: string): Q | null {
    const query = this.group(field);
    this.tokens.expect(1 << Kind.EOF);
    return query;
  }

  group(field: string): Q | null {
    const { tokens, factory } = this;
    const clauses: C[] = [];
    let unmodifiedFirst: Q | null = null;
    for (let first = true; first || tokens.sees(CONJUNCTIONS | MODIFIERS | this.operands); first = false) {
      const words = this.plainWords();
      if (words !== null) {
        const query = factory.addWords?.(clauses, field, words) ?? null;
        if (first) unmodifiedFirst = query;
        continue;
      }
      const conjunction = first ? Conjunction.NONE : this.conjunction();
      const modifier = this.modifier();
      const query = this.clause(field);
      factory.addClause(clauses, conjunction, modifier, query);
      if (first && modifier === Modifier.NONE) unmodifiedFirst = query;
    }
    return clauses.length === 1 && unmodifiedFirst !== null ? unmodifiedFirst : factory.group(clauses);
  }

  conjunction(): Conjunction {
    const kind = this.tokens.take(CONJUNCTIONS)?.kind;
    return kind === undefined ? Conjunction.NONE : kind === Kind.AND ? Conjunction.AND : Conjunction.OR;
  }

  modifier(): Modifier {
    const kind = this.tokens.take(MODIFIERS)?.kind;
    return kind === undefined ? Modifier.NONE : kind === Kind.PLUS ? Modifier.REQUIRED : Modifier.PROHIBITED;
  }

  /** Two or more words in a row that no operator touches. */
  private plainWords(): string[] | null {
    const { tokens } = this;
    if (this.factory.addWords === undefined) return null;
    const isFreeWord = (distance: number): boolean =>
      tokens.peek(distance).kind === Kind.TERM && (BINDS_WORD & (1 << tokens.peek(distance + 1).kind)) === 0;
    if (tokens.peek().kind !== Kind.TERM) tokens.noteMissedAhead(Kind.TERM);
    if (tokens.peek().kind !== Kind.TERM || !isFreeWord(1)) return null;
    const words = [tokens.advance().image];
    while (isFreeWord(0)) words.push(tokens.advance().image);
    return words;
  }

  clause(defaultField: string): Q | null {
    const { tokens } = this;
    let field = defaultField;
    const { kind } = tokens.peek();
    if (kind !== Kind.TERM && kind !== Kind.STAR) {
      tokens.noteMissedAhead(Kind.TERM, Kind.STAR);
    } else if (tokens.peek(1).kind === Kind.COLON) {
      field = unescapeSyntax(tokens.advance().image, this.dialect);
      tokens.advance();
    }
    if (tokens.take(1 << Kind.LPAREN) === null) return this.operand(field);
    if (++this.depth > MAX_QUERY_DEPTH) throw new ParseException(`groups are nested more than ${MAX_QUERY_DEPTH} deep`);
    const query = this.group(field);
    this.depth--;
    tokens.expect(1 << Kind.RPAREN);
    return this.boosted(query, this.boost());
  }

  /** A word, pattern, phrase or range. */
  operand(field: string): Q | null {
    const start = this.tokens.expect(this.operands & ~(1 << Kind.LPAREN));
    return (RANGE_STARTS & (1 << start.kind)) !== 0 ? this.range(field, start) : this.term(field, start);
  }

  private boost(): number | null {
    return this.tokens.take(1 << Kind.CARAT) && Math.fround(Number(this.tokens.expect(1 << Kind.NUMBER).image));
  }

  private boosted(query: Q | null, boost: number | null): Q | null {
    return query == null || boost === null ? (query ?? null) : this.factory.boost(query, boost);
  }

  private term(field: string, token: Lexeme): Q | null {
    let tilde = this.tokens.take(1 << Kind.FUZZY_SLOP);
    const boost = this.boost();
    const tildeMayFollow = this.dialect === 9 ? tilde === null : token.kind !== Kind.QUOTED;
    if (boost !== null && tildeMayFollow) tilde = this.tokens.take(1 << Kind.FUZZY_SLOP) ?? tilde;
    return this.boosted(this.leaf(field, token, tilde), boost);
  }

  private leaf(field: string, { kind, image }: Lexeme, tilde: Token | null): Q | null {
    const { factory } = this;
    if (kind === Kind.QUOTED) {
      const slop = tilde && numberAfterTilde(tilde);
      return factory.phrase(field, unescapeSyntax(image.slice(1, -1), this.dialect), slop && castToInt(slop));
    }
    const text = kind === Kind.BAREOPER ? image[0] : unescapeSyntax(image, this.dialect);
    if (kind === Kind.STAR || kind === Kind.WILDTERM) return factory.wildcard(field, image);
    if (kind === Kind.PREFIXTERM) return factory.prefix(field, text.slice(0, -1));
    if (kind === Kind.REGEXPTERM) return factory.regexp?.(field, image.slice(1, -1)) ?? null;
    return tilde === null ? factory.text(field, text) : factory.fuzzy(field, text, tilde);
  }

  private range(field: string, start: Lexeme): Q | null {
    const { tokens, dialect } = this;
    const withLower = start.kind === Kind.RANGEIN_START;
    const bounds = anyOf(Kind.RANGE_QUOTED, Kind.RANGE_GOOP) | (dialect === 9 ? 1 << Kind.RANGE_TO : 0);
    const lower = tokens.expect(bounds);
    if (dialect === 9) tokens.expect(1 << Kind.RANGE_TO);
    else tokens.take(1 << Kind.RANGE_TO);
    const upper = tokens.expect(bounds);
    const ownEnd = withLower ? Kind.RANGEIN_END : Kind.RANGEEX_END;
    const end = tokens.expect(dialect === 3 ? 1 << ownEnd : anyOf(Kind.RANGEIN_END, Kind.RANGEEX_END));
    const boost = this.boost();
    const [from, to] = [lower, upper].map(({ kind, image }) =>
      image === '*' ? null : unescapeSyntax(kind === Kind.RANGE_QUOTED ? image.slice(1, -1) : image, this.dialect),
    );
    return this.boosted(this.factory.range(field, from, to, withLower, end.kind === Kind.RANGEIN_END), boost);
  }
}
