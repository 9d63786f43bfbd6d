import type { IndexReader } from '../../Index/IndexReader';
import type { LeafReader } from '../../Index/LeafReader';
import type { StoredValue } from '../../Documents/StoredValue';
import { type FieldValues, FieldWindow, type ReadOptions } from './FieldWindow';

/** About 250 MB while a window is turned round. Each window walks the segment's terms once. */
const WINDOW_TOKENS = 12_000_000;
/** What a point or a field's slot for a document costs, in tokens. */
const POINT_COST = 5;
const SLOT_COST = 0.2;

export interface IndexedDocument {
  number: number;
  stored: [field: string, value: StoredValue][];
  fields: Map<string, FieldValues>;
}

function windowSize(leaf: LeafReader, windowTokens: number): number {
  let cost = 1;
  for (const { name } of leaf.getFieldInfos()) {
    cost += Math.max(leaf.getSumTotalTermFreq(name), leaf.getSumDocFreq(name));
    cost += POINT_COST * (leaf.getPointValues(name)?.size() ?? 0) + SLOT_COST * leaf.maxDoc();
  }
  return Math.max(1, Math.floor((leaf.maxDoc() * windowTokens) / cost));
}

/** Everything that the index knows of each live document, in order. */
export function* readDocuments(
  reader: IndexReader,
  options: ReadOptions,
  windowTokens = WINDOW_TOKENS,
): Generator<IndexedDocument> {
  for (const context of reader.leaves()) {
    const leaf = context.reader();
    const [live, storedFields, size] = [leaf.getLiveDocs(), leaf.storedFields(), windowSize(leaf, windowTokens)];
    for (let from = 0; from < leaf.maxDoc(); from += size) {
      const to = Math.min(leaf.maxDoc(), from + size);
      const windows = Array.from(leaf.getFieldInfos(), (info) => new FieldWindow(leaf, info, from, to, options));
      for (let doc = from; doc < to; doc++) {
        if (live?.get(doc) === false) continue;
        yield {
          number: context.docBase + doc,
          stored: Array.from(storedFields.document(doc), (field) => [field.name(), field.storedValue()!]),
          fields: new Map(windows.map((window) => [window.info.name, window.valuesOf(doc)])),
        };
      }
    }
  }
}
