import { IllegalArgumentException } from '../Util/Exceptions';
import { compareStrings, hashOf, valuesEqual } from '../Util/Objects';

/** A label, and the number of hits that have it. */
export class LabelAndValue {
  /** Makes one. */
  constructor(
    /** The label. */
    readonly label: string,
    /** The number of hits. */
    readonly value: number,
    /** The same number. */
    readonly count: number = value,
  ) {}

  /** Whether `other` has the same label and value. */
  equals(other: unknown): boolean {
    return other instanceof LabelAndValue && other.label === this.label && other.value === this.value;
  }

  /** A hash of the label and value. */
  hashCode(): number {
    return hashOf(this.label, this.value);
  }

  /** Such as `red (3)`. */
  toString(): string {
    return `${this.label} (${this.value})`;
  }
}

/** The counts under one dimension or path. */
export class FacetResult {
  /** Makes one. */
  constructor(
    /** The dimension. */
    readonly dim: string,
    /** The path within it. */
    readonly path: string[],
    /** The number of hits that have any of its labels, or -1 if that was not indexed. */
    readonly value: number,
    /** The labels that were asked for, with their counts. */
    readonly labelValues: LabelAndValue[],
    /** The number of labels that any hit has. */
    readonly childCount: number,
  ) {}

  /** Whether `other` has the same counts. */
  equals(other: unknown): boolean {
    return (
      other instanceof FacetResult &&
      other.value === this.value &&
      other.childCount === this.childCount &&
      valuesEqual(other.labelValues, this.labelValues)
    );
  }

  /** A hash of the counts. */
  hashCode(): number {
    return hashOf(this.value, this.childCount);
  }

  /** A heading, then a line for each label. */
  toString(): string {
    const heading = `dim=${this.dim} path=[${this.path.join(', ')}] value=${this.value} childCount=${this.childCount}\n`;
    return heading + this.labelValues.map((entry) => `  ${entry}\n`).join('');
  }
}

/** The steps of a path, one by one or as an array. */
export type FacetPath = (string | readonly string[])[];

export function checkTopN(topN: number): void {
  if (!(topN > 0)) throw new IllegalArgumentException(`topN must be > 0 (got: ${topN})`);
}

export function biggestFirst(results: (FacetResult | null)[]): FacetResult[] {
  return results.filter((result) => result !== null).sort((a, b) => b.value - a.value || compareStrings(a.dim, b.dim));
}

/** The counts of a search's hits by label. */
export abstract class Facets {
  /** The `topN` most frequent labels under a path, or null if no hit has any. */
  abstract getTopChildren(topN: number, dim: string, ...path: FacetPath): FacetResult | null;

  /** All labels under a path, in their own order. */
  abstract getAllChildren(dim: string, ...path: FacetPath): FacetResult | null;

  /** The count of one label, or -1 if no document has it. */
  abstract getSpecificValue(dim: string, ...path: FacetPath): number;

  /** The `topN` labels of each dimension; those with the most hits come first. */
  abstract getAllDims(topN: number): FacetResult[];

  /** The first `topNDims` of `getAllDims`. */
  getTopDims(topNDims: number, topNChildren: number): FacetResult[] {
    checkTopN(topNDims);
    return this.getAllDims(topNChildren).slice(0, topNDims);
  }
}

/** Answers for each dimension from its own `Facets`. */
export class MultiFacets extends Facets {
  readonly #byDim: ReadonlyMap<string, Facets>;
  readonly #fallback: Facets | null;

  /** Dimensions that `dimToFacets` lacks go to `defaultFacets`. */
  constructor(dimToFacets: ReadonlyMap<string, Facets>, defaultFacets: Facets | null = null) {
    super();
    this.#byDim = dimToFacets;
    this.#fallback = defaultFacets;
  }

  override getTopChildren(topN: number, dim: string, ...path: FacetPath): FacetResult | null {
    return this.#facetsOf(dim).getTopChildren(topN, dim, ...path);
  }

  override getAllChildren(dim: string, ...path: FacetPath): FacetResult | null {
    return this.#facetsOf(dim).getAllChildren(dim, ...path);
  }

  override getSpecificValue(dim: string, ...path: FacetPath): number {
    return this.#facetsOf(dim).getSpecificValue(dim, ...path);
  }

  override getAllDims(topN: number): FacetResult[] {
    const named = Array.from(this.#byDim, ([dim, facets]) => facets.getTopChildren(topN, dim));
    const others = this.#fallback?.getAllDims(topN).filter(({ dim }) => !this.#byDim.has(dim)) ?? [];
    return [...named.filter((result) => result !== null), ...others];
  }

  #facetsOf(dim: string): Facets {
    const facets = this.#byDim.get(dim) ?? this.#fallback;
    if (facets === null) throw new IllegalArgumentException(`invalid dim "${dim}"`);
    return facets;
  }
}
