import type { Reader } from '../../../../Lucene/Analysis/Reader';
import { ENGLISH_STOP_WORDS } from '../../../../Lucene/Analysis/Words/EnglishStopWords';
import type { FusedTokenizer } from '../../../../Lucene/Util/TokenBatch';
import { standardScan } from '../../../Common/Analysis/standardScan';
import { Version } from '../../../Common/Version';
import type { TokenStreamComponents } from '../Analyzers/ReusableAnalyzerBase';
import { ENGLISH_STOP_SET, type StopWords } from '../Analyzers/StopwordAnalyzerBase';
import type { CharArraySet } from '../Words/CharArraySet';
import { GrammarAnalyzer } from './GrammarAnalyzer';
import { StandardFilter } from './StandardFilter';
import { StandardTokenizer } from './StandardTokenizer';

let repairsHostsByDefault = true;

/**
 * `StandardTokenizer`, `StandardFilter`, lower-casing and English stop words. Modern replacement: the core's
 * `StandardAnalyzer` (which has no stop words unless given some), or its `ClassicAnalyzer` for versions before 3.1.
 */
export class StandardAnalyzer extends GrammarAnalyzer {
  /** The default stop words. */
  static readonly STOP_WORDS_SET: CharArraySet = ENGLISH_STOP_SET;
  /** The same words as an array, as in Lucene 1.4 to 2.9. */
  static readonly STOP_WORDS: readonly string[] = Object.freeze([...ENGLISH_STOP_WORDS]);

  /** Behaves as in `matchVersion`. The stop words are English unless given. */
  constructor(matchVersion: Version, stopWords?: StopWords);
  /** Behaves as in Lucene 2.4. */
  constructor(stopWords?: StopWords, replaceInvalidAcronym?: boolean);
  /** The same, with the English stop words. */
  constructor(replaceInvalidAcronym: boolean);
  constructor(...args: unknown[]) {
    const repairsHosts = typeof args.at(-1) === 'boolean' ? (args.pop() as boolean) : null;
    super(args);
    if (!(args[0] instanceof Version)) this.repairsHosts = repairsHosts ?? repairsHostsByDefault;
  }

  /** What `isReplaceInvalidAcronym` is for a new analyzer without a `Version`. As in Lucene 2.4 and 2.9. */
  static getDefaultReplaceInvalidAcronym(): boolean {
    return repairsHostsByDefault;
  }

  /** Sets that for the whole process. */
  static setDefaultReplaceInvalidAcronym(replaceInvalidAcronym: boolean): void {
    repairsHostsByDefault = replaceInvalidAcronym;
  }

  /** Whether `example.com.` is a host name rather than an acronym, as it is from Lucene 2.4. */
  isReplaceInvalidAcronym(): boolean {
    return this.repairsHosts;
  }

  /** Sets whether `example.com.` is a host name rather than an acronym. */
  setReplaceInvalidAcronym(replaceInvalidAcronym: boolean): void {
    this.repairsHosts = replaceInvalidAcronym;
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new StandardTokenizer(this.matchVersion, reader);
    return this.completeChain(tokenizer, new StandardFilter(this.matchVersion, tokenizer));
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    return this.hasStockChain(StandardAnalyzer.prototype) ? this.fuseChain(standardScan) : null;
  }
}
