import { DocValuesType } from '../../Documents/DocValuesType';
import { Field, isStored } from '../../Documents/Field';
import { frozenType } from '../../Documents/FieldType';
import { InvertableType } from '../../Documents/InvertableType';
import { StringField } from '../../Documents/StringField';
import { Term } from '../../Index/Term';
import { varargs } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { requireNonNull } from '../../Util/Exceptions';
import { ConstantScoreQuery } from '../ConstantScoreQuery';
import { TermQuery } from '../Matching/TermQuery';
import { TermInSetQuery } from '../MultiTerm/TermInSetQuery';
import type { Query } from '../Query';
import type { SortedSetSelector } from '../Sorting/SortedSetSelector';
import { SortedSetSortField } from '../Sorting/SortedSetSortField';
import type { SortField } from '../Sorting/SortField';
import { IndexOrDocValuesQuery } from './IndexOrDocValuesQuery';
import { SortedSetDocValuesField } from './SortedSetDocValuesField';

const NOT_STORED = frozenType((type) => type.setDocValuesType(DocValuesType.SORTED_SET), StringField.TYPE_NOT_STORED);
const STORED = frozenType((type) => type.setStored(true), NOT_STORED);

/** A value that is indexed whole and also kept in a column, so that it serves filters, sorting and facets. */
export class KeywordField extends Field {
  /** A field with `value` as its term. A document may have several. */
  constructor(name: string, value: string | BytesRef, stored: Field.Store) {
    super(name, value, isStored(stored) ? STORED : NOT_STORED);
  }

  /** Matches one value, with a constant score. */
  static newExactQuery(field: string, value: string | BytesRef): Query {
    requireNonNull(field, 'field must not be null');
    const term = requireNonNull(value, 'value must not be null');
    return new ConstantScoreQuery(new TermQuery(new Term(field, typeof term === 'string' ? new BytesRef(term) : term)));
  }

  /** Matches any of several values, with a constant score. */
  static newSetQuery(field: string, ...values: (BytesRef | readonly BytesRef[] | ReadonlySet<BytesRef>)[]): Query {
    requireNonNull(field, 'field must not be null');
    const terms = varargs<BytesRef>(values);
    return new IndexOrDocValuesQuery(
      new TermInSetQuery(field, terms),
      SortedSetDocValuesField.newSlowSetQuery(field, terms),
    );
  }

  /** Sorts by the value that `selector` picks among a document's. */
  static newSortField(field: string, reverse: boolean, selector: SortedSetSelector.Type): SortField {
    return new SortedSetSortField(requireNonNull(field, 'field must not be null'), reverse, selector);
  }

  override invertableType(): InvertableType {
    return InvertableType.BINARY;
  }

  /** The term, as UTF-8 if it is text. */
  override binaryValue(): BytesRef {
    const data = this.fieldsData;
    return typeof data === 'string' ? new BytesRef(data) : (data as BytesRef);
  }
}
