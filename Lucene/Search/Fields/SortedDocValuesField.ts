import { DocValuesType } from '../../Documents/DocValuesType';
import { Field } from '../../Documents/Field';
import { type FieldType, frozenType } from '../../Documents/FieldType';
import { varargs } from '../../Util/Arrays';
import type { BytesRef } from '../../Util/BytesRef';
import { MultiTermQuery } from '../MultiTerm/MultiTermQuery';
import { TermInSetQuery } from '../MultiTerm/TermInSetQuery';
import type { Query } from '../Query';
import { TermColumnRangeQuery } from './TermColumnRangeQuery';
import { expectBytesRef } from '../../Util/Arguments';

/** One term per document, kept in a column for sorting and facets. It is neither stored nor indexed. */
export class SortedDocValuesField extends Field {
  /** A sorted column only. */
  static readonly TYPE: FieldType = frozenType((type) => type.setDocValuesType(DocValuesType.SORTED));

  /** A field with a term of at most 32,766 bytes. */
  constructor(name: string, bytes: BytesRef) {
    super(name, SortedDocValuesField.TYPE);
    this.fieldsData = bytes == null || typeof bytes === 'string' ? bytes : expectBytesRef(bytes);
  }

  /** Matches a range of terms, by checking each document. A null bound leaves that end open. */
  static newSlowRangeQuery(
    field: string,
    lowerValue: BytesRef | null,
    upperValue: BytesRef | null,
    lowerInclusive: boolean,
    upperInclusive: boolean,
  ): Query {
    return new TermColumnRangeQuery(field, lowerValue ?? null, upperValue ?? null, lowerInclusive, upperInclusive);
  }

  /** Matches one term, by checking each document. */
  static newSlowExactQuery(field: string, value: BytesRef): Query {
    return SortedDocValuesField.newSlowRangeQuery(field, value, value, true, true);
  }

  /** Matches any of several terms, by checking each document. */
  static newSlowSetQuery(field: string, ...values: (BytesRef | readonly BytesRef[] | ReadonlySet<BytesRef>)[]): Query {
    return new TermInSetQuery(MultiTermQuery.DOC_VALUES_REWRITE, field, varargs<BytesRef>(values));
  }
}
