import { IllegalArgumentException } from '../Util/Exceptions';
import type { FacetPath } from './Facets';

const DELIMITER = '\u001f';
const ESCAPE = '\u001e';

/** How one dimension is indexed. */
export class DimConfig {
  /** Whether its labels form a tree. */
  hierarchical = false;
  /** Whether a document may have several labels. */
  multiValued = false;
  /** Whether a multi-valued dimension also counts the hits that have any label. */
  requireDimCount = false;
  /** The field that holds it. */
  indexFieldName = '$facets';
}

/** A value to index for a label: as a doc value for counting, or as a term for drilling down. */
export interface FacetValue {
  field: string;
  text: string;
  isTerm: boolean;
}

function escaped(label: string): string {
  if (label === '') throw new IllegalArgumentException('each path component must have length > 0 (got: "")');
  if (!label.includes(ESCAPE) && !label.includes(DELIMITER)) return label;
  return label.replaceAll(ESCAPE, ESCAPE + ESCAPE).replaceAll(DELIMITER, ESCAPE + DELIMITER);
}

export function checkLabel(dim: string, path: readonly string[]): void {
  for (const label of [dim, ...path]) {
    if (typeof label !== 'string' || label === '')
      throw new IllegalArgumentException(`empty or null components not allowed; got: ${label}`);
  }
  if (path.length === 0) throw new IllegalArgumentException('path must have at least one element');
}

/** The settings of the dimensions, in all APIs. Use the same for indexing and for searching. */
export abstract class FacetsConfigBase {
  /** The field that holds dimensions for which no other is set. */
  static readonly DEFAULT_INDEX_FIELD_NAME: string = '$facets';
  /** What separates the steps of a path in the index. */
  static readonly DELIM_CHAR: string = DELIMITER;
  /** The settings of a dimension for which none are made. */
  static readonly DEFAULT_DIM_CONFIG: DimConfig = Object.freeze(new DimConfig());

  private readonly $dims = new Map<string, DimConfig>();

  /** A dimension and a path as one term. */
  static pathToString(...steps: FacetPath): string;
  /** The first `length` steps of a path as one term. */
  static pathToString(path: readonly string[], length: number): string;
  static pathToString(...steps: (string | readonly string[] | number)[]): string {
    const length = typeof steps.at(-1) === 'number' ? (steps.pop() as number) : Infinity;
    return (steps as FacetPath).flat().slice(0, length).map(escaped).join(DELIMITER);
  }

  /** The dimension and the path in a term. */
  static stringToPath(s: string): string[] {
    if (!s.includes(ESCAPE)) return s === '' ? [] : s.split(DELIMITER);
    const steps = [''];
    for (let i = 0; i < s.length; i++) {
      if (s[i] === DELIMITER) steps.push('');
      else steps[steps.length - 1] += s.charAt(s[i] === ESCAPE ? ++i : i);
    }
    return steps;
  }

  /** The settings of a dimension. */
  getDimConfig(dimName: string): DimConfig {
    return this.$dims.get(dimName) ?? this.getDefaultDimConfig();
  }

  /** The settings that have been made, by dimension. */
  getDimConfigs(): Map<string, DimConfig> {
    return this.$dims;
  }

  /** Whether any setting has been made for a dimension. */
  isDimConfigured(dimName: string): boolean {
    return this.$dims.has(dimName);
  }

  /** Sets whether the labels of a dimension form a tree. */
  setHierarchical(dimName: string, v: boolean): void {
    this.change(dimName, { hierarchical: v });
  }

  /** Sets whether a document may have several labels of a dimension. */
  setMultiValued(dimName: string, v: boolean): void {
    this.change(dimName, { multiValued: v });
  }

  /** Sets whether a multi-valued dimension also counts the hits that have any label. */
  setRequireDimCount(dimName: string, v: boolean): void {
    this.change(dimName, { requireDimCount: v });
  }

  /** Sets the field that holds a dimension. */
  setIndexFieldName(dimName: string, indexFieldName: string): void {
    this.change(dimName, { indexFieldName });
  }

  /** The settings of a dimension for which none are made. */
  protected getDefaultDimConfig(): DimConfig {
    return FacetsConfigBase.DEFAULT_DIM_CONFIG;
  }

  /** @internal What to index for the labels of one document. */
  protected valuesOf(labels: readonly { dim: string; path: readonly string[] }[]): FacetValue[] {
    const seen = new Set<string>();
    const values: FacetValue[] = [];
    for (const { dim, path } of labels) {
      const { hierarchical, multiValued, requireDimCount, indexFieldName: field } = this.getDimConfig(dim);
      if (!multiValued && seen.has(dim))
        throw new IllegalArgumentException(
          `dimension "${dim}" is not multiValued, but it appears more than once in this document`,
        );
      if (!hierarchical && path.length > 1)
        throw new IllegalArgumentException(`dimension "${dim}" is not hierarchical yet has ${path.length} components`);
      seen.add(dim);
      const countsAncestors = hierarchical || (multiValued && requireDimCount);
      for (let depth = 0, text = escaped(dim); ; text += DELIMITER + escaped(path[depth++])) {
        values.push({ field, text, isTerm: true });
        if (countsAncestors || depth === path.length) values.push({ field, text, isTerm: false });
        if (depth === path.length) break;
      }
    }
    return values;
  }

  private change(dim: string, setting: Partial<DimConfig>): void {
    this.$dims.set(dim, Object.assign(this.$dims.get(dim) ?? new DimConfig(), setting));
  }
}
