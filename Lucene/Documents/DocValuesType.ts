import { JavaEnum } from '../Util/JavaEnum';

/** The kind of column that a field keeps for sorting, faceting and scoring. */
export class DocValuesType extends JavaEnum {
  /** No column. */
  static readonly NONE: DocValuesType = new DocValuesType('NONE');
  /** One long per document. */
  static readonly NUMERIC: DocValuesType = new DocValuesType('NUMERIC');
  /** One byte string per document. */
  static readonly BINARY: DocValuesType = new DocValuesType('BINARY');
  /** One term per document, numbered in sort order. */
  static readonly SORTED: DocValuesType = new DocValuesType('SORTED');
  /** Any number of longs per document, in increasing order. */
  static readonly SORTED_NUMERIC: DocValuesType = new DocValuesType('SORTED_NUMERIC');
  /** A set of terms per document, numbered in sort order. */
  static readonly SORTED_SET: DocValuesType = new DocValuesType('SORTED_SET');
}
