// The flags of an old field as one number, and the frozen type of the core for each such number.
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import { type FieldType, frozenType } from '../../Lucene/Documents/FieldType';
import { IndexOptions } from '../../Lucene/Documents/IndexOptions';

/** The lowest three bits are the ordinal of the `IndexOptions`. */
const OPTIONS_MASK = 7;
export const STORED = 1 << 3;
export const TOKENIZED = 1 << 4;
export const OMITS_NORMS = 1 << 5;
export const VECTORS = 1 << 6;
export const VECTOR_POSITIONS = 1 << 7;
export const VECTOR_OFFSETS = 1 << 8;
export const VECTOR_PAYLOADS = 1 << 9;
/** A number that is also a point and a doc value, laid out as the core's `IntField` and `LongField` do it. */
export const NUMBER_32 = 1 << 10;
export const NUMBER_64 = 1 << 11;

const types = new Map<number, FieldType>();

/** The same object for the same flags, so that the writer checks each kind of document once. */
export function mappedType(flags: number): FieldType {
  let mapped = types.get(flags);
  if (mapped === undefined) types.set(flags, (mapped = frozenType((type) => configure(type, flags))));
  return mapped;
}

function configure(type: FieldType, flags: number): void {
  const has = (flag: number): boolean => (flags & flag) !== 0;
  type.setIndexOptions(IndexOptions.values()[flags & OPTIONS_MASK]);
  type.setStored(has(STORED));
  type.setTokenized(has(TOKENIZED));
  type.setOmitNorms(has(OMITS_NORMS));
  type.setStoreTermVectors(has(VECTORS));
  type.setStoreTermVectorPositions(has(VECTOR_POSITIONS));
  type.setStoreTermVectorOffsets(has(VECTOR_OFFSETS));
  type.setStoreTermVectorPayloads(has(VECTOR_PAYLOADS));
  if (!has(NUMBER_32 | NUMBER_64)) return;
  type.setDimensions(1, has(NUMBER_32) ? 4 : 8);
  type.setDocValuesType(DocValuesType.SORTED_NUMERIC);
}
