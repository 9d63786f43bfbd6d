import { IllegalArgumentException } from '../Exceptions';
import { MAX_INT, parseInt32 } from '../JavaNumbers';

/** The optional parts of the syntax. */
export const Syntax = { INTERSECTION: 1, COMPLEMENT: 2, EMPTY: 4, ANYSTRING: 8, AUTOMATON: 16, INTERVAL: 32 } as const;

const MAX_LENGTH = 100_000;
const MAX_NESTING = 250;

/** A parsed regular expression. */
export type Expression =
  | { kind: 'union' | 'concatenation' | 'intersection'; parts: Expression[] }
  | { kind: 'repeat'; part: Expression; min: number; max: number; spelling: string }
  | { kind: 'complement'; part: Expression }
  | { kind: 'char'; c: number }
  | { kind: 'range'; from: number; to: number }
  | { kind: 'string' | 'named' | 'class'; text: string }
  | { kind: 'interval'; min: number; max: number; digits: number }
  | { kind: 'anyChar' | 'anyString' | 'empty' };

function literalText(expression: Expression | undefined): string | null {
  if (expression?.kind === 'char') return String.fromCodePoint(expression.c);
  return expression?.kind === 'string' ? expression.text : null;
}

function joined(kind: 'union' | 'concatenation' | 'intersection', parts: Expression[]): Expression {
  return parts.length === 1 ? parts[0] : { kind, parts };
}

/** Reads Lucene's regular expression syntax. An operator is an ordinary character wherever an operand must stand. */
export class RegExpParser {
  private position = 0;
  /** The height of the expression that was read last. */
  private height = 0;
  private openGroups = 0;

  constructor(
    private readonly source: string,
    private readonly syntax: number,
  ) {}

