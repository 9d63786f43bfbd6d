import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { StoredFieldVisitor } from '../../../Lucene/Documents/StoredFieldVisitor';
import { intBitsToFloat } from '../../../Lucene/Util/JavaNumbers';
import { halvesToDouble } from '../../../Lucene/Util/LongHalves';
import type { Input } from '../Files/Input';

/** How one type of stored value is read. `size` is 0 if the value states its own. */
export interface ValueType {
  readonly size: number;
  show(input: Input, info: FieldInfo, visitor: StoredFieldVisitor): void;
}

export const TEXT: ValueType = { size: 0, show: (input, info, to) => to.stringField(info, input.readString()) };
export const BYTES: ValueType = {
  size: 0,
  show: (input, info, to) => to.binaryField(info, input.readBytes(input.readVInt())),
};
export const INT: ValueType = { size: 4, show: (input, info, to) => to.intField(info, input.readInt()) };
export const LONG: ValueType = { size: 8, show: (input, info, to) => to.longField(info, input.readBigLong()) };
export const FLOAT: ValueType = {
  size: 4,
  show: (input, info, to) => to.floatField(info, intBitsToFloat(input.readInt())),
};
export const DOUBLE: ValueType = {
  size: 8,
  show: (input, info, to) => to.doubleField(info, halvesToDouble(input.readInt(), input.readInt())),
};

export function passValue(input: Input, type: ValueType): void {
  input.skip(type.size || input.readVInt());
}
