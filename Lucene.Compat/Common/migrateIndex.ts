import type { Directory } from '../../Lucene/Store/Directory';

/**
 * What to read a field's values as. The numbers and `date`, which is the text of `DateTools`, get points and sorted
 * numeric doc values. `string` gets sorted doc values, and `keyword`, which may have several values, sorted set ones.
 */
export type MigratedType = 'int' | 'long' | 'float' | 'double' | 'date' | 'string' | 'keyword';

/** The options of `migrateIndex`. */
export interface MigrationOptions {
  /** Fields that get doc values, made from their terms or else their stored values. Numeric fields need no entry. */
  readonly docValues?: Readonly<Record<string, MigratedType>> | ReadonlyMap<string, MigratedType>;
  /** Called now and then with the share of the work that is done, from 0 to 1. If it throws, the migration is undone. */
  readonly onProgress?: (fraction: number) => void;
}

/** What was copied of one field, and found equal. The counts include deleted documents. */
export interface MigratedField {
  /** The name of the field. */
  readonly name: string;
  /** The number of documents with a term. */
  readonly indexedDocs: number;
  /** The number of tokens. */
  readonly tokens: number;
  /** The number of stored values. */
  readonly storedValues: number;
  /** The number of documents with a term vector. */
  readonly termVectors: number;
  /** The number of documents with doc values, copied or added. */
  readonly docValues: number;
  /** What was added for the modern API, in words, or null. */
  readonly added: string | null;
}

/** The result of `migrateIndex`. */
export interface MigrationReport {
  /** The format of the old index, such as `Lucene 2.9 to 3.0`. */
  readonly format: string;
  /** One more than the greatest document number. */
  readonly maxDoc: number;
  /** The number of documents that are not deleted. */
  readonly numDocs: number;
  /** The number of segments. */
  readonly segments: number;
  /** The fields, by name. */
  readonly fields: readonly MigratedField[];
}

/**
 * Copies an index of Lucene or Lucene.NET 1.4 to 4.10 into the format of lucene-ts, with the same document numbers and
 * scores, and compares the copy with the original. `source` is not changed. `target` must be empty or absent, and holds
 * an index only once all has succeeded. Modern replacement: none needed, as every API opens the result.
 */
export function migrateIndex(
  source: Directory | string,
  target: Directory | string,
  options: MigrationOptions = {},
): MigrationReport {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the readers load only when they are needed
  return require('../Formats/Migration/migrate').migrate(source, target, options);
}
