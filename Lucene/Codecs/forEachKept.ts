import { type DocIdSetIterator, NO_MORE_DOCS } from '../Util/DocIdSetIterator';
import type { MergeSource } from './SegmentState';

/** Moves `docs` over the documents that a merge keeps, and calls `visit` with the new number of each. */
export function forEachKept(
  { docBase, docMap }: MergeSource,
  docs: DocIdSetIterator,
  visit: (doc: number) => void,
): void {
  for (let doc = docs.nextDoc(); doc !== NO_MORE_DOCS; doc = docs.nextDoc()) {
    const mapped = docMap === null ? docBase + doc : docMap[doc];
    if (mapped >= 0) visit(mapped);
  }
}
