import { DocValuesType } from '../../Documents/DocValuesType';
import { Field } from '../../Documents/Field';
import { type FieldType, frozenType } from '../../Documents/FieldType';
import type { BytesRef } from '../../Util/BytesRef';

/** One byte string per document, kept in a column. It is neither stored nor indexed. */
export class BinaryDocValuesField extends Field {
  /** A binary column only. */
  static readonly TYPE: FieldType = frozenType((type) => type.setDocValuesType(DocValuesType.BINARY));

  /** A field with `value`. In a doc values update, null removes the value. */
  constructor(name: string, value: BytesRef | null) {
    super(name, BinaryDocValuesField.TYPE);
    this.fieldsData = value;
  }
}
