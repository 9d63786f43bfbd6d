import { BinaryDocValuesField } from './BinaryDocValuesField';

/** The base of the fields that keep one range per document in a binary column. */
export abstract class BinaryRangeDocValuesField extends BinaryDocValuesField {}
