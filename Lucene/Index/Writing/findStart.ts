import type { Directory } from '../../Store/Directory';
import { CorruptIndexException, FileNotFoundException, IllegalArgumentException } from '../../Util/Exceptions';
import { type CommitRecord, readCommit } from '../Commits/CommitRecord';
import { indexNotFound } from '../Commits/findCommit';
import { recordOf } from '../IndexSnapshot';
import type { LiveIndexWriterConfig } from '../LiveIndexWriterConfig';
import { commitFileName, commitGeneration, firstUnusedNumbers, isIndexFile } from '../Segments/FileNames';
import { OpenMode } from './OpenMode';

/** What a writer finds in its directory. */
export interface Start {
  /** The state to go on from. Its counters lie beyond all names in use. */
  readonly state: CommitRecord;
  /** Whether that state differs from the newest commit. */
  readonly isChanged: boolean;
  /** Oldest first. */
  readonly commits: readonly CommitRecord[];
  readonly nextGeneration: number;
  /** All files that a writer made, needed or not. */
  readonly indexFiles: readonly string[];
}

const NO_INDEX: CommitRecord = {
  generation: 0,
  version: 0,
  writerId: 0,
  nextSegment: 0,
  nextSideFile: 1,
  userData: new Map(),
  segments: [],
};

function readCommits(directory: Directory, names: readonly string[]): CommitRecord[] {
  const generations = names.map(commitGeneration).filter((generation) => generation >= 0);
  return generations
    .sort((a, b) => a - b)
    .flatMap((generation, i) => {
      try {
        return readCommit(directory, commitFileName(generation));
      } catch (error) {
        // An older commit that is damaged is of no use to anyone, and must not stand in the way of the newest.
        const isLost = error instanceof CorruptIndexException || error instanceof FileNotFoundException;
        if (isLost && i < generations.length - 1) return [];
        throw error;
      }
    });
}

/** Call this with the write lock held. */
export function findStart(directory: Directory, config: LiveIndexWriterConfig): Start {
  const names = directory.listAll();
  const commits = readCommits(directory, names);
  const newest = commits.at(-1) ?? NO_INDEX;
  const mode = config.getOpenMode();
  if (mode === OpenMode.APPEND && newest === NO_INDEX) throw indexNotFound(directory, names);
  const creates = mode === OpenMode.CREATE || newest === NO_INDEX;
  const chosen = config.getIndexCommit();
  if (chosen !== null && creates) {
    const when = mode === OpenMode.CREATE ? 'with OpenMode.CREATE' : 'when index has no commit';
    throw new IllegalArgumentException(`cannot use IndexWriterConfig.setIndexCommit() ${when}`);
  }
  if (chosen !== null && chosen.getDirectory() !== directory) {
    throw new IllegalArgumentException(
      `IndexCommit's directory doesn't match my directory, expected=${directory.toString()}, got=${chosen.getDirectory().toString()}`,
    );
  }
  const { segments, userData } = creates ? NO_INDEX : chosen === null ? newest : recordOf(chosen);
  const unused = firstUnusedNumbers([...names, ...directory.getPendingDeletions()]);
  const nextSegment = Math.max(newest.nextSegment, unused.segment);
  const nextSideFile = Math.max(newest.nextSideFile, unused.side);
  return {
    state: { ...newest, segments, userData, nextSegment, nextSideFile },
    isChanged: creates || chosen !== null,
    commits,
    nextGeneration: unused.commit,
    indexFiles: names.filter(isIndexFile),
  };
}
