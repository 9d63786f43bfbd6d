import { Document } from '../Documents/Document';
import { Field } from '../Documents/Field';
import { StringField } from '../Documents/StringField';
import { TextField } from '../Documents/TextField';
import { SortedSetDocValuesField } from '../Search/Fields/SortedSetDocValuesField';
import { BytesRef } from '../Util/BytesRef';
import { IllegalStateException } from '../Util/Exceptions';
import type { FacetPath } from './Facets';
import { checkLabel, DimConfig as DimSettings, FacetsConfigBase } from './FacetsConfigBase';

/** A label to count and drill down by. Pass its document through `FacetsConfig.build` before indexing. */
export class SortedSetDocValuesFacetField extends Field {
  /** The dimension, such as `colour`. */
  readonly dim: string;
  /** The label, or the steps to it in a hierarchical dimension. */
  readonly path: string[];

  /** A label of a dimension. */
  constructor(dim: string, ...path: FacetPath) {
    super('dummy', '', TextField.TYPE_NOT_STORED);
    this.dim = dim;
    this.path = path.flat();
    checkLabel(dim, this.path);
  }

  /** Throws: only `FacetsConfig.build` can turn it into what is indexed. */
  override fieldType(): never {
    throw new IllegalStateException(
      `The facet "${this.dim}" cannot be indexed as it is. Add config.build(document) instead.`,
    );
  }

  override toString(): string {
    return `SortedSetDocValuesFacetField(dim=${this.dim} path=${this.path.join('/')})`;
  }
}

/** The settings of the dimensions. Use the same for indexing and for searching. */
export class FacetsConfig extends FacetsConfigBase {
  /** A document with the fields of `doc`, in which the facet fields are replaced by what is indexed for them. */
  build(doc: Document): Document {
    const built = new Document();
    const fields = [...doc];
    for (const { field, text, isTerm } of this.valuesOf(
      fields.filter((each) => each instanceof SortedSetDocValuesFacetField),
    )) {
      built.add(
        isTerm ? new StringField(field, text, Field.Store.NO) : new SortedSetDocValuesField(field, new BytesRef(text)),
      );
    }
    for (const field of fields) if (!(field instanceof SortedSetDocValuesFacetField)) built.add(field);
    return built;
  }
}

export namespace FacetsConfig {
  /** How one dimension is indexed. */
  export const DimConfig: typeof DimSettings = DimSettings;
  /** How one dimension is indexed. */
  export type DimConfig = DimSettings;
}
