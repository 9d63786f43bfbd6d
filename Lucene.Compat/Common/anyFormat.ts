import type { Catalog } from '../../Lucene/Workers/Crossing/Catalog';
import { listCommits, openIndex } from './openIndex';

/** The part of a catalog that lets worker threads open Lucene's own indexes too. */
export const ANY_FORMAT: Pick<Catalog, 'newestCommit' | 'openIndex'> = {
  newestCommit: (directory) => listCommits(directory).reduce((_older, newer) => newer),
  openIndex,
};
