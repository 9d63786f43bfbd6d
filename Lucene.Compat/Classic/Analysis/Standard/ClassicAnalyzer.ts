import type { Reader } from '../../../../Lucene/Analysis/Reader';
import type { FusedTokenizer } from '../../../../Lucene/Util/TokenBatch';
import { classicScan } from '../../../Common/Analysis/standardScan';
import type { TokenStreamComponents } from '../Analyzers/ReusableAnalyzerBase';
import { ENGLISH_STOP_SET, type StopwordArguments } from '../Analyzers/StopwordAnalyzerBase';
import type { CharArraySet } from '../Words/CharArraySet';
import { ClassicTokenizer } from './ClassicTokenizer';
import { GrammarAnalyzer } from './GrammarAnalyzer';
import { ClassicFilter } from './StandardFilter';

/** What `StandardAnalyzer` was before Lucene 3.1. Modern replacement: the core's `ClassicAnalyzer`. */
export class ClassicAnalyzer extends GrammarAnalyzer {
  /** The default stop words. */
  static readonly STOP_WORDS_SET: CharArraySet = ENGLISH_STOP_SET;

  /** The stop words are English unless given. */
  constructor(...args: StopwordArguments) {
    super(args);
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new ClassicTokenizer(this.matchVersion, reader);
    return this.completeChain(tokenizer, new ClassicFilter(tokenizer));
  }

  /** @internal */
  override fusedTokenizer(): FusedTokenizer | null {
    return this.hasStockChain(ClassicAnalyzer.prototype) ? this.fuseChain(classicScan) : null;
  }
}
