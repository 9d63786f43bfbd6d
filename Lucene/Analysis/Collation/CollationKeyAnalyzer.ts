import { BytesRef } from '../../Util/BytesRef';
import { Analyzer, TokenStreamComponents } from '../Analyzer';
import { AttributeFactory } from '../Attributes/AttributeFactory';
import { CharTermAttribute } from '../Attributes/CharTermAttribute';
import { KeywordTokenizer } from '../Tokenizers/KeywordTokenizer';

/** What makes collation keys: a `Collator`, or your own over another library. */
export interface KeyCollator {
  /** The key of a text. */
  getCollationKey(source: string): { /** Bytes that sort as the texts do. */ toByteArray(): Uint8Array };
}

/** Indexes a whole value as its collation key, so that ranges follow the order of a language. */
export class CollationKeyAnalyzer extends Analyzer {
  readonly #attributes: AttributeFactory;

  /** Takes the keys from `collator`. Index and search with the same language and strength. */
  constructor(collator: KeyCollator) {
    super();
    class CollatedTerm extends CharTermAttribute {
      override getBytesRef(): BytesRef {
        return new BytesRef(collator.getCollationKey(this.toString()).toByteArray());
      }
    }
    this.#attributes = AttributeFactory.getStaticImplementation(
      AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY,
      CollatedTerm,
    );
  }

  protected override attributeFactory(_fieldName: string): AttributeFactory {
    return this.#attributes;
  }

  protected override createComponents(_fieldName: string): TokenStreamComponents {
    return new TokenStreamComponents(new KeywordTokenizer(this.#attributes, KeywordTokenizer.DEFAULT_BUFFER_SIZE));
  }
}
