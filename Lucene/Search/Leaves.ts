import type { LeafReaderContext } from '../Index/LeafReaderContext';
import { IllegalArgumentException } from '../Util/Exceptions';

/** Segments that share a collector. */
export class LeafSlice {
  /** The segments, in index order. */
  readonly leaves: LeafReaderContext[];

  /** A slice of these segments. */
  constructor(leaves: readonly LeafReaderContext[]) {
    this.leaves = [...leaves].sort((a, b) => a.docBase - b.docBase);
  }
}

export function groupLeaves(leaves: readonly LeafReaderContext[], maxDocs: number, maxSegments: number): LeafSlice[] {
  const groups: LeafReaderContext[][] = [];
  let docs = Infinity;
  for (const leaf of [...leaves].sort((a, b) => b.reader().maxDoc() - a.reader().maxDoc())) {
    if (docs > maxDocs || groups[groups.length - 1].length >= maxSegments) {
      groups.push([]);
      docs = 0;
    }
    groups[groups.length - 1].push(leaf);
    docs += leaf.reader().maxDoc();
  }
  return groups.map((group) => new LeafSlice(group));
}

/** The segment that holds `doc`. */
export function leafOf(leaves: readonly LeafReaderContext[], doc: number): LeafReaderContext {
  const last = leaves.at(-1);
  const maxDoc = last === undefined ? 0 : last.docBase + last.reader().maxDoc();
  if (!(Number.isInteger(doc) && doc >= 0 && doc < maxDoc)) {
    throw new IllegalArgumentException(`docID must be >= 0 and < maxDoc=${maxDoc} (got docID=${doc})`);
  }
  let [low, high] = [0, leaves.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (leaves[middle].docBase <= doc) low = middle;
    else high = middle - 1;
  }
  return leaves[low];
}

/** Visits `hits` in document order. `open` is called once for each segment, and returns what to do with its hits. */
export function forEachHit<T extends { doc: number }>(
  leaves: readonly LeafReaderContext[],
  hits: readonly T[],
  open: (leaf: LeafReaderContext) => (hit: T, docInLeaf: number) => void,
): void {
  const sorted = [...hits].sort((a, b) => a.doc - b.doc);
  for (let i = 0; i < sorted.length;) {
    const leaf = leafOf(leaves, sorted[i].doc);
    const end = leaf.docBase + leaf.reader().maxDoc();
    const visit = open(leaf);
    for (; i < sorted.length && sorted[i].doc < end; i++) visit(sorted[i], sorted[i].doc - leaf.docBase);
  }
}
