/**
 * A value on its way to another thread, as a flat list. Strings, booleans, bigints, null, undefined and typed arrays
 * stand for themselves. All else starts with a `Tag`.
 */
export type Packed = unknown[];

export const Tag = {
  /** The number. */
  NUMBER: 0,
  /** A name from `Names`. */
  NAMED: 1,
  /** The position of an earlier array, map, set or object among those of this list. */
  REPEAT: 2,
  /** A count, and the items. Those of a map are keys and values in turn. */
  ARRAY: 3,
  SET: 4,
  MAP: 5,
  /** The JSON of the class's name and the keys, and then the values. */
  OBJECT: 6,
  /** A `BytesRef`, as Latin-1 text. */
  BYTES: 7,
  /** An array of a function, or a class, and its arguments. */
  CALL: 8,
  NEW: 9,
  /** The JSON of a packed frozen `FieldType`, of which the receiver keeps one copy. */
  FIELD_TYPE: 10,
  /** A number that stands for a `WeakMap`. The receiver keeps one of its own under that number. */
  CACHE: 11,
  /** The class's name or null, the constructor's arguments, and the properties. */
  ERROR: 12,
  /** An array of `ScoreDoc`s: the class's name, a count, and the three numbers of each, without tags. */
  HITS: 13,
} as const;
