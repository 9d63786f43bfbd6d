import type { Reader } from '../Analysis/Reader';
import type { TokenStream } from '../Analysis/TokenStream';
import { Field, isStored } from './Field';
import { type FieldType, frozenType } from './FieldType';
import { IndexOptions } from './IndexOptions';

/** Text that is analyzed into terms, for full-text search. */
export class TextField extends Field {
  /** Indexed with positions and tokenized. */
  static readonly TYPE_NOT_STORED: FieldType = frozenType((type) =>
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS),
  );
  /** Indexed with positions, tokenized and stored. */
  static readonly TYPE_STORED: FieldType = frozenType((type) => type.setStored(true), TextField.TYPE_NOT_STORED);

  /** A field with `value` as its text. */
  constructor(name: string, value: string, store: Field.Store);
  /** A field that is not stored, from a reader (or a string in its place) or ready-made tokens. */
  constructor(name: string, source: Reader | TokenStream | string);
  constructor(name: string, value: string | Reader | TokenStream, store?: Field.Store) {
    super(name, value, store !== undefined && isStored(store) ? TextField.TYPE_STORED : TextField.TYPE_NOT_STORED);
  }
}
