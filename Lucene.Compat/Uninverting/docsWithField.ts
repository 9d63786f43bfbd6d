import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import type { DocIdSetIterator } from '../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../Lucene/Util/FixedBitSet';
import { forEachPoint } from './Columns';
import { TermDocuments } from './Postings';

function docValuesOf(leaf: LeafReader, field: string): DocIdSetIterator | null {
  switch (leaf.getFieldInfos().fieldInfo(field)?.getDocValuesType()) {
    case DocValuesType.NUMERIC:
      return leaf.getNumericDocValues(field);
    case DocValuesType.BINARY:
      return leaf.getBinaryDocValues(field);
    case DocValuesType.SORTED:
      return leaf.getSortedDocValues(field);
    case DocValuesType.SORTED_NUMERIC:
      return leaf.getSortedNumericDocValues(field);
    case DocValuesType.SORTED_SET:
      return leaf.getSortedSetDocValues(field);
    default:
      return null;
  }
}

/** The documents, deleted ones included, that have a doc value, a point or a term in the field. */
export function docsWithField(leaf: LeafReader, field: string): FixedBitSet {
  const bits = new FixedBitSet(leaf.maxDoc());
  const column = docValuesOf(leaf, field);
  if (column !== null) bits.or(column);
  const points = leaf.getPointValues(field);
  if (points !== null && points.getDocCount() > bits.cardinality()) forEachPoint(points, (doc) => bits.set(doc));
  const terms = leaf.terms(field);
  if (terms === null || terms.getDocCount() <= bits.cardinality()) return bits;
  if (terms.getDocCount() === leaf.maxDoc()) {
    bits.set(0, leaf.maxDoc());
  } else {
    const iterator = terms.iterator();
    const documents = new TermDocuments(iterator);
    while (iterator.next() !== null) documents.mark(bits);
  }
  return bits;
}
