import type { IndexReader } from '../Index/IndexReader';
import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException } from '../Util/Exceptions';
import { checkTopN, type FacetPath, FacetResult, Facets, LabelAndValue } from './Facets';
import { Labels, present } from './Labels';
import { allLiveDocs, type FacetHits } from './SegmentHits';

/** The terms of a sorted or sorted set field in one reader. Keep it until the reader is reopened. */
export class StringDocValuesReaderState {
  /** @internal */
  readonly labels: Labels;
  /** @internal */
  readonly all: Int32Array;

  /** Numbers the terms of `field`. */
  constructor(reader: IndexReader, field: string) {
    this.labels = new Labels(reader, field);
    this.all = new Int32Array(this.labels.size).map((_, number) => number);
  }
}

export function checkDimAndPath(dim: string, field: string, path: FacetPath): void {
  if (dim !== field) throw new IllegalArgumentException(`invalid dim "${dim}"; should be "${field}"`);
  if (path.flat().length > 0) throw new IllegalArgumentException('path.length should be 0');
}

/** Counts hits by the terms of any sorted or sorted set field, such as a `KeywordField`. The dimension is the field's name. */
export class StringValueFacetCounts extends Facets {
  readonly #state: StringDocValuesReaderState;
  readonly #counts: Int32Array;

  /** Counts the hits of `facetsCollector`, or else all documents. */
  constructor(state: StringDocValuesReaderState, facetsCollector: FacetHits | null = null) {
    super();
    this.#state = state;
    this.#counts = state.labels.count(facetsCollector?.segments ?? allLiveDocs(state.labels.reader));
  }

  override getTopChildren(topN: number, dim: string, ...path: FacetPath): FacetResult {
    checkTopN(topN);
    return this.#resultOf(dim, path, topN);
  }

  override getAllChildren(dim: string, ...path: FacetPath): FacetResult {
    return this.#resultOf(dim, path);
  }

  override getSpecificValue(dim: string, ...path: FacetPath): number {
    checkDimAndPath(dim, this.#state.labels.field, []);
    if (path.flat().length !== 1) throw new IllegalArgumentException('path must be length=1');
    return this.#counts[this.#state.labels.find(new BytesRef(path.flat()[0]))] ?? -1;
  }

  override getAllDims(topN: number): FacetResult[] {
    return [this.getTopChildren(topN, this.#state.labels.field)];
  }

  #resultOf(dim: string, path: FacetPath, topN?: number): FacetResult {
    const { labels, all } = this.#state;
    checkDimAndPath(dim, labels.field, path);
    const { numbers, childCount } = present(all, this.#counts, topN);
    const entries = numbers.map((number) => new LabelAndValue(labels.textOf(number), this.#counts[number]));
    return new FacetResult(dim, [], this.#counts[labels.size], entries, childCount);
  }
}
