// Reads one number per document from doc values or, failing that, from points. Of several, the greatest wins, as it
// would among terms.
import { DocValues } from '../../Lucene/Codecs/Api/DocValues/DocValues';
import type { NumericDocValues } from '../../Lucene/Codecs/Api/DocValues/NumericDocValues';
import { PointValues } from '../../Lucene/Codecs/Api/PointValues';
import { DocValuesType } from '../../Lucene/Documents/DocValuesType';
import type { LeafReader } from '../../Lucene/Index/LeafReader';
import { NO_MORE_DOCS } from '../../Lucene/Util/DocIdSetIterator';
import { FixedBitSet } from '../../Lucene/Util/FixedBitSet';
import { isLess } from '../../Lucene/Util/LongHalves';
import { PARSED_FROM_TEXT } from '../Common/NumberAttributes';
import { NumericType } from '../Common/NumericType';

const BATCH = 1024;

/** The array that holds numbers of each type. */
export type ColumnArray = Int32Array | Float32Array | BigInt64Array | Float64Array;

/** The points of a field, if they are single numbers and every document that has a term has one too. */
export function completePoints(leaf: LeafReader, field: string): PointValues | null {
  const points = leaf.getPointValues(field);
  if (points === null || points.getNumDimensions() !== 1) return null;
  return points.getDocCount() >= (leaf.terms(field)?.getDocCount() ?? 0) ? points : null;
}

function hasNumericDocValues(leaf: LeafReader, field: string): boolean {
  const type = leaf.getFieldInfos().fieldInfo(field)?.getDocValuesType();
  return type === DocValuesType.NUMERIC || type === DocValuesType.SORTED_NUMERIC;
}

/** Whether `readColumn` can read the field as numbers of `type`. */
export function hasColumn(leaf: LeafReader, field: string, type: NumericType): boolean {
  if (leaf.getFieldInfos().fieldInfo(field)?.getAttribute(PARSED_FROM_TEXT) != null) return false;
  if (leaf.getPointValues(field) === null) return hasNumericDocValues(leaf, field);
  return completePoints(leaf, field)?.getBytesPerDimension() === type.width() / 8;
}

function readInts(column: NumericDocValues, ints: Int32Array): void {
  const docs = new Int32Array(BATCH);
  const values = new Float64Array(BATCH);
  for (let start = 0; start < ints.length; start += BATCH) {
    const count = Math.min(BATCH, ints.length - start);
    for (let i = 0; i < count; i++) docs[i] = start + i;
    column.readNumbers(docs, count, values, 0);
    for (let i = 0; i < count; i++) ints[start + i] = values[i];
  }
}

function readDocValues(leaf: LeafReader, field: string, words: Int32Array, wide: boolean): void {
  const column = DocValues.getSortedNumeric(leaf, field);
  const single = column.singleton();
  if (single !== null && !wide) return readInts(single, words);
  for (let doc = column.nextDoc(); doc !== NO_MORE_DOCS; doc = column.nextDoc()) {
    let low = 0;
    for (let count = column.docValueCount(); count > 0; count--) low = column.nextLowBits();
    words[wide ? 2 * doc : doc] = low;
    if (wide) words[2 * doc + 1] = column.highBits();
  }
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

/** Shows every point to `visit`. */
export function forEachPoint(points: PointValues, visit: (doc: number, packed: Uint8Array) => void): void {
  points.intersect({ visit, compare: () => PointValues.Relation.CELL_CROSSES_QUERY });
}

function readPoints(leaf: LeafReader, field: string, words: Int32Array, wide: boolean): void {
  const seen = new FixedBitSet(leaf.maxDoc());
  forEachPoint(leaf.getPointValues(field) as PointValues, (doc, packed) => {
    const first = !seen.getAndSet(doc);
    const high = wordAt(packed, 0) ^ 0x80000000;
    if (!wide) {
      if (first || words[doc] < high) words[doc] = high;
    } else if (first || isLess(words[2 * doc + 1], words[2 * doc], high, wordAt(packed, 4))) {
      words[2 * doc] = wordAt(packed, 4);
      words[2 * doc + 1] = high;
    }
  });
}

/** Turns integers that sort as floating-point numbers do into the bits of those numbers. */
function toIeeeBits(words: Int32Array, wide: boolean): void {
  for (let i = wide ? 1 : 0; i < words.length; i += wide ? 2 : 1) {
    if (words[i] >= 0) continue;
    words[i] ^= 0x7fffffff;
    if (wide) words[i - 1] = ~words[i - 1];
  }
}

/** Fills `values`, an array of `type`, from a field for which `hasColumn` holds. */
export function readColumn(leaf: LeafReader, field: string, type: NumericType, values: ColumnArray): void {
  const wide = type.width() === 64;
  const words = new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
  if (hasNumericDocValues(leaf, field)) readDocValues(leaf, field, words, wide);
  else readPoints(leaf, field, words, wide);
  // FloatDocValuesField and DoubleDocValuesField keep the plain bits; everything else keeps the sortable form.
  const plainBits = leaf.getFieldInfos().fieldInfo(field)?.getDocValuesType() === DocValuesType.NUMERIC;
  if (!plainBits && (type === NumericType.FLOAT || type === NumericType.DOUBLE)) toIeeeBits(words, wide);
}
