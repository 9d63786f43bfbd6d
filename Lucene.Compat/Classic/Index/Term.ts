import { Term as CoreTerm } from '../../../Lucene/Index/Term';
import { BytesRef } from '../../../Lucene/Util/BytesRef';
import { IllegalArgumentException, requireNonNull } from '../../../Lucene/Util/Exceptions';
import { compareStrings, stringHashCode } from '../../../Lucene/Util/Objects';
import { expectText } from '../../../Lucene/Util/Arguments';

/** A word and the field it occurs in. Modern replacement: `Term` of `lucene-ts`, which holds bytes. */
export class Term {
  private readonly fieldName: string;
  private readonly word: string;
  private $bytes: BytesRef | null = null;

  /** The term `text` of `field`. Without a text it is the field's least term, where an enumeration starts. */
  constructor(field: string, text = '') {
    this.fieldName = expectText(requireNonNull(field, 'the field of a Term cannot be null'), 'the field of a Term');
    if (typeof text !== 'string') {
      throw new IllegalArgumentException(
        `the text of a Term of field "${field}" must be a string, got ${String(text)}; encode numbers with NumericUtils`,
      );
    }
    this.word = text;
  }

  /** The name of the field. */
  field(): string {
    return this.fieldName;
  }

  /** The word. */
  text(): string {
    return this.word;
  }

  /** Another term of the same field. */
  createTerm(text: string): Term {
    return new Term(this.fieldName, text);
  }

  /** @internal */
  bytes(): BytesRef {
    return (this.$bytes ??= new BytesRef(this.word));
  }

  /** The same term for the modern API. */
  toCore(): CoreTerm {
    return new CoreTerm(this.fieldName, this.bytes());
  }

  /** Orders terms by field, then by text, both in UTF-16 order. */
  compareTo(other: Term): number {
    return compareStrings(this.fieldName, other.fieldName) || compareStrings(this.word, other.word);
  }

  /** Whether `other` has the same field and text. */
  equals(other: unknown): boolean {
    return other instanceof Term && other.fieldName === this.fieldName && other.word === this.word;
  }

  /** A hash of the field and text. */
  hashCode(): number {
    return (Math.imul(31 + stringHashCode(this.fieldName), 31) + stringHashCode(this.word)) | 0;
  }

  /** `field:text`. */
  toString(): string {
    return `${this.fieldName}:${this.word}`;
  }
}
