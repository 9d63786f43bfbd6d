import type { BytesRef } from '../../Util/BytesRef';
import { AttributeImpl } from './AttributeImpl';

/** The term as the index takes it. `CharTermAttribute` and `BytesTermAttribute` both serve as this. */
export abstract class TermToBytesRefAttribute extends AttributeImpl {
  /** The bytes of the term, valid until the next token. */
  abstract getBytesRef(): BytesRef;
}
