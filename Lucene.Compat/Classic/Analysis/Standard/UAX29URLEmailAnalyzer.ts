import type { Reader } from '../../../../Lucene/Analysis/Reader';
import type { TokenStreamComponents } from '../Analyzers/ReusableAnalyzerBase';
import { ENGLISH_STOP_SET, type StopwordArguments } from '../Analyzers/StopwordAnalyzerBase';
import type { CharArraySet } from '../Words/CharArraySet';
import { GrammarAnalyzer } from './GrammarAnalyzer';
import { UAX29URLEmailTokenizer } from './UAX29URLEmailTokenizer';

/**
 * `UAX29URLEmailTokenizer`, lower-casing and English stop words. Modern replacement: none yet, but the core takes this
 * one through `toCoreAnalyzer`.
 */
export class UAX29URLEmailAnalyzer extends GrammarAnalyzer {
  /** The default stop words. */
  static readonly STOP_WORDS_SET: CharArraySet = ENGLISH_STOP_SET;

  /** The stop words are English unless given. */
  constructor(...args: StopwordArguments) {
    super(args);
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new UAX29URLEmailTokenizer(this.matchVersion, reader);
    return this.completeChain(tokenizer, tokenizer);
  }
}
