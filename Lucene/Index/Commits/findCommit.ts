import type { Directory } from '../../Store/Directory';
import { FileNotFoundException, IndexFormatTooOldException, IOException } from '../../Util/Exceptions';
import type { IndexReader } from '../IndexReader';
import { commitFileName, isLuceneCommit, newestGeneration } from '../Segments/FileNames';
import { type CommitRecord, readCommit } from './CommitRecord';

/** The directory holds no index. */
export class IndexNotFoundException extends FileNotFoundException {}

/** Filled by Compat when it loads: opens an index in one of Lucene's own formats, for `addIndexes`. */
export const ForeignIndexes: { open: ((directory: Directory) => IndexReader) | null } = { open: null };

/** A listing is not atomic: one taken during a commit can miss both the old commit and the new. */
const LISTINGS = 4;

/** Lists the files, again if there seems to be no commit among them. */
export function listFiles(directory: Directory): string[] {
  let names = directory.listAll();
  for (let i = 1; i < LISTINGS && newestGeneration(names) < 0; i++) names = directory.listAll();
  return names;
}

function formatOf(names: readonly string[]): 'lucene-ts' | 'lucene' | null {
  return newestGeneration(names) >= 0 ? 'lucene-ts' : names.some(isLuceneCommit) ? 'lucene' : null;
}

/** Whose index the directory holds: ours, one written by Lucene or Lucene.NET, or none. */
export function indexFormatOf(directory: Directory): 'lucene-ts' | 'lucene' | null {
  return formatOf(listFiles(directory));
}

export function refuseLuceneIndex(directory: Directory, names: readonly string[]): void {
  if (formatOf(names) !== 'lucene') return;
  throw new IndexFormatTooOldException(
    `${directory.toString()} holds an index written by Lucene or Lucene.NET (${names.findLast(isLuceneCommit)}); ` +
      'convert it with `lucene-ts migrate <old> <new>`, or search it in place through lucene-ts/compat',
  );
}

export function indexNotFound(directory: Directory, names: readonly string[]): IndexNotFoundException {
  const shown = names.length > 20 ? [...names.slice(0, 20), '...'] : names;
  return new IndexNotFoundException(
    `no commit-*.lts file found in ${directory.toString()}: files: [${shown.join(', ')}]`,
  );
}

/** Runs `use` on the newest commit. If a writer deletes that commit's files meanwhile, it moves on to the next. */
export function withNewestCommit<T>(directory: Directory, use: (commit: CommitRecord) => T): T {
  const names = listFiles(directory);
  refuseLuceneIndex(directory, names);
  let generation = newestGeneration(names);
  if (generation < 0) throw indexNotFound(directory, names);
  for (;;) {
    try {
      return use(readCommit(directory, commitFileName(generation)));
    } catch (error) {
      const newer = error instanceof IOException ? newestGeneration(listFiles(directory)) : -1;
      if (newer <= generation) throw error;
      generation = newer;
    }
  }
}
