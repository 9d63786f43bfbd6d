import { BytesRef } from '../Util/BytesRef';
import { Field, isStored } from './Field';
import { type FieldType, frozenType } from './FieldType';
import { IndexOptions } from './IndexOptions';
import { InvertableType } from './InvertableType';

/** A value that is indexed whole, as one term: an id, a tag, a country code. */
export class StringField extends Field {
  /** Indexed without frequencies or norms, and not tokenized. */
  static readonly TYPE_NOT_STORED: FieldType = frozenType((type) => {
    type.setOmitNorms(true);
    type.setIndexOptions(IndexOptions.DOCS);
    type.setTokenized(false);
  });
  /** The same, and stored. */
  static readonly TYPE_STORED: FieldType = frozenType((type) => type.setStored(true), StringField.TYPE_NOT_STORED);

  /** A field with `value` as its term. */
  constructor(name: string, value: string | BytesRef, store: Field.Store) {
    super(name, value, isStored(store) ? StringField.TYPE_STORED : StringField.TYPE_NOT_STORED);
  }

  override invertableType(): InvertableType {
    return InvertableType.BINARY;
  }

  /** The term, as UTF-8 if it is text. */
  override binaryValue(): BytesRef {
    const data = this.fieldsData;
    return typeof data === 'string' ? new BytesRef(data) : (data as BytesRef);
  }
}
