import { IllegalArgumentException } from '../Exceptions';
import { Automata } from './Automata';
import type { Automaton } from './Automaton';
import { complement, concatenate, intersection, repeat, sequence, union } from './Combine';
import { minimize } from './Minimize';
import { type Expression, RegExpParser } from './RegExpParser';
import { TooComplexToDeterminizeException } from './TooComplexToDeterminizeException';
import { codePointsOf } from './Utf8Shape';

const BORN_MINIMAL = new Set<Expression['kind']>(['char', 'string', 'range', 'anyChar', 'anyString', 'intersection']);
const CLASS_MEMBERS: Record<string, string> = { d: '0-9', s: ' \t\n\r', w: 'a-zA-Z_0-9' };

/** Turns a parsed expression into a minimal automaton. Every part is minimized, which keeps the next step small. */
export class RegExpCompiler {
  constructor(
    private readonly lookUp: (name: string) => Automaton | null | undefined,
    private readonly ignoreAsciiCase: boolean,
    private readonly workLimit: number,
  ) {}

  compile(expression: Expression): Automaton {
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
        return concatenate(this.compileEach(expression.parts));
      case 'intersection':
        return expression.parts.reduce(
          (all, part) => minimize(intersection(all, this.compile(part)), this.workLimit),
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
