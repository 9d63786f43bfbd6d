import { TermQuery } from '../Search/Matching/TermQuery';
import { TermInSetQuery } from '../Search/MultiTerm/TermInSetQuery';
import { BytesRef } from '../Util/BytesRef';
import { DrillDownQuery } from './DrillDownQuery';
import type { FacetPath } from './Facets';
import { FacetsConfig } from './FacetsConfig';

function fieldAndRest<T>(args: unknown[]): [field: string, dim: string, rest: T[]] {
  const [config, dim, ...rest] = (typeof args[0] === 'string' ? [new FacetsConfig(), ...args] : args) as [
    FacetsConfig,
    string,
    ...T[],
  ];
  return [config.getDimConfig(dim).indexFieldName, dim, rest];
}

/** Matches the documents with one label. */
export class FacetQuery extends TermQuery {
  /** For a dimension in the default field. */
  constructor(dimension: string, ...path: FacetPath);
  /** For a dimension in the field that `facetsConfig` gives it. */
  constructor(facetsConfig: FacetsConfig, dimension: string, ...path: FacetPath);
  constructor(...args: unknown[]) {
    const [field, dim, path] = fieldAndRest<string>(args);
    super(DrillDownQuery.term(field, dim, ...path));
  }
}

/** Matches the documents with any of several labels of one dimension. */
export class MultiFacetQuery extends TermInSetQuery {
  /** For a dimension in the default field. */
  constructor(dimension: string, ...paths: (readonly string[])[]);
  /** For a dimension in the field that `facetsConfig` gives it. */
  constructor(facetsConfig: FacetsConfig, dimension: string, ...paths: (readonly string[])[]);
  constructor(...args: unknown[]) {
    const [field, dim, paths] = fieldAndRest<string[]>(args);
    super(
      field,
      paths.map((path) => new BytesRef(FacetsConfig.pathToString(dim, path))),
    );
  }
}
