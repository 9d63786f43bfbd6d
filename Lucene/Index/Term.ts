import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException } from '../Util/Exceptions';
import { compareStrings, stringHashCode } from '../Util/Objects';
import { encodeUtf8 } from '../Util/Utf8';
import { expectText } from '../Util/Arguments';

/** A word in a field: the unit of search. */
export class Term {
  private readonly fieldName: string;
  private readonly value: BytesRef;

  /** The term `text` in `field`; the empty term by default. Bytes are copied. */
  constructor(field: string, text: string | BytesRef = '') {
    this.fieldName = expectText(field, 'the field of a Term');
    this.value = text instanceof BytesRef ? BytesRef.deepCopyOf(text) : new BytesRef(requireText(field, text));
  }

  /** `bytes` as text if they are valid UTF-8, else in hexadecimal. */
  static toString(bytes?: BytesRef): string {
    if (bytes === undefined) return Function.prototype.toString.call(this);
    const text = bytes.utf8ToString();
    return !text.includes('\ufffd') || new BytesRef(encodeUtf8(text)).bytesEquals(bytes) ? text : bytes.toString();
  }

  /** The name of the field. */
  field(): string {
    return this.fieldName;
  }

  /** The text of the term, or its bytes in hexadecimal if they are not UTF-8. */
  text(): string {
    return Term.toString(this.value);
  }

  /** The bytes of the term. Do not change them. */
  bytes(): BytesRef {
    return this.value;
  }

  /** Orders terms by field, then by bytes. */
  compareTo(other: Term): number {
    return compareStrings(this.fieldName, other.fieldName) || this.value.compareTo(other.value);
  }

  /** Whether `other` is a term with the same field and bytes. */
  equals(other: unknown): boolean {
    return other instanceof Term && other.fieldName === this.fieldName && other.value.bytesEquals(this.value);
  }

  /** A hash of the field and the bytes. */
  hashCode(): number {
    return (Math.imul(stringHashCode(this.fieldName ?? ''), 31) + this.value.hashCode()) | 0;
  }

  /** The term as `field:text`. */
  toString(): string {
    return `${this.fieldName}:${this.text()}`;
  }
}

function requireText(field: string, text: unknown): string {
  if (typeof text === 'string') return text;
  throw new IllegalArgumentException(
    `the text of a term in field "${field}" must be a string or a BytesRef, got ${String(text)}`,
  );
}
