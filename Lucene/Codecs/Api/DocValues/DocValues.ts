import type { LeafReader } from '../../../Index/LeafReader';
import type { LeafReaderContext } from '../../../Index/LeafReaderContext';
import { varargs } from '../../../Util/Arrays';
import { IllegalStateException } from '../../../Util/Exceptions';
import type { BinaryDocValues } from './BinaryDocValues';
import { EmptyBinary, EmptyNumeric, EmptySorted } from './EmptyColumns';
import { NumericDocValues } from './NumericDocValues';
import { SingletonNumbers, SingletonSet } from './Singletons';
import type { SortedDocValues } from './SortedDocValues';
import type { SortedNumericDocValues } from './SortedNumericDocValues';
import type { SortedSetDocValues } from './SortedSetDocValues';

/** Returns `empty` if the segment lacks the field, and throws if it has it without the expected kind of column. */
function absent<T>(reader: LeafReader, field: string, empty: T, ...expected: string[]): T {
  const info = reader.getFieldInfos().fieldInfo(field);
  if (info == null) return empty;
  const wanted = expected.length === 1 ? expected[0] : `one of [${expected.join(', ')}]`;
  throw new IllegalStateException(
    `unexpected docvalues type ${info.getDocValuesType()} for field '${field}' (expected${expected.length === 1 ? '=' : ' '}${wanted}). Re-index with correct docvalues type.`,
  );
}

/** Gets columns from a segment: empty ones where it lacks the field, and an error where the field is of another kind. */
export class DocValues {
  private constructor() {}

  /** A numeric column without values. */
  static emptyNumeric(): NumericDocValues {
    return new EmptyNumeric();
  }

  /** A binary column without values. */
  static emptyBinary(): BinaryDocValues {
    return new EmptyBinary();
  }

  /** A sorted column without values. */
  static emptySorted(): SortedDocValues {
    return new EmptySorted();
  }

  /** A sorted numeric column without values. */
  static emptySortedNumeric(): SortedNumericDocValues {
    return new SingletonNumbers(new EmptyNumeric());
  }

  /** A sorted set column without values. */
  static emptySortedSet(): SortedSetDocValues {
    return new SingletonSet(new EmptySorted());
  }

  /** Presents one number per document as a list of them. */
  static singleton(values: NumericDocValues): SortedNumericDocValues;
  /** Presents one term per document as a set of them. */
  static singleton(values: SortedDocValues): SortedSetDocValues;
  static singleton(values: NumericDocValues | SortedDocValues): SortedNumericDocValues | SortedSetDocValues {
    if (values.docID() !== -1)
      throw new IllegalStateException(`iterator has already been used: docID=${values.docID()}`);
    return values instanceof NumericDocValues ? new SingletonNumbers(values) : new SingletonSet(values);
  }

  /** The single-valued column that `values` wraps, or null. */
  static unwrapSingleton(values: SortedNumericDocValues): NumericDocValues | null;
  /** The single-valued column that `values` wraps, or null. */
  static unwrapSingleton(values: SortedSetDocValues): SortedDocValues | null;
  static unwrapSingleton(
    values: SortedNumericDocValues | SortedSetDocValues,
  ): NumericDocValues | SortedDocValues | null {
    return values.singleton();
  }

  /** The numeric column of `field`. */
  static getNumeric(reader: LeafReader, field: string): NumericDocValues {
    return reader.getNumericDocValues(field) ?? absent(reader, field, new EmptyNumeric(), 'NUMERIC');
  }

  /** The binary column of `field`. */
  static getBinary(reader: LeafReader, field: string): BinaryDocValues {
    return reader.getBinaryDocValues(field) ?? absent(reader, field, new EmptyBinary(), 'BINARY');
  }

  /** The sorted column of `field`. */
  static getSorted(reader: LeafReader, field: string): SortedDocValues {
    return reader.getSortedDocValues(field) ?? absent(reader, field, new EmptySorted(), 'SORTED');
  }

  /** The sorted numeric column of `field`, or its numeric one in that form. */
  static getSortedNumeric(reader: LeafReader, field: string): SortedNumericDocValues {
    return (
      reader.getSortedNumericDocValues(field) ??
      new SingletonNumbers(
        reader.getNumericDocValues(field) ?? absent(reader, field, new EmptyNumeric(), 'SORTED_NUMERIC', 'NUMERIC'),
      )
    );
  }

  /** The sorted set column of `field`, or its sorted one in that form. */
  static getSortedSet(reader: LeafReader, field: string): SortedSetDocValues {
    return (
      reader.getSortedSetDocValues(field) ??
      new SingletonSet(
        reader.getSortedDocValues(field) ?? absent(reader, field, new EmptySorted(), 'SORTED', 'SORTED_SET'),
      )
    );
  }

  /** Whether results that depend on these columns may be cached: false once one has been updated. */
  static isCacheable(context: LeafReaderContext, ...fields: (string | readonly string[])[]): boolean {
    const infos = context.reader().getFieldInfos();
    return varargs<string>(fields).every((field) => (infos.fieldInfo(field)?.getDocValuesGen() ?? -1) < 0);
  }
}