  parse(): Expression {
    const { length } = this.source;
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
        `a regular expression may have at most ${MAX_LENGTH} characters, got ${length}`,
      );
    }
    if (length === 0) return { kind: 'string', text: '' };
    const expression = this.alternatives();
    if (!this.atEnd()) throw this.error('end-of-string expected');
    return expression;
  }

  private error(problem: string, position = this.position): IllegalArgumentException {
    return new IllegalArgumentException(`${problem} at position ${position}`);
  }

  private checkNesting(depth: number): void {
    if (depth > MAX_NESTING) throw this.error(`regular expression is nested more than ${MAX_NESTING} levels deep`);
  }

  private atEnd(): boolean {
    return this.position >= this.source.length;
  }

  private sees(choices: string): boolean {
    return !this.atEnd() && choices.includes(this.source[this.position]);
  }

  private take(symbol: string, feature = 0): boolean {
    const found = this.source[this.position] === symbol && (this.syntax & feature) === feature;
    if (found) this.position++;
    return found;
  }

  private expect(symbol: string): void {
    if (!this.take(symbol)) throw this.error(`expected '${symbol}'`);
  }

  private codePoint(): number {
    const c = this.source.codePointAt(this.position);
    if (c === undefined) throw new IllegalArgumentException('unexpected end-of-string');
    this.position += c > 0xffff ? 2 : 1;
    return c;
  }

  private textUpTo(closing: string): string {
    const start = this.position;
    while (!this.atEnd() && !this.sees(closing)) this.position++;
    this.expect(closing);
    return this.source.slice(start, this.position - 1);
  }

  private integer(): number | null {
    const start = this.position;
    while (this.sees('0123456789')) this.position++;
    return start === this.position ? null : parseInt32(this.source.slice(start, this.position));
  }

  private alternatives(): Expression {
    const stops = (this.syntax & Syntax.INTERSECTION) !== 0 ? ')|&' : ')|';
    const choices: Expression[] = [];
    let height = 0;
    do {
      const conditions: Expression[] = [];
      do {
        const sequence: Expression[] = [];
        do {
          const next = this.repetition();
          height = Math.max(height, this.height);
          const [before, text] = [literalText(sequence.at(-1)), literalText(next)];
          if (before === null || text === null) sequence.push(next);
          else sequence[sequence.length - 1] = { kind: 'string', text: before + text };
        } while (!this.atEnd() && !this.sees(stops));
        conditions.push(joined('concatenation', sequence));
      } while (this.take('&', Syntax.INTERSECTION));
      choices.push(joined('intersection', conditions));
    } while (this.take('|'));
    this.height = height + 1;
    return joined('union', choices);
  }

  private repetition(): Expression {
    let complements = 0;
    while (this.take('~', Syntax.COMPLEMENT)) complements++;
    this.height = 0;
    let part = this.operand();
    this.checkNesting((this.height += complements));
    while (complements-- > 0) part = { kind: 'complement', part };
    while (this.sees('?*+{')) {
      part = { kind: 'repeat', part, ...this.bounds() };
      this.checkNesting(++this.height);
    }
    return part;
  }

  private bounds(): { min: number; max: number; spelling: string } {
    if (this.take('?')) return { min: 0, max: 1, spelling: '?' };
    if (this.take('*')) return { min: 0, max: Infinity, spelling: '*' };
    if (this.take('+')) return { min: 1, max: Infinity, spelling: '{1,}' };
    this.expect('{');
    const min = this.integer();
    if (min === null) throw this.error('integer expected');
    const max = this.take(',') ? this.integer() : min;
    this.expect('}');
    if (max !== null && min > max) {
      throw new IllegalArgumentException(`invalid repetition range(out of order): ${min}..${max}`);
    }
    return { min, max: max ?? Infinity, spelling: `{${min},${max ?? ''}}` };
  }

  private operand(): Expression {
    if (this.take('[')) return this.characterSet();
    if (this.take('.')) return { kind: 'anyChar' };
    if (this.take('#', Syntax.EMPTY)) return { kind: 'empty' };
    if (this.take('@', Syntax.ANYSTRING)) return { kind: 'anyString' };
    if (this.take('"')) return { kind: 'string', text: this.textUpTo('"') };
    if (this.take('<', Syntax.AUTOMATON) || this.take('<', Syntax.INTERVAL)) return this.angled(this.textUpTo('>'));
    if (!this.take('(')) return this.escape() ?? { kind: 'char', c: this.character() };
    if (this.take(')')) return { kind: 'string', text: '' };
    this.checkNesting(++this.openGroups);
    const group = this.alternatives();
    this.openGroups--;
    this.expect(')');
    return group;
  }

  private character(): number {
    this.take('\\');
    return this.codePoint();
  }

  /** Reads a backslash, and what follows it if that is a class or another backslash. */
  private escape(): Expression | null {
    if (!this.take('\\')) return null;
    if (this.sees('dDsSwW')) return { kind: 'class', text: this.source[this.position++] };
    if (this.sees('\\')) return { kind: 'char', c: this.codePoint() };
    if (/[a-zA-Z]/.test(this.source.charAt(this.position))) {
      throw new IllegalArgumentException(`invalid character class \\${this.codePoint()}`);
    }
    return null;
  }

  private characterSet(): Expression {
    const negated = this.take('^');
    const members: Expression[] = [];
    do members.push(this.escape() ?? this.characterOrRange());
    while (!this.atEnd() && !this.sees(']'));
    this.expect(']');
    const set = joined('union', members);
    return negated ? { kind: 'intersection', parts: [{ kind: 'anyChar' }, { kind: 'complement', part: set }] } : set;
  }

  private characterOrRange(): Expression {
    const from = this.character();
    if (!this.take('-')) return { kind: 'char', c: from };
    const to = this.character();
    if (from > to) throw new IllegalArgumentException(`invalid range: from (${from}) cannot be > to (${to})`);
    return { kind: 'range', from, to };
  }

  /** What stood between `<` and `>`: a name or a numeric interval. */
  private angled(text: string): Expression {
    const end = this.position - 1;
    if (!text.includes('-')) {
      if ((this.syntax & Syntax.AUTOMATON) === 0) throw this.error('interval syntax error', end);
      return { kind: 'named', text };
    }
    if ((this.syntax & Syntax.INTERVAL) === 0) throw this.error('illegal identifier', end);
    const [, first, second] = /^(\+?\d+)-(\+?\d+)$/.exec(text) ?? [];
    const [min, max] = [Math.min(Number(first), Number(second)), Math.max(Number(first), Number(second))];
    if (!(max <= MAX_INT)) throw this.error('interval syntax error', end);
    return { kind: 'interval', min, max, digits: first.length === second.length ? first.length : 0 };
  }
}
