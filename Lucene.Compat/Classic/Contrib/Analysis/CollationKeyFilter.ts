import type { KeyCollator } from '../../../../Lucene/Analysis/Collation/CollationKeyAnalyzer';
import { WordMappingFilter } from '../../../../Lucene/Analysis/Languages/StemFilters';
import type { Reader } from '../../../../Lucene/Analysis/Reader';
import { bytesAsTerm } from '../../../Common/Analysis/bytesAsTerm';
import { ReusableAnalyzerBase, TokenStreamComponents } from '../../Analysis/Analyzers/ReusableAnalyzerBase';
import { KeywordTokenizer } from '../../Analysis/Tokenizers/KeywordTokenizer';
import type { TokenStream } from '../../Analysis/TokenStream';
import { ModernTokenFilter } from './Filters';

/** Replaces each term by its collation key. Modern replacement: the core's `CollationKeyAnalyzer`. */
export class CollationKeyFilter extends ModernTokenFilter {
  /** Takes the keys from `collator`. */
  constructor(input: TokenStream, collator: KeyCollator) {
    super(
      input,
      new WordMappingFilter(input, (word) => bytesAsTerm(collator.getCollationKey(word).toByteArray()), true),
    );
  }
}

/** Indexes a whole value as its collation key. Modern replacement: the core's `CollationKeyAnalyzer`. */
export class CollationKeyAnalyzer extends ReusableAnalyzerBase {
  readonly #collator: KeyCollator;

  /** Takes the keys from `collator`. */
  constructor(collator: KeyCollator) {
    super();
    this.#collator = collator;
  }

  protected override createComponents(_fieldName: string, reader: Reader): TokenStreamComponents {
    const tokenizer = new KeywordTokenizer(reader);
    return new TokenStreamComponents(tokenizer, new CollationKeyFilter(tokenizer, this.#collator));
  }
}
