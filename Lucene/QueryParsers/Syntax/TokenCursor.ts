import { ParseException } from '../ParseException';
import { type Dialect, Kind } from './Dialect';
import { type Lexeme, Lexer } from './Lexer';
import { quoteForMessage } from './escapes';

const SPELLINGS = new Map([
  [Kind.PLUS, '+'],
  [Kind.MINUS, '-'],
  [Kind.LPAREN, '('],
  [Kind.RPAREN, ')'],
  [Kind.COLON, ':'],
  [Kind.STAR, '*'],
  [Kind.CARAT, '^'],
  [Kind.RANGEIN_START, '['],
  [Kind.RANGEEX_START, '{'],
  [Kind.RANGE_TO, 'TO'],
  [Kind.RANGEIN_END, ']'],
  [Kind.RANGEEX_END, '}'],
]);

/** A set of token kinds, one bit each. */
export function anyOf(...kinds: Kind[]): number {
  return kinds.reduce((set, kind) => set | (1 << kind), 0);
}

/** Reads tokens on demand, and remembers what was looked for in vain so that an error can list it. */
export class TokenCursor {
  /** The token consumed last. */
  last: Lexeme | null = null;
  private readonly lexer: Pick<Lexer, 'next'>;
  private readonly ahead: Lexeme[] = [];
  private missed = 0;
  /** What was missed while looking ahead. Errors list the first such choice last. */
  private missedAhead: Kind[] = [];
  private rangePrefix = 'RANGE';

  constructor(
    source: string | Pick<Lexer, 'next'>,
    private readonly dialect: Dialect,
  ) {
    this.lexer = typeof source === 'string' ? new Lexer(source, dialect) : source;
  }

  peek(distance = 0): Lexeme {
    while (this.ahead.length <= distance) this.ahead.push(this.lexer.next());
    return this.ahead[distance];
  }

  /** Whether the next token is of one of `kinds`. */
  sees(kinds: number): boolean {
    if ((kinds & (1 << this.peek().kind)) !== 0) return true;
    this.missed |= kinds;
    return false;
  }

  /** Consumes the next token if it is of one of `kinds`. */
  take(kinds: number): Lexeme | null {
    return this.sees(kinds) ? this.advance() : null;
  }

  expect(kinds: number): Lexeme {
    if (this.sees(kinds)) return this.advance();
    throw this.unexpected();
  }

  noteMissedAhead(...kinds: Kind[]): void {
    if (this.missedAhead.length === 0) this.missedAhead = kinds;
  }

  advance(): Lexeme {
    const token = (this.last = this.peek());
    this.ahead.shift();
    this.missed = 0;
    this.missedAhead.length = 0;
    if (this.dialect === 3 && token.kind === Kind.RANGEIN_START) this.rangePrefix = 'RANGEIN';
    if (this.dialect === 3 && token.kind === Kind.RANGEEX_START) this.rangePrefix = 'RANGEEX';
    return token;
  }

  private describe(kind: Kind): string {
    return SPELLINGS.has(kind) ? `"${SPELLINGS.get(kind)}"` : `<${Kind[kind].replace('RANGE', this.rangePrefix)}>`;
  }

  /** The error for the next token, which lists what was looked for in its place. */
  unexpected(): ParseException {
    const token = this.peek();
    const wanted: Kind[] = [];
    for (let kind = Kind.EOF; kind <= Kind.RANGE_GOOP; kind++) if ((this.missed & (1 << kind)) !== 0) wanted.push(kind);
    wanted.push(...this.missedAhead);
    const seen =
      token.kind === Kind.EOF
        ? '<EOF>'
        : ` ${this.describe(token.kind)} "${quoteForMessage(token.image, this.dialect)} "`;
    const list = wanted.map((kind) => `${this.describe(kind)} ${kind === Kind.EOF ? '' : '...'}\n    `).join('');
    return new ParseException(
      `Encountered "${seen}" at line 1, column ${token.beginColumn}.\nWas expecting${wanted.length === 1 ? '' : ' one of'}:\n    ${list}`,
    );
  }
}
