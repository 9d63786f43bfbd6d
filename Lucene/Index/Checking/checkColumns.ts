import type { DocValuesIterator } from '../../Codecs/Api/DocValues/DocValuesIterator';
import type { SortedDocValues } from '../../Codecs/Api/DocValues/SortedDocValues';
import type { SortedSetDocValues } from '../../Codecs/Api/DocValues/SortedSetDocValues';
import type { FieldInfo } from '../../Codecs/Api/FieldInfo';
import { PointValues } from '../../Codecs/Api/PointValues';
import { DocValuesType } from '../../Documents/DocValuesType';
import { compareBytes } from '../../Util/Arrays';
import { BytesRef } from '../../Util/BytesRef';
import { FixedBitSet } from '../../Util/FixedBitSet';
import type { LeafReader } from '../LeafReader';
import { verify, verifyEqual, walkDocs } from './verify';

/** Walking a column and jumping through it must give the same documents and values. */
function checkColumn<T extends DocValuesIterator>(
  maxDoc: number,
  open: () => T | null,
  read: (values: T) => unknown,
): void {
  const [walking, jumping] = [open(), open()];
  if (walking === null || jumping === null) return;
  let previous = -1;
  walkDocs(walking, maxDoc, (doc) => {
    verify(doc === previous + 1 || !jumping.advanceExact(doc - 1), () => `walking misses document ${doc - 1}`);
    verify(jumping.advanceExact(doc), () => `jumping misses document ${doc}`);
    const value = read(walking);
    verify(value === read(jumping), () => `document ${doc} has two different values`);
    previous = doc;
  });
}

function readSeveral<T>(count: number, next: () => T, inOrder: (a: T, b: T) => boolean): string {
  const values = Array.from({ length: count }, next);
  verify(
    count > 0 && values.every((value, i) => i === 0 || inOrder(values[i - 1], value)),
    () => `[${values.join(', ')}] is not in order`,
  );
  return values.join();
}

function checkOrdinal(values: SortedDocValues | SortedSetDocValues, ord: number): number {
  verify(ord >= 0 && ord < values.getValueCount(), () => `ordinal ${ord} is not one of ${values.getValueCount()}`);
  return ord;
}

function checkDictionary(values: SortedDocValues | SortedSetDocValues | null): void {
  let previous: BytesRef | null = null;
  for (let ord = 0; values !== null && ord < values.getValueCount(); ord++) {
    const term = BytesRef.deepCopyOf(values.lookupOrd(ord));
    verify(previous === null || previous.compareTo(term) < 0, () => `term ${term.toString()} is out of order`);
    verifyEqual('the ordinal of a term', values.lookupTerm(term), ord);
    previous = term;
  }
}

export function checkNorms(reader: LeafReader, { name }: FieldInfo): void {
  checkColumn(
    reader.maxDoc(),
    () => reader.getNormValues(name),
    (values) => values.numberValue(),
  );
}

export function checkDocValues(reader: LeafReader, info: FieldInfo): void {
  const { name } = info;
  const maxDoc = reader.maxDoc();
  switch (info.getDocValuesType()) {
    case DocValuesType.NUMERIC:
      return checkColumn(
        maxDoc,
        () => reader.getNumericDocValues(name),
        (values) => values.longValue(),
      );
    case DocValuesType.BINARY:
      return checkColumn(
        maxDoc,
        () => reader.getBinaryDocValues(name),
        (values) => values.binaryValue().hashCode(),
      );
    case DocValuesType.SORTED_NUMERIC:
      return checkColumn(
        maxDoc,
        () => reader.getSortedNumericDocValues(name),
        (values) =>
          readSeveral(
            values.docValueCount(),
            () => values.nextValue(),
            (a, b) => a <= b,
          ),
      );
    case DocValuesType.SORTED:
      checkDictionary(reader.getSortedDocValues(name));
      return checkColumn(
        maxDoc,
        () => reader.getSortedDocValues(name),
        (values) => checkOrdinal(values, values.ordValue()),
      );
    case DocValuesType.SORTED_SET:
      checkDictionary(reader.getSortedSetDocValues(name));
      return checkColumn(
        maxDoc,
        () => reader.getSortedSetDocValues(name),
        (values) =>
          readSeveral(
            values.docValueCount(),
            () => checkOrdinal(values, values.nextOrd()),
            (a, b) => a < b,
          ),
      );
  }
}

/** Every point must lie in its cell, and every cell in the field's bounds. */
export function checkPoints(reader: LeafReader, info: FieldInfo): void {
  const points = reader.getPointValues(info.name);
  if (points === null) return;
  const width = points.getBytesPerDimension();
  verifyEqual('the number of dimensions', info.getPointDimensionCount(), points.getNumDimensions());
  verifyEqual('the width of a dimension', info.getPointNumBytes(), width);
  const isBelow = (a: Uint8Array, b: Uint8Array): boolean => {
    for (let at = 0; at < width * points.getNumIndexDimensions(); at += width)
      if (compareBytes(a, at, width, b, at, width) > 0) return false;
    return true;
  };
  const bounds = [points.getMinPackedValue().slice(), points.getMaxPackedValue().slice()];
  const seen = new FixedBitSet(reader.maxDoc());
  let cell = bounds;
  let size = 0;
  points.intersect({
    compare(min, max) {
      verify(
        isBelow(bounds[0], min) && isBelow(min, max) && isBelow(max, bounds[1]),
        () => 'a cell lies outside the bounds',
      );
      cell = [min.slice(), max.slice()];
      return PointValues.Relation.CELL_CROSSES_QUERY;
    },
    visit(doc, value) {
      verify(doc >= 0 && doc < reader.maxDoc(), () => `there is no document ${doc}`);
      verify(
        value !== undefined && isBelow(cell[0], value) && isBelow(value, cell[1]),
        () => `the point of document ${doc} lies outside its cell`,
      );
      seen.set(doc);
      size++;
    },
  });
  verifyEqual('the number of points', points.size(), size);
  verifyEqual('the number of documents', points.getDocCount(), seen.cardinality());
}

/** Every so many vectors, the graph is searched, which must lead to documents that have one. */
const SEARCH_SAMPLE = 64;

export function checkVectors(reader: LeafReader, info: FieldInfo): void {
  const values = reader.getFloatVectorValues(info.name) ?? reader.getByteVectorValues(info.name);
  if (values === null) return;
  const seen = new FixedBitSet(reader.maxDoc());
  const found = new Set<number>();
  let visited = 0;
  const count = walkDocs(values, reader.maxDoc(), (doc) => {
    const vector = values.vectorValue().slice();
    verifyEqual('the dimension', info.getVectorDimension(), vector.length);
    verify(vector.every(Number.isFinite), () => `the vector of document ${doc} is not finite`);
    seen.set(doc);
    if (visited++ % SEARCH_SAMPLE !== 0) return;
    const { scoreDocs } = reader.searchNearestVectors(info.name, vector, 10, null, Infinity);
    for (const hit of scoreDocs) found.add(hit.doc);
  });
  verifyEqual('the number of vectors', values.size(), count);
  for (const doc of found) verify(seen.get(doc), () => `the graph leads to document ${doc}, which has no vector`);
}
