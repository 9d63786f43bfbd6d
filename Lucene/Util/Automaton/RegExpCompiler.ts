import { IllegalArgumentException } from '../Exceptions';
import { Automata } from './Automata';
import type { Automaton } from './Automaton';
import { complement, concatenate, intersection, repeat, sequence, union } from './Combine';
import { minimize } from './Minimize';
import { type Expression, RegExpParser } from './RegExpParser';
import { TooComplexToDeterminizeException } from './TooComplexToDeterminizeException';
import { codePointsOf } from './Utf8Shape';
import { DEFAULT_WORK_LIMIT } from './Determinize';

const BORN_MINIMAL = new Set<Expression['kind']>(['char', 'string', 'range', 'anyChar', 'anyString', 'intersection']);
const CLASS_MEMBERS: Record<string, string> = { d: '0-9', s: ' \t\n\r', w: 'a-zA-Z_0-9' };

/** What one unit of the work limit pays for, in repetitions that are written out. */
const SYMBOLS_PER_UNIT = 3;
const TRANSITIONS_PER_UNIT = 50;

/** The symbols of an expression, and how many more it has with its repetitions written out, each up to `most`. */
function measure(expression: Expression, most: number): [own: number, repeated: number] {
  if ('parts' in expression) {
    const sizes = expression.parts.map((part) => measure(part, most));
    return sizes.reduce((sum, size) => [sum[0] + size[0], sum[1] + size[1]], [0, 0]);
  }
  if (!('part' in expression)) return [expression.kind === 'string' ? expression.text.length : 1, 0];
  const [own, repeated] = measure(expression.part, most);
  if (expression.kind === 'complement') return [own, repeated];
  const copies = expression.max === Infinity ? expression.min : expression.max;
  return [own, Math.max(repeated, Math.min(most, (own + repeated) * copies - own))];
}

/** Turns a parsed expression into a minimal automaton. Every part is minimized, which keeps the next step small. */
export class RegExpCompiler {
  constructor(
    private readonly lookUp: (name: string) => Automaton | null | undefined,
    private readonly ignoreAsciiCase: boolean,
    private readonly workLimit: number,
  ) {}

  /** The limit for checks that Lucene lacks, which a caller may raise but not lower. */
  private get roomyLimit(): number {
    return Math.max(this.workLimit, DEFAULT_WORK_LIMIT);
  }

  /** Refuses at once an expression whose repetitions are too large together, though each is allowed. */
  compileWhole(expression: Expression): Automaton {
    const limit = this.roomyLimit;
    if (measure(expression, limit)[1] <= SYMBOLS_PER_UNIT * limit) return this.compile(expression);
    throw new TooComplexToDeterminizeException(Automata.makeEmpty(), this.workLimit);
  }

  private compile(expression: Expression): Automaton {
    const built = this.build(expression);
    return BORN_MINIMAL.has(expression.kind) ? built : minimize(built, this.workLimit);
  }

  /** Compiles one part at a time, so that the size limit of the whole is met before memory runs out. */
  private *compileEach(parts: Expression[]): Iterable<Automaton> {
    for (const part of parts) yield this.compile(part);
  }

  private build(expression: Expression): Automaton {
    switch (expression.kind) {
      case 'union':
        return union(this.compileEach(expression.parts));
      case 'concatenation':
        return concatenate(this.compileEach(expression.parts), this.roomyLimit);
      case 'intersection':
        return expression.parts.reduce(
          (all, part) => minimize(intersection(all, this.compile(part), this.roomyLimit), this.workLimit),
          Automata.makeAnyString(),
        );
      case 'repeat':
        return this.repetition(this.compile(expression.part), expression.min, expression.max);
      case 'complement':
        return complement(this.compile(expression.part), this.workLimit);
      case 'char':
        return this.literal([expression.c]);
      case 'string':
        return this.literal(codePointsOf(expression.text));
      case 'range':
        return Automata.makeCharRange(expression.from, expression.to);
      case 'class': {
        const name = expression.text.toLowerCase();
        return this.build(
          new RegExpParser(`[${name === expression.text ? '' : '^'}${CLASS_MEMBERS[name]}]`, 0).parse(),
        );
      }
      case 'named': {
        const found = this.lookUp(expression.text);
        if (found == null) throw new IllegalArgumentException(`'${expression.text}' not found`);
        return found;
      }
      case 'interval':
        return Automata.makeDecimalInterval(expression.min, expression.max, expression.digits);
      case 'anyChar':
        return Automata.makeAnyChar();
      case 'anyString':
        return Automata.makeAnyString();
      case 'empty':
        return Automata.makeEmpty();
    }
  }

  private repetition(part: Automaton, min: number, max: number): Automaton {
    const copies = max === Infinity ? min : max;
    const states = (part.getNumStates() - 1) * copies;
    if (copies > 1 && states > this.workLimit) throw new TooComplexToDeterminizeException(part, states);
    if (states > 0 && copies > 1 && part.getNumTransitions() * copies > TRANSITIONS_PER_UNIT * this.roomyLimit) {
      throw new TooComplexToDeterminizeException(part, this.workLimit);
    }
    return repeat(part, min, max);
  }

  private literal(codePoints: number[]): Automaton {
    const result = sequence(codePoints);
    if (!this.ignoreAsciiCase) return result;
    codePoints.forEach((c, state) => {
      if ((c | 0x20) >= 0x61 && (c | 0x20) <= 0x7a) result.addTransition(state, state + 1, c ^ 0x20);
    });
    return result;
  }
}
