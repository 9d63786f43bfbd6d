import { BaseCharFilter } from '../CharFilters/BaseCharFilter';
import { type Reader, readAll, StringReader } from '../Reader';
import { compilePattern, expandReplacement } from './patterns';

/** Replaces matches of a JavaScript regular expression before tokenizing. */
export class PatternReplaceCharFilter extends BaseCharFilter {
  readonly #pattern: RegExp;
  readonly #replacement: string;
  #output: StringReader | null = null;

  /** The replacement may name groups as `$1` or `${name}`. */
  constructor(pattern: RegExp | string, replacement: string, input: Reader | string) {
    super(input);
    this.#pattern = compilePattern(pattern, 'g');
    this.#replacement = replacement;
  }

  override read(buffer?: Uint16Array, offset?: number, length?: number): number {
    this.#output ??= new StringReader(this.#replaceAll(readAll(this.input)));
    return this.#output.read(buffer, offset, length);
  }

  protected override correct(currentOff: number): number {
    return Math.max(0, super.correct(currentOff));
  }

  #replaceAll(text: string): string {
    let output = '';
    let copied = 0;
    for (const match of text.matchAll(this.#pattern)) {
      const replacement = expandReplacement(this.#replacement, match);
      output += text.slice(copied, match.index) + replacement;
      copied = match.index + match[0].length;
      this.offsetCorrections.addReplacement(copied, match[0].length, replacement.length);
    }
    return output + text.slice(copied);
  }
}
