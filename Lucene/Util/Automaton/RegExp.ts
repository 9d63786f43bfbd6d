import { IllegalArgumentException } from '../Exceptions';
import type { Automaton } from './Automaton';
import type { AutomatonProvider } from './AutomatonProvider';
import { DEFAULT_WORK_LIMIT } from './Determinize';
import { RegExpCompiler } from './RegExpCompiler';
import { type Expression, RegExpParser, Syntax } from './RegExpParser';
import { TooComplexToDeterminizeException } from './TooComplexToDeterminizeException';

function spell(expression: Expression): string {
  switch (expression.kind) {
    case 'union':
    case 'intersection': {
      const operator = expression.kind === 'union' ? '|' : '&';
      return expression.parts.map(spell).reduce((left, right) => `(${left}${operator}${right})`);
    }
    case 'concatenation':
      return expression.parts.map(spell).join('');
    case 'repeat':
      return `(${spell(expression.part)})${expression.spelling}`;
    case 'complement':
      return `~(${spell(expression.part)})`;
    case 'char':
      return `\\${String.fromCodePoint(expression.c)}`;
    case 'range':
      return `[\\${String.fromCodePoint(expression.from)}-\\${String.fromCodePoint(expression.to)}]`;
    case 'string':
      return `"${expression.text}"`;
    case 'named':
      return `<${expression.text}>`;
    case 'class':
      return `\\${expression.text}`;
    case 'interval':
      return `<${[expression.min, expression.max].map((n) => String(n).padStart(expression.digits, '0')).join('-')}>`;
    default:
      return { anyChar: '.', anyString: '@', empty: '#' }[expression.kind];
  }
}

function namesIn(expression: Expression): string[] {
  if (expression.kind === 'named') return [expression.text];
  return 'parts' in expression
    ? expression.parts.flatMap(namesIn)
    : 'part' in expression
      ? namesIn(expression.part)
      : [];
}

/**
 * A regular expression in Lucene's syntax, which always matches a whole term. Importing it by this name hides
 * JavaScript's own `RegExp`; regular expression literals still work.
 */
export class RegExp {
  /** Syntax flag for `a&b`: both must match. */
  static readonly INTERSECTION: number = Syntax.INTERSECTION;
  /** Syntax flag for `~a`: anything but. */
  static readonly COMPLEMENT: number = Syntax.COMPLEMENT;
  /** Syntax flag for `#`: nothing matches. */
  static readonly EMPTY: number = Syntax.EMPTY;
  /** Syntax flag for `@`: any string. */
  static readonly ANYSTRING: number = Syntax.ANYSTRING;
  /** Syntax flag for `<name>`: a named automaton. */
  static readonly AUTOMATON: number = Syntax.AUTOMATON;
  /** Syntax flag for `<1-100>`: a numeric interval. */
  static readonly INTERVAL: number = Syntax.INTERVAL;
  /** All syntax flags. */
  static readonly ALL: number = 0xff;
  /** No syntax flags. */
  static readonly NONE: number = 0;
  /** Match flag: ASCII letters outside ranges match in either case. */
  static readonly ASCII_CASE_INSENSITIVE: number = 0x100;

  readonly #source: string;
  readonly #expression: Expression;
  readonly #ignoreAsciiCase: boolean;

  /** Parses `source`. Throws `IllegalArgumentException` if it is malformed. */
  constructor(source: string, syntaxFlags: number = RegExp.ALL, matchFlags = 0) {
    if (syntaxFlags > RegExp.ALL) throw new IllegalArgumentException('Illegal syntax flag');
    if (matchFlags > 0 && matchFlags <= RegExp.ALL) throw new IllegalArgumentException('Illegal match flag');
    this.#source = source;
    this.#expression = new RegExpParser(source, syntaxFlags).parse();
    this.#ignoreAsciiCase = (matchFlags & RegExp.ASCII_CASE_INSENSITIVE) !== 0;
  }

  /** The minimal deterministic automaton. Throws `TooComplexToDeterminizeException` past the work limit. */
  toAutomaton(determinizeWorkLimit?: number): Automaton;
  /** The same, with the automata that `<name>` refers to. */
  toAutomaton(
    named: AutomatonProvider | ReadonlyMap<string, Automaton> | null,
    determinizeWorkLimit: number,
  ): Automaton;
  toAutomaton(first?: number | AutomatonProvider | ReadonlyMap<string, Automaton> | null, second?: number): Automaton {
    const named = typeof first === 'object' ? first : null;
    const compiler = new RegExpCompiler(
      (name) => (named !== null && 'getAutomaton' in named ? named.getAutomaton(name) : named?.get(name)),
      this.#ignoreAsciiCase,
      typeof first === 'number' ? first : (second ?? DEFAULT_WORK_LIMIT),
    );
    try {
      return compiler.compileWhole(this.#expression);
    } catch (error) {
      throw error instanceof TooComplexToDeterminizeException
        ? new TooComplexToDeterminizeException(this, error)
        : error;
    }
  }

  /** The text that was parsed. */
  getOriginalString(): string {
    return this.#source;
  }

  /** The names used as `<name>`. */
  getIdentifiers(): Set<string> {
    return new Set(namesIn(this.#expression));
  }

  /** The expression with its structure spelled out. */
  toString(): string {
    return spell(this.#expression);
  }
}
