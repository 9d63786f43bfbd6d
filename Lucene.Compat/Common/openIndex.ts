// Every Compat entry opens indexes through this file, so it is the one place to recognise other formats.
import { ForeignIndexes, indexFormatOf } from '../../Lucene/Index/Commits/findCommit';
import type { IndexCommit } from '../../Lucene/Index/Commits/IndexCommit';
import { DirectoryReader } from '../../Lucene/Index/DirectoryReader';
import { isLuceneCommit } from '../../Lucene/Index/Segments/FileNames';
import type { Directory } from '../../Lucene/Store/Directory';
import type { OldDirectoryReader } from '../Formats/OldDirectoryReader';

function oldFormats(): typeof OldDirectoryReader {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most programs never meet an old index
  return require('../Formats/OldDirectoryReader').OldDirectoryReader;
}

ForeignIndexes.open = openIndex;

/** Opens the latest commit in `directory`. The old APIs need only the public methods of what it returns. */
export function openIndex(directory: Directory): DirectoryReader {
  return indexFormatOf(directory) === 'lucene' ? oldFormats().openNewest(directory) : DirectoryReader.open(directory);
}

/** Opens the given commit. */
export function openCommit(commit: IndexCommit): DirectoryReader {
  return isLuceneCommit(commit.getSegmentsFileName()) ? oldFormats().openCommit(commit) : DirectoryReader.open(commit);
}

/** The commits in `directory`, oldest first. */
export function listCommits(directory: Directory): IndexCommit[] {
  const isOld = indexFormatOf(directory) === 'lucene';
  return isOld ? oldFormats().commitsOf(directory) : DirectoryReader.listCommits(directory);
}

/** Whether `directory` holds a committed index. */
export function hasIndex(directory: Directory): boolean {
  return DirectoryReader.indexExists(directory);
}
