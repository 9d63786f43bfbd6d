import { varargs } from '../../../Lucene/Util/Arrays';
import { closeAll } from '../../../Lucene/Util/Closeable';
import type { Document } from '../Documents/Document';
import type { FieldSelector } from '../Documents/FieldSelector';
import type { Term } from '../Index/Term';
import type { Collector } from './Collector';
import type { Explanation } from '../../Common/Results/Explanation';
import type { Filter } from './Filter';
import { BooleanQuery } from './Queries/BooleanQuery';
import type { Query } from './Query';
import type { Searchable } from './Searchable';
import { Searcher } from './Searcher';
import type { FieldDoc } from '../../Common/Results/FieldDoc';
import type { Sort } from './Sorting/Sort';
import { SortField } from './Sorting/SortField';
import type { TopFieldDocs } from './Sorting/TopFieldDocs';
import { TopDocs } from './TopDocs';
import type { Weight } from './Weight';

/** The index of the last of `starts` that is at most `doc`: the part that holds it, past any empty ones. */
export function partOf(starts: ArrayLike<number>, partCount: number, doc: number): number {
  let low = 0;
  for (let high = partCount - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= doc) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Searches several indexes as one, with term statistics taken over all of them.
 *
 * Modern replacement: an `IndexSearcher` on a `MultiReader` of `lucene-ts`.
 */
export class MultiSearcher extends Searcher {
  readonly #parts: Searchable[];
  readonly #starts: Int32Array;

  /** Documents are numbered through `searchables` in this order. */
  constructor(...searchables: (Searchable | readonly Searchable[])[]) {
    super();
    this.#parts = varargs<Searchable>(searchables);
    this.#starts = new Int32Array(this.#parts.length + 1);
    this.#parts.forEach((part, i) => (this.#starts[i + 1] = this.#starts[i] + part.maxDoc()));
  }

  /** The indexes that are searched. */
  getSearchables(): Searchable[] {
    return [...this.#parts];
  }

  /** The first document number of each index, and then `maxDoc`. */
  protected getStarts(): Int32Array {
    return this.#starts;
  }

  /** Closes every searchable. */
  close(): void {
    closeAll(this.#parts);
  }

  docFreq(term: Term): number {
    return this.#parts.reduce((sum, part) => sum + part.docFreq(term), 0);
  }

  doc(n: number, fieldSelector?: FieldSelector | null): Document {
    return this.#parts[this.subSearcher(n)].doc(this.subDoc(n), fieldSelector);
  }

  /** Which searchable has document `n`. */
  subSearcher(n: number): number {
    return partOf(this.#starts, this.#parts.length, n);
  }

  /** The number of document `n` within its searchable. */
  subDoc(n: number): number {
    return n - this.#starts[this.subSearcher(n)];
  }

  maxDoc(): number {
    return this.#starts[this.#parts.length];
  }

  rewrite(query: Query): Query {
    const rewritten = this.#parts.map((part) => part.rewrite(query));
    return rewritten.length === 0 ? new BooleanQuery() : rewritten[0].combine(rewritten);
  }

  /** @internal */
  override runTop(weight: Weight, filter: Filter | null, n: number, sort: Sort | null): TopDocs {
    const results = this.searchEach(weight, filter, n, sort).map((top, i) => {
      for (const hit of top.scoreDocs) hit.doc += this.#starts[i];
      if (sort !== null) renumberSortValues(top as TopFieldDocs);
      return top;
    });
    const merged = TopDocs.merge(sort, n, results);
    for (const hit of merged.scoreDocs) hit.shardIndex = -1;
    merged.setMaxScore(Math.max(...results.filter((top) => top.totalHits > 0).map((top) => top.getMaxScore())));
    return merged;
  }

  /** @internal */
  protected searchEach(weight: Weight, filter: Filter | null, n: number, sort: Sort | null): TopDocs[] {
    return this.#parts.map((part) => searchPart(part, weight, filter, n, sort));
  }

  /** @internal */
  override runCollector(weight: Weight, filter: Filter | null, collector: Collector): void {
    this.#parts.forEach((part, i) => {
      part.search(weight, filter, {
        setScorer: (scorer) => collector.setScorer(scorer),
        collect: (doc) => collector.collect(doc),
        setNextReader: (reader, docBase) => collector.setNextReader(reader, this.#starts[i] + docBase),
        acceptsDocsOutOfOrder: () => collector.acceptsDocsOutOfOrder(),
      });
    });
  }

  /** @internal */
  override runExplain(weight: Weight, doc: number): Explanation {
    return this.#parts[this.subSearcher(doc)].explain(weight, this.subDoc(doc));
  }
}

function renumberSortValues(top: TopFieldDocs): void {
  top.fields.forEach((field, i) => {
    if (field.getType() !== SortField.DOC) return;
    for (const hit of top.scoreDocs as FieldDoc[]) if (hit.fields != null) hit.fields[i] = hit.doc;
  });
}

export function searchPart(
  part: Searchable,
  weight: Weight,
  filter: Filter | null,
  n: number,
  sort: Sort | null,
): TopDocs {
  return sort === null ? part.search(weight, filter, n) : part.search(weight, filter, n, sort);
}
