import { CharTermAttribute } from '../../../../Lucene/Analysis/Attributes/CharTermAttribute';
import { type CharArraySet as CoreCharArraySet, toCharArraySet } from '../../../../Lucene/Analysis/Words/CharArraySet';
import { splitVersion, Version } from '../../../Common/Version';
import type { TokenStream } from '../TokenStream';
import { CharArraySet } from '../Words/CharArraySet';
import { FilteringTokenFilter } from './FilteringTokenFilter';

let leavesGapsByDefault = false;

/** Removes stop words. Modern replacement: the core's `StopFilter`. */
export class StopFilter extends FilteringTokenFilter {
  readonly #term = this.addAttribute(CharTermAttribute);
  readonly #stopWords: CoreCharArraySet;

  /** Leaves gaps from `LUCENE_29` on. A `CharArraySet` decides for itself whether case is ignored. */
  constructor(matchVersion: Version, input: TokenStream, stopWords: Iterable<string>, ignoreCase?: boolean);
  /** Leaves gaps if `enablePositionIncrements` is set. */
  constructor(enablePositionIncrements: boolean, input: TokenStream, stopWords: Iterable<string>, ignoreCase?: boolean);
  /** Leaves no gaps, as in Lucene 2.4. */
  constructor(input: TokenStream, stopWords: Iterable<string>, ignoreCase?: boolean);
  constructor(...args: unknown[]) {
    const [mode, input, stopWords, ignoreCase] = typeof args[0] === 'boolean' ? args : splitVersion(args);
    const leavesGaps = mode instanceof Version ? StopFilter.getEnablePositionIncrementsVersionDefault(mode) : mode;
    super(leavesGaps as boolean, input as TokenStream);
    this.#stopWords = toCharArraySet(stopWords as Iterable<string>, ignoreCase as boolean | undefined);
  }

  /** A set of the given words. */
  static makeStopSet(...stopWords: string[]): CharArraySet;
  /** A set of the given words. */
  static makeStopSet(matchVersion: Version, ...stopWords: string[]): CharArraySet;
  /** A set of the given words, which may ignore case. */
  static makeStopSet(stopWords: Iterable<string>, ignoreCase?: boolean): CharArraySet;
  /** A set of the given words, which may ignore case. */
  static makeStopSet(matchVersion: Version, stopWords: Iterable<string>, ignoreCase?: boolean): CharArraySet;
  static makeStopSet(...args: unknown[]): CharArraySet {
    const [, ...rest] = splitVersion(args);
    const ignoreCase = typeof rest.at(-1) === 'boolean' && (rest.pop() as boolean);
    return new CharArraySet((typeof rest[0] === 'object' ? rest[0] : rest) as string[], ignoreCase);
  }

  /** A set of the given words, under the name that Lucene 1.4 used. */
  static makeStopTable(stopWords: Iterable<string>, ignoreCase = false): CharArraySet {
    return new CharArraySet(stopWords, ignoreCase);
  }

  /** Whether stop words leave gaps in `matchVersion`: from `LUCENE_29` on. */
  static getEnablePositionIncrementsVersionDefault(matchVersion: Version): boolean {
    return leavesGapsByDefault || matchVersion.onOrAfter(Version.LUCENE_29);
  }

  /** Whether stop words leave gaps before `LUCENE_29` too. As in Lucene 2.3 to 2.9. */
  static getEnablePositionIncrementsDefault(): boolean {
    return leavesGapsByDefault;
  }

  /** Sets that for the whole process. Call it before creating analyzers. */
  static setEnablePositionIncrementsDefault(defaultValue: boolean): void {
    leavesGapsByDefault = defaultValue;
  }

  protected override accept(): boolean {
    return this.#stopWords.table.indexOf(this.#term.buffer(), 0, this.#term.length()) < 0;
  }
}
