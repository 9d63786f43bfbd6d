import type { IndexCommit } from '../../Index/Commits/IndexCommit';
import type { DirectoryReader } from '../../Index/DirectoryReader';
import type { Directory } from '../../Store/Directory';

/** What a thread must know to search through one API: the core's, or one of Compat's. */
export interface Catalog {
  /** The file that exports this catalog. */
  readonly script: string;
  /** The exports whose objects can cross, each under a short prefix. */
  readonly modules: Readonly<Record<string, object>>;
  newestCommit(directory: Directory): IndexCommit;
  openIndex(directory: Directory): DirectoryReader;
  newSearcher(reader: DirectoryReader, similarity: never): object;
  /** Prepares an argument of a searcher's method in a way that only the thread with the searcher can. */
  prepare?(searcher: never, argument: unknown): unknown;
  defaultSimilarity(): object;
  /** The static settings that searches depend on, as plain data. */
  settings(): unknown;
  adoptSettings(settings: never): void;
  /** Searches one of several indexes. Only an API with a `ParallelMultiSearcher` has this. */
  searchPart?(searcher: never, request: never, part: never): unknown;
}
