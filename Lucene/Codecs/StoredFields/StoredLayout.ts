// A document's record is a list of values. Each starts with `field number << 4 | FLAGGED | type`, as a vLong.
export const SECTION = 'stored';

/** The types, which are also the ordinals of `StoredValue.Type`. */
export const INT = 0;
export const LONG = 1;
export const FLOAT = 2;
export const DOUBLE = 3;
export const BINARY = 4;
export const STRING = 5;
/** A long from 0 to 2^53, as a vLong. */
export const SMALL_LONG = 6;
export const TYPE_MASK = 7;
/** The flags of the old APIs follow, as a vInt. */
export const FLAGGED = 8;
export const FIELD_SCALE = 16;
