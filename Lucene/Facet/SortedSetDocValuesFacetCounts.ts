import type { IndexReader } from '../Index/IndexReader';
import { type AnyReader, toCoreReader } from '../Index/AnyReader';
import { BytesRef } from '../Util/BytesRef';
import { IllegalArgumentException } from '../Util/Exceptions';
import { biggestFirst, checkTopN, type FacetPath, FacetResult, Facets, LabelAndValue } from './Facets';
import { FacetsConfigBase } from './FacetsConfigBase';
import { Labels, present } from './Labels';
import { allLiveDocs, type FacetHits } from './SegmentHits';

const { pathToString, stringToPath } = FacetsConfigBase;

/** The labels of a facet field in one reader. Making it reads them all, so keep it until the reader is reopened. */
export class DefaultSortedSetDocValuesReaderState {
  /** @internal */
  readonly labels: Labels;
  /** @internal The labels directly under each dimension and path. */
  readonly children = new Map<string, number[]>();
  readonly #dims = new Set<string>();
  readonly #config: FacetsConfigBase | null;

  /** For the default field. `config` is needed for hierarchical and multi-valued dimensions. */
  constructor(reader: AnyReader, config?: FacetsConfigBase | null);
  /** For another field. */
  constructor(reader: AnyReader, field: string, config?: FacetsConfigBase | null);
  constructor(reader: AnyReader, second?: string | FacetsConfigBase | null, config?: FacetsConfigBase | null) {
    const field = typeof second === 'string' ? second : FacetsConfigBase.DEFAULT_INDEX_FIELD_NAME;
    this.#config = (typeof second === 'string' ? config : second) ?? null;
    this.labels = new Labels(toCoreReader(reader), field);
    if (this.labels.size === 0)
      throw new IllegalArgumentException(`field "${field}" was not indexed with SortedSetDocValues`);
    for (let number = 0; number < this.labels.size; number++) {
      const steps = stringToPath(this.labels.textOf(number));
      const parent = pathToString(steps.slice(0, -1));
      this.#dims.add(steps[0]);
      if (!this.children.has(parent)) this.children.set(parent, []);
      this.children.get(parent)?.push(number);
    }
  }

  /** The field. */
  getField(): string {
    return this.labels.field;
  }

  /** The number of labels. */
  getSize(): number {
    return this.labels.size;
  }

  /** The dimensions. */
  getDims(): string[] {
    return [...this.#dims];
  }

  /** The settings that it was given. */
  getFacetsConfig(): FacetsConfigBase | null {
    return this.#config;
  }

  /** The reader, in the modern API. */
  getReader(): IndexReader {
    return this.labels.reader;
  }
}

/** The labels of a facet field in one reader. */
export type SortedSetDocValuesReaderState = DefaultSortedSetDocValuesReaderState;

/** Counts hits by the labels of their `SortedSetDocValuesFacetField`s. */
export class SortedSetDocValuesFacetCounts extends Facets {
  readonly #state: SortedSetDocValuesReaderState;
  readonly #counts: Int32Array;

  /** Counts `hits`, or else all documents. */
  constructor(state: SortedSetDocValuesReaderState, hits: FacetHits | null = null) {
    super();
    this.#state = state;
    this.#counts = state.labels.count(hits?.segments ?? allLiveDocs(state.labels.reader));
  }

  override getTopChildren(topN: number, dim: string, ...path: FacetPath): FacetResult | null {
    checkTopN(topN);
    return this.#childrenOf(dim, path.flat(), topN);
  }

  override getAllChildren(dim: string, ...path: FacetPath): FacetResult | null {
    return this.#childrenOf(dim, path.flat());
  }

  override getSpecificValue(dim: string, ...path: FacetPath): number {
    if (!this.#state.getFacetsConfig()?.getDimConfig(dim).hierarchical && path.flat().length !== 1) {
      throw new IllegalArgumentException(`${dim} is not configured as hierarchical, path must be length=1`);
    }
    return this.#countOf(pathToString(dim, ...path));
  }

  override getAllDims(topN: number): FacetResult[] {
    checkTopN(topN);
    return biggestFirst(this.#state.getDims().map((dim) => this.getTopChildren(topN, dim)));
  }

  #countOf(term: string): number {
    return this.#counts[this.#state.labels.find(new BytesRef(term))] ?? -1;
  }

  #childrenOf(dim: string, path: string[], topN?: number): FacetResult | null {
    const { labels, children } = this.#state;
    const config = this.#state.getFacetsConfig()?.getDimConfig(dim) ?? FacetsConfigBase.DEFAULT_DIM_CONFIG;
    if (!config.hierarchical && path.length > 0)
      throw new IllegalArgumentException('Field is not configured as hierarchical, path should be 0 length');
    const parent = pathToString(dim, path);
    const { numbers, childCount, sum } = present(children.get(parent) ?? [], this.#counts, topN);
    if (childCount === 0) return null;
    const value =
      config.hierarchical || (config.multiValued && config.requireDimCount)
        ? this.#countOf(parent)
        : config.multiValued
          ? -1
          : sum;
    const entries = numbers.map(
      (number) => new LabelAndValue(stringToPath(labels.textOf(number)).at(-1) as string, this.#counts[number]),
    );
    return new FacetResult(dim, path, value, entries, childCount);
  }
}
