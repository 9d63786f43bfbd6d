/** The numbers of `SortField`'s types, for the files that it imports. */
export const SortType = {
  SCORE: 0,
  DOC: 1,
  AUTO: 2,
  STRING: 3,
  INT: 4,
  FLOAT: 5,
  LONG: 6,
  DOUBLE: 7,
  SHORT: 8,
  CUSTOM: 9,
  BYTE: 10,
  STRING_VAL: 11,
} as const;
