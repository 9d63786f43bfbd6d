import { TokenMgrError } from '../ParseException';
import type { Token } from '../Token';
import { type Dialect, Kind } from './Dialect';
import { quoteForMessage } from './escapes';

export interface Lexeme extends Token {
  readonly kind: Kind;
}

const WHITESPACE = ' \t\n\r\u3000';
const PUNCTUATION = new Map([
  ['(', Kind.LPAREN],
  [')', Kind.RPAREN],
  [':', Kind.COLON],
  ['^', Kind.CARAT],
  ['[', Kind.RANGEIN_START],
  ['{', Kind.RANGEEX_START],
  ['+', Kind.PLUS],
  ['-', Kind.MINUS],
  ['!', Kind.NOT],
]);
const KEYWORDS = new Map([
  ['AND', Kind.AND],
  ['&&', Kind.AND],
  ['OR', Kind.OR],
  ['||', Kind.OR],
  ['NOT', Kind.NOT],
  ['*', Kind.STAR],
]);
const ENDS_WORD = `${WHITESPACE}!():^[]"{}~`;
const NUMBER = /\d+(?:\.\d+)?/y;

/** Cuts a query string into tokens, always taking the longest. What it looks for depends on the last bracket or `^`. */
export class Lexer {
  private position = 0;
  /** The token that started a boost or a range, while inside it. */
  private opener: Kind | null = null;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  next(): Lexeme {
    const { text } = this;
    for (; this.position < text.length; this.position++) {
      const blank = WHITESPACE.includes(text[this.position]);
      let token: Lexeme | null = null;
      if (this.opener === Kind.RANGEIN_START || this.opener === Kind.RANGEEX_START) token = this.inRange(blank);
      else if (this.opener === Kind.CARAT) token = this.inBoost();
      else if (!blank) token = this.inClause();
      if (token !== null) return token;
    }
    return this.token(Kind.EOF, text.length);
  }

  private token(kind: Kind, end: number): Lexeme {
    const beginColumn = this.position;
    this.position = end;
    return { kind, image: this.text.slice(beginColumn, end), beginColumn, endColumn: end };
  }

  /** No token can go on at `at`. The wording is that of each version's generated lexer. */
  private error(at: number): TokenMgrError {
    const { text, dialect } = this;
    const atEnd = at >= text.length - 1;
    const place = atEnd && /[\r\n]$/.test(text) ? '2, column 0' : `1, column ${atEnd ? text.length + 1 : at + 1}`;
    const started = atEnd && text.length - this.position > 1 ? quoteForMessage(text.slice(this.position), dialect) : '';
    const unit = text.charCodeAt(at);
    let seen: string;
    if (dialect === 9) {
      seen = atEnd ? '<EOF>' : `'${unit}' (${unit}),`;
      if (started !== '') seen += ` after prefix "${started}"`;
      if (this.opener === null) seen += ' (in lexical state 2)';
    } else {
      seen = `${atEnd ? '<EOF>' : `"${quoteForMessage(text[at], dialect)}" (${unit}),`} after : "${started}"`;
    }
    return new TokenMgrError(`Lexical error at line ${place}.  Encountered: ${seen}`);
  }

  private numberEnd(from: number): number {
    NUMBER.lastIndex = from;
    return NUMBER.test(this.text) ? NUMBER.lastIndex : from;
  }

  private inBoost(): Lexeme {
    const end = this.numberEnd(this.position);
    if (end === this.position) throw this.error(end);
    this.opener = null;
    return this.token(Kind.NUMBER, end);
  }

  private inClause(): Lexeme {
    const { text, position, dialect } = this;
    const c = text[position];
    const kind = PUNCTUATION.get(c);
    if (kind !== undefined) {
      const isOperator = kind === Kind.PLUS || kind === Kind.MINUS || kind === Kind.NOT;
      const standsAlone = isOperator && position + 1 < text.length && WHITESPACE.includes(text[position + 1]);
      if (standsAlone) return this.token(Kind.BAREOPER, position + 2);
      if (c === '^' || c === '[' || c === '{') this.opener = kind;
      return this.token(kind, position + 1);
    }
    if (c === '"') return this.phrase();
    if (c === '~') {
      return this.token(Kind.FUZZY_SLOP, dialect === 3 ? this.numberEnd(position + 1) : this.plainEnd(position + 1));
    }
    if (c !== '/' || dialect === 3) return this.word();
    const end = this.lastDelimiter('/', position + 1);
    if (end < 0) throw this.error(text.length);
    return this.token(Kind.REGEXPTERM, end);
  }

  private phrase(): Lexeme {
    const { text } = this;
    for (let i = this.position + 1; i < text.length; i += text[i] === '\\' ? 2 : 1) {
      if (text[i] === '"') return this.token(Kind.QUOTED, i + 1);
    }
    throw this.error(text.length);
  }

  /** The end of the first `delimiter` without a backslash before it, else of the last one, else -1. */
  private lastDelimiter(delimiter: string, from: number): number {
    let end = -1;
    for (let i = this.text.indexOf(delimiter, from); i >= 0; i = this.text.indexOf(delimiter, i + 1)) {
      end = i + 1;
      if (this.text[i - 1] !== '\\') break;
    }
    return end;
  }

  /** The end of a run of word characters and escapes, without wildcards. */
  private plainEnd(from: number): number {
    const { text } = this;
    let i = from;
    for (; i < text.length; i++) {
      const c = text[i];
      if (c === '*' || c === '?' || ENDS_WORD.includes(c) || (c === '/' && this.dialect > 3)) break;
      if (c === '\\' && ++i === text.length) return i - 1;
    }
    return i;
  }

  private word(): Lexeme {
    const { text, position } = this;
    const plain = this.plainEnd(position);
    let end = plain;
    while (text[end] === '*' || text[end] === '?') end = this.plainEnd(end + 1);
    if (end === position) throw this.error(end);
    const wildKind = end === plain + 1 && text[plain] === '*' ? Kind.PREFIXTERM : Kind.WILDTERM;
    const keyword = end - position <= 3 ? KEYWORDS.get(text.slice(position, end)) : undefined;
    return this.token(keyword ?? (end === plain ? Kind.TERM : wildKind), end);
  }

  /** Null for white space to skip. Only a space ends a bound, so a tab can be part of one. */
  private inRange(blank: boolean): Lexeme | null {
    const { text, position } = this;
    const closers = this.dialect > 3 ? ']}' : this.opener === Kind.RANGEIN_START ? ']' : '}';
    if (closers.includes(text[position])) {
      this.opener = null;
      return this.token(text[position] === ']' ? Kind.RANGEIN_END : Kind.RANGEEX_END, position + 1);
    }
    let end = position;
    while (end < text.length && text[end] !== ' ' && !closers.includes(text[end])) end++;
    if (blank && end <= position + 1) return null;
    const quotedEnd = text[position] === '"' ? this.lastDelimiter('"', position + 1) : -1;
    if (quotedEnd >= end && quotedEnd > position + 2) return this.token(Kind.RANGE_QUOTED, quotedEnd);
    return this.token(end === position + 2 && text.startsWith('TO', position) ? Kind.RANGE_TO : Kind.RANGE_GOOP, end);
  }
}
