import type { IndexReader } from '../Index/IndexReader';
import type { LongValuesSource } from '../Search/Function/ValuesSources';
import { UnsupportedOperationException } from '../Util/Exceptions';
import { checkTopN, type FacetPath, FacetResult, Facets, LabelAndValue } from './Facets';
import { longsOf } from './RangeFacetCounts';
import { allLiveDocs, type FacetHits } from './SegmentHits';
import { checkDimAndPath } from './StringValueFacetCounts';

/** Counts hits by each value of a long or int, such as a year. The dimension is the field's name. */
export class LongValueFacetCounts extends Facets {
  readonly #field: string;
  /** By rising value. */
  readonly #entries: LabelAndValue[];
  #total = 0;

  /** Reads the numeric or sorted numeric doc values of `field`, for some hits or for all documents of a reader. */
  constructor(field: string, hits: FacetHits | IndexReader);
  /** Reads the values of `valueSource`, which must not need scores. */
  constructor(field: string, valueSource: LongValuesSource | null, hits: FacetHits | IndexReader);
  constructor(field: string, ...rest: unknown[]) {
    super();
    const hits = rest.at(-1) as FacetHits | IndexReader;
    const source = longsOf(field, rest.length > 1 ? (rest[0] as LongValuesSource | null) : null);
    const counts = new Map<bigint, number>();
    for (const segment of 'leaves' in hits ? allLiveDocs(hits) : hits.segments) {
      const valueOf = source(segment);
      for (let i = 0; i < segment.count; i++) {
        const found = valueOf(segment.docs[i]);
        if (found === null) continue;
        this.#total++;
        for (const value of typeof found === 'object' ? new Set(found) : [found])
          counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
    this.#field = field;
    this.#entries = [...counts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([value, count]) => new LabelAndValue(String(value), count));
  }

  override getTopChildren(topN: number, dim: string, ...path: FacetPath): FacetResult {
    checkTopN(topN);
    checkDimAndPath(dim, this.#field, path);
    return this.getTopChildrenSortByCount(topN);
  }

  /** The `topN` most frequent values; of equally frequent ones, the least. */
  getTopChildrenSortByCount(topN: number): FacetResult {
    return this.#resultOf(this.#entries.toSorted((a, b) => b.value - a.value).slice(0, topN));
  }

  /** All values, from the least. */
  override getAllChildren(dim: string, ...path: FacetPath): FacetResult {
    checkDimAndPath(dim, this.#field, path);
    return this.getAllChildrenSortByValue();
  }

  /** All values, from the least. */
  getAllChildrenSortByValue(): FacetResult {
    return this.#resultOf([...this.#entries]);
  }

  /** Throws, as in Lucene: read the count from `getAllChildren`. */
  override getSpecificValue(_dim: string, ..._path: FacetPath): never {
    throw new UnsupportedOperationException('value counts have no getSpecificValue; use getAllChildren');
  }

  override getAllDims(topN: number): FacetResult[] {
    return [this.getTopChildren(topN, this.#field)];
  }

  #resultOf(entries: LabelAndValue[]): FacetResult {
    return new FacetResult(this.#field, [], this.#total, entries, this.#entries.length);
  }
}
