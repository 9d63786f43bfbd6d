import type { BinaryDocValues } from '../../Codecs/Api/DocValues/BinaryDocValues';
import { DocValues } from '../../Codecs/Api/DocValues/DocValues';
import type { NumericDocValues } from '../../Codecs/Api/DocValues/NumericDocValues';
import { OrdinalMap } from '../../Codecs/Api/DocValues/OrdinalMap';
import type { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import type { SortedNumericDocValues } from '../../Codecs/Api/DocValues/SortedNumericDocValues';
import type { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import type { IndexReader } from '../IndexReader';
import type { LeafReader } from '../LeafReader';
import type { Stretch } from './Concatenation';
import { joinBinary, joinNumeric, joinSorted, joinSortedNumeric, joinSortedSet } from './JoinedDocValues';
import { stretchesOf } from './stretchesOf';

function column<T>(
  reader: IndexReader,
  open: (leaf: LeafReader) => T | null,
  join: (stretches: Stretch<T>[]) => T,
): T | null {
  const stretches = stretchesOf(reader, open);
  if (stretches.length === 0) return null;
  return reader.leaves().length === 1 ? stretches[0].iterator : join(stretches);
}

function termColumn<T extends SortedDocValues | SortedSetDocValues>(
  reader: IndexReader,
  open: (leaf: LeafReader) => T | null,
  empty: () => T,
  join: (stretches: Stretch<T>[], mapping: OrdinalMap) => T,
): T | null {
  return column(reader, open, () => {
    const stretches = stretchesOf(reader, (leaf) => open(leaf) ?? empty());
    const owner = reader.getReaderCacheHelper()?.getKey() ?? null;
    return join(
      stretches,
      OrdinalMap.build(
        owner,
        stretches.map((stretch) => stretch.iterator),
      ),
    );
  });
}

/** The doc values of a whole reader. Each method gives null if no segment has them. Working by leaf is faster. */
export class MultiDocValues {
  private constructor() {}

  /** The norms of `field`. */
  static getNormValues(reader: IndexReader, field: string): NumericDocValues | null {
    return column(reader, (leaf) => leaf.getNormValues(field), joinNumeric);
  }

  /** The numeric doc values of `field`. */
  static getNumericValues(reader: IndexReader, field: string): NumericDocValues | null {
    return column(reader, (leaf) => leaf.getNumericDocValues(field), joinNumeric);
  }

  /** The binary doc values of `field`. */
  static getBinaryValues(reader: IndexReader, field: string): BinaryDocValues | null {
    return column(reader, (leaf) => leaf.getBinaryDocValues(field), joinBinary);
  }

  /** The sorted numeric doc values of `field`. */
  static getSortedNumericValues(reader: IndexReader, field: string): SortedNumericDocValues | null {
    return column(reader, (leaf) => leaf.getSortedNumericDocValues(field), joinSortedNumeric);
  }

  /** The sorted doc values of `field`. Numbering the terms of all segments together reads them all. */
  static getSortedValues(reader: IndexReader, field: string): SortedDocValues | null {
    return termColumn(reader, (leaf) => leaf.getSortedDocValues(field), DocValues.emptySorted, joinSorted);
  }

  /** The sorted set doc values of `field`. Numbering the terms of all segments together reads them all. */
  static getSortedSetValues(reader: IndexReader, field: string): SortedSetDocValues | null {
    return termColumn(reader, (leaf) => leaf.getSortedSetDocValues(field), DocValues.emptySortedSet, joinSortedSet);
  }
}
