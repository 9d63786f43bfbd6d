/** The kind of number that a field holds. Modern replacement: `StoredValue.Type`. */
export const NumericFieldType: {
  /** The value is not a number. */
  readonly NONE: 'NONE';
  /** An 8-bit integer. */
  readonly BYTE: 'BYTE';
  /** A 16-bit integer. */
  readonly INT16: 'INT16';
  /** A 32-bit integer. */
  readonly INT32: 'INT32';
  /** A 64-bit integer. */
  readonly INT64: 'INT64';
  /** A float. */
  readonly SINGLE: 'SINGLE';
  /** A double. */
  readonly DOUBLE: 'DOUBLE';
} = { NONE: 'NONE', BYTE: 'BYTE', INT16: 'INT16', INT32: 'INT32', INT64: 'INT64', SINGLE: 'SINGLE', DOUBLE: 'DOUBLE' };

/** A value of `NumericFieldType`. */
export type NumericFieldType = 'NONE' | 'BYTE' | 'INT16' | 'INT32' | 'INT64' | 'SINGLE' | 'DOUBLE';
