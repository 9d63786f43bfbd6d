import { IllegalArgumentException } from '../../Util/Exceptions';
import type { AttributeFactory } from '../Attributes/AttributeFactory';
import { SpanTokenizer } from '../Tokenizers/SpanTokenizer';
import { compilePattern } from './patterns';

/** Finds tokens with a JavaScript regular expression. Empty tokens are dropped. */
export class PatternTokenizer extends SpanTokenizer {
  readonly #pattern: RegExp;
  readonly #group: number;

  /** With `group` -1 the matches separate the tokens; otherwise that group of each match is a token. */
  constructor(pattern: RegExp | string, group: number);
  /** The same, with a factory of attributes. */
  constructor(factory: AttributeFactory, pattern: RegExp | string, group: number);
  constructor(...args: unknown[]) {
    super(args.length > 2 ? (args.shift() as AttributeFactory) : undefined);
    const [pattern, group = -1] = args as [RegExp | string, number?];
    this.#pattern = compilePattern(pattern, group > 0 ? 'dg' : 'g');
    this.#group = group;
    const groups = (new RegExp(`${this.#pattern.source}|`, this.#pattern.flags).exec('') as RegExpExecArray).length - 1;
    if (group > groups) {
      throw new IllegalArgumentException(`invalid group specified: pattern only has: ${groups} capturing groups`);
    }
  }

  protected override *tokenSpans(text: string): Iterator<readonly [number, number]> {
    const group = this.#group;
    let rest = 0;
    for (const match of text.matchAll(this.#pattern)) {
      const end = match.index + match[0].length;
      const span: readonly [number, number] | undefined =
        group < 0 ? [rest, match.index] : group === 0 ? [match.index, end] : match.indices?.[group];
      if (span !== undefined && span[0] < span[1]) yield span;
      rest = end;
    }
    if (group < 0 && rest < text.length) yield [rest, text.length];
  }
}
