import { varargs } from '../../Util/Arrays';
import { requireNonNull } from '../../Util/Exceptions';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import type { TokenStream } from '../TokenStream';
import { CharArraySet, toCharArraySet } from '../Words/CharArraySet';
import { FilteringTokenFilter } from './FilteringTokenFilter';

/** Removes stop words. */
export class StopFilter extends FilteringTokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #stopWords: CharArraySet;

  /** Removes `stopWords` from `input`. */
  constructor(input: TokenStream, stopWords: Iterable<string>) {
    super(input);
    this.#stopWords = toCharArraySet(requireNonNull(stopWords, 'stopWords'));
  }

  /** A set of the given words. */
  static makeStopSet(...stopWords: string[]): CharArraySet;
  /** A set of the given words, which may ignore case. */
  static makeStopSet(stopWords: Iterable<string>, ignoreCase?: boolean): CharArraySet;
  static makeStopSet(...args: unknown[]): CharArraySet {
    const ignoreCase = typeof args.at(-1) === 'boolean' && (args.pop() as boolean);
    return new CharArraySet(
      typeof args[0] === 'object' ? (args[0] as string[]) : varargs(args as string[]),
      ignoreCase,
    );
  }

  protected override accept(): boolean {
    return this.#stopWords.table.indexOf(this.#term.buffer(), 0, this.#term.length()) < 0;
  }
}
