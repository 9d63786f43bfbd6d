import { Bits } from '../../../../Lucene/Util/Bits';
import { hashOf } from '../../../../Lucene/Util/Objects';
import type { IndexReader } from '../../Index/IndexReader';
import type { DocIdSet } from '../DocIdSet';
import { Filter } from '../Filter';
import { FieldCache } from './FieldCache';
import { MatchingDocs } from './FieldCacheDocIdSet';

/** Lets the documents pass that have a value in a field, or those that have none. Modern replacement: `FieldExistsQuery`. */
export class FieldValueFilter extends Filter {
  private readonly $field: string;
  private readonly $negate: boolean;

  /** With `negate`, the documents without a value pass. */
  constructor(field: string, negate = false) {
    super();
    this.$field = field;
    this.$negate = negate;
  }

  /** The name of the field. */
  field(): string {
    return this.$field;
  }

  /** Whether the documents without a value pass. */
  negate(): boolean {
    return this.$negate;
  }

  override getDocIdSet(reader: IndexReader): DocIdSet | null {
    const present = FieldCache.DEFAULT.getDocsWithField(reader, this.$field);
    if (present instanceof (this.$negate ? Bits.MatchAllBits : Bits.MatchNoBits)) return null;
    return new MatchingDocs(reader, (doc) => (present as Bits).get(doc) !== this.$negate);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof FieldValueFilter &&
      other.constructor === this.constructor &&
      other.$field === this.$field &&
      other.$negate === this.$negate
    );
  }

  override hashCode(): number {
    return hashOf(this.$field, this.$negate);
  }

  override toString(): string {
    return `FieldValueFilter [field=${this.$field}, negate=${this.$negate}]`;
  }
}
