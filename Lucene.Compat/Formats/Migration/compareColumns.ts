import { DocValues } from '../../../Lucene/Codecs/Api/DocValues/DocValues';
import type { FieldInfo } from '../../../Lucene/Codecs/Api/FieldInfo';
import type { NormValues } from '../../../Lucene/Codecs/Norms/NormValues';
import { DocValuesType } from '../../../Lucene/Documents/DocValuesType';
import type { LeafReader } from '../../../Lucene/Index/LeafReader';
import { type DocIdSetIterator, NO_MORE_DOCS } from '../../../Lucene/Util/DocIdSetIterator';
import { forEachPoint } from '../../Uninverting/Columns';
import { sameBytes } from './compareTerms';

const imul = Math.imul;

/** The number of documents of both iterators, or -1 unless those are the same, and `same` holds for each. */
function countEqual(a: DocIdSetIterator, b: DocIdSetIterator, same: () => boolean): number {
  for (let count = 0; ; count++) {
    const doc = a.nextDoc();
    if (doc !== b.nextDoc()) return -1;
    if (doc === NO_MORE_DOCS) return count;
    if (!same()) return -1;
  }
}

function every(count: number, other: number, same: (index: number) => boolean): boolean {
  for (let i = 0; i < count; i++) if (count !== other || !same(i)) return false;
  return count === other;
}

/** The number of documents with doc values, or -1 if the two segments differ in them. */
export function countEqualDocValues(original: LeafReader, copy: LeafReader, info: FieldInfo): number {
  const both = <T>(open: (leaf: LeafReader, field: string) => T): T[] => [
    open(original, info.name),
    open(copy, info.name),
  ];
  const type = info.getDocValuesType();
  if (type === DocValuesType.NONE) return 0;
  if (type === DocValuesType.BINARY) {
    const [a, b] = both(DocValues.getBinary);
    return countEqual(a, b, () => sameBytes(a.binaryValue(), b.binaryValue()));
  }
  if (type === DocValuesType.NUMERIC || type === DocValuesType.SORTED_NUMERIC) {
    const [a, b] = both(DocValues.getSortedNumeric);
    return countEqual(a, b, () => every(a.docValueCount(), b.docValueCount(), () => a.nextValue() === b.nextValue()));
  }
  const [a, b] = both(DocValues.getSortedSet);
  if (!every(a.getValueCount(), b.getValueCount(), (ord) => sameBytes(a.lookupOrd(ord), b.lookupOrd(ord)))) return -1;
  return countEqual(a, b, () => every(a.docValueCount(), b.docValueCount(), () => a.nextOrd() === b.nextOrd()));
}

export function sameNorms(original: LeafReader, copy: LeafReader, field: string): boolean {
  const [a, b] = [original, copy].map((leaf) => leaf.getNormValues(field) as NormValues | null);
  if (a === null || b === null) return a === b;
  return a.norms.encoding === b.norms.encoding && countEqual(a, b, () => a.numberValue() === b.numberValue()) >= 0;
}

/** The two come in different orders, so each side adds up a hash of its points. */
export function samePoints(original: LeafReader, copy: LeafReader, field: string): boolean {
  const [a, b] = [original, copy].map((leaf) => {
    const points = leaf.getPointValues(field);
    let sum = 0;
    if (points === null) return '';
    forEachPoint(points, (doc, point) => {
      let hash = imul(doc + 1, 0x9e3779b1);
      for (let i = 0; i < point.length; i++) hash = imul(hash ^ (hash >>> 15) ^ point[i], 0x85ebca6b);
      sum = (sum + hash) | 0;
    });
    return `${points.size()} ${points.getDocCount()} ${sum}`;
  });
  return a === b;
}
