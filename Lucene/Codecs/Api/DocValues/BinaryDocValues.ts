import type { BytesRef } from '../../../Util/BytesRef';
import { DocValuesIterator } from './DocValuesIterator';

/** A column with one byte string per document. */
export abstract class BinaryDocValues extends DocValuesIterator {
  /** The value of the current document. The next call may overwrite it. */
  abstract binaryValue(): BytesRef;
}
